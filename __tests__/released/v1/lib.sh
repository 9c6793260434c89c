enter() {
  cd "$1" && echo in "$(basename "$PWD")"
  here=$(cd . && pwd)
  argv.py "${here##*/}" > listing
  cat listing
}
