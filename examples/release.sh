#!/usr/bin/env bash
# Packs the notes of a release into out/.
set -eo pipefail

die() {
  echo "error: $1" >&2
  exit 1
}

version=${1:-1.0.0}
[[ $version =~ ^[0-9]+\.[0-9]+\.[0-9]+$ ]] || die "$version is no version"

mkdir -p out
echo "Release $version" | tr a-z A-Z > out/NOTES
cat out/NOTES
