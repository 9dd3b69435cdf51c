{{- if and .Values.persistence.enabled (not .Values.persistence.existingClaim) (not .Values.postgresql.url) -}}
apiVersion: v1
kind: PersistentVolumeClaim
metadata:
  {{- include "planner.metadata" . | nindent 2 }}
  annotations:
    helm.sh/resource-policy: keep
spec:
  accessModes: [ReadWriteOnce]
  {{- with .Values.persistence.storageClass }}
  storageClassName: {{ quote . }}
  {{- end }}
  resources:
    requests:
      storage: {{ .Values.persistence.size | quote }}
{{- end }}
