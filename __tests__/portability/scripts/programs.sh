#!/usr/bin/env bash
# Arguments, variables, bytes and statuses on their way to and from a program.
show='console.log(JSON.stringify(process.argv.slice(1)))'
node -e "$show" -- '' 'a b' 'say "hi"' 'end \' '*' '%PATH%' 'ünï'
GREETING='hello there' node -p 'process.env.GREETING'
env EMPTY= node -p 'JSON.stringify(process.env.EMPTY)'
printf 'a\0\377\r\n' | node -e 'process.stdin.pipe(process.stdout)' | base64
answer=$(node -p '"é" + 6 * 7')
echo "$answer has ${#answer} letters"
printf 'x y\nz\n' | xargs -n2 node -e "$show"
yes | head -n 2
node -e 'process.exit(3)' || echo "status $?"
command -v node >/dev/null && ! command -v no-such-program >/dev/null && echo looked up
