#!/usr/bin/env bash
# The steps of an orchestrator's loop, with curl and jq. roll-out.md explains them.
set -euo pipefail

usage() {
  cat >&2 <<'END'
Usage, with a stored network:
       orchestrate.sh store     NAME NETWORK.json              stores or replaces it
       orchestrate.sh period    NAME DEMAND.json|.csv [QUERY]  records demand and plans; prints the plan's id
       orchestrate.sh deploy    NAME                           runs its current plan as DaemonSets
       orchestrate.sh available NAME STATION true|false        drains or restores a site, and plans; prints the id
With whole requests:
       orchestrate.sh plan  KEY REQUEST.json [PREVIOUS_PLAN]   prints the plan's id
       orchestrate.sh apply PLAN TARGET [SCOPE]                pre-pulls its images
       orchestrate.sh settle KEY PLAN USERS.json              settles it on the actual users; prints the id
       orchestrate.sh drain KEY PLAN STATION                   plans again without the station; prints the id
With either:
       orchestrate.sh statement SETTLEMENT...                  prints who pays whom, as CSV
Set PLANNER_URL (by default http://localhost:8080) and, if the service wants one, PLANNER_TOKEN.
END
  exit 2
}

# curl repeats a call after a broken connection, a 429 or a passing 5xx, and heeds Retry-After.
api() {
  local path=$1 body status
  shift
  body=$(mktemp -p "$scratch")
  status=$(curl -sS --retry 8 --retry-all-errors --max-time 120 -o "$body" -w '%{http_code}' \
    -H @<(echo "Authorization: Bearer ${PLANNER_TOKEN:-}") "$@" "${PLANNER_URL:-http://localhost:8080}$path") || return
  if [[ $status != 2?? ]]; then
    echo "$path answered $status:" >&2
    # A proxy's own error is no problem document.
    jq -r '.errors[] | "  \(.pointer) \(.message)"' "$body" >&2 2> /dev/null || head -c 500 "$body" >&2
    return 1
  fi
  cat "$body"
}

warn() {
  jq -r '.warnings[] | "Warning: \(.message)"' >&2
}

store() {
  api "/v1/networks/$1" -X PUT --json "@$2" | warn
}

# QUERY is for Prometheus's answer, as in userLabel=site&serviceLabel=app.
period() {
  local name=$1 demand=$2 type=application/json
  [[ $demand != *.[cC][sS][vV] ]] || type=text/csv
  api "/v1/networks/$name/demand${3:+?$3}" -H "Content-Type: $type" --data-binary "@$demand" > "$scratch/receipt.json"
  warn < "$scratch/receipt.json"
  plan_network "$name"
}

plan_network() {
  # The key only has to outlast curl's own retries.
  submit "/v1/networks/$1/plans" -X POST -H "Idempotency-Key: $1-$(date +%s)-$RANDOM"
}

deploy() {
  local selector deadline=$((SECONDS + ${DEPLOY_SECONDS:-300})) sets=$scratch/sets.json
  apply_manifests "/v1/networks/$1/current/manifests?target=daemonset"
  selector=$(sed -n '1s/^# selector: //p' "$scratch/manifests.yaml" | grep .)
  # An old image serves until the DaemonSets that follow it are ready.
  superseded "$selector" > "$sets"
  while [[ $(jq 'all(.[].successors[]; .done)' "$sets") == false ]] && ((SECONDS < deadline)); do
    sleep 1
    superseded "$selector" > "$sets"
  done
  jq -r '.[] | select(.successors == [] or any(.successors[]; .ready > 0)).name' "$sets" | xargs -r kubectl delete daemonsets
  known nodes '.spec.template.spec.affinity.nodeAffinity[].nodeSelectorTerms[].matchFields[].values[]' || true
  jq 'map(select(.successors != [] and all(.successors[]; .ready == 0)).service) | if . == [] then empty
    else error("No pod with the new image is ready, so the old one still runs: \(join(", "))") end' "$sets"
}

# Prints the network's DaemonSets that were not just applied, each with those of its service that were.
superseded() {
  # Those that name no network had the namespace to themselves.
  kubectl get daemonsets -l app.kubernetes.io/managed-by=edge-cache-planner -o json |
    jq --arg selector "$1" --slurpfile applied "$scratch/applied.json" '[$applied[].metadata.name] as $wanted
      | [.items[] | .metadata.labels as $labels
        | select($labels["edgecache.dev/network"] == null or all($selector / "," | .[] / "="; $labels[.[0]] == .[1]))
        | {name: .metadata.name, service: .metadata.annotations["edgecache.dev/service"], ready: .status.numberReady,
          done: (.status.observedGeneration == .metadata.generation and .status.numberReady >= .status.desiredNumberScheduled)}]
      | map(select(.name | IN($wanted[]))) as $new
      | map(select(.name | IN($wanted[]) | not) | .service as $service | .successors = [$new[] | select(.service == $service)])'
}

apply_manifests() {
  api "$1" > "$scratch/manifests.yaml"
  : > "$scratch/applied.json"
  # kubectl fails on a file with no object.
  if grep -q '^kind:' "$scratch/manifests.yaml"; then
    kubectl apply --server-side --validate=strict -o json -f "$scratch/manifests.yaml" | jq '(.items // [.])[]' > "$scratch/applied.json"
  fi
  jq -r '"\(.kind) \(.metadata.name) applied"' "$scratch/applied.json"
}

# Fails if what was applied names a node that is not among the objects of this kind. Controllers pass over such a node.
known() {
  local names unknown
  names=$(kubectl get "$1" -o name) || { echo "Warning: the nodes' names could not be checked." >&2; return 0; }
  unknown=$(jq -rs --arg names "$names" "([.[] | $2] | unique) - (\$names / \"\\n\" | map(sub(\".*/\"; \"\"))) | join(\", \")" "$scratch/applied.json")
  [[ -z $unknown ]] || { echo "Nothing reaches these nodes, which are not among the cluster's $1: $unknown" >&2; return 1; }
}

available() {
  local name=$1 station=$2 available=$3
  [[ $available == true || $available == false ]] || usage
  api "/v1/networks/$name/stations/$(jq -rn --arg id "$station" '$id | @uri')" -X PATCH --json "{\"available\": $available}" > /dev/null
  plan_network "$name"
}

plan() {
  local key=$1 request=$2 previous=${3:-}
  jq --arg previous "$previous" 'if $previous != "" then .previousPlan = $previous else . end' "$request" > "$scratch/request.json"
  submit /v1/plans -H "Idempotency-Key: $key" --json "@$scratch/request.json"
}

# Posts a plan, waits for its end, and prints its id.
submit() {
  local id plan=$scratch/plan.json
  api "$@" > "$plan"
  id=$(jq -r .id "$plan")
  while [[ $(jq -r .status "$plan") =~ QUEUED|RUNNING ]]; do
    api "/v1/plans/$id" -H 'Prefer: wait=50' > "$plan"
  done
  if [[ $(jq -r .status "$plan") != SUCCEEDED ]]; then
    jq -r '"Plan \(.id) is \(.status). \(.error.detail // "")"' "$plan" >&2
    return 1
  fi
  jq -r '.network.held // empty | "Held for approval: \(.)"' "$plan" >&2
  jq -r '.result | (.warnings[] | "Warning: \(.message)"),
    "\([.baseStations[].add[]] | length) added, \([.baseStations[].evict[]] | length) evicted, cost \(.totals.cost)"' "$plan" >&2
  echo "$id"
}

apply() {
  apply_manifests "/v1/plans/$1/manifests?target=$2&scope=${3:-cached}"
  [[ $2 != openkruise ]] || known nodeimages '.spec.selector.names[]'
}

settle() {
  jq '{users: .}' "$3" > "$scratch/actual.json"
  submit "/v1/plans/$2/settlements" -H "Idempotency-Key: $1" --json "@$scratch/actual.json"
}

statement() {
  jq -n '{plans: $ARGS.positional}' --args "$@" > "$scratch/plans.json"
  api /v1/statements -H 'Accept: text/csv' --json "@$scratch/plans.json"
}

drain() {
  local key=$1 id=$2 station=$3
  fetch "$id"
  # With no cached of their own, the stations take the plan's sets.
  jq --arg station "$station" '.scenario.baseStations |=
    if any(.id == $station) then map(del(.cached) | if .id == $station then .available = false else . end)
    else error("The plan has no station \($station).") end' "$scratch/solved.json" > "$scratch/drained.json"
  plan "$key" "$scratch/drained.json" "$id"
}

fetch() {
  api "/v1/plans/$1/request" > "$scratch/solved.json"
  api "/v1/plans/$1" > "$scratch/result.json"
  jq 'if .result then empty else error("Plan \(.id) is \(.status), and has no result.") end' "$scratch/result.json"
}

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
case "${1:-}:$#" in
  store:3 | period:[34] | deploy:2 | available:4 | plan:[34] | apply:[34] | settle:4 | statement:* | drain:4) "$@" ;;
  *) usage ;;
esac
