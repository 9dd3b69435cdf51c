apiVersion: v1
kind: Pod
metadata:
  name: {{ include "planner.fullname" . }}-test
  namespace: {{ .Release.Namespace | quote }}
  labels:
    {{- include "planner.releaseLabels" . | nindent 4 }}
    app.kubernetes.io/component: test
  annotations:
    helm.sh/hook: test
    helm.sh/hook-delete-policy: before-hook-creation
spec:
  {{- include "planner.podSpec" . | nindent 2 }}
  restartPolicy: Never
  containers:
    - name: plan
      image: {{ .Values.tests.image | quote }}
      command:
        - sh
        - -euc
        - |
          call() { curl -sS --fail-with-body --max-time 90 -H "Authorization: Bearer ${KEY:-}" "$@"; }
          call --retry 5 --retry-connrefused "$URL/actuator/health/readiness"
          {{- if ne .Values.auth.mode "oidc" }}
          plan=$(call "$URL/v1/samples/paper" | call -H 'Prefer: wait=60' --json @- "$URL/v1/plans")
          echo "$plan" | grep -o '"status":"[A-Z]*"' | grep SUCCEEDED || { echo "$plan"; exit 1; }
          {{- end }}
      env:
        - name: URL
          value: http://{{ include "planner.fullname" . }}:{{ int .Values.service.port }}
        {{- if eq .Values.auth.mode "api-key" }}
        {{- include "planner.fromSecret" (list "KEY" (include "planner.keySecret" .) (first .Values.auth.callers)) | nindent 8 }}
        {{- end }}
      resources:
        requests: {cpu: 10m, memory: 32Mi}
        limits: {cpu: 200m, memory: 32Mi}
      securityContext:
        {{- toYaml .Values.securityContext | nindent 8 }}
