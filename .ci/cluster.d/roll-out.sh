# shellcheck shell=bash
# A network's roll-outs through Kubernetes' own controllers and scheduler, on nodes that are only objects.

coast=/v1/networks/coast

# Does a kubelet's part: a pod that has a node gets ready unless its image is broken, and one that is to stop goes.
act_as_kubelets() {
  local step path
  while sleep 0.3; do
    kubernetes /api/v1/pods | jq -r '.items[] | select(.spec.nodeName and .metadata.namespace != "edge")
      | (if .metadata.deletionTimestamp then "stop" elif .status.phase == "Pending" then "start" else empty end) as $step
      | select($step == "stop" or (.spec.containers[0].image | endswith(":broken") | not))
      | "\($step) /api/v1/namespaces/\(.metadata.namespace)/pods/\(.metadata.name)"' |
      while read -r step path; do
        if [[ $step == stop ]]; then
          kubernetes "$path?gracePeriodSeconds=0" -X DELETE
        else
          set_ready "$path" True '"phase": "Running",'
        fi > /dev/null || true
      done || true
  done
}

# Takes the path of a node or a pod, True or False, and more of its status.
set_ready() {
  kubernetes "$1/status" -X PATCH -H 'Content-Type: application/strategic-merge-patch+json' -o /dev/null \
    -d "{\"status\": {${3:-} \"conditions\": [{\"type\": \"Ready\", \"status\": \"$2\"}]}}"
}

start_controllers() {
  local node common=(--kubeconfig "$KUBECONFIG" --secure-port 0 --leader-elect=false)
  for node in bay cape dune; do
    kubernetes /api/v1/nodes -o /dev/null --json "{\"metadata\": {\"name\": \"$node\"}, \"status\": {\"allocatable\": {\"pods\": \"99\"}}}"
    set_ready "/api/v1/nodes/$node" True
  done
  # The nodes send no heartbeats.
  start controllers kube-controller-manager "${common[@]}" --node-monitor-grace-period 1h --node-startup-grace-period 1h \
    --controllers daemonset,deployment,replicaset,garbagecollector,nodelifecycle,serviceaccount
  start scheduler kube-scheduler "${common[@]}"
  start kubelets act_as_kubelets
  controllers=("${started[@]:0:3}")
  kubectl config set-context --current --namespace sites > /dev/null
}

stop_controllers() {
  local pid
  for pid in "${controllers[@]}"; do
    stop "$pid"
  done
  kubectl config set-context --current --namespace edge > /dev/null
}

# Takes a jq filter. Each station has room for two services, and none can run all the tasks of tiles.
coast_network() {
  jq -n '{scenario: {
    services: [("tiles", "voice", "maps", "chat") | {id: ., image: "example.com/\(.):1", size: {diskGb: 1}, benefit: 9, fetchCost: 1, holdCost: 1}],
    baseStations: [["bay", 1], ["cape", 2], ["dune", 3] | {id: .[0], unitCost: .[1], capacity: {diskGb: 2}, maxWorkload: 200}],
    users: [{id: "port", home: "bay", demand: {tiles: 300, voice: 50},
      links: [("bay", "cape", "dune") | {baseStation: ., latencyMs: 1}]}], cloud: {unitCost: 8}}}' | jq "${1:-.}"
}

# Takes a namespace and a network. Prints the node, the service and the image of each pod that is ready.
running() {
  kubernetes "/api/v1/namespaces/$1/pods?labelSelector=edgecache.dev/network=$2" | jq -c '[.items[] | select(.metadata.deletionTimestamp | not)
    | [.spec.nodeName, .metadata.annotations["edgecache.dev/service"], .spec.containers[0].image, .status.phase]] | sort'
}

# The same for a plan on standard input, from its own request and result.
planned() {
  local id
  id=$(jq -r .id)
  get "/v1/plans/$id" | jq -c --slurpfile request <(get "/v1/plans/$id/request") '$request[0].scenario as $scenario
    | [.result.baseStations[] | .id as $node | select($scenario.baseStations[] | .id == $node and .available != false)
      | .cached[] as $service | [$node, $service, ($scenario.services[] | select(.id == $service).image), "Running"]] | sort'
}

# Takes the pods that are expected, and perhaps a namespace and a network.
pods_become() {
  local deadline=$((SECONDS + 180))
  [[ $1 != '[]' ]] || fail "no pod is planned"
  until [[ $(running "${2:-sites}" "${3:-coast}") == "$1" ]] || ((SECONDS > deadline)); do
    sleep 0.3
  done
  expect "$(running "${2:-sites}" "${3:-coast}")" "$1" "the pods"
}

deploy_coast() {
  docs/orchestrate.sh deploy coast > /dev/null
  pods_become "$1"
}

routed() {
  get "$coast/current/routing" | jq -c --arg service "$1" '[.. | objects | select(.service == $service)
    | .targets[].baseStation // empty, .fallbacks[]] | unique'
}

pod_ids() {
  kubectl get pods --field-selector "spec.nodeName=$1" -o json | jq -c '[.items[].metadata.uid] | sort'
}

