# shellcheck shell=sh
# What loop.sh and observe.sh share. They have only sh, curl and the tools of BusyBox.
body=$(mktemp)
answer=$(mktemp)
trap 'rm "$body" "$answer"' EXIT

# Takes the file for the answer, and curl's arguments. Prints the answer if it is an error.
call() {
  : > "$1"
  curl -sS --fail-with-body --retry 5 --retry-connrefused --max-time 120 -o "$@" || { cat "$1"; echo; return 1; }
}

planner() { call "$answer" -H "Authorization: Bearer ${KEY:-}" -H 'Prefer: wait=60' "$@"; }
