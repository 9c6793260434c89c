// Handlers, through the bundle that users load. What they produce runs on real PowerShell.
import fs from 'node:fs';
import parse from 'bash-parser';
import { translate } from '../../src/compiler/translate';
import { runInHost, runPowerShell } from '../support/powershell';
import { folder, PROJECT } from '../support/sandbox';

const shtopw = require('../../dist/shtopw.js');

const { defaultHandlers, defaultSymbol } = shtopw;
const usual = (node, context) => defaultHandlers.node[node.type](node, context);
const env = { PATH: `${PROJECT}/__tests__/support/programs`, USERPROFILE: '/users/me', FIVE: '5' };

async function run(source, handlers, args = []) {
  const box = folder({ 'a.ps1': shtopw(source, {}, handlers) });
  const result = await runInHost(box.path('a.ps1'), args, { cwd: box.root, env, scratch: folder().root });
  expect(result.stderr).toBe('');
  return result.stdout.trimEnd().split('\n');
}

test('without handlers it is the compiler, also where bash-parser fails', () => {
  const source = 'a=(1 2)\n(( a[0]++ ))\ncat <<E\n$a\nE\ncoproc x\n';
  expect(shtopw(source)).toBe(translate(source).code);
  const options = { shebang: '#!/bin/pwsh', EOL: '\r\n', indent: '\t' };
  expect(shtopw(source, options)).toBe(translate(source, { ...options, eol: '\r\n' }).code);
  expect(shtopw.defaultOptions).toEqual({ shebang: '#!/usr/bin/env pwsh', EOL: '\n', indent: '    ', mode: 'posix' });
});

test.each([
  [['if'], 'SyntaxError', /Line 1.*does not parse/],
  [['if', {}, { command: { a: 'b' } }], 'SyntaxError', /does not parse/],
  [[1], 'TypeError', /string/],
  [['', { mode: 'zsh' }], 'TypeError', /posix or bash/],
  [['', {}, { commands: {} }], 'TypeError', /handlers.commands is no table/],
  [['', {}, { node: { If: 'x' } }], 'TypeError', /must be a function/],
  [['', {}, { node: { Iff: usual } }], 'TypeError', /no type of node/],
  [['a', {}, { command: { a: () => undefined } }], 'TypeError', /command a must return a string/],
  [['a', {}, { command: { a: () => JSON.parse('{') } }], 'SyntaxError', /JSON/],
  [
    ['a\ncat <<E\nx\nE', {}, { node: { Command: usual } }],
    'SyntaxError',
    /bash-parser.*cat <<E.*line 2.*Command handler/,
  ],
  [['if ((1)); then a; fi', {}, { node: { If: usual } }], 'SyntaxError', /bash-parser.*If handler/],
  [['x=(1); a', {}, { command: { a: (_, { root }) => root.type } }], 'SyntaxError', /bash-parser.*context.root/],
  [['a && b', {}, { node: { LogicalExpression: (node) => usual({ ...node, op: 'or' }) } }], 'TypeError', /changed/],
])('%j is a clear error', (args, name, message) => {
  expect(() => shtopw(...args)).toThrow(expect.objectContaining({ name, message: expect.stringMatching(message) }));
});

test("a handler gets bash-parser's nodes and the context", () => {
  const source = 'if x; then a "$b" >f; fi; y $(a z)';
  const seen = [];
  const a = (node, context) => [String(seen.push({ node, ...context }))];
  shtopw(source, { mode: 'bash' }, { command: { a } });
  const root = parse(source, { mode: 'bash', insertLOC: true });
  expect(JSON.stringify(seen[0].root)).toBe(JSON.stringify(root));
  expect(seen[0]).toMatchObject({
    source,
    indent: '    ',
    options: { mode: 'bash', EOL: '\n' },
    handlers: { command: { a } },
  });
  expect(seen[0].node).toBe(seen[0].ast.commands[0].then.commands[0]);
  expect(seen[1].ast).toBe(seen[1].root.commands[1].suffix[0].expansion[0].commandAST);
  expect(seen).toHaveLength(2);
});

