{{/*
A CronJob that runs one script of files/ on the loop's network. Takes a dict: root, the script's name as job, schedule,
deadline in seconds, retries, env, and the service account if it reads from the cluster.
*/}}
{{- define "planner.cronJob" -}}
{{- $root := .root }}
{{- $loop := $root.Values.loop }}
{{- $labels := printf "%s\napp.kubernetes.io/component: %s" (include "planner.releaseLabels" $root) .job }}
{{- $pod := include "planner.podSpec" $root | fromYaml }}
{{- with .account }}
{{- $pod = mergeOverwrite $pod (dict "serviceAccountName" . "automountServiceAccountToken" true) }}
{{- end -}}
apiVersion: batch/v1
kind: CronJob
metadata:
  # A CronJob's name may have 52 characters.
  name: {{ include "planner.fullname" $root | trunc (sub 51 (len .job) | int) | trimSuffix "-" }}-{{ .job }}
  namespace: {{ $root.Release.Namespace | quote }}
  labels:
    {{- $labels | nindent 4 }}
spec:
  schedule: {{ .schedule | quote }}
  timeZone: Etc/UTC
  concurrencyPolicy: Forbid
  jobTemplate:
    spec:
      backoffLimit: {{ .retries }}
      activeDeadlineSeconds: {{ int .deadline }}
      template:
        metadata:
          labels:
            {{- $labels | nindent 12 }}
        spec:
          {{- toYaml $pod | nindent 10 }}
          restartPolicy: Never
          containers:
            - name: {{ .job }}
              image: {{ $loop.image | quote }}
              command:
                - sh
                - -euc
                - |
                  {{- print ($root.Files.Get "files/calls.sh") ($root.Files.Get (printf "files/%s.sh" .job)) | trim | nindent 18 }}
              env:
                - name: NETWORK_URL
                  value: http://{{ include "planner.fullname" $root }}:{{ int $root.Values.service.port }}/v1/networks/{{ $loop.network }}
                {{- range $name, $value := .env }}
                - {name: {{ $name }}, value: {{ toString $value | quote }}}
                {{- end }}
                {{- if eq $root.Values.auth.mode "api-key" }}
                {{- include "planner.fromSecret" (list "KEY" (include "planner.keySecret" $root) (default (first $root.Values.auth.callers) $loop.caller)) | nindent 16 }}
                {{- end }}
              resources:
                requests: {cpu: 10m, memory: 64Mi}
                limits: {cpu: 500m, memory: 256Mi}
              securityContext:
                {{- toYaml $root.Values.securityContext | nindent 16 }}
              volumeMounts:
                - {name: tmp, mountPath: /tmp}
          volumes:
            - {name: tmp, emptyDir: {}}
{{- end }}
