// Generates small bash programs that always end, print the same on every run and touch no files.
import fc from 'fast-check';
import { joined, pick, text } from './grammar';

const name = pick('a', 'b', 'c', 'A', 'none');
const counter = pick('m', 'n');
const pattern = pick('*', '?', 'o*', '*o', '*/', '.*', '[a-m]', '[!o]', ' ', '"*"', '$c', '"$b"', '[[:space:]]*', 'o');
const small = pick('0', '1', '2', '3', '7', '-1', '-4', '010', '0x1f', '2#101', '255');

const { command } = fc.letrec((tie) => ({
  number: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(small, counter, text`$${counter}`, text`\${#${name}}`, pick('$#', '${#list[@]}')),
    text`${tie('number')} ${pick(...'+ - * & | ^ < <= > >= == != && ||'.split(' '))} ${tie('number')}`,
    text`(${tie('number')}) ${pick('/', '%', '<<', '>>', '**')} ${pick('1', '2', '3', '7', '40')}`,
    text`${pick('- ', '!', '~')}(${tie('number')})`,
    text`(${tie('number')} ? ${tie('number')} : ${tie('number')})`,
    text`(${counter} ${pick('=', '+=', '-=', '*=', '^=')} ${tie('number')})`,
    text`(${counter}${pick('++', '--')})`,
  ),
  expansion: fc.oneof(
    { maxDepth: 3, depthIdentifier: 'word' },
    fc.oneof(
      text`\${${name}}`,
      pick('$1', '$2', '$@', '$*', '$#', '${list[@]}', '${list[*]}', '${list[1]}', '${!list[@]}', '${@:2}'),
    ),
    text`\${${name}${pick('#', '##', '%', '%%')}${pattern}}`,
    text`\${${name}${pick('/', '//', '/#', '/%')}${pattern}/${pick('', 'X', '<&>', '$b')}}`,
    text`\${${name}${pick('^', '^^', ',,', ':1', ':0:2', ': -2', ':2:1')}}`,
    text`\${list[@]${pick(':1', ':0:2', '#?', '/o/0', '^^')}}`,
    text`\${${name}${pick('-', ':-', '+', ':+')}${joined(pick('w', "'p q'", '"r  s"', 'x y', '$b', '"$a"', '"$@"', '""'), '', 0, 1)}}`,
    text`$(( ${tie('number')} ))`,
    text`$(echo x ${tie('word')})`,
  ),
  part: fc.oneof(
    { maxDepth: 3, depthIdentifier: 'word' },
    pick('one', 'x.y', 'a/b', "''", '""', "'p q'", '"r  s"', '\\ ', '\\$', "$'t\\tu'", ':', 'é', '007', '-z', '"\\""'),
    tie('expansion'),
    text`"${tie('expansion')}"`,
    text`"<${tie('expansion')} ${tie('expansion')}>"`,
  ),
  word: joined(tie('part'), '', 1, 2),
  test: fc.oneof(
    pick('true', 'false', 'fail', 'partly'),
    text`[ ${pick('-n', '-z')} "$${name}" ]`,
    text`[ "$${counter}" ${pick('-eq', '-lt', '-ge')} ${pick('0', '2')} ]`,
    text`[[ $${name} ${pick('==', '!=')} ${pick('*o*', 'o*', '"$b"', '$c', '?')} ]]`,
    text`(( ${tie('number')} ))`,
  ),
  body: joined(tie('command'), '\n', 1, 2),
  command: fc.oneof(
    { maxDepth: 2 },
    fc.oneof(
      { arbitrary: text`show ${joined(tie('word'), ' ', 1, 3)}`, weight: 4 },
      { arbitrary: text`${pick('a', 'b', 'A')}${pick('=', '+=')}${tie('word')}`, weight: 2 },
      { arbitrary: tie('test'), weight: 2 },
      { arbitrary: pick('echo "status $?"'), weight: 3 },
      { arbitrary: text`list${pick('=', '+=')}(${joined(tie('word'), ' ', 0, 3)})`, weight: 1 },
      { arbitrary: text`set -- ${joined(tie('word'), ' ', 0, 3)}`, weight: 1 },
      {
        arbitrary: pick(
          'set -e',
          'set +e',
          'shift',
          'unset b',
          'unset "list[1]"',
          'IFS=:',
          "IFS=' :'",
          'unset IFS',
          'set -o pipefail',
        ),
        weight: 2,
      },
    ),
    text`${tie('test')} ${pick('&&', '||')} { ${tie('body')}\n}`,
    text`! { show ${tie('word')}; ${tie('test')}; }`,
    text`if ${tie('command')}\nthen ${tie('body')}\n${fc.oneof(pick(''), text`else ${tie('body')}\n`)}fi`,
    text`for item in ${joined(tie('word'), ' ', 0, 2)}; do show "$item"\n${tie('body')}\n${tie('test')} && ${pick('break', 'continue', ':')}\ndone`,
    text`case ${tie('word')} in ${pick('*o*', "''", 'x*|one')}) ${tie('body')}\n${pick(';;', ';&', ';;&')} ${pick('*', '?')}) ${tie('body')}\n;; esac`,
    text`( ${tie('body')}\n)`,
    text`a=$( ${tie('body')}\n)`,
    text`{ ${tie('body')}\n} ${pick('>/dev/null', '2>&1', '</dev/null')}`,
    text`inner() { local ${pick('a', 'b=mine', 'A=$1')}\n${tie('body')}\n${tie('test')} || return ${pick('0', '3', '')}\n}\ninner ${tie('word')}`,
  ),
}));

const PRELUDE = `show() { printf '%s:' $#; printf ' [%s]' "$@"; echo; }
fail() { return 5; }
partly() { false; echo partly; }
set -f -- first 'two words' ''
a='foo bar' b='o:o' c='*' A=' x/y.tar.gz ' m=1 n=5 list=(one 'two o' '')
`;

/** The same programs for the same seed. */
export function generatePrograms(seed, count) {
  const programs = fc.sample(joined(command, '\n', 3, 5), { seed, numRuns: count });
  return programs.map((body) => `${PRELUDE}${body}\necho "end $?"\nshow "$a" "$b" "$A" "$m" "$n" "\${list[@]}"\n`);
}
