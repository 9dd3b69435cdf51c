# shellcheck shell=bash
# The chart's loop with the query of docs/kubernetes.md, against a real Prometheus, in periods of two seconds.

town=/v1/networks/town

start_gateway() {
  start "gateway-$1" python3 .ci/cluster.d/gateway.py "${target_ports[$1]}" "site-$1"
  gateways[$1]=$!
}

town_runs_everything() {
  expect "$(get "$town" | jq -c '[.scenario.baseStations[].cached]')" '[["tiles","voice"],["tiles","voice"]]' "the placement"
}

# Runs the loop until it has succeeded and a jq filter holds for a path. No run may change the placement.
loop_until() {
  local deadline=$((SECONDS + 180)) status
  while ((SECONDS < deadline)); do
    "${job[@]}" >> "$work/loop.log" 2>&1 && status=0 || status=$?
    town_runs_everything
    [[ $status != 0 || $(get "$town$1" | jq "$2") != true ]] || return 0
    sleep 0.5
  done
  fail "the loop never came to: $2"
}

loop_fails_for_want_of_demand() {
  local output
  ! output=$("${job[@]}" 2>&1) && [[ $output == *"No demand was recorded"* ]]
}

the_loop_empties_no_site_while_its_targets_are_away() {
  local job gateways=() prometheus_pid query periods prometheus=http://127.0.0.1:$prometheus_port
  start_gateway 0
  start_gateway 1
  jq -n '{global: {scrape_interval: "400ms"}, scrape_configs: [{job_name: "gateways", static_configs: [{targets: $ARGS.positional}]}]}' \
    --args "${target_ports[@]/#/127.0.0.1:}" > "$work/prometheus.json"
  start prometheus prometheus --config.file "$work/prometheus.json" --storage.tsdb.path "$work/prometheus" \
    --web.listen-address "${prometheus#*//}"
  prometheus_pid=$!
  query=$(sed -n 's/^ *query: \(.*\)\[1h\]/\1[2s]/p' docs/kubernetes.md | grep .)
  load_job loop "NETWORK_URL=$PLANNER_URL$town" "PROMETHEUS_URL=$prometheus" PERIOD_SECONDS=2 "QUERY=$query"
  refused town "${job[@]}"

  # Holding a copy costs something, so a site without demand would be emptied. No plan is held, whatever it evicts.
  send PUT "$town" "$(jq -n '{periodSeconds: 2, maxEvictedShare: 1, scenario: {
    services: [("tiles", "voice") | {id: ., size: {diskGb: 1}, benefit: 9, fetchCost: 1, holdCost: 1}],
    baseStations: [(0, 1) | {id: "station-\(.)", unitCost: 1, capacity: {diskGb: 2}, cached: ["tiles", "voice"]}],
    users: [(0, 1) | {id: "site-\(.)", home: "station-\(.)", demand: {tiles: 400, voice: 400}}], cloud: {unitCost: 8}}}')" > /dev/null
  await curl -fsS "$prometheus/-/ready"
  loop_until "" '.history.periods >= 6'

  stop "${gateways[1]}"
  periods=$(get "$town" | jq .history.periods)
  loop_until "" ".history.periods >= $periods + 5"
  expect "$(get "$town/forecast" | jq -r '.missing | min_by(.since).user')" site-1 "who has been missing for longest"

  stop "${gateways[0]}"
  await loop_fails_for_want_of_demand
  town_runs_everything
  expect "$(get "$town/revisions" | jq '[.revisions[].evict] | add // 0')" 0 "evictions"

  start_gateway 0
  start_gateway 1
  loop_until "/demand?user=site-1&from=$(date -u +%FT%TZ)" '.demand != []'
  expect "$(get "$town/statement" | jq '.periods > 0 and .totals.edgeCost > 0')" true "whether periods were billed"
  stop "$prometheus_pid"
  stop "${gateways[0]}"
  stop "${gateways[1]}"
}
