# shellcheck shell=bash
# What the scripts share. Sourcing this moves to the project's root.

set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

# With paths relative to the root, ccache serves one checkout with the objects of another.
export CCACHE_BASEDIR=$PWD

# The compiler of the presets, the sanitizers' libraries, and what puts names into their reports.
# shellcheck disable=SC2034
clang_packages=(clang-19 libclang-rt-19-dev llvm-19)

is_installed() {
  [[ $(dpkg-query --show --showformat='${db:Status-Status}' "$1" 2>/dev/null) == installed ]]
}

apt_as_root() {
  local command=(env DEBIAN_FRONTEND=noninteractive apt-get --quiet -o DPkg::Lock::Timeout=300 "$@")
  if ((EUID == 0)); then
    "${command[@]}"
  elif command -v sudo >/dev/null; then
    sudo "${command[@]}"
  else
    echo "error: there is no sudo here; run this as root: apt-get $*" >&2
    return 1
  fi
}

# Of the alternatives in "a|b", the first that the distribution offers.
offered_package() {
  local package
  for package in ${1//|/ }; do
    if [[ $(LC_ALL=C apt-cache policy "$package") == *"Candidate: "[0-9]* ]]; then break; fi
  done
  echo "$package"
}

# require_packages PACKAGE...: installs those that are missing. "a|b" is satisfied by either.
require_packages() {
  if ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
    echo "This is not Debian. Make sure that you have the equivalents of these packages:" >&2
    printf '  %s\n' "$@" >&2
    return
  fi
  local wanted package missing=() chosen=()
  for wanted in "$@"; do
    for package in ${wanted//|/ }; do
      if is_installed "$package"; then continue 2; fi
    done
    missing+=("$wanted")
  done
  if ((${#missing[@]} == 0)); then return; fi

  echo "Installing: ${missing[*]}" >&2
  apt_as_root update || echo "warning: going on with the package lists as they are" >&2
  for wanted in "${missing[@]}"; do chosen+=("$(offered_package "$wanted")"); done
  apt_as_root install --yes --no-install-recommends "${chosen[@]}"
}

available_kilobytes() {
  local kilobytes limit
  kilobytes=$(awk '/^MemAvailable:/ { print $2 }' /proc/meminfo 2>/dev/null) || return
  # A container's limit does not show in /proc/meminfo.
  limit=$(cat /sys/fs/cgroup/memory.max 2>/dev/null) || true
  if [[ $limit =~ ^[0-9]+$ ]] && ((limit / 1024 < kilobytes)); then kilobytes=$((limit / 1024)); fi
  echo "$kilobytes"
}

# One job a processor, but no more than memory allows: a compiler that reads Spirit X3 takes up to 1.5 GB.
job_count() {
  local jobs kilobytes
  jobs=$(nproc 2>/dev/null || getconf _NPROCESSORS_ONLN)
  if kilobytes=$(available_kilobytes) && ((kilobytes / 1500000 < jobs)); then
    jobs=$((kilobytes / 1500000))
  fi
  echo "${CMAKE_BUILD_PARALLEL_LEVEL:-$((jobs > 0 ? jobs : 1))}"
}
