#!/bin/bash
# Classic exercises in recursion and arrays.

factorial() {
  if (($1 <= 1)); then echo 1; else echo $(($1 * $(factorial $(($1 - 1))))); fi
}

memo=([0]=0 [1]=1)
fib() {
  local n=$1
  [ -n "${memo[n]}" ] && return
  fib $((n - 1))
  fib $((n - 2))
  memo[n]=$((memo[n - 1] + memo[n - 2]))
}

function hanoi() {
  [ $1 -eq 0 ] && return
  hanoi $(($1 - 1)) $2 $4 $3
  echo "move $((++moves)): disc $1 from $2 to $3"
  hanoi $(($1 - 1)) $4 $3 $2
}

quicksort() {
  (($# == 0)) && return
  local pivot=$1 x low=() high=()
  shift
  for x; do
    if [[ $x -lt $pivot ]]; then low+=($x); else high=("${high[@]}" $x); fi
  done
  echo $(quicksort ${low[*]}) $pivot $(quicksort ${high[*]})
}

permute() {
  local i
  [[ $1 ]] || { echo -n "$2 "; return; }
  for ((i = 0; i < ${#1}; i++)); do permute "${1:0:i}${1:i+1}" "$2${1:$i:1}"; done
}

echo "12! = $(factorial 12)"
fib 40
echo "fib: ${memo[@]:0:10} ... ${memo[-1]}"
hanoi 3 A C B
quicksort 33 -4 15 8 99 0 15 2
permute abc; echo

primes=({2..50})
for p in 2 3 5 7; do
  for i in ${!primes[@]}; do
    ((primes[i] > p && primes[i] % p == 0)) && unset primes[$i]
  done
done
echo "${#primes[*]} primes: ${primes[@]}"
for a in {1..9}; do
  for b in {1..9}; do
    ((b > a)) && continue 2
    ((a * b == 42)) && break 2
  done
done
echo "$a x $b"
