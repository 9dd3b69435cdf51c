# shellcheck shell=bash
# Puts the programs that are missing in a cache folder, from conda-forge and Debian.

has() {
  local program
  for program; do
    command -v "$program" > /dev/null || return
  done
}

apt_install() {
  apt-get update -qq
  DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" > /dev/null
}

install_tools() {
  local cache=${XDG_CACHE_HOME:-$HOME/.cache}/edge-cache-planner
  # The cache goes first, so that kubectl is of the API server's version.
  PATH=$cache/kubernetes/bin:$PATH:$cache/prometheus/usr/bin
  if ! has helm kubectl kube-apiserver kube-controller-manager kube-scheduler etcd crane; then
    has micromamba || fail "Install micromamba, or put helm, kubectl, etcd, crane and Kubernetes' servers on the PATH."
    micromamba create -y -q -p "$cache/kubernetes" -c conda-forge kubernetes-helm kubernetes-client kubernetes-server etcd crane
  fi
  has curl jq openssl python3 shellcheck || apt_install curl jq openssl python3 shellcheck
  compgen -G '/usr/lib/postgresql/*/bin/initdb' > /dev/null || apt_install postgresql
  if ! has promtool prometheus; then
    # Installing the package would start a Prometheus.
    apt-get update -qq
    mkdir -p "$cache"
    (cd "$work" && apt-get download -qq prometheus && dpkg-deb -x prometheus_*.deb "$cache/prometheus")
  fi
}
