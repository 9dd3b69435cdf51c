{{- if .Values.ingress.enabled -}}
apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  {{- include "planner.metadata" . | nindent 2 }}
  {{- with .Values.ingress.annotations }}
  annotations:
    {{- toYaml . | nindent 4 }}
  {{- end }}
spec:
  {{- with .Values.ingress.className }}
  ingressClassName: {{ quote . }}
  {{- end }}
  {{- with .Values.ingress.tlsSecret }}
  tls:
    - hosts: [{{ quote $.Values.ingress.host }}]
      secretName: {{ quote . }}
  {{- end }}
  rules:
    - host: {{ quote .Values.ingress.host }}
      http:
        paths:
          {{- /* The metrics show networks and their costs, and need no key. So "/" stands for all else. */}}
          {{- $paths := .Values.ingress.paths }}
          {{- if has "/" $paths }}
          {{- $paths = concat $paths (splitList " " "/v1 /v3 /console /webjars /charts /swagger-ui /swagger-ui.html /actuator/health") }}
          {{- end }}
          {{- range uniq $paths }}
          - path: {{ quote . }}
            pathType: {{ if eq . "/" }}Exact{{ else if contains "." . }}ImplementationSpecific{{ else }}Prefix{{ end }}
            backend:
              service:
                name: {{ include "planner.fullname" $ | quote }}
                port: {name: http}
          {{- end }}
{{- end }}
