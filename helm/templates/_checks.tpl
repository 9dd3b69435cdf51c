{{/* Refuses values that are each valid but do not work together. */}}
{{- define "planner.check" -}}
{{- with .Values }}
{{- if and (not .postgresql.url) (or (gt (int .replicaCount) 1) .autoscaling.enabled) }}
{{- fail "The embedded database serves one replica. For replicaCount above 1 or for autoscaling, set postgresql.url and postgresql.existingSecret." }}
{{- end }}
{{- if ne (empty .postgresql.url) (empty .postgresql.existingSecret) }}
{{- fail "Set both postgresql.url and postgresql.existingSecret (the secret with the username and password), or neither." }}
{{- end }}
{{- if and .autoscaling.enabled (gt (int .autoscaling.minReplicas) (int .autoscaling.maxReplicas)) }}
{{- fail "autoscaling.minReplicas is above autoscaling.maxReplicas." }}
{{- end }}
{{- if and (eq .auth.mode "oidc") (not (and .auth.oidc.issuerUri .auth.oidc.audience)) }}
{{- fail "auth.mode=oidc needs auth.oidc.issuerUri and auth.oidc.audience." }}
{{- end }}
{{- if (.loop).enabled }}
{{- if not (and .loop.network .loop.prometheus.url .loop.prometheus.query) }}
{{- fail "loop.enabled needs loop.network, loop.prometheus.url and loop.prometheus.query." }}
{{- end }}
{{- /* A plain increase() over another span would count every period too high or too low. */}}
{{- $plain := `^[^\[*/]*\bincrease\([^\[]*\[([0-9]+)([smhdw])\][^\[*/]*$` }}
{{- if regexMatch $plain .loop.prometheus.query }}
{{- $unit := get (dict "s" 1 "m" 60 "h" 3600 "d" 86400 "w" 604800) (regexReplaceAll $plain .loop.prometheus.query "${2}") }}
{{- $span := mul (regexReplaceAll $plain .loop.prometheus.query "${1}" | atoi) $unit }}
{{- if ne $span (int64 .loop.periodSeconds) }}
{{- fail (printf "loop.prometheus.query counts %d s, but loop.periodSeconds is %d. Make them the same." $span (int64 .loop.periodSeconds)) }}
{{- end }}
{{- end }}
{{- end }}
{{- if or (.loop).enabled ((.loop).observe).enabled }}
{{- if not .loop.network }}
{{- fail "loop.observe.enabled needs loop.network." }}
{{- end }}
{{- if eq .auth.mode "oidc" }}
{{- fail "The loop cannot get a token, so it does not work with auth.mode=oidc. Run its calls from a job of your own." }}
{{- end }}
{{- if and .loop.caller (not (has .loop.caller .auth.callers)) }}
{{- fail "loop.caller is not among auth.callers." }}
{{- end }}
{{- end }}
{{- if and .ingress.enabled (not .ingress.host) }}
{{- fail "ingress.enabled needs ingress.host." }}
{{- end }}
{{- end }}
{{- end }}
