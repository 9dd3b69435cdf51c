# shellcheck shell=bash
# Checks of the jar, started from the installed Deployment.

export PLANNER_URL=http://127.0.0.1:$service_port PLANNER_TOKEN

get() {
  curl -fsS -H "Authorization: Bearer $PLANNER_TOKEN" "$PLANNER_URL$1"
}

# Takes a method, a path and a body.
send() {
  curl -sS --fail-with-body -X "$1" -H "Authorization: Bearer $PLANNER_TOKEN" -H 'Prefer: wait=120' --json "$3" "$PLANNER_URL$2"
}

# Takes the name of one of the chart's CronJobs, and variables that replace its own. Leaves its command in $job.
load_job() {
  local container variables arguments
  container=$(field "cronjob/$name-$1" '{apiVersion: "v1", kind: "Pod"} + .spec.jobTemplate.spec.template | .metadata.name = "job"' |
    kubectl create --dry-run=server -o json -f - | jq '.spec.containers[0]')
  mapfile -t variables < <(environment "$container")
  mapfile -d '' arguments < <(jq -j '.command[] | . + "\u0000"' <<< "$container")
  job=(env "${variables[@]}" "${@:2}" "${arguments[@]}")
}

# Prints a container's variables as NAME=VALUE, with secrets looked up as a kubelet would.
environment() {
  jq -r --slurpfile secrets <(kubectl get secrets -o json) '.env[] | .valueFrom.secretKeyRef as $ref
    | "\(.name)=\(.value // ($secrets[0].items[] | select(.metadata.name == $ref.name).data[$ref.key] | @base64d))"' <<< "$1"
}

the_jar_plans_as_the_chart_starts_it() {
  local container variables options arguments probe pod
  container=$(field "deployment/$name" '.spec.template.spec.containers[0]')
  mapfile -t variables < <(environment "$container")
  mapfile -t arguments < <(jq -r '.args[]' <<< "$container")
  mapfile -t options < <(sed -n '/^ENTRYPOINT/,/]/{s/^ENTRYPOINT//; s/\\$//; p}' Dockerfile | jq -r '.[1:-1][]')
  # The optimising compiler would not pay in so short a run.
  start service env -i -C "$work" "${variables[@]}" "$(command -v java)" -XX:TieredStopAtLevel=1 "${options[@]}" \
    "$project/target/edge-cache-planner.jar" "${arguments[@]}"
  service_pid=$!
  for probe in startupProbe livenessProbe readinessProbe; do
    await curl -fsS "$PLANNER_URL$(jq -r ".$probe.httpGet.path" <<< "$container")"
  done
  expect "$(curl -s -o /dev/null -w '%{http_code}' "$PLANNER_URL/v1/plans")" 401 "a call with no key"

  # What helm test would run, but for the service's address.
  pod=$(test_pod ci | jq '.spec.containers[0]')
  mapfile -t variables < <(environment "$pod")
  mapfile -d '' arguments < <(jq -j '.command[] | . + "\u0000"' <<< "$pod")
  env "${variables[@]}" "URL=$PLANNER_URL" "${arguments[@]}" > /dev/null
  refused 401 env KEY=wrong "URL=$PLANNER_URL" "${arguments[@]}"
  PLANNER_TOKEN=$(api_key)
  expect "$(get /v1/plans | jq -r '.plans[].status')" SUCCEEDED "the test's plan"
}

the_plan_is_in_postgres() {
  expect "$(PGPASSWORD=$postgres_password "$postgres_bin/psql" -XAt -h 127.0.0.1 -p "$postgres_port" -U planner postgres \
    -c 'select status from plans')" SUCCEEDED "the plans in PostgreSQL"
}

the_notes_make_a_plan() {
  local commands
  commands=$(helm get notes ci | grep -E '^ +(KEY=|curl )' | sed "s|localhost:8080|$PLANNER_URL|")
  expect "$(bash -euc "$commands" | jq -r .status)" SUCCEEDED "the first plan"
}

