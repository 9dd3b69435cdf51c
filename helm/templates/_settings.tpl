{{/* The service's settings. Those that come from secrets are in planner.env. */}}
{{- define "planner.args" -}}
- --server.port={{ int .Values.containerPort }}
- --planner.cluster-url=http://{{ include "planner.fullname" . }}.{{ .Release.Namespace }}.svc:{{ int .Values.service.port }}
- --planner.auth.mode={{ .Values.auth.mode }}
{{- if eq .Values.auth.mode "oidc" }}
{{- $jwt := "--spring.security.oauth2.resourceserver.jwt" }}
- {{ printf "%s.issuer-uri=%s" $jwt .Values.auth.oidc.issuerUri | quote }}
- {{ printf "%s.audiences=%s" $jwt .Values.auth.oidc.audience | quote }}
{{- with .Values.auth.oidc.jwkSetUri }}
- {{ printf "%s.jwk-set-uri=%s" $jwt . | quote }}
{{- end }}
{{- else if eq .Values.auth.mode "none" }}
{{- $service := include "planner.fullname" . }}
{{- $qualified := printf "%s.%s" $service .Release.Namespace }}
{{- $hosts := list $service $qualified (print $qualified ".svc") (print $qualified ".svc.cluster.local") .Values.ingress.host }}
- --planner.auth.allow-remote=true
- {{ printf "--planner.auth.allowed-hosts=%s" (compact $hosts | join ",") | quote }}
{{- end }}
{{- with .Values.postgresql.url }}
- {{ printf "--spring.datasource.url=%s" . | quote }}
{{- end }}
{{- range $name, $value := omit .Values.planner "retention" }}
- --planner.{{ kebabcase $name }}={{ if kindIs "string" $value }}{{ $value }}{{ else }}{{ int64 $value }}{{ end }}
{{- end }}
{{- range $name, $value := .Values.planner.retention }}
- --planner.retention.{{ kebabcase $name }}={{ $value }}
{{- end }}
{{- /* The metrics need no key, so they name networks only inside the cluster, and where no other caller could read them. */}}
{{- if and .Values.serviceMonitor.enabled (eq .Values.service.type "ClusterIP") (eq .Values.auth.mode "api-key") (eq (len .Values.auth.callers) 1) }}
{{- if not (contains "named-metrics" (toJson .Values.extraArgs)) }}
- --planner.networks.named-metrics=true
{{- end }}
{{- end }}
{{- if .Values.jsonLogs }}
- --logging.structured.format.console=ecs
{{- end }}
{{- range .Values.extraArgs }}
- {{ quote . }}
{{- end }}
{{- end }}

{{- define "planner.env" -}}
{{- if eq .Values.auth.mode "api-key" }}
{{- range .Values.auth.callers }}
{{ include "planner.fromSecret" (list (printf "PLANNER_AUTH_APIKEYS_%s" (upper .)) (include "planner.keySecret" $) .) }}
{{- end }}
{{- end }}
{{- with .Values.postgresql }}
{{- if .url }}
{{ include "planner.fromSecret" (list "SPRING_DATASOURCE_USERNAME" .existingSecret .usernameKey) }}
{{ include "planner.fromSecret" (list "SPRING_DATASOURCE_PASSWORD" .existingSecret .passwordKey) }}
{{- end }}
{{- end }}
{{- with .Values.extraEnv }}
{{ toYaml . }}
{{- end }}
{{- end }}

{{/* Takes a list: the variable, the secret and its entry. */}}
{{- define "planner.fromSecret" -}}
- name: {{ index . 0 }}
  valueFrom:
    secretKeyRef:
      name: {{ index . 1 | quote }}
      key: {{ index . 2 | quote }}
{{- end }}
