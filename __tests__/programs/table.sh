#!/usr/bin/env bash
# Reads CSV with quoted fields and prints it as a coloured table.
set -eu

RED='\033[0;31m' GREEN=$'\e[32m' BOLD="\e[1m" RESET='\033[0m'
if [ -t 1 ]; then echo "on a terminal"; fi

csv() {
  echo 'name,city,balance'
  echo '"Doe, Jane",Oslo,1250.5'
  echo 'Bob,"The ""Big"" Apple",-42'
  printf 'Eve,,0.125\r\n'
}

parse_row() {
  local row=${1%$'\r'} field='' quoted=0 i char
  fields=()
  for ((i = 0; i < ${#row}; i++)); do
    char=${row:i:1}
    case "$quoted$char" in
      '0"') quoted=1 ;;
      '1"') if [[ ${row:i+1:1} == '"' ]]; then field+='"'; ((i += 1)); else quoted=0; fi ;;
      0,) fields+=("$field"); field= ;;
      *) field+=$char ;;
    esac
  done
  fields+=("$field")
}

rule() {
  local width bar line=$1
  for width in "${widths[@]}"; do
    printf -v bar "%$((width + 2))s" ""
    line+="${bar// /─}$2"
  done
  echo "${line%?}$3"
}

declare -A cell
widths=(0 0 10)
rows=0
while read -r line; do
  parse_row "$line"
  for c in "${!fields[@]}"; do
    cell[$rows,$c]=${fields[$c]}
    ((widths[c] = ${#fields[c]} > widths[c] ? ${#fields[c]} : widths[c]))
  done
  rows=$((rows + 1))
done < <(csv)

rule ┌ ┬ ┐
printf "│ ${BOLD}%-${widths[0]}s${RESET} │ %-*s │ %10s │\n" "${cell[0,0]}" "${widths[1]}" "${cell[0,1]}" "${cell[0,2]}"
rule ├ ┼ ┤
for r in $(seq 1 $((rows - 1))); do
  [[ ${cell[$r,2]} == -* ]] && colour=$RED || colour=$GREEN
  printf '│ %-*s │ %-*s │ %b%10.2f%b │\n' "${widths[0]}" "${cell[$r,0]}" "${widths[1]}" "${cell[$r,1]:-n/a}" "$colour" "${cell[$r,2]}" "$RESET"
done
rule └ ┴ ┘
echo -e "${GREEN}✔${RESET} $((rows - 1)) rows"
