#!/usr/bin/env bash
# Parses a deploy tool's command line, with getopts and by hand.
set -euo pipefail

readonly PROG=deploy
VERSION="1.4.2"

usage() {
  cat <<-EOF
	Usage: $PROG [-vn] [-j JOBS] [--env=NAME] [--tag TAG]... TARGET...
	  -v, --verbose   say more (version $VERSION)
	EOF
}

die() { printf '%s: %s\n' "$PROG" "$1"; exit "${2:-1}"; }

short_options() {
  local OPTIND opt verbose=0 jobs=1 dry=false
  while getopts ":vnj:h" opt; do
    case $opt in
      v) verbose=$((verbose + 1)) ;;
      n) dry=true ;;
      j) jobs=$OPTARG ;;
      h) usage; return 0 ;;
      :) echo "-$OPTARG needs a value"; return 2 ;;
      \?) echo "unknown option -$OPTARG"; return 2 ;;
    esac
  done
  shift $((OPTIND - 1))
  if $dry; then echo -n "[dry] "; fi
  echo "verbose=$verbose jobs=$jobs rest=($*) count=$#"
}

long_options() {
  local env=dev
  local -a tags=() targets=()
  while [[ $# -gt 0 ]]; do
    case "$1" in
      --env=*) env="${1#*=}" ;;
      -t | --tag)
        [[ -n "${2:-}" && "${2:0:1}" != - ]] || die "$1 needs a value" 64
        tags+=("$2")
        shift
        ;;
      --) shift; targets+=("$@"); break ;;
      -?*) die "unknown option: $1" 64 ;;
      *) targets+=("$1") ;;
    esac
    shift
  done
  ((${#targets[@]})) || die "no target"
  echo "env=${env^^} tags=$(IFS=,; echo "${tags[*]:-none}")"
  printf '  target %q\n' "${targets[@]}"
}

[ $# -eq 0 ] && set -- --env=prod -t blue --tag "release one" web "my db" -- --odd

short_options -vvn -j4 a "b c"
short_options -h
short_options -j || echo "status $?"
short_options -x || echo "status $?"
long_options "$@"
(long_options --tag) || echo "status $?"
(long_options --what) || echo "status $?"
(long_options) || echo "status $?"
