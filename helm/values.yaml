# More than 1 needs postgresql.url.
replicaCount: 1

image:
  # Build the Dockerfile, and push it where the cluster can pull it.
  repository: edge-cache-planner
  # By default the chart's appVersion.
  tag: ""
  # sha256:..., which wins over the tag.
  digest: ""
  pullPolicy: IfNotPresent
imagePullSecrets: []

nameOverride: ""
fullnameOverride: ""

auth:
  # api-key, oidc or none.
  mode: api-key
  # One key is made for each caller, and kept across upgrades. A caller sees only its own plans.
  callers: [default]
  # A secret of your own, with one entry for each caller. Needed where the chart is rendered without a cluster
  # (helm template, Argo CD), since a key would be made anew each time.
  existingSecret: ""
  oidc:
    issuerUri: ""
    audience: ""
    # By default the issuer is asked.
    jwkSetUri: ""

# The embedded database's volume. It is not used with PostgreSQL, and outlives helm uninstall.
persistence:
  # If false, plans are lost with the pod.
  enabled: true
  size: 4Gi
  # By default the cluster's.
  storageClass: ""
  existingClaim: ""

postgresql:
  # jdbc:postgresql://HOST:5432/DATABASE. If empty, the embedded database is used.
  url: ""
  # The secret with the credentials, and its two entries.
  existingSecret: ""
  usernameKey: username
  passwordKey: password

# The service's own settings. One that is left out keeps its default; see docs/settings.md.
planner: {}
#  workers: 2
#  threads: 2
#  queueCapacity: 1000
#  timeCeiling: 1h
#  retention: {maxAge: 7d, maxSize: 1GB}

# Log lines as JSON (Elastic Common Schema).
jsonLogs: true
# Any other setting, such as --planner.limits.users=2000000.
extraArgs: []
extraEnv: []
# For a database's CA certificate, say.
extraVolumes: []
extraVolumeMounts: []

# The heap is 70% of the memory limit, and the solver has one thread for each CPU of the limit.
resources:
  requests:
    cpu: 500m
    memory: 2Gi
  limits:
    cpu: 2
    memory: 2Gi

containerPort: 8080
service:
  type: ClusterIP
  port: 80
  annotations: {}

shutdown:
  # How long a pod that is to stop goes on serving, until every proxy has dropped it.
  drainSeconds: 5
  # How long it then has to requeue its plans and finish its answers.
  graceSeconds: 45

serviceAccount:
  create: true
  # By default the release's full name, or "default" if none is created.
  name: ""
  annotations: {}

# These two meet the restricted pod security profile.
podSecurityContext:
  runAsNonRoot: true
  runAsUser: 10001
  runAsGroup: 10001
  fsGroup: 10001
  fsGroupChangePolicy: OnRootMismatch
  seccompProfile:
    type: RuntimeDefault
securityContext:
  allowPrivilegeEscalation: false
  readOnlyRootFilesystem: true
  capabilities:
    drop: [ALL]

podAnnotations: {}
podLabels: {}
nodeSelector: {}
tolerations: []
affinity: {}
topologySpreadConstraints: []
priorityClassName: ""

ingress:
  enabled: false
  className: ""
  host: ""
  # "/" is the API and the console, but not the metrics, which need no key. ["/v1"] is the API alone.
  paths: [/]
  # The secret with the host's certificate. Without one, keys travel in the clear.
  tlsSecret: ""
  # Let the controller pass bodies of 256 MiB and wait 300 s for an answer.
  annotations: {}

# Needs postgresql.url.
autoscaling:
  enabled: false
  minReplicas: 2
  maxReplicas: 6
  # Of the CPU request. A replica that is solving is at its limit.
  targetCPUUtilizationPercentage: 200

podDisruptionBudget:
  enabled: false
  maxUnavailable: 1

networkPolicy:
  enabled: false
  # Who may call: by default the pods of this namespace. Add your ingress controller and Prometheus.
  from:
    - podSelector: {}
  # Argo CD's ApplicationSet controller and repo server, and Flux Operator, may call from these namespaces.
  gitOpsNamespaces: [argocd, flux-system]
  # If given, the only traffic out. The service needs DNS, its database and its OIDC issuer.
  egress: []

# These two need the Prometheus Operator. Their labels are those by which your Prometheus selects.
serviceMonitor:
  enabled: false
  interval: 30s
  labels: {}
prometheusRule:
  enabled: false
  labels: {}
  # The longest that a plan may stay queued without an alert.
  queueWaitSeconds: 600
  # A regular expression for the names of the stored networks that have alerts.
  networks: ".+"

# A ConfigMap for Grafana's sidecar.
grafanaDashboard:
  enabled: false
  labels:
    grafana_dashboard: "1"

# A CronJob that records each period's demand from Prometheus in a stored network, plans the next period, and settles.
loop:
  enabled: false
  # The name under which you stored the network.
  network: ""
  # Whose network it is. By default the first of auth.callers.
  caller: ""
  # As in the network.
  periodSeconds: 3600
  # In UTC: soon after each period ends, once Prometheus has scraped.
  schedule: "2 * * * *"
  prometheus:
    # Such as http://prometheus.monitoring:9090.
    url: ""
    # One period's tasks, such as: sum by (site, app) (increase(requests_total[1h]))
    query: ""
    # The labels of its result that hold a user's id and a service's id. In what a ServiceMonitor scrapes, the
    # label service names the Kubernetes Service, and a metric's own becomes exported_service.
    userLabel: site
    serviceLabel: service
  # A second CronJob, which tells the network which nodes and pods are ready. It also works without the first.
  observe:
    # It gets the right to list nodes, and the pods of this namespace, where the services run.
    enabled: false
    namespace: edge
    schedule: "* * * * *"
  # Any image with curl 7.82, and BusyBox or the like.
  image: curlimages/curl:8.11.1

tests:
  # For helm test: any image with sh, grep and curl.
  image: curlimages/curl:8.11.1
