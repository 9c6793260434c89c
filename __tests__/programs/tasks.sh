#!/usr/bin/env bash
# Runs tasks in dependency order and reports cycles and failures.
set -Eeuo pipefail

declare -A deps=(
  [all]="test package" [test]="compile" [package]="compile docs"
  [compile]="prepare" [docs]="prepare" [prepare]=""
  [ping]="pong" [pong]="ping" [publish]="package sign" [sign]=""
)
declare -A state=()
declare -i ran=0
stack=()
out=$(mktemp -d)
finish() {
  local status=$?
  rm -rf -- "${out:?}"
  echo "ran $ran tasks, leaving with $status"
}
trap finish EXIT

task_prepare() { mkdir -p "$out"/{obj,doc}; }
task_compile() { for unit in main util io; do echo "object $unit" > "$out/obj/$unit.o"; done; }
task_docs() { echo "made by ${FUNCNAME[0]}" | tee "$out/doc/index.txt"; }
task_test() { local files=("$out"/obj/*.o); echo "${#files[@]} objects: ${files[*]##*/}"; }
task_package() { cat "$out"/obj/* | wc -l; }
task_sign() { echo "no key" >&2; return 7; }

run() {
  local name=$1 dep status
  case ${state[$name]:-new} in
    done) return ;;
    running) echo "cycle: ${stack[*]} $name"; return 1 ;;
  esac
  if [[ -z ${deps[$name]+set} ]]; then
    echo "no such task: $name"
    return 2
  fi
  state[$name]=running
  stack+=("$name")
  for dep in ${deps[$name]}; do
    run "$dep" || return
  done
  printf '%*s==> %s\n' $((${#stack[@]} * 2)) '' "$name"
  if declare -F "task_$name" > /dev/null; then
    "task_$name" 2>&1 | sed "s/^/      [$name] /" || {
      status=${PIPESTATUS[0]}
      echo "$name failed"
      return "$status"
    }
  fi
  unset 'stack[-1]'
  state[$name]=done
  ran+=1
}

echo "tasks: $(compgen -A function task_ | sed 's/^task_//' | xargs)"
for goal in "${@:-all}" ping nothing publish; do
  stack=()
  if run "$goal"; then echo "$goal: ok"; else echo "$goal: status $?"; fi
done
