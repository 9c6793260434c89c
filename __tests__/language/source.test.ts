import { translate } from '../../src/compiler/translate';
import { expectSameAsBash, runTranslated } from '../support/compare';

test('functions, variables and arrays cross a source in both directions', () =>
  expectSameAsBash(
    'name=main; hello() { echo "hello $1"; }\n. "$(dirname "$0")/lib/util.sh"\ngreet "a b"; echo "$count ${items[1]} ${map[k]}"',
    {
      files: {
        'lib/util.sh':
          'count=0; items=(x y); declare -A map=([k]=v)\ngreet() { hello "$1 from $name"; count=$((count + 1)); }',
      },
    },
  ));

test('names that differ only by case stay apart across files', () =>
  expectSameAsBash('VERSION=1; dir=mine; DIR=big; source ./lib.sh; show; echo "$VERSION $dir $DIR"', {
    files: {
      'lib.sh':
        'version=2\nshow() { local Dir=local; dir="$dir+"; for version in 3; do :; done; echo "$version ${Dir}x $dir $VERSION"; }',
    },
  }));

test("a library's function assigns its caller's local", () =>
  expectSameAsBash('. ./lib.sh; f() { local result; compute; echo "$result"; }; f; echo "[$result]"', {
    files: { 'lib.sh': 'compute() { result=42; }' },
  }));

test('what a function sources outlasts it, apart from its locals', () =>
  expectSameAsBash('load() { local b; source ./lib.sh x; echo "$b $1"; }; load own; echo "$a [$b]"; f', {
    files: { 'lib.sh': 'a=$1; b=2; f() { echo "f $a"; }' },
  }));

test('set -e and set -u cross a source', async () => {
  await expectSameAsBash('set -e; . ./lib.sh; echo no', { files: { 'lib.sh': 'x=$(false); echo no' } });
  await expectSameAsBash('. ./lib.sh; false; echo no', { files: { 'lib.sh': 'set -e' } });
  await expectSameAsBash('set -u; . ./lib.sh; f; echo no', { files: { 'lib.sh': 'f() { echo "$1"; }' } });
});

test('a sourced script knows its own name, and can return', () =>
  expectSameAsBash('. ./lib.sh; echo $?; . ./lib.sh; where; bash lib.sh', {
    files: {
      'lib.sh': `[ -n "$LOADED" ] && return 0; LOADED=1
where() { echo "\${BASH_SOURCE[0]}"; }
if [[ \${BASH_SOURCE[0]} == "$0" ]]; then echo run; exit; fi
(return 0 2>/dev/null) && echo sourced; return 4; echo no`,
    },
  }));

test('a source inside a subshell or a pipeline leaves nothing behind', () =>
  expectSameAsBash('(. ./lib.sh; f); echo "[$v]"; f 2>/dev/null; echo $?; . ./lib.sh; f | cat', {
    files: { 'lib.sh': 'v=1; f() { echo "f $v" | tr f g; }' },
  }));

test('set -a exports what a sourced script assigns', () =>
  expectSameAsBash('set -a; . ./config.sh; set +a; printenv.py A', { files: { 'config.sh': 'A=$(echo 1)' } }));

test('a file of settings is read at run time', () =>
  expectSameAsBash('. ./settings; argv.py "$A" "$B" "$C" "$D" "$E" "$F"; printenv.py A B', {
    files: {
      settings: `# note\nA=1 # more\n\nexport B="two $A \\"q\\""\nC='$A\nb'; D=\${A:+x}\${Z:-d $A}\\ e\nE=\nF=~/f#g\n`,
    },
  }));

test('a file with more than settings stops the script before any of it runs', async () => {
  const run = await runTranslated('trap \'echo "[$A]"\' EXIT; . ./lib; echo no', {
    files: { lib: 'A=1\nif true; then :; fi\n' },
  });
  expect(run).toMatchObject({ status: 70, stdout: '[]\n' });
  expect(run.stderr).toMatch(/^sh2ps: .*\.\/lib, which is more than settings and has no sibling \.ps1/);
});

test('a Python environment is activated and deactivated', async () => {
  const script =
    'old=$PATH; source .venv/bin/activate; [ "$PATH" = "$PWD/.venv/bin:$old" ] && echo first; echo "${VIRTUAL_ENV##*/}"; deactivate; [ "$PATH" = "$old" ] && echo "back [$VIRTUAL_ENV]"';
  const run = await runTranslated(script, { files: { '.venv/bin/activate': 'deactivate () { :; }\n' } });
  expect(run).toMatchObject({ status: 0, stdout: 'first\n.venv\nback []\n', stderr: '' });
});

test("a library's function keeps what it assigns under a redirection that could fail", () =>
  expectSameAsBash('set -u; . ./lib.sh; compute > "$HOME/log"; echo "$result"', {
    files: { 'lib.sh': 'compute() { result=42; }' },
  }));

test.each(['/bin/bash -e', '/usr/bin/env -S bash --norc -eu -o pipefail'])(
  'the flags of #!%s count only when the file is executed',
  (interpreter) =>
    expectSameAsBash(
      './lib.sh; echo $?; bash lib.sh; echo $?; shell=bash; $shell lib.sh; bash -e lib.sh; echo $?; . ./lib.sh; false; echo end',
      { files: { 'lib.sh': `#!${interpreter}\nfalse\necho after\n` } },
    ),
);

test.each([
  ['#!/bin/sh -l\n', 'note portability'],
  ['#!/bin/bash --login\n', 'note portability'],
  ["bash -lc 'echo a'", 'note portability'],
  ['#!/bin/bash --posix\n', 'manual unsupported-flag'],
  ['#!/bin/bash --norc -v', 'manual unsupported-flag'],
  ['bash --version', 'manual unsupported-flag'],
])('%j is reported', (script, finding) => {
  expect(translate(script).findings.map(({ severity, code }) => `${severity} ${code}`)).toEqual([finding]);
});

test('FUNCNAME is empty at the top of a sourced file, unless a function loads it', () =>
  expectSameAsBash('. ./lib.sh; load() { . ./lib.sh; }; load', {
    files: { 'lib.sh': 'echo "[${FUNCNAME[*]}]"; f() { echo "${FUNCNAME[*]}"; }; f; spare() { :; }' },
  }));
