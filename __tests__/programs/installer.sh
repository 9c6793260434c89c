#!/bin/sh
# Installs a small package under a prefix, runs it and removes it again.
set -eu
umask 022

tmp=$(mktemp -d 2>/dev/null || mktemp -d -t install)
trap 'rm -rf "$tmp"' 0
PREFIX=${1:-$tmp/opt}

say() { printf 'install: %s\n' "$*" | sed "s|$tmp|TMP|g"; }
has() { command -v "$1" > /dev/null 2>&1; }
ensure() { if ! "$@"; then say "failed: $*"; exit 1; fi; }

for tool in sed awk no-such-tool; do
  has $tool && say "found $tool" || say "missing $tool"
done

platform=Linux-x86_64
case "$(echo $platform | tr A-Z a-z)" in
  linux-x86_64 | linux-amd64) target=linux_amd64 ;;
  darwin-*) target=macos ;;
  *) say "unsupported"; exit 1 ;;
esac

ensure mkdir -p "$tmp/src" "$PREFIX/bin" "$PREFIX/etc"
cd "$tmp/src"
cat > settings.in <<\EOF
TARGET=@TARGET@
GREETING="hello there"
#DEBUG=1
EOF
cat > hello <<EOF
#!/bin/sh
echo "built for $target, called with \$1"
EOF
sed -e "s/@TARGET@/$target/" settings.in > settings
sed -i.bak '/^#DEBUG/s/^#//' settings
install -m 755 hello "$PREFIX/bin/hello"
cp settings "$PREFIX/etc/" && chmod 600 "$PREFIX/etc/settings"
ln -sf hello "$PREFIX/bin/hi"
cd - > /dev/null

profile=$tmp/profile
for attempt in 1 2; do
  if grep -qsF "$PREFIX/bin" "$profile"; then
    say "profile is up to date ($attempt)"
  else
    { echo; echo "export PATH=\"$PREFIX/bin:\$PATH\""; } >> "$profile"
    say "updated $profile"
  fi
done

. "$PREFIX/etc/settings"
say "$GREETING, $TARGET, debug=${DEBUG:-0}"
[ -x "$PREFIX/bin/hello" ] && [ -L "$PREFIX/bin/hi" ] && say "hi -> $(readlink "$PREFIX/bin/hi")"
"$PREFIX/bin/hi" world
find "$PREFIX" \( -type f -o -type l \) | sort | while read -r file; do
  rm "$file" && say "removed ${file#"$PREFIX"/}"
done
rmdir "$PREFIX"/* "$PREFIX"
[ ! -e "$PREFIX" ] && say "done"