the_guide_runs() {
  local monday settled tuesday drained station added
  mkdir "$work/guide"
  get '/v1/samples/city?baseStations=12&owners=3' |
    jq '.scenario.baseStations[] | {apiVersion: "apps.kruise.io/v1beta1", kind: "NodeImage", metadata: {name: .id}}' |
    kubectl create -f - > /dev/null
  ln -s "$project/docs" "$work/guide/docs"
  pushd "$work/guide" > /dev/null
  # shellcheck source=/dev/null
  source <(awk '/^```$/ { shell = 0 } shell; /^```sh$/ { shell = 1 }' <(sed -n '/^## The whole loop in a script/,$p' docs/roll-out.md)) > applied.txt

  expect "$(docs/orchestrate.sh plan city-tuesday tuesday.json "$monday")" "$tuesday" "a repeated step"
  refused "answered 422" docs/orchestrate.sh plan city-tuesday monday.json
  refused "no station" docs/orchestrate.sh drain other "$tuesday" nowhere
  expect "$(get "/v1/plans/$tuesday/request" | jq -c '[.scenario.baseStations[].cached]')" \
    "$(get "/v1/plans/$monday" | jq -c '[.result.baseStations[].cached]')" "what was carried over"
  added=$(get "/v1/plans/$tuesday" | jq '[.result.baseStations[].add[]] | length')
  ((added > 0)) || fail "the second period adds nothing"
  expect "$(kubectl get imagepulljobs -l "edgecache.dev/plan=$tuesday" -o json | jq '[.items[].spec.selector.names[]] | length')" \
    "$added" "pulls"
  expect "$(get "/v1/plans/$monday" | jq --slurpfile bill <(get "/v1/plans/$settled") \
    '.result.totals | $bill[0].result.totals.edgeCost / .edgeCost * 1e6 | round')" 1100000 "the bill for a tenth more"
  expect "$(get "/v1/plans/$drained" | jq --arg id "$station" -c \
    '.result.baseStations[] | select(.id == $id) | [.workload == 0, .add, .evict]')" "[true,[],[]]" "the drained station"
  periods=("$monday" "$tuesday")
  popd > /dev/null
}

every_kind_of_manifest_applies_for_two_periods() {
  local plan target
  for plan in "${periods[@]}"; do
    for target in kubeedge openkruise kube-fledged; do
      docs/orchestrate.sh apply "$plan" "$target" > /dev/null
    done
    expect "$(kubectl get imageprepulljobs -l "edgecache.dev/plan=$plan" -o name | wc -l)" \
      "$(get "/v1/plans/$plan" | jq '[.result.baseStations[].cached[]] | unique | length')" "jobs"
  done
  expect "$(kubectl get imagecaches -o name | wc -l)" 12 "one cache a station"
  kubectl delete nodeimage bs1 > /dev/null
  refused "nodeimages: bs1" docs/orchestrate.sh apply "$plan" openkruise
}

older_versions_apply() {
  local target
  for target in kubeedge openkruise; do
    get "/v1/plans/${periods[0]}/manifests?target=$target&apiVersion=v1alpha1" |
      kubectl apply --server-side --dry-run=server --validate=strict -f - > /dev/null
  done
}

alerts_and_dashboard_name_only_exported_metrics() {
  local metric named
  field "configmap/$name-dashboard" '.data[]' |
    jq '{groups: [{name: "dashboard", rules: [.panels[].targets[].expr | gsub("\\$__rate_interval"; "5m")]
      | to_entries | map({record: "query\(.key)", expr: .value})}]}' > "$work/dashboard.json"
  promtool check rules "$work/dashboard.json"

  # What is left of a query without its labels, ranges and functions.
  named=$(jq -r '.groups[].rules[].expr | gsub("\\{[^}]*\\}|\\[[^]]*\\]|\\b(by|on) \\([^)]*\\)|\\b(and|or|unless|offset)\\b"; "") | gsub("\\w+ *\\("; "(")
    | scan("\\b[a-zA-Z_]\\w*")' "$work/alerts.json" "$work/dashboard.json" | sort -u)
  [[ $named == *planner_queue_depth* ]] || fail "no metric was found in the queries"
  get /actuator/prometheus > "$work/metrics.txt"
  for metric in $named; do
    grep -q "^${metric}[{ ]" "$work/metrics.txt" || fail "the service does not export $metric"
  done
}
