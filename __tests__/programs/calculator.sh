#!/bin/bash
# A recursive-descent calculator for whole numbers.
declare -A vars

tokenize() {
  local text=$1
  tokens=()
  pos=0
  while [ -n "$text" ]; do
    [[ $text =~ ^[[:space:]]*([0-9]+|[a-z]+|[-+*/%^()=])(.*)$ ]] || { error="bad input '$text'"; return 1; }
    tokens[${#tokens[@]}]=${BASH_REMATCH[1]}
    text=${BASH_REMATCH[2]}
  done
}

atom() {
  local token=${tokens[pos++]}
  case $token in
    [0-9]*) R=$((10#$token)) ;;
    [a-z]*) R=${vars[$token]:-0} ;;
    -) atom && R=$((-R)) ;;
    \() sum || return; [ "${tokens[pos++]}" == ")" ] || { error="missing )"; false; } ;;
    *) error="unexpected ${token:-end}"; return 1 ;;
  esac
}

power() {
  atom || return 1
  if [[ ${tokens[pos]} = "^" ]]; then
    local base=$R
    let pos++
    power && ((R = base ** R, 1))
  fi
}

product() {
  power || return 1
  while [[ ${tokens[pos]} == [*/%] ]]; do
    local left=$R op=${tokens[pos++]}
    power || return 1
    if [[ $op != '*' ]] && ((R == 0)); then error="division by zero"; return 1; fi
    R=$(($left $op $R))
  done
}

sum() {
  product || return 1
  until [[ ${tokens[pos]} != [+-] ]]; do
    local left=$R op=${tokens[pos++]}
    product || return 1
    [ $op = + ] && R=$((left + R)) || R=$((left - R))
  done
}

for input in '1 + 2 * 3' '(1 + 2) * -3' 'x = 2 ^ 3 ^ 2' 'x / 010 % 7' '4 / (2 - 2)' '(1 + 2' '3 $ 4' '2 ^ 62' '5 +'; do
  target=
  if tokenize "$input" && { [[ ${tokens[1]} != = ]] || { target=$tokens; pos=2; }; } && sum; then
    [[ $target ]] && vars[$target]=$R
    printf '%-16s = %d (%#x)\n' "$input" $R $R
  else
    printf '%-16s ! %s\n' "$input" "$error"
  fi
done
declare -p vars
