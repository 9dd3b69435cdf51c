{{- if .Values.networkPolicy.enabled -}}
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  {{- include "planner.metadata" . | nindent 2 }}
spec:
  podSelector:
    matchLabels:
      {{- include "planner.selectorLabels" . | nindent 6 }}
  policyTypes: [Ingress{{ if .Values.networkPolicy.egress }}, Egress{{ end }}]
  ingress:
    - ports:
        - port: http
      from:
        # The release's own pods, for helm test and the loop. An empty list would admit everyone.
        - podSelector:
            matchLabels:
              {{- include "planner.releaseLabels" . | nindent 14 }}
        {{- /* helm upgrade --reuse-values from a release before this value leaves it out. */}}
        {{- with ternary .Values.networkPolicy.gitOpsNamespaces (list "argocd" "flux-system") (hasKey .Values.networkPolicy "gitOpsNamespaces") }}
        - namespaceSelector:
            matchExpressions:
              - {key: kubernetes.io/metadata.name, operator: In, values: {{ toJson . }}}
          podSelector:
            matchExpressions:
              - key: app.kubernetes.io/name
                operator: In
                values: [argocd-applicationset-controller, argocd-repo-server, flux-operator]
        {{- end }}
        {{- with .Values.networkPolicy.from }}
        {{- toYaml . | nindent 8 }}
        {{- end }}
  {{- with .Values.networkPolicy.egress }}
  egress:
    {{- toYaml . | nindent 4 }}
  {{- end }}
{{- end }}
