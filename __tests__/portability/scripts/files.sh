#!/usr/bin/env bash
# Files, folders and redirections.
set -euo pipefail
work=$(mktemp -d)
trap 'cd /; rm -rf "$work"; echo cleaned' EXIT
cd "$work"
mkdir -p 'src/with space' 'out[1]'
cat > 'src/with space/é.txt' <<TEXT
name=café
version=$((1 + 2))
TEXT
echo more >> 'src/with space/é.txt'
cp -r src 'out[1]/'
mv 'out[1]/src' 'out[1]/copy'
find . -type f | sort
for file in src/*/*.txt; do echo "$(basename "$file") in ${file%/*}: $(wc -c < "$file")"; done
sed -i 's/café/tea/' src/*/*.txt
while IFS='=' read -r key value; do echo "$key -> ${value:-none}"; done < 'src/with space/é.txt'
sha256sum < 'src/with space/é.txt' | cut -c1-16
[ -d "$PWD/src" ] && [ ! -e nowhere ] && echo found
cat nowhere 2>/dev/null || echo "missing $?"
