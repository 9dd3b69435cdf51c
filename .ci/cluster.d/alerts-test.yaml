# For promtool test rules.
rule_files: [alerts.json]
tests:
  - name: a busy but healthy service raises no alert
    interval: 1m
    input_series:
      - series: 'planner_workers{namespace="edge", job="ci-edge-cache-planner"}'
        values: 3x30
      - series: 'http_server_requests_seconds_count{namespace="edge", job="ci-edge-cache-planner", status="422"}'
        values: 0+5x30
      - series: 'planner_plans_total{namespace="edge", job="ci-edge-cache-planner", outcome="SUCCEEDED"}'
        values: 0+1x30
      - series: 'planner_queue_oldest_seconds{namespace="edge", job="ci-edge-cache-planner"}'
        values: 600x30
      - series: 'planner_queue_depth{namespace="edge", job="ci-edge-cache-planner"}'
        values: 400x30
      - series: 'planner_queue_capacity{namespace="edge", job="ci-edge-cache-planner"}'
        values: 1000x30
      - series: 'planner_takeovers_total{namespace="edge", job="ci-edge-cache-planner"}'
        values: 0x10 1x20
      - series: 'process_start_time_seconds{namespace="edge", job="ci-edge-cache-planner"}'
        values: 0x10 600x20
    promql_expr_test:
      - expr: ALERTS
        eval_time: 20m
        exp_samples: []

  - name: each fault raises its alert
    interval: 1m
    input_series:
      - series: 'http_server_requests_seconds_count{namespace="edge", job="ci-edge-cache-planner", status="503"}'
        values: 0+5x30
      - series: 'planner_plans_total{namespace="edge", job="ci-edge-cache-planner", outcome="FAILED"}'
        values: 0+1x30
      - series: 'planner_queue_oldest_seconds{namespace="edge", job="ci-edge-cache-planner"}'
        values: 601x30
      - series: 'planner_queue_depth{namespace="edge", job="ci-edge-cache-planner"}'
        values: 401x30
      - series: 'planner_queue_capacity{namespace="edge", job="ci-edge-cache-planner"}'
        values: 1000x30
      - series: 'planner_takeovers_total{namespace="edge", job="ci-edge-cache-planner"}'
        values: 0+1x30
    promql_expr_test:
      - expr: count by (alertname) (ALERTS{alertstate="firing"})
        eval_time: 20m
        exp_samples:
          - {labels: '{alertname="EdgeCachePlannerDown"}', value: 1}
          - {labels: '{alertname="EdgeCachePlannerPlansFailing"}', value: 1}
          - {labels: '{alertname="EdgeCachePlannerQueueFilling"}', value: 1}
          - {labels: '{alertname="EdgeCachePlannerQueueSlow"}', value: 1}
          - {labels: '{alertname="EdgeCachePlannerServerErrors"}', value: 1}
          - {labels: '{alertname="EdgeCachePlannerWorkersLost"}', value: 1}

  - name: a lone replica that crashes again and again shows the same counts at every scrape
    interval: 1m
    input_series:
      - series: 'planner_workers{namespace="edge", job="ci-edge-cache-planner", instance="a"}'
        values: 3x30
      - series: 'planner_takeovers_total{namespace="edge", job="ci-edge-cache-planner", instance="a"}'
        values: 1x30
      - series: 'planner_plans_total{namespace="edge", job="ci-edge-cache-planner", instance="a", outcome="FAILED"}'
        values: 1x30
      - series: 'process_start_time_seconds{namespace="edge", job="ci-edge-cache-planner", instance="a"}'
        values: 0x4 300x4 600x4 900x15
    promql_expr_test:
      - expr: count by (alertname) (ALERTS{alertstate="firing"})
        eval_time: 20m
        exp_samples:
          - {labels: '{alertname="EdgeCachePlannerPlansFailing"}', value: 1}
          - {labels: '{alertname="EdgeCachePlannerWorkersLost"}', value: 1}

  - name: a network at the edge of each limit raises no alert, nor does the old plan of a paused one
    interval: 4m
    input_series:
      - series: 'planner_network_period_seconds{namespace="edge", job="ci-edge-cache-planner", caller="a", network="town"}'
        values: 3600x200
      - series: 'planner_network_plan_age_seconds{namespace="edge", job="ci-edge-cache-planner", caller="a", network="town"}'
        values: 10800x200
      - series: 'planner_network_demand_age_seconds{namespace="edge", job="ci-edge-cache-planner", caller="a", network="town"}'
        values: 10800x200
      - series: 'planner_network_missing_series{namespace="edge", job="ci-edge-cache-planner", caller="a", network="town"}'
        values: 0x200
      - series: 'planner_network_held{namespace="edge", job="ci-edge-cache-planner", caller="a", network="town"}'
        values: 0x200
      - series: 'planner_network_paused{namespace="edge", job="ci-edge-cache-planner", caller="a", network="town"}'
        values: 0x200
      - series: 'planner_network_shortfall{namespace="edge", job="ci-edge-cache-planner", caller="a", network="town"}'
        values: 0x200
      - series: 'planner_network_promised_cost{namespace="edge", job="ci-edge-cache-planner", caller="a", network="town"}'
        values: 10x200
      - series: 'planner_network_settled_cost{namespace="edge", job="ci-edge-cache-planner", caller="a", network="town"}'
        values: 15x200
      - series: 'planner_network_forecast_error{namespace="edge", job="ci-edge-cache-planner", caller="a", network="town"}'
        values: 1x200
      - series: 'planner_network_late_tasks{namespace="edge", job="ci-edge-cache-planner", caller="a", network="town"}'
        values: 5x150 10x50
      - series: 'planner_network_period_seconds{namespace="edge", job="ci-edge-cache-planner", caller="a", network="paused"}'
        values: 3600x200
      - series: 'planner_network_plan_age_seconds{namespace="edge", job="ci-edge-cache-planner", caller="a", network="paused"}'
        values: 99999x200
      - series: 'planner_network_held{namespace="edge", job="ci-edge-cache-planner", caller="a", network="paused"}'
        values: 0x200
      - series: 'planner_network_paused{namespace="edge", job="ci-edge-cache-planner", caller="a", network="paused"}'
        values: 1x200
    promql_expr_test:
      - expr: ALERTS{network!=""}
        eval_time: 11h
        exp_samples: []

  - name: each fault of a network raises its alert
    interval: 4m
    input_series:
      - series: 'planner_network_period_seconds{namespace="edge", job="ci-edge-cache-planner", caller="a", network="town"}'
        values: 3600x200
      - series: 'planner_network_plan_age_seconds{namespace="edge", job="ci-edge-cache-planner", caller="a", network="town"}'
        values: 10801x200
      - series: 'planner_network_demand_age_seconds{namespace="edge", job="ci-edge-cache-planner", caller="a", network="town"}'
        values: 10801x200
      - series: 'planner_network_missing_series{namespace="edge", job="ci-edge-cache-planner", caller="a", network="town"}'
        values: 1x200
      - series: 'planner_network_shortfall{namespace="edge", job="ci-edge-cache-planner", caller="a", network="town"}'
        values: 1x200
      - series: 'planner_network_promised_cost{namespace="edge", job="ci-edge-cache-planner", caller="a", network="town"}'
        values: 10x200
      - series: 'planner_network_settled_cost{namespace="edge", job="ci-edge-cache-planner", caller="a", network="town"}'
        values: 16x200
      - series: 'planner_network_forecast_error{namespace="edge", job="ci-edge-cache-planner", caller="a", network="town"}'
        values: 1.1x200
      - series: 'planner_network_late_tasks{namespace="edge", job="ci-edge-cache-planner", caller="a", network="town"}'
        values: 5x150 11x50
      - series: 'planner_network_held{namespace="edge", job="ci-edge-cache-planner", caller="a", network="manual"}'
        values: 1x200
    promql_expr_test:
      - expr: count by (alertname) (ALERTS{alertstate="firing", network!=""})
        eval_time: 11h
        exp_samples:
          - {labels: '{alertname="EdgeCachePlannerCostOverrun"}', value: 1}
          - {labels: '{alertname="EdgeCachePlannerDemandStale"}', value: 1}
          - {labels: '{alertname="EdgeCachePlannerForecastOff"}', value: 1}
          - {labels: '{alertname="EdgeCachePlannerLateTasks"}', value: 1}
          - {labels: '{alertname="EdgeCachePlannerPlanHeld"}', value: 1}
          - {labels: '{alertname="EdgeCachePlannerPlanStale"}', value: 1}
          - {labels: '{alertname="EdgeCachePlannerSeriesMissing"}', value: 1}
          - {labels: '{alertname="EdgeCachePlannerShortfall"}', value: 1}
