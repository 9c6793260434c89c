#!/bin/sh
# Compares, sorts and bumps version numbers in POSIX sh.
set -e

split() {
  v=${1#v}
  v=${v%%+*}
  case $v in
    *-*) pre=${v#*-}; v=${v%%-*} ;;
    *) pre= ;;
  esac
  old_ifs=$IFS
  IFS=.
  set -- $v
  IFS=$old_ifs
  major=${1:-0} minor=${2:-0} patch=${3:-0}
  case "$major$minor$patch" in *[!0-9]*) return 1 ;; esac
}

compare() (
  split "$1"
  a=$((major * 1000000 + minor * 1000 + patch)) apre=$pre
  split "$2"
  b=`expr $major \* 1000000 + $minor \* 1000 + $patch`
  if [ $a -lt $b ]; then echo -1
  elif [ $a -gt $b ]; then echo 1
  elif [ "x$apre" = "x$pre" ]; then echo 0
  elif [ -z "$apre" -a -n "$pre" ]; then echo 1
  elif [ -z "$pre" ] || [ "$apre" \< "$pre" ]; then echo -1
  else echo 1
  fi
)

bump() {
  split "$2" || { echo "not a version: $2"; return 3; }
  case $1 in
    major) : $((major += 1)); minor=0; patch=0 ;;
    minor) minor=$(($minor + 1)); patch=0 ;;
    patch) test -n "$pre" || patch=$((patch + 1)) ;;
  esac
  printf '%d.%d.%d\n' "$major" "$minor" "$patch"
}

while read left right; do
  case $(compare "$left" "$right") in
    -1) sign='<' ;; 0) sign='=' ;; 1) sign='>' ;;
  esac
  printf '%14s %s %s\n' "$left" "$sign" "$right"
done <<EOF
1.2.3 1.2.10
v2.0 2.0.0+build5
1.0.0 1.0.0-rc.1
1.0.0-alpha 1.0.0-beta
10.1.0 9.9.9
EOF

for part in major minor patch; do
  echo "$part: `bump $part v1.9.3` `bump $part 2.0.0-rc.1`"
done
bump patch one.two || echo "failed with $?"
printf '%s\n' 1.10.0 1.2.0 1.9.11 0.4.1 | sort -t. -k1,1n -k2,2n -k3,3n | tr '\n' ' '
echo
printf 'v%s\n' 1.10.0 1.2.0 1.9.11 | sort -V | tail -1
