{{- if and (eq .Values.auth.mode "api-key") (not .Values.auth.existingSecret) -}}
{{- $name := include "planner.keySecret" . }}
{{- $installed := (lookup "v1" "Secret" .Release.Namespace $name).data | default dict -}}
apiVersion: v1
kind: Secret
metadata:
  name: {{ $name | quote }}
  namespace: {{ .Release.Namespace | quote }}
  labels:
    {{- include "planner.labels" . | nindent 4 }}
type: Opaque
data:
  {{- range .Values.auth.callers }}
  {{ quote . }}: {{ get $installed . | default (randAlphaNum 40 | b64enc) | quote }}
  {{- end }}
{{- end }}