test('a node is read on its own where the script cannot be', async () => {
  const source = "list=(1 2)\ncat <<E\nsay no\nE\n  say 'a\\n' {b,c}\ntrap 'say bye' EXIT";
  const say = ({ suffix, loc }) => [
    'Write-Output',
    `'${suffix.map(({ text }) => text)} ${loc?.start.row}:${loc?.start.col}'`,
  ];
  expect(await run(source, { command: { say } })).toEqual(['say no', 'a\\n,b,c 5:3', 'bye undefined:undefined']);
});

test('a replacement name is a program, a compiled command or a cmdlet', async () => {
  const source = `py "a b" $FIVE; echo "$(basename x)"; mkdir d; cd d; say one "$1" >out; cat out
    printf 'b\\na\\nc\\n' | sort -Descending | head -n 2; sort <out
    f() { say "$@"; }; f x y; X=1 show; gone nothing 2>/dev/null || echo failed`;
  const command = {
    py: 'argv.py -3',
    basename: () => ['echo'],
    say: () => 'Write-Output',
    sort: 'Sort-Object',
    show: '$env:X',
    gone: 'Get-Item',
  };
  expect(await run(source, { command }, ['arg'])).toEqual([
    '3: [-3] [a b] [5]',
    'x',
    'one',
    'arg',
    'c',
    'b',
    'arg',
    'one',
    'x',
    'y',
    '1',
    'failed',
  ]);
});

test("a function gives a whole command's words, drops it, or delegates", async () => {
  const words = (node, context) => node.suffix.flatMap((word) => context.handlers.node[word.type](word, context));
  const command = {
    join: (node, context) => ['Join-Path', ...words(node, context)],
    plain: (node) => ['Write-Output', ...node.suffix.map(({ text }) => text)],
    false: () => [],
    echo: (node, context) => ["Write-Output 'before'", ...defaultHandlers.command.echo(node, context)],
    'argv.py': (node, context) => [...usual(node, context), "'more'"],
    old: (node, context) => usual({ ...node, name: { type: 'Word', text: 'echo' } }, context),
  };
  const source =
    'f() { join "$1" $FIVE >out; }; f a; cat out; false && echo $?; argv.py x; old "$FIVE"; plain "<$USERPROFILE>"';
  expect(await run(source, { command })).toEqual(['a/5', 'before', '0', '2: [x] [more]', 'before', '5', '</users/me>']);
});

test('a variable handler applies wherever the variable is read', () => {
  const variable = {
    HOME: '$env:USERPROFILE',
    N: (node) => `$env:${{ N: 'FIVE' }[node.parameter]}`,
    NONE: '$env:NONE',
    E: '$env:E',
    TEXT: 'a b',
    USERPROFILE: (node, context) => `${usual(node, context)} + '/in'`,
    SUM: '(1 + 2)',
    FIVE: (node, context) => defaultHandlers.variable[defaultSymbol](node, context),
  };
  const source = `echo "$HOME/x" ~ \${HOME##*/} \${#HOME} \${NONE:-no} $((N * 2)) $(($N + SUM)) \${FIVE%5}x \${USERPROFILE#/*/}
    argv.py $TEXT "$TEXT" "$SUM"; [ "$N" -eq 5 ] && export E=$HOME && cat <<E\n$E $N\nE`;
  const box = folder({ 'a.ps1': shtopw(source, {}, { variable }) });
  const { stdout } = runPowerShell(['-File', box.path('a.ps1')], { env });
  expect(stdout.trimEnd().split('\n')).toEqual([
    '/users/me/x /users/me me 9 no 10 8 x me/in',
    '4: [a] [b] [a b] [3]',
    '/users/me 5',
  ]);
});

test('a fallback never outranks a named entry', async () => {
  const handlers = {
    node: { [defaultSymbol]: () => ['throw'] },
    command: { named: 'echo named', [defaultSymbol]: (node) => `echo unknown ${node.name.text}` },
    variable: { A: "'a'", [defaultSymbol]: (node) => `'<${node.parameter}>'` },
  };
  expect(await run('f() { echo $A $B $1; }; f one; named; other x', handlers)).toEqual([
    'a <B> one',
    'named',
    'unknown other x',
  ]);
});

