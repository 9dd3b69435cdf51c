# shellcheck shell=bash
# An API server and PostgreSQL on loopback, with their files in $work.

etcd_port=$port_base
etcd_peer_port=$((port_base + 1))
api_port=$((port_base + 2))
postgres_port=$((port_base + 3))
service_port=$((port_base + 4))
prometheus_port=$((port_base + 5))
target_ports=($((port_base + 6)) $((port_base + 7)))
registry_port=$((port_base + 8))
started=()

# Takes a name for the log, and the command. Leaves its process id in $!.
start() {
  "${@:2}" > "$work/$1.log" 2>&1 < /dev/null &
  started=("$!" "${started[@]}")
}

stop() {
  kill "$1" 2> /dev/null || true
  wait "$1" 2> /dev/null || true
  mapfile -t started < <(printf '%s\n' "${started[@]}" | grep -vx "$1")
}

# Repeats a command until it succeeds, for as long as the process that was started last and not stopped lives.
await() {
  local deadline=$((SECONDS + 180))
  until "$@" > /dev/null 2>&1; do
    kill -0 "${started[0]}" 2> /dev/null || fail "the server ended while waiting for: $*"
    ((SECONDS < deadline)) || fail "timed out waiting for: $*"
    sleep 0.3
  done
}

stop_all() {
  local pid
  (($1 == 0)) || tail -n 15 "$work"/*.log >&2 || true
  for pid in $(jobs -p | tac); do
    stop "$pid"
  done
  rm -rf "$work"
}

# Takes a path and curl's arguments. It is far cheaper than kubectl, for what is polled.
kubernetes() {
  curl -fsS --cacert "$work/certificates/apiserver.crt" -H "Authorization: Bearer $admin_token" "${@:2}" "https://127.0.0.1:$api_port$1"
}

start_api_server() {
  admin_token=$(openssl rand -hex 16)
  echo "$admin_token,admin,admin,system:masters" > "$work/tokens.csv"
  openssl genrsa -out "$work/accounts.key" 2048 2> /dev/null
  start etcd etcd --data-dir "$work/etcd" --unsafe-no-fsync \
    --listen-client-urls "http://127.0.0.1:$etcd_port" --advertise-client-urls "http://127.0.0.1:$etcd_port" \
    --listen-peer-urls "http://127.0.0.1:$etcd_peer_port" --initial-advertise-peer-urls "http://127.0.0.1:$etcd_peer_port" \
    --initial-cluster "default=http://127.0.0.1:$etcd_peer_port"
  start api-server kube-apiserver --etcd-servers "http://127.0.0.1:$etcd_port" --cert-dir "$work/certificates" \
    --bind-address 127.0.0.1 --advertise-address 127.0.0.1 --secure-port "$api_port" --endpoint-reconciler-type none \
    --token-auth-file "$work/tokens.csv" --authorization-mode RBAC --service-cluster-ip-range 10.96.0.0/24 \
    --service-account-issuer ci --service-account-key-file "$work/accounts.key" \
    --service-account-signing-key-file "$work/accounts.key"

  # Never the cluster of whoever runs this.
  export KUBECONFIG=$work/kubeconfig KUBECACHEDIR=$work/kube-cache
  unset "${!HELM_@}"
  (
    umask 077
    jq -n --arg server "https://127.0.0.1:$api_port" --arg ca "$work/certificates/apiserver.crt" --arg token "$admin_token" '{
      apiVersion: "v1", kind: "Config", "current-context": "ci",
      clusters: [{name: "ci", cluster: {$server, "certificate-authority": $ca}}],
      users: [{name: "ci", user: {$token}}],
      contexts: [{name: "ci", context: {cluster: "ci", user: "ci", namespace: "edge"}}]}' > "$KUBECONFIG"
  )
  await kubernetes /readyz
  printf '{"apiVersion": "v1", "kind": "Namespace", "metadata": {"name": "%s"}}' edge sites gitops argocd | kubectl create -f - > /dev/null
  kubectl label namespace edge pod-security.kubernetes.io/enforce=restricted
}

start_postgres() {
  local as_owner=() folder=$work/postgres
  postgres_bin=$(printf '%s\n' /usr/lib/postgresql/*/bin | sort -V | tail -n 1)
  postgres_password=$(openssl rand -hex 16)
  mkdir "$folder"
  echo "$postgres_password" > "$folder/password"
  if ((EUID == 0)); then
    chmod o+x "$work"
    chown -R postgres "$folder"
    as_owner=(setpriv --reuid postgres --regid postgres --clear-groups)
  fi
  env -C "$folder" "${as_owner[@]}" "$postgres_bin/initdb" -D data -U planner -A scram-sha-256 --pwfile password \
    -E UTF8 --locale C --no-sync > /dev/null
  start postgres env -C "$folder" "${as_owner[@]}" "$postgres_bin/postgres" -D data -h 127.0.0.1 -p "$postgres_port" -k ''
  await "$postgres_bin/pg_isready" -h 127.0.0.1 -p "$postgres_port"
  kubectl create secret generic database --from-literal username=planner --from-literal "password=$postgres_password"
}

# A stand-in lets the API server check an object's name, labels and scope, but not its spec.
define_custom_resources() {
  local defined kind group versions scope
  [[ -z ${CRD_DIR:-} ]] || kubectl apply --server-side -f "$CRD_DIR"
  defined=$(kubectl get crds -o name)
  while read -r kind group versions scope; do
    [[ $defined == *"/${kind,,}s.$group"* ]] ||
      jq -n --arg kind "$kind" --arg plural "${kind,,}s" --arg group "$group" --arg versions "$versions" --arg scope "$scope" '{
        apiVersion: "apiextensions.k8s.io/v1", kind: "CustomResourceDefinition", metadata: {name: "\($plural).\($group)"},
        spec: {$group, $scope, names: {$kind, $plural}, versions: [$versions | split(",") | to_entries[] | {
          name: .value, served: true, storage: (.key == 0),
          schema: {openAPIV3Schema: {type: "object", properties: {
            spec: {type: "object", "x-kubernetes-preserve-unknown-fields": true}}}}}]}}'
  done > "$work/stand-ins.json" << 'END'
ServiceMonitor monitoring.coreos.com v1 Namespaced
PrometheusRule monitoring.coreos.com v1 Namespaced
ImagePrePullJob operations.kubeedge.io v1alpha2,v1alpha1 Cluster
ImagePullJob apps.kruise.io v1beta1,v1alpha1 Namespaced
NodeImage apps.kruise.io v1beta1,v1alpha1 Cluster
ApplicationSet argoproj.io v1alpha1 Namespaced
ResourceSet fluxcd.controlplane.io v1 Namespaced
ResourceSetInputProvider fluxcd.controlplane.io v1 Namespaced
ImageCache kubefledged.io v1alpha2 Namespaced
END
  [[ ! -s $work/stand-ins.json ]] || kubectl create -f "$work/stand-ins.json" > /dev/null
  kubectl wait --for condition=Established --timeout 180s crds --all > /dev/null
}
