# shellcheck shell=sh disable=SC2154
# Tells the network which nodes and pods are ready. It only reads from the cluster.
for list in nodes "namespaces/$NAMESPACE/pods"; do
  call "$body" --cacert "$ACCOUNT/ca.crt" -H "Authorization: Bearer $(cat "$ACCOUNT/token")" "$KUBERNETES_URL/api/v1/$list"
  planner --json "@$body" "$NETWORK_URL/observed"
done
cat "$answer"