pods_follow_a_plan() {
  send PUT "$coast" "$(coast_network '.scenario.baseStations[0, 1].pinned = ["tiles", "voice"]')" > /dev/null
  first_pods=$(send POST "$coast/plans" '{}' | planned)
  expect "$(jq -c 'map(.[0]) | unique' <<< "$first_pods")" '["bay","cape"]' "the planned nodes"
  deploy_coast "$first_pods"
}

a_failed_node_and_a_failed_pull_leave_the_routing() {
  local job pod before account=system:serviceaccount:edge:$name-observe
  mkdir "$work/account"
  cp "$work/certificates/apiserver.crt" "$work/account/ca.crt"
  kubectl -n edge create token "$name-observe" > "$work/account/token"
  kubectl config set-context --current --namespace edge > /dev/null
  load_job observe "NETWORK_URL=$PLANNER_URL$coast" "KUBERNETES_URL=https://127.0.0.1:$api_port" "ACCOUNT=$work/account"
  kubectl config set-context --current --namespace sites > /dev/null
  expect "$(kubectl auth can-i delete pods --as "$account" || true)" no "whether the job may write"
  "${job[@]}" > /dev/null
  expect "$(routed tiles)" '["bay","cape"]' "the routing"

  pod=$(kubectl get pods --field-selector spec.nodeName=cape -o json |
    jq -r '.items[].metadata | select(.annotations["edgecache.dev/service"] == "tiles").name')
  set_ready "/api/v1/namespaces/sites/pods/$pod" False
  "${job[@]}" > /dev/null
  expect "$(routed tiles)" '["bay"]' "the routing without a pod"
  expect "$(get "$coast" | jq -c '[.notReady[] | .baseStation, .service]')" '["cape","tiles"]' "what is not ready"
  set_ready "/api/v1/namespaces/sites/pods/$pod" True

  set_ready /api/v1/nodes/bay False
  kubectl get nodes,pods -o json | send POST "$coast/observed" @- > /dev/null
  expect "$(routed tiles)" '["cape"]' "the routing without a node"
  before=$(pod_ids cape)
  second_pods=$(send POST "$coast/plans" '{}' | planned)
  expect "$(jq -c 'map(.[0]) | unique' <<< "$second_pods")" '["cape","dune"]' "the planned nodes"
  deploy_coast "$second_pods"
  expect "$(pod_ids cape)" "$before" "the pods that stay"

  set_ready /api/v1/nodes/bay True
  "${job[@]}" > /dev/null
  send PUT "$coast" "$(coast_network '.scenario.baseStations[].pinned = ["tiles", "voice"]')" > /dev/null
  all_pods=$(send POST "$coast/plans" '{}' | planned)
  expect "$(jq length <<< "$all_pods")" 6 "the copies"
  deploy_coast "$all_pods"
}

pods_follow_a_held_plan_once_it_is_approved_and_a_rollback() {
  local revision held
  revision=$(get "$coast/revisions" | jq '.revisions[0].revision')
  send PUT "$coast" "$(coast_network '.scenario.users[0].demand = {maps: 300, chat: 300}')" > /dev/null
  held=$(send POST "$coast/plans" '{}')
  expect "$(jq '.network | .becameCurrent == false and .held != null' <<< "$held")" true "whether the plan is held"
  deploy_coast "$all_pods"

  send PUT "$coast/current" "$(jq '{plan: .id, reason: "A launch"}' <<< "$held")" > /dev/null
  deploy_coast "$(planned <<< "$held")"
  send PUT "$coast/current" "{\"revision\": $revision, \"reason\": \"It is put off\"}" > /dev/null
  deploy_coast "$all_pods"
  send PATCH "$coast" '{"paused": false}' > /dev/null
}

# Takes the tag of the image of tiles, and a further jq filter.
plan_image() {
  send PUT "$coast" "$(coast_network ".scenario.baseStations[].pinned = [\"tiles\", \"voice\"]
    | .scenario.services[0].image = \"example.com/tiles:$1\" | ${2:-.}")" > /dev/null
  send POST "$coast/plans" '{}' > /dev/null
}

