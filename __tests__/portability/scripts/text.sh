#!/usr/bin/env bash
# Case, order, numbers and dates: all that a culture could change.
set -euo pipefail
title='FILE Item list'
echo "${title,,} ${title^^}"
echo "$title" | tr '[:upper:]' '[:lower:]'
echo "$title" | grep -i 'file ITEM'
echo "$title" | sed 's/item/X/I'
echo "$title" | awk '{ print tolower($1), toupper($3), 7 / 2, 1234.5 * 2, "0.25" + 1 }'
shopt -s nocasematch
case $title in file*) echo 'case ignores case' ;; esac
[[ $title =~ ITEM ]] && echo 'so does a match'
shopt -u nocasematch
printf '%s\n' b A I i _ a ä Z | sort | paste -sd ' ' -
printf '%s\n' 1.5 -2 1.25 10 | sort -n | xargs
printf '%.2f %5.1f %d %e\n' 1234.567 0.25 -1234567 1500
seq 0.5 0.5 2 | xargs
date -u -d @1700000000 '+%a %d %B %Y %H:%M:%S %p'
sleep 0.01
export ID=1 id=2
echo "$ID $id"
declare -A index=([I]=upper [i]=lower)
echo "${index[I]} ${index[i]} $((7 / 2)) $((-7 % 3))"
