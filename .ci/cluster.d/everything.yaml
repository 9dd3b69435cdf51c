# Every optional part of the chart. postgresql.url is given on the command line.
auth:
  callers: [default, billing]
postgresql:
  existingSecret: database
planner:
  workers: 3
  threads: 2
  queueCapacity: 2000000
  timeCeiling: 10m
  retention: {maxAge: 30d, maxSize: 2GB}
extraArgs: [--planner.limits.users=2000000]
extraVolumes: [{name: certificates, secret: {secretName: database-ca}}]
extraVolumeMounts: [{name: certificates, mountPath: /certificates, readOnly: true}]
imagePullSecrets: [{name: registry}]
podLabels: {team: edge}
podAnnotations: {example.com/owner: edge}
nodeSelector: {kubernetes.io/os: linux}
tolerations: [{key: dedicated, operator: Exists}]
affinity:
  nodeAffinity:
    requiredDuringSchedulingIgnoredDuringExecution:
      nodeSelectorTerms: [{matchExpressions: [{key: node-role.kubernetes.io/edge, operator: DoesNotExist}]}]
topologySpreadConstraints:
  - maxSkew: 1
    topologyKey: topology.kubernetes.io/zone
    whenUnsatisfiable: ScheduleAnyway
    labelSelector: {matchLabels: {team: edge}}
ingress:
  enabled: true
  className: public
  host: planner.example.com
  tlsSecret: planner-tls
  annotations: {example.com/body-size: 128m}
autoscaling: {enabled: true}
podDisruptionBudget: {enabled: true, maxUnavailable: 50%}
networkPolicy:
  enabled: true
  egress: [{ports: [{port: 5432}, {port: 53, protocol: UDP}]}]
serviceMonitor: {enabled: true, labels: {release: monitoring}}
prometheusRule: {enabled: true, labels: {release: monitoring}}
grafanaDashboard: {enabled: true}
loop:
  enabled: true
  network: town
  observe: {enabled: true, namespace: sites}
  prometheus:
    url: http://prometheus.monitoring:9090
    query: sum by (site, app) (increase(requests_total[1h]))
    serviceLabel: app
