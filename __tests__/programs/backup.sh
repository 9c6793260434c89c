#!/usr/bin/env bash
# Takes numbered snapshots of a folder, checks them and drops the old ones.
set -euo pipefail
IFS=$'\n\t'
shopt -s nullglob

: "${KEEP:=2}"
ROOT="$(mktemp -d)"
cleanup() {
  local rc=$?
  trap - EXIT
  cd /
  [[ -d "$ROOT" ]] && rm -rf "$ROOT"
  echo "cleaned up ($rc)"
  exit $rc
}
trap cleanup EXIT INT TERM
cd "$ROOT"
exec 3>> journal.txt
log() { local level=$1; shift; printf '[%-5s] %s\n' "$level" "$*" >&3; }

mkdir -p data/{notes,"my photos",cache} store
echo "first" > data/notes/a.txt
printf 'x%.0s' {1..100} > "data/my photos/cat 1.jpg"
touch data/cache/junk.tmp data/.hidden

snapshot() {
  local dest file count=0
  printf -v dest 'store/snap-%03d' "$1"
  while IFS= read -r -d '' file; do
    mkdir -p "$dest/$(dirname "$file")"
    cp -p "data/$file" "$dest/$file"
    count=$((count + 1))
  done < <(cd data && find . -type f ! -name '*.tmp' -print0 | sort -z)
  pushd "$dest" > /dev/null
  find . -type f -print0 | sort -z | xargs -0 sha256sum > "../$(basename "$dest").sum"
  popd > /dev/null
  log INFO "$dest holds $count files"
}

rotate() {
  local all=(store/snap-*/) old
  ((${#all[@]} > KEEP)) || return 0
  for old in "${all[@]:0:${#all[@]}-KEEP}"; do
    rm -r "$old" "${old%/}.sum"
    log WARN "dropped $old"
  done
}

for n in 1 2 3; do
  echo "edit $n" >> data/notes/a.txt
  snapshot "$n"
  rotate
done
exec 3>&-
cat journal.txt
ls store
cut -c1-12,65- store/snap-003.sum
(cd store/snap-003 && sha256sum -c ../snap-003.sum)
cmp -s store/snap-00{2,3}/notes/a.txt || echo "notes changed"
echo "taken $(date -u -d @1700000000 +%Y-%m-%dT%H:%M:%SZ)"
test -f store/snap-001.sum
echo "never printed"
