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

# Ask for the periods that earlier runs missed, too. Twelve that happen to rise would be refused as a raw counter.
recorded=$(grep -o '"history":{[^}]*}' "$answer" | sed -n 's/.*"to":"\([^T]*\)T\([^Z]*\)Z".*/\1 \2/p')
start=$end
[ -z "$recorded" ] || start=$(($(date -u -d "$recorded" +%s) + PERIOD_SECONDS))
[ "$start" -ge $((end - 10 * PERIOD_SECONDS)) ] || start=$((end - 10 * PERIOD_SECONDS))
[ "$start" -le "$end" ] || start=$end
failed=
if call "$body" --data-urlencode "query=$QUERY" --data "start=$start&end=$end&step=$PERIOD_SECONDS" "$PROMETHEUS_URL/api/v1/query_range" &&
  planner --json "@$body" "$NETWORK_URL/demand?$LABELS" && [ "$(field recorded)" -gt 0 ]; then
  cat "$answer"
  echo
else
  # The period stays unknown. The history still gives a forecast, and a station may have failed meanwhile.
  echo "No demand was recorded."
  [ -n "$recorded" ] || exit 1
  failed=-without-demand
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

planner "$NETWORK_URL/statement?from=$(date -u -d "@$((end - 24 * PERIOD_SECONDS))" +%Y-%m-%dT%H:%M:%SZ)"
billable=$(field billableFrom | tr -dc 0-9)
for period in $(grep -Eo '"(unsettled|outdated)":\[[^]]*' "$answer" | cut -d '[' -f 2 | tr '",' '  '); do
  [ "$(echo "$period" | tr -dc 0-9)" -ge "${billable:-0}" ] || continue
  if planner --json "{\"time\": \"$period\"}" "$NETWORK_URL/settlements" > /dev/null 2>&1; then
    finish Settlement
    echo "The period from $period is settled."
  else
    echo "The period from $period is not settled. $(field detail)"
    # There is nothing to bill for a period that has not ended, or had no plan.
    [ "$(field status)" = 422 ]
  fi
done
[ -n "$outcome" ] && [ -z "$failed" ]