a_new_image_replaces_the_old_once_it_is_ready() {
  plan_image broken
  refused "the old one still runs: tiles" env DEPLOY_SECONDS=0 docs/orchestrate.sh deploy coast
  pods_become "$(jq -c '. + map(select(.[1] == "tiles") | .[2:] = ["example.com/tiles:broken", "Pending"]) | sort' <<< "$all_pods")"
  plan_image 2
  all_pods=${all_pods//tiles:1/tiles:2}
  deploy_coast "$all_pods"
  plan_image 3 '.scenario.baseStations[2].maxAdds = 0'
  all_pods=$(jq -c 'map(if .[0] != "dune" then .[2] |= sub("tiles:2"; "tiles:3") else . end)' <<< "$all_pods")
  deploy_coast "$all_pods"
}

networks_in_one_namespace_keep_their_daemonsets() {
  local pods
  send PUT /v1/networks/inland "$(coast_network)" > /dev/null
  pods=$(send POST /v1/networks/inland/plans '{}' | planned)
  get '/v1/networks/inland/current/manifests?target=daemonset' > "$work/plan.yaml"
  env -C "$work" bash -euc "$(grep '^kubectl apply -f plan.yaml' docs/roll-out.md)" > /dev/null
  pods_become "$pods" sites inland
  pods_become "$all_pods"
  deploy_coast "$all_pods"
  expect "$(kubectl get daemonsets -l edgecache.dev/network=inland -o name | wc -l)" 2 "the other network's DaemonSets"

  # As version 0.1.0 made them.
  kubectl label daemonsets -l edgecache.dev/network=inland edgecache.dev/network- > /dev/null
  deploy_coast "$all_pods"
  expect "$(kubectl get daemonsets -l '!edgecache.dev/network' -o name)" "" "DaemonSets of no network"
}

# Neither tool runs here. Helm fills in their templates, as it has the same engine as both.
the_templates_for_argo_cd_and_flux_run_the_same_pods() {
  local connect="$coast/manifests?namespace=gitops&target" inside=http://$name.edge.svc:80 set url application
  get "$connect=flux" | kubectl apply --server-side --validate=strict -f - > /dev/null
  get "$connect=argocd" | kubectl apply --server-side --validate=strict -f - > /dev/null
  mkdir -p "$work/flux/templates"
  echo '{"apiVersion": "v2", "name": "flux", "version": "1.0.0"}' > "$work/flux/Chart.yaml"
  { echo '{{ range .Values.inputs }}'
    echo ---
    kubectl -n gitops get resourcesets -o json | jq '.items[0].spec.resources[0]' |
      kubectl patch --local --type merge -p '{}' -o yaml -f - | sed 's/<< inputs/{{ /; s/>>/}}/'
    echo '{{ end }}'; } > "$work/flux/templates/resources.yaml"
  url=$(kubectl -n gitops get resourcesetinputproviders -o json | jq -r '.items[0].spec.url')
  get "${url#"$inside"}" | helm template "$work/flux" -f - > "$work/flux.yaml"

  set=$(kubectl -n argocd get applicationsets -o json | jq .items[0].spec)
  url=$(kubectl -n argocd get configmap "$(jq -r '.generators[0].plugin.configMapRef.name' <<< "$set")" -o json | jq -r .data.baseUrl)
  send POST "${url#"$inside"}/api/v1/getparams.execute" '{"input": {"parameters": {}}}' | jq -c --argjson set "$set" \
    '.output.parameters[] as $row | $set.template | walk(if type == "string" then gsub("\\{\\{ \\.(?<key>\\w+) \\}\\}"; $row[.key]) else . end)' |
    while read -r application; do
      # shellcheck disable=SC2046
      jq .spec.source.helm.valuesObject <<< "$application" | helm template -f - $(jq -r --arg inside "$inside" --arg url "$PLANNER_URL" \
        '.metadata.name, (.spec.source | .chart, "--version", .targetRevision, "--repo", $url + (.repoURL | ltrimstr($inside)))' <<< "$application")
    done > "$work/argo.yaml"
  expect "$(kubectl create --dry-run=client -o json -f "$work/argo.yaml" | jq -sS 'sort_by(.metadata.name)')" \
    "$(kubectl create --dry-run=client -o json -f "$work/flux.yaml" | jq -sS 'sort_by(.metadata.name)')" "Argo CD's Deployments"

  # On a tainted node a pod waits. With a nodeName it would be evicted and made again, without end.
  kubectl taint node dune maintenance:NoExecute > /dev/null
  kubectl apply --server-side --validate=strict -f "$work/flux.yaml" > /dev/null
  pods_become "$(jq -c 'map(if .[0] == "dune" then [null, .[1], .[2], "Pending"] else . end) | sort' <<< "$all_pods")" gitops
  kubectl taint node dune maintenance:NoExecute- > /dev/null
  pods_become "$all_pods" gitops
}

# The second image has the first one's top layer above another base, so a node unpacks it twice.
layers_are_counted_as_a_node_keeps_them() {
  local layer registry=127.0.0.1:$registry_port
  start registry crane registry serve --address "$registry"
  await curl -fsS "http://$registry/v2/"
  for layer in 1 2 4; do
    head -c $((layer * 4096000)) /dev/zero > "$work/$layer"
    tar -C "$work" -cf "$work/$layer.tar" "$layer"
  done
  crane append -f "$work/1.tar" -f "$work/4.tar" -t "$registry/web:1" >> "$work/crane.log" 2>&1
  crane append -f "$work/1.tar" -f "$work/2.tar" -f "$work/4.tar" -t "$registry/api:1" >> "$work/crane.log" 2>&1
  expect "$(printf '%s\r\n' "web $registry/web:1" "api $registry/api:1" | docs/layers.sh | tail -n +2 | sort -u -t , -k 2,2 |
    awk -F , '{ gb += $3 } END { printf "%.0f", gb * 1e9 / 4096000 }')" $((1 + 4 + 2 + 4)) "the size on disk"
  stop "${started[0]}"
}
