#!/bin/bash
# Renders a template with variables, filters, conditions and loops.
title="Fish & <Chips>"
author="ada lovelace"
draft=""
items=("salt" "malt vinegar" "mushy peas")

read -r -d '' TEMPLATE <<'EOF'
<h1>{{title|html}}</h1>
by {{author|title}} ({{author|upper}}, {{author|length}} letters)
{{#if draft}}
DRAFT
{{/if}}
{{#each items}}
  {{index}}. {{item}} -> /{{item|slug}}
{{/each}}
costs $5 and `nothing` else {{missing}}
EOF

filter() {
  case "$1" in
    upper) tr '[:lower:]' '[:upper:]' <<< "$2" ;;
    title) local words=($2); echo "${words[@]^}" ;;
    length) echo ${#2} ;;
    slug) echo "${2//[^a-z]/-}" ;;
    html) echo "$2" | sed -e 's/&/\&amp;/g' -e 's/</\&lt;/g; s/>/\&gt;/g' ;;
    *) echo "$2" ;;
  esac
}

expand() {
  local rest=$1 result= tag name how
  while [[ $rest == *'{{'*'}}'* ]]; do
    result+=${rest%%'{{'*}
    rest=${rest#*'{{'}
    tag=${rest%%'}}'*}
    rest=${rest#*'}}'}
    IFS='|' read name how <<< "$tag"
    result+=$(filter "$how" "${!name-[no $name]}")
  done
  echo "$result$rest"
}

repeat() {
  local -n list=$1
  local i index item
  for i in "${!list[@]}"; do
    index=$((i + 1)) item=${list[i]}
    expand "$2"
  done
}

mapfile -t lines <<< "$TEMPLATE"
skip=0
for ((n = 0; n < ${#lines[@]}; n++)); do
  line=${lines[n]}
  word=${line#* }
  word=${word%\}\}}
  case $line in
    '{{#if '*) eval "value=\$$word"; [ "$value" ] || skip=1 ;;
    '{{/'*) skip=0 ;;
    '{{#each '*) repeat $word "${lines[++n]}" ;;
    *) ((skip)) || expand "$line" ;;
  esac
done
