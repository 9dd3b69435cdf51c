{{- if .Values.prometheusRule.enabled -}}
{{- /* The labels that a ServiceMonitor gives the service's series. */ -}}
{{- $ours := printf "namespace=%q, job=%q" .Release.Namespace (include "planner.fullname" .) -}}
apiVersion: monitoring.coreos.com/v1
kind: PrometheusRule
metadata:
  name: {{ include "planner.fullname" . | quote }}
  namespace: {{ .Release.Namespace | quote }}
  labels:
    {{- merge (include "planner.labels" . | fromYaml) .Values.prometheusRule.labels | toYaml | nindent 4 }}
spec:
  groups:
    - name: edge-cache-planner
      rules:
        - alert: EdgeCachePlannerDown
          expr: absent(planner_workers{ {{- $ours -}} })
          for: 5m
          labels: {severity: critical}
          annotations:
            summary: No replica answers. Look at the pods' events and logs.
        - alert: EdgeCachePlannerServerErrors
          expr: sum by (namespace, job) (rate(http_server_requests_seconds_count{ {{- $ours }}, status=~"5.."}[2m])) > 0
          for: 5m
          labels: {severity: critical}
          annotations:
            summary: Requests or readiness probes keep failing. Check the database first.
        - alert: EdgeCachePlannerPlansFailing
          # increase() misses what a process counts before its first scrape.
          expr: >-
            sum by (namespace, job) (increase(planner_plans_total{ {{- $ours }}, outcome="FAILED"}[15m])) > 0
            or sum by (namespace, job) (planner_plans_total{ {{- $ours }}, outcome="FAILED"}
            and on (instance) time() - process_start_time_seconds{ {{- $ours -}} } < 900) > 0
          labels: {severity: warning}
          annotations:
            summary: A plan has failed. Its error field and the log have the cause.
        - alert: EdgeCachePlannerQueueSlow
          expr: max by (namespace, job) (planner_queue_oldest_seconds{ {{- $ours -}} }) > {{ int64 .Values.prometheusRule.queueWaitSeconds }}
          for: 5m
          labels: {severity: warning}
          annotations:
            summary: A plan has waited long for a worker. Add replicas or CPUs, or shorten time limits.
        - alert: EdgeCachePlannerQueueFilling
          # One caller may fill half of the queue.
          expr: max by (namespace, job) (planner_queue_depth{ {{- $ours -}} } / planner_queue_capacity{ {{- $ours -}} }) > 0.4
          for: 5m
          labels: {severity: warning}
          annotations:
            summary: The queue is filling, and callers will soon get 429. Add replicas, or find who posts so much.
        - alert: EdgeCachePlannerWorkersLost
          # A lone replica counts its takeover before its first scrape, so its restarts are counted too.
          expr: >-
            sum by (namespace, job) (increase(planner_takeovers_total{ {{- $ours -}} }[30m])) > 2
            or sum by (namespace, job) (changes(process_start_time_seconds{ {{- $ours -}} }[30m])) > 2
          labels: {severity: warning}
          annotations:
            summary: Workers keep dying in mid-plan. Look for pods that were killed for their memory.
    - name: edge-cache-planner-networks
      rules:
        {{- /* Every replica reports the same. */}}
        {{- $of := dict }}
        {{- range list "period_seconds" "plan_age_seconds" "demand_age_seconds" "missing_series" "held" "paused" "shortfall" "settled_cost" "promised_cost" "forecast_error" "late_tasks" }}
        {{- $_ := set $of . (printf "max by (namespace, job, caller, network) (planner_network_%s{%s, network=~%q})" . $ours (default ".+" $.Values.prometheusRule.networks)) }}
        {{- end }}
        - alert: EdgeCachePlannerPlanStale
          expr: >-
            {{ $of.plan_age_seconds }} > 3 * {{ $of.period_seconds }}
            unless {{ $of.paused }} + {{ $of.held }} > 0
          for: 5m
          labels: {severity: warning}
          annotations:
            summary: A network has had no new plan for three periods. Read the log of its loop.
        - alert: EdgeCachePlannerDemandStale
          expr: >-
            {{ $of.demand_age_seconds }} > 3 * {{ $of.period_seconds }}
          for: 5m
          labels: {severity: warning}
          annotations:
            summary: A network has had no demand recorded for three periods. Read the log of its loop, and try its query.
        - alert: EdgeCachePlannerSeriesMissing
          expr: >-
            {{ $of.missing_series }} > 0
          # An hour or two of silence may be chance, and changes no placement.
          for: 150m
          labels: {severity: warning}
          annotations:
            summary: Series of demand have fallen silent, and after a day that is believed. The forecast lists them.
        - alert: EdgeCachePlannerPlanHeld
          expr: >-
            {{ $of.held }} > 0
          for: 15m
          labels: {severity: warning}
          annotations:
            summary: A plan waits for approval, and the placement stays as it is. The network names it as heldPlan.
        - alert: EdgeCachePlannerShortfall
          expr: >-
            {{ $of.shortfall }} > 0
          for: 15m
          labels: {severity: warning}
          annotations:
            summary: A replica rule is not met. The current plan lists it under shortfall.
        - alert: EdgeCachePlannerCostOverrun
          # The two are about different periods, so compare them over a day.
          expr: >-
            avg_over_time({{ $of.settled_cost }}[1d:10m]) > 1.5 * avg_over_time({{ $of.promised_cost }}[1d:10m])
          for: 6h
          labels: {severity: warning}
          annotations:
            summary: Periods cost half as much again as their plans promised. Compare the forecast with the demand.
        - alert: EdgeCachePlannerForecastOff
          expr: >-
            {{ $of.forecast_error }} > 1
          for: 6h
          labels: {severity: info}
          annotations:
            summary: The forecast is further off than a forecast of nothing would be. Look for a change in the query or its labels.
        - alert: EdgeCachePlannerLateTasks
          # Some may be late by design, so the measure is the worst of the day before.
          expr: >-
            {{ $of.late_tasks }} > 2 * max_over_time({{ $of.late_tasks }}[1d:10m] offset 6h)
          for: 15m
          labels: {severity: warning}
          annotations:
            summary: The current plan has over twice as many late tasks as any of the day before. Look for stations that are out.
{{- end }}
