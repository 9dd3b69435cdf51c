{{- if ((.Values.loop).observe).enabled -}}
{{- $account := printf "%s-observe" (include "planner.fullname" .) -}}
{{- $namespace := default "edge" .Values.loop.observe.namespace -}}
{{- $env := dict "NAMESPACE" $namespace "KUBERNETES_URL" "https://kubernetes.default.svc" "ACCOUNT" "/var/run/secrets/kubernetes.io/serviceaccount" -}}
{{- $schedule := default "* * * * *" .Values.loop.observe.schedule -}}
{{ include "planner.cronJob" (dict "root" . "job" "observe" "schedule" $schedule "deadline" 180 "retries" 0 "env" $env "account" $account) }}
---
apiVersion: v1
kind: ServiceAccount
metadata:
  name: {{ $account | quote }}
  namespace: {{ .Release.Namespace | quote }}
  labels:
    {{- include "planner.releaseLabels" . | nindent 4 }}
{{- range $kind, $resource := dict "ClusterRole" "nodes" "Role" "pods" }}
{{- $metadata := dict "name" (printf "%s:%s" $.Release.Namespace $account) "labels" (include "planner.releaseLabels" $ | fromYaml) }}
{{- if eq $kind "Role" }}{{ $_ := set $metadata "namespace" $namespace }}{{ end }}
---
apiVersion: rbac.authorization.k8s.io/v1
kind: {{ $kind }}
metadata:
  {{- toYaml $metadata | nindent 2 }}
rules:
  - {apiGroups: [""], resources: [{{ $resource }}], verbs: [list]}
---
apiVersion: rbac.authorization.k8s.io/v1
kind: {{ $kind }}Binding
metadata:
  {{- toYaml $metadata | nindent 2 }}
roleRef: {apiGroup: rbac.authorization.k8s.io, kind: {{ $kind }}, name: {{ $metadata.name | quote }}}
subjects:
  - {kind: ServiceAccount, name: {{ $account | quote }}, namespace: {{ $.Release.Namespace | quote }}}
{{- end }}
{{- end }}
