#!/usr/bin/env bash
# Writes the file of layers for an import, with what containerd keeps on a node's disk. roll-out.md explains it.
# It reads lines such as "web nginx:1.27", needs crane, jq and GNU tar, and downloads each layer once.
#   PLATFORM     the nodes' platform, by default linux/amd64
#   COST_PER_GB  what it costs to pull a gigabyte, by default 2
set -euo pipefail
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# A file takes whole blocks of 4 KiB, and a folder one.
unpacked_bytes() {
  local known=$scratch/${2#*:}
  if [[ ! -f $known ]]; then
    crane blob "${1%@*}@$2" > "$scratch/blob" &&
      tar -tv --numeric-owner -f "$scratch/blob" |
      awk '/^-/ { n += int(($3 + 4095) / 4096) } /^d/ { n++ } END { printf "%.0f\n", n * 4096 }' > "$known" || return
  fi
  cat "$known"
}

row() {
  jq -rn --arg service "$1" --arg layer "$2" --argjson bytes "$3" --argjson price "$4" \
    '[$service, $layer, $bytes / 1e9, $bytes / 1e9 * $price] | @csv'
}

sed '1s/^\xEF\xBB\xBF//; s/\r$//' "$@" | while read -r service image || [[ -n $service ]]; do
  [[ -n $service ]] || continue
  [[ -n $image ]] || { echo "The line '$service' needs a service and an image, such as: web nginx:1.27" >&2; exit 1; }
  crane manifest --platform "${PLATFORM:-linux/amd64}" "$image" | jq -r '.layers[] | "\(.digest) \(.size)"' > "$scratch/blobs"
  crane config --platform "${PLATFORM:-linux/amd64}" "$image" | jq -r '.rootfs.diff_ids[]' > "$scratch/contents"
  chain=
  while read -r digest bytes content; do
    # What was pulled is kept once, wherever it occurs. What is unpacked is shared only above the same layers.
    chain=$([[ -z $chain ]] && echo "$content" || printf '%s %s' "$chain" "$content" | sha256sum | sed 's/^/sha256:/; s/ .*//')
    unpacked=$(unpacked_bytes "$image" "$digest")
    row "$service" "$digest" "$bytes" "${COST_PER_GB:-2}"
    row "$service" "unpacked:${chain#*:}" "$unpacked" 0
  done < <(paste "$scratch/blobs" "$scratch/contents")
done > "$scratch/rows"
echo service,layer,size.diskGb,fetchCost
awk '!seen[$0]++' "$scratch/rows"
