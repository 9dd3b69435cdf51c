# shellcheck shell=bash
# Checks of the chart against the API server.

name=ci-edge-cache-planner
# The jar will run on this machine, not in a pod of its own.
on_loopback=(--set "containerPort=$service_port" --set-json 'extraEnv=[{"name": "SERVER_ADDRESS", "value": "127.0.0.1"}]')
everything=(-f .ci/cluster.d/everything.yaml --set "postgresql.url=jdbc:postgresql://127.0.0.1:$postgres_port/postgres")

# Takes an object and a jq filter.
field() {
  kubectl get "$1" -o json | jq -r "$2"
}

api_key() {
  field "secret/$name-api-keys" '.data.default | @base64d'
}

kinds() {
  helm get manifest "$1" | sed -n 's/^kind: //p' | sort | xargs
}

test_pod() {
  helm get hooks "$1" | kubectl create --dry-run=server --validate=strict -o json -f -
}

# The profile is enforced on pods, and no controller runs here to make them.
admit_pod() {
  field "deployment/$1-edge-cache-planner" "{apiVersion: \"v1\", kind: \"Pod\"} + .spec.template | .metadata.name = \"made\" | ${2:-.}" |
    kubectl create --dry-run=server -f -
}

# Takes install or upgrade, the release, and values.
deploy() {
  helm "$1" "$2" helm "${@:3}" > /dev/null
  helm get manifest "$2" | kubectl apply --server-side --force-conflicts --dry-run=server --validate=strict -f - > /dev/null
  admit_pod "$2" > /dev/null
  test_pod "$2" > /dev/null
}

the_chart_and_the_scripts_pass_lint() {
  helm lint --strict --quiet helm
  helm lint --strict --quiet helm "${everything[@]}"
  shellcheck --severity warning --external-sources --check-sourced .ci/cluster docs/orchestrate.sh docs/layers.sh helm/files/*.sh
  expect "$(helm show chart helm | sed -n 's/^appVersion: //p')" \
    "$(sed -n 's|^  <version>\(.*\)</version>|\1|p' pom.xml)" "the chart's appVersion"
}

values_that_cannot_work_are_refused() {
  refused "serves one replica" helm install bad helm --set replicaCount=2
  refused "serves one replica" helm install bad helm --set autoscaling.enabled=true
  refused "postgresql.existingSecret" helm install bad helm --set postgresql.url=jdbc:postgresql://db/plans
  refused "auth.oidc.issuerUri" helm install bad helm --set auth.mode=oidc
  refused "ingress.host" helm install bad helm --set ingress.enabled=true
  refused "loop.network" helm install bad helm --set loop.enabled=true
  refused "counts 3600 s" helm install bad helm "${everything[@]}" --set loop.periodSeconds=900
  refused "replicas" helm install bad helm --set replicas=1
  refused "enable" helm install bad helm --set ingress.enable=true
  refused "worker" helm install bad helm --set planner.worker=4
  expect "$(helm list -q)" "" "releases"
}

the_namespace_enforces_the_restricted_profile() {
  deploy install control
  refused "violates PodSecurity" admit_pod control 'del(.spec.securityContext.seccompProfile)'
  helm uninstall control > /dev/null
  expect "$(field pvc/control-edge-cache-planner .metadata.deletionTimestamp)" null "the volume's deletion"
}

default_values_install_one_replica_with_a_volume() {
  deploy install ci
  expect "$(kinds ci)" "Deployment PersistentVolumeClaim Secret Service ServiceAccount" "objects"
  expect "$(field "deployment/$name" '.spec | "\(.replicas) \(.strategy.type)"')" "1 Recreate" "replicas"
  expect "$(field "deployment/$name" '.spec.template.spec
    | (.volumes[] | select(.persistentVolumeClaim).name) as $volume | .containers[0].volumeMounts[] | select(.name == $volume).mountPath')" \
    "$(sed -n 's/^ENV PLANNER_DATADIR=\([^ ]*\).*/\1/p' Dockerfile)" "the volume's place"
}

the_key_survives_an_upgrade() {
  first_key=$(api_key)
  expect "${#first_key}" 40 "the key's length"
  deploy upgrade ci "${on_loopback[@]}"
  expect "$(api_key)" "$first_key" "the key"
}

an_upgrade_turns_everything_on() {
  local all="ClusterRole ClusterRoleBinding ConfigMap CronJob CronJob Deployment HorizontalPodAutoscaler Ingress NetworkPolicy"
  all+=" PodDisruptionBudget PrometheusRule Role RoleBinding"
  deploy upgrade ci "${everything[@]}" "${on_loopback[@]}"
  expect "$(kinds ci)" "$all Secret Service ServiceAccount ServiceAccount ServiceMonitor" "objects"
  expect "$(field "ingress/$name" 'any(.spec.rules[].http.paths[]; .pathType != "Exact" and (.path as $path
    | "/actuator/prometheus" | startswith($path)))')" false "whether the ingress shows the metrics"
  expect "$(api_key)" "$first_key" "the key"

  deploy install full "${everything[@]}" --set autoscaling.enabled=false --set replicaCount=3
  expect "$(field deployment/full-edge-cache-planner .spec.replicas)" 3 "replicas"
  helm uninstall full > /dev/null
}

an_upgrade_turns_everything_off_again() {
  deploy upgrade ci --reset-values
  expect "$(kinds ci)" "Deployment PersistentVolumeClaim Secret Service ServiceAccount" "objects"
  expect "$(api_key)" "$first_key" "the key"
}

the_other_modes_of_authentication_install() {
  deploy install open --set auth.mode=none --set persistence.enabled=false
  deploy install tokens --set auth.mode=oidc,auth.oidc.issuerUri=https://login.example.com,auth.oidc.audience=planner
  deploy install own --set auth.existingSecret=keys,persistence.existingClaim=plans
  for release in open own; do
    expect "$(kinds "$release")" "Deployment Service ServiceAccount" "objects of $release"
  done
}

the_alerts_fire_when_they_should() {
  field "prometheusrule/$name" .spec > "$work/alerts.json"
  cp .ci/cluster.d/alerts-test.yaml "$work"
  promtool check rules "$work/alerts.json"
  promtool test rules "$work/alerts-test.yaml"
}
