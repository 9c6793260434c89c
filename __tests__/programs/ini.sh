#!/bin/bash
# Reads an INI file into an associative array and writes it back.
set -u
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

cat > "$work/app.ini" <<'EOF'
; global settings
name = demo app
[server]
host = example.test   ; trailing comment
port=8080
  url = "https://${server.host}:${server.port}/a=b"

[database]
# credentials live elsewhere
pool.size = 12
enabled = Yes
what is this
EOF

declare -A config
declare -a sections=()

trim() {
  local s=$1
  s="${s#"${s%%[![:space:]]*}"}"
  s="${s%"${s##*[![:space:]]}"}"
  printf '%s' "$s"
}

parse() {
  local line section=global number=0 key value
  while IFS= read -r line || [[ -n $line ]]; do
    ((++number))
    line=$(trim "${line%%;*}")
    [[ -z $line || $line == \#* ]] && continue
    if [[ $line =~ ^\[([a-z]+)\]$ ]]; then
      section=${BASH_REMATCH[1]}
      sections+=("$section")
    elif [[ $line == *=* ]]; then
      IFS='=' read -r key value <<< "$line"
      value=$(trim "$value")
      value=${value#\"}
      config["$section.$(trim "$key")"]=${value%\"}
    else
      echo "${1##*/}:$number: cannot read '$line'"
    fi
  done < "$1"
}

get() {
  local value=${config[$1]-${2-}} re='\$\{([a-z.]+)\}'
  while [[ $value =~ $re ]]; do
    value=${value//"${BASH_REMATCH[0]}"/${config[${BASH_REMATCH[1]}]}}
  done
  echo "$value"
}

parse "$work/app.ini"
echo "${#config[@]} keys in ${sections[*]}"
for key in $(printf '%s\n' "${!config[@]}" | sort); do
  printf '%-20s = %s\n' "$key" "$(get "$key")"
done
get server.timeout 30
[[ -v config[server.port] ]] && echo "port is set"
unset 'config[server.port]'
[[ ${config[server.port]+x} ]] || echo "port is gone"
case ${config[database.enabled],,} in yes | true | 1) echo "database on" ;; *) echo "database off" ;; esac
