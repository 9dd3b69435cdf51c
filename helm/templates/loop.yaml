{{- /* helm upgrade --reuse-values from a release before a value leaves it out. */ -}}
{{- if (.Values.loop).enabled -}}
{{- $loop := .Values.loop -}}
{{- $env := dict "PERIOD_SECONDS" (int $loop.periodSeconds) "QUERY" $loop.prometheus.query -}}
{{- $_ := set $env "PROMETHEUS_URL" (trimSuffix "/" $loop.prometheus.url) -}}
{{- $_ = set $env "LABELS" (printf "userLabel=%s&serviceLabel=%s" (urlquery $loop.prometheus.userLabel) (urlquery $loop.prometheus.serviceLabel)) -}}
{{ include "planner.cronJob" (dict "root" . "job" "loop" "schedule" $loop.schedule "deadline" $loop.periodSeconds "retries" 3 "env" $env) }}
{{- end }}