const EVERYTHING = `set -e
n=0 m=1
f() { local v=$1; for i in a b c; do [ $i = b ] && continue; echo "$v$i"; done; if [ -n "$2" ]; then return 3; elif false; then :; else echo else; fi; }
f x; f y z || echo "status $?"
while true; do n=$((n + 1)); case $n in 1 | 2) echo low ;; *) break ;; esac; done
until ! [ $n -gt 0 ]; do n=0; done
{ echo a; echo b >&2; } 2>&1 | (tr a-z A-Z) >out
echo "$(cat <out)" \`echo \${none:-$m}\` &
wait
`;

test('handlers that delegate every node leave the behaviour as under bash', async () => {
  const seen = new Set();
  const spy = (node, context) => seen.add(node.type) && usual(node, context);
  const types = Object.keys(defaultHandlers.node);
  const lines = await run(EVERYTHING, { node: Object.fromEntries(types.map((type) => [type, spy])) });
  expect(lines).toEqual(folder().run('bash', ['-c', EVERYTHING]).stdout.trimEnd().split('\n'));
  expect([...seen].sort()).toEqual(types.sort());
});

test.each([
  ['Command', 'a 1; b', (node) => [`Write-Output '${node.name.text}'`], ['a', 'b']],
  ['Command', 'a', (node) => ['Write-Output', `'${node.name.text}'`], ['a']],
  [
    'Command',
    'f() { echo $1; }; f a',
    (node, context) => usual(node, context).map((line) => line.replace("'a'", "'b'")),
    ['b'],
  ],
  [
    'Command',
    'echo a',
    (node, context) => usual(Object.assign(node, { suffix: [{ type: 'Word', text: 'b c' }] }), context),
    ['b c'],
  ],
  ['Script', 'cd /; echo a', (node, context) => ['# note', ...usual(node, context), '"$PWD"'], ['a', '/']],
  [
    'Script',
    'echo a; echo b',
    (node, context) => usual({ ...node, commands: node.commands.toReversed() }, context),
    ['b', 'a'],
  ],
  [
    'Script',
    'echo a; ! echo b; echo $?',
    (node, context) => node.commands.flatMap((child) => usual(child, context)),
    ['a', 'b', '1'],
  ],
  [
    'Script',
    'echo a; exit',
    (node, context) => ['try {', ...usual(node, context).map((line) => `  ${line}`), "} finally { Write-Line 'end' }"],
    ['a', 'end'],
  ],
  [
    'If',
    'f() { if [ $1 = a ]; then echo then; return; else echo else; fi; echo after; }; f a; f b',
    (node, context) => [
      `if (Test-Failure { ${usual(node.clause, context).join('\n')} }) {`,
      ...usual(node.then, context),
      '} else {',
      ...usual(node.else, context),
      '}',
    ],
    ['else', 'after', 'then'],
  ],
  [
    'While',
    'while :; do echo a; break; done; echo b',
    (node, context) => ['foreach ($_n in 1, 2) {', ...usual(node.do, context), '}'],
    ['a', 'b'],
  ],
  [
    'Word',
    'echo a "$FIVE"',
    (node, context) => (node.expansion ? usual(node, context) : [node.text.toUpperCase()]),
    ['A 5'],
  ],
  ['Word', 'echo a b', (node) => (node.text === 'a' ? ['(1 + 1)'] : ["'it''s'"]), ["2 it's"]],
  ['CommandExpansion', 'x=$(a b); echo $x', (node) => [`'${node.command}'`], ['a b']],
  ['AssignmentWord', 'x=1; echo $x', () => ["$x = '2'"], ['2']],
  ['CaseItem', 'case a in a) echo a ;; esac', (node) => [`Write-Output ${node.pattern.length}`], ['1']],
  [
    'Redirect',
    'echo a >f; echo b >g; echo c >h',
    (node) => ({ f: ['>', '$null'], g: [], h: ['>&1'] })[node.file.text],
    ['b', 'c'],
  ],
])('a %s handler changes %j', async (type, source, handler, expected) => {
  expect(await run(source, { node: { [type]: handler } })).toEqual(expected);
});

test('bash-parser is in no other bundle', () => {
  const bundles = fs.readdirSync(`${PROJECT}/dist`).filter((name) => name.endsWith('.js'));
  const holding = bundles.filter((name) => fs.readFileSync(`${PROJECT}/dist/${name}`, 'utf8').includes('commandAST'));
  expect(holding).toEqual(['shtopw.js']);
});
