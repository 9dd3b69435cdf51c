# shellcheck shell=sh disable=SC2154
# Records the period that has just ended, plans the next, and settles. Running it again in the same period does no harm.
field() { grep -Eo "\"$1\":(\"[^\"]*\"|[a-z0-9]+)" "$answer" | head -n 1 | cut -d : -f 2- | tr -d '"'; }
stop() { echo "$1"; exit 1; }

# Waits for the job in the answer to end, and fails unless it succeeded.
finish() {
  id=$(field id)
  while [ "$(field status)" = QUEUED ] || [ "$(field status)" = RUNNING ]; do
    planner "${NETWORK_URL%/networks/*}/plans/$id"
  done
  [ "$(field status)" = SUCCEEDED ] || stop "$1 $id is $(field status). $(field detail)"
}

planner "$NETWORK_URL"
[ "$(field periodSeconds)" = "$PERIOD_SECONDS" ] ||
  stop "loop.periodSeconds is $PERIOD_SECONDS, but the network's is $(field periodSeconds)."
now=$(date +%s)
end=$((now - now % PERIOD_SECONDS))

# Catch up on the periods that earlier runs missed, too.
earliest=$((end - 240 * PERIOD_SECONDS))
recorded=$(grep -o '"history":{[^}]*}' "$answer" | sed -n 's/.*"to":"\([^T]*\)T\([^Z]*\)Z".*/\1 \2/p')
start=$end
[ -z "$recorded" ] || start=$(($(date -u -d "$recorded" +%s) + PERIOD_SECONDS))
[ "$start" -gt "$earliest" ] || start=$((earliest + PERIOD_SECONDS))
[ "$start" -le "$end" ] || start=$end
failed=-without-demand
# One at a time, so that a period that cannot be had costs no other. After an outage, going on would leave a gap that no run fills.
while [ "$start" -le "$end" ]; do
  if ! call "$body" --data-urlencode "query=$QUERY" --data "start=$start&end=$start&step=$PERIOD_SECONDS" "$PROMETHEUS_URL/api/v1/query_range"; then
    grep -q '"errorType":"execution"' "$body" || break
  elif planner --json "@$body" "$NETWORK_URL/demand?$LABELS"; then
    cat "$answer"
    echo
    [ "$start" -lt "$end" ] || failed=
  elif [ "$(field status)" != 422 ]; then
    break
  fi
  start=$((start + PERIOD_SECONDS))
done
if [ -n "$failed" ]; then
  # The period stays unknown. The history still gives a forecast, and a station may have failed meanwhile.
  echo "No demand was recorded."
  [ -n "$recorded" ] || exit 1
fi

# A plan does not become current if the network was changed while it ran.
for attempt in '' -2 -3; do
  planner -X POST -H "Idempotency-Key: loop-${NETWORK_URL##*/}-$end$failed$attempt" "$NETWORK_URL/plans"
  finish Plan
  outcome=$(field held | sed 's/^/is held. /')
  [ "$(field becameCurrent)" != true ] || outcome='is current.'
  [ -z "$outcome" ] || break
done
echo "Plan $id ${outcome:-is not current, since the network keeps changing.}"

planner "$NETWORK_URL/statement?from=$(date -u -d "@$earliest" +%Y-%m-%dT%H:%M:%SZ)"
billable=$(field billableFrom | tr -dc 0-9)
for period in $(grep -Eo '"(unsettled|outdated|unrecorded)":\[[^]]*' "$answer" | cut -d '[' -f 2 | tr '",' '  '); do
  [ "$(echo "$period" | tr -dc 0-9)" -ge "${billable:-0}" ] || continue
  if planner --json "{\"time\": \"$period\"}" "$NETWORK_URL/settlements" > /dev/null 2>&1; then
    # One that fails must not keep the later periods from being billed.
    (finish Settlement) && echo "The period from $period is settled." || failed=yes
  else
    echo "The period from $period is not settled. $(field detail)"
    # There is nothing to bill for a period that has not ended, or had no plan.
    [ "$(field status)" = 422 ] || failed=yes
  fi
done
[ -n "$outcome" ] && [ -z "$failed" ]
