spring:
  application:
    name: edge-cache-planner
  config:
    import: classpath:web.yaml
