// Generates small bash programs about statuses: set -e, traps, functions, locals, subshells and pipelines.
import fc from 'fast-check';
import { joined, pick, text } from './grammar';

const status = pick('0', '1', '3');
const name = pick('u', 'v');

/** `callees` keeps a function from calling itself. */
const commands = (callees) =>
  fc.letrec((tie) => ({
    simple: fc.oneof(
      pick('true', 'false', '[ "$u" = 1 ]', '[[ $v ]]', '((n++ % 2))', 'grep -q a <<< "$u"'),
      pick('echo "$? ${u-unset} ${v-unset} $n"'),
      text`${name}=${pick('1', 'a', '$?', '""')}`,
      text`ends ${status}`,
      text`${pick('', '"$@" ', 'run ')}${pick(...callees)}${pick('', '', ' > /dev/null', ' >> log')}`,
    ),
    body: joined(tie('command'), '\n', 1, 2),
    command: fc.oneof(
      { maxDepth: 2 },
      { arbitrary: tie('simple'), weight: 6 },
      text`${tie('simple')} ${pick('&&', '||')} ${tie('simple')}`,
      text`! ${pick('true', 'false', '[[ $v ]]', 'ends 0')}`,
      text`if ${tie('command')}\nthen ${tie('body')}\n${fc.oneof(pick(''), text`else ${tie('body')}\n`)}fi`,
      text`for ${pick('i in 1 2', 'i in $none', 'i in $? $(ends 3)', '((i = $?; turns++ < 2; i++))')}; do ${tie('body')}\n${tie('simple')} ${pick('&&', '||')} ${pick('break', 'continue', ':')}\ndone`,
      text`while ((turns++ < 2)) && ${tie('simple')}; do ${tie('body')}\ndone`,
      text`case $u in 1) ${tie('body')}\n;; a) ;; esac`,
      text`( :; ${tie('body')}\n)`,
      text`{ ${tie('body')}\n} 2>&1`,
      text`${name}=$( :; ${tie('body')}\n)`,
      text`[ -n "$( :; ${tie('body')}\n)" ] ${pick('', '&& echo some', '|| echo none')}`,
      text`{ ${tie('body')}\n} | cat`,
      text`${tie('simple')} | cat`,
      text`{ ${tie('body')}\n} >> log`,
      text`${pick('set -e', 'set +e', 'unset v', 'u=$(ends 3) v=$(basename b)', 'exit 4', 'eval "ends 3"')}`,
      text`${pick('echo', 'seq 1')} | while read -r _line; do ${tie('body')}\ndone`,
    ),
  })).body;

const definition = (own, callees) =>
  text`${pick(own)}() { ${pick(':', 'local u', 'local v=mine', 'local u=$? v')}\n${commands(callees)}\n${pick('', 'return', 'return 2')}\n}`;

const options = fc.subarray([
  'set -e',
  'set -E',
  'set -o pipefail',
  'shopt -s inherit_errexit',
  `trap 'echo "error $?"' ERR`,
  `exec 3>&1; trap 'echo "exit $?" >&3' EXIT`,
]);

const program = text`${options.map((lines) => lines.join('\n'))}
ends() { return "$1"; }; run() { "$@"; }; u=1 v= n=0 turns=0
${definition('inner', ['ends 0'])}
${definition('outer', ['inner'])}
${joined(commands(['inner', 'outer']), '\n', 1, 2)}
echo "end $? ${pick('$u $v')} $n"
`;

/** The same programs for the same seed. */
export const generateControlPrograms = (seed, count) => fc.sample(program, { seed, numRuns: count });
