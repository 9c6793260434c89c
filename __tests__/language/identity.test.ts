import { expectSameAsBash, runTranslated } from '../support/compare';

const withLibrary = (library) => ({ files: { 'lib.sh': `#!/bin/bash\n${library}\n` } });

describe("a script's own name", () => {
  test.each([
    `sed -n '2,3p' "$0"`,
    'self=$0; head -n 2 "$self"',
    `usage() { awk 'NR > 1 && /^#/' < "$0"; }; usage`,
    'while read -r line; do echo "$line"; break; done < "$(readlink -f "$0")"',
    'self="$(cd "$(dirname "$BASH_SOURCE")" && pwd)/${BASH_SOURCE##*/}"; show() { head -n 3 "$1"; }; show "$self"',
    'cp "$0" copy.txt',
    'for n in 1 2 3 4 5 6 7 8 9 10 11 12; do l=$k k=$j j=$i i=$h h=$g g=$f f=$e e=$d d=$c c=$b b=$a a=$0; done; head -n 2 "$l"',
    '[ "$1" ] && exec head -n 2 "$0"; "$0" again; bash "$0" again; [[ $BASH_SOURCE == "$0" ]] && echo main',
    'basename "$0" .sh | wc -c',
    'name=${0##*/}; name=${name%.sh}; echo ${#name}',
    `echo "$0" | sed 's/\\.sh$/.log/'`,
    'case $0 in *.sh) echo source ;; *) echo other ;; esac',
    'for file in *.sh; do [ "$file" = "$(basename "$0")" ] || echo "other: $file"; done',
  ])('is that of the source in %s', (line) => expectSameAsBash(`#!/bin/bash\n# Usage: case\n# More.\n${line}\n`));

  test("is that of the caller's source in a library, and the caller still knows that it was executed", () =>
    expectSameAsBash(
      '# Usage.\n. ./lib.sh; usage; [[ ${BASH_SOURCE[0]} == "$0" ]] && echo main',
      withLibrary('usage() { head -qn 1 "$0" "${BASH_SOURCE[-1]}"; }; [[ $BASH_SOURCE != "$0" ]] || echo wrong'),
    ));

  test('is that of the .ps1 in a message, and where only the folder counts', async () => {
    const script = 'cd "$(dirname "$(readlink -f "$0")")"; say() { echo "$1"; }; say "usage: ${0##*/}" | tr a-z A-Z';
    expect((await runTranslated(script)).stdout).toBe('USAGE: CASE.PS1\n');
  });
});

describe('a script that is changed while its caller runs', () => {
  const started = (library) => ({ ...withLibrary(library), fresh: true });

  test('is read anew if it holds settings', () =>
    expectSameAsBash('echo X=2 > lib.sh; . ./lib.sh; echo $X', started('X=1')));

  test('keeps its sibling if the text is the same', () =>
    expectSameAsBash(`sed -i 's/\\r$//' lib.sh; ./lib.sh; touch lib.sh; . ./lib.sh`, started('echo é')));

  test.each(['./lib.sh', 'bash lib.sh', '. ./lib.sh'])('stops %s otherwise', async (call) => {
    const result = await runTranslated(`sed -i s/old/new/ lib.sh; ${call}`, started('echo old'));
    expect(result).toMatchObject({ status: 70, stdout: '', stderr: expect.stringMatching(/lib\.sh.*run sh2ps on it/) });
  });
});

describe('$$ in a called script', () => {
  test("differs from its caller's, is the same in its subshells, and ends with it", () =>
    expectSameAsBash(
      './lib.sh; [ "$(cat id)" != $$ ] && echo differs; kill -0 "$(cat id)"; echo $?; rm id',
      withLibrary('echo $$ > id; echo $$ | cmp - id; [ "$(echo $$)" = $$ ] && echo same'),
    ));

  test('keeps the files of parallel scripts apart', () =>
    expectSameAsBash(
      './lib.sh a b & ./lib.sh b a & wait',
      withLibrary('echo $1 > part.$$; touch $1.ready; until [ -e $2.ready ]; do sleep 0.05; done; mv part.$$ $1'),
    ));

  test.each(['', 'trap "echo bye; exit 3" TERM;'])('lets the caller signal it: %s', (trap) =>
    expectSameAsBash(
      './lib.sh & until [ -s id ]; do sleep 0.05; done; kill "$(cat id)"; wait $! 2> /dev/null; echo $?; rm id',
      withLibrary(`${trap} echo $$ > id; while :; do sleep 0.05; done`),
    ),
  );

  test("is not what a signal to the caller's id reaches", () =>
    expectSameAsBash(
      'trap "echo caught; exit 2" TERM; export TOP=$$; ./lib.sh; echo never',
      withLibrary('kill $TOP; echo goes on'),
    ));
});
