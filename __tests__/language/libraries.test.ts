// Each file is translated alone. These are the things that one file does to another.
import { translate } from '../../src/compiler/translate';
import { expectSameAsBash, runTranslated } from '../support/compare';

const withLibrary = (library) => ({ files: { 'lib.sh': library } });

test.each([
  [
    '$? at the start of a function',
    '. ./lib.sh; (exit 3) || x=1; f; (exit 4); [ a ]; f; (exit 5); f',
    'f() { echo $?; }',
  ],
  [
    "the caller's functions on the stack",
    '. ./lib.sh; a() { log; }; b() { a; }; b; log; b | cat',
    'log() { echo "${FUNCNAME[1]} ${BASH_SOURCE[1]##*/}"; }',
  ],
  [
    "the library's functions on the stack",
    '. ./lib.sh; a() { echo "${FUNCNAME[@]}"; }; run a; go',
    'run() { "$@"; }; go() { run a; }',
  ],
  [
    'an ERR trap that functions do not inherit',
    "trap 'echo E' ERR; . ./lib.sh; f; g",
    'f() { false; echo in; }; g() { false; }',
  ],
  ['set -u from the library', '. ./lib.sh; echo "$missing"; echo no', 'set -u'],
  [
    'set -u from the library, in a function',
    '. ./lib.sh; f() { echo "$1"; }; f; echo no',
    'set -euo pipefail; log() { :; }',
  ],
  [
    'set -a that stays on',
    'a=0; . ./lib.sh; b=1; printenv b; c=2; set +a; d=3; printenv c; printenv a d IFS',
    'set -a',
  ],
  [
    'extglob from the library',
    '. ./lib.sh\nx=aab p="+(a)"; echo ${x##+(a)} ${x##$p}; case a in @(a|b)) echo y; esac',
    'shopt -s extglob',
  ],
  ['extglob from the caller', '. ./lib.sh; f aab; shopt -s extglob; f aab', 'f() { echo "${1##+(a)}"; }'],
  ['nocasematch around what does not match', 'shopt -s nocasematch; . ./lib.sh; f a/b', 'f() { echo "${1%/*}"; }'],
  [
    'a local with the name of an array',
    'list=(a b); . ./lib.sh; f; echo "${list[1]}"',
    'f() { local list=x; echo $list; }',
  ],
  ['a library that a subshell loaded', '(. ./lib.sh; f); . ./lib.sh; f', 'v=1; f() { echo $v; }'],
  [
    'a script that asks whether it was sourced',
    '. ./lib.sh; w="a b"; f() { local n=10; main; echo $n; }; f; echo $n',
    'n=0 w=one; main() { n=$((n + 1)); argv.py $w; }; if [[ ${BASH_SOURCE[0]} == "$0" ]]; then main; fi',
  ],
])('%s', (_, script, library) => expectSameAsBash(script, withLibrary(library)));

test('a library need not have an ending', () =>
  expectSameAsBash('cp lib.sh lib; . ./lib; f; rm lib', withLibrary('f() { echo in; }')));

test.each([
  ['nocasematch', '. ./lib.sh; x=A; case $x in a) echo y; esac', 'shopt -s nocasematch'],
  ['nocasematch', '. ./lib.sh; shopt -s nocasematch; f A', 'f() { [[ $1 == a ]] && echo y; }'],
  ['lastpipe', '. ./lib.sh; echo a | read x; echo "$x"', 'shopt -s lastpipe'],
  ['IFS', 'IFS=,; . ./lib.sh; f c', 'f() { echo p,$1; }'],
  ['array', '. ./lib.sh; echo "$list"', 'list=(a b)'],
  ['function cd', '. ./lib.sh; cd() { echo mine; }; f', 'f() { cd /; }'],
  ['function exit', '. ./lib.sh; exit', 'exit() { echo wrapped; }'],
  ['array', 'list=(a b); . ./lib.sh; f', 'f() { echo "$list"; }'],
])('a file that does not expect the %s of another stops: %s', async (cause, script, library) => {
  const run = await runTranslated(script, withLibrary(library));
  expect(run).toMatchObject({ status: 70, stdout: '', stderr: expect.stringMatching(`^sh2ps: .*${cause}`) });
});

test.each([
  ['f() { echo "${BASH_LINENO[0]}"; }', /^BASH_LINENO follows/],
  [". ./lib.sh; trap 'echo $LINENO' ERR", /^LINENO follows/],
  ["f() { :; }; trap 'echo failed' ERR", /runs inside functions/],
])('what cannot follow another file gets a note: %s', (script, message) => {
  expect(translate(script).findings).toMatchObject([{ code: 'portability', message: expect.stringMatching(message) }]);
});
