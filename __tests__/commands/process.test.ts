import { expectSameAsBash, runTranslated, testCases } from '../support/compare';

for (const name of ['programs', 'redirections', 'pipelines', 'jobs']) testCases(name);

describe('a called script', () => {
  const other = [
    '#!/bin/bash',
    'echo "${0##*/} $# [$1] [$2] $SHARED/$private in ${PWD##*/}"',
    'SHARED=changed; cd /; false; echo on; exit 3',
  ].join('\n');

  test('has a state of its own', () =>
    expectSameAsBash(
      `export SHARED=yes; private=no
      ./bin/other.sh -x:y ''; echo $? $SHARED "\${PWD##*/}"
      PATH=$PWD/bin:$PATH other.sh 'a b' | real cat
      bash -e bin/other.sh; echo $?
      bin/other.sh > log & wait $!; echo $?`,
      { files: { 'bin/other.sh': other } },
    ));

  test('is all that its own kill $$ ends', () =>
    expectSameAsBash('./other.sh 2>/dev/null; echo $?', {
      files: { 'other.sh': '#!/bin/bash\ntrap "echo bye" EXIT; trap "exit 4" TERM; kill $$; echo never' },
    }));

  test('without a sibling stops the script', async () => {
    const run = await runTranslated("echo 'echo hi' > made.sh; chmod +x made.sh; ./made.sh; echo never");
    expect(run).toMatchObject({ status: 70, stdout: '', stderr: expect.stringMatching(/^sh2ps: .*made\.sh.*sibling/) });
  });
});

test.each([
  ['a stage', '$stop | real cat'],
  ['a job', '$stop & wait'],
  ['a substitution', 'real cat < <($stop)'],
])('what has no translation stops the script from %s', async (_, line) => {
  const script = `echo : > made.sh; chmod +x made.sh; stop=./made.sh; ${line}; echo never`;
  const run = await runTranslated(script);
  expect(run).toMatchObject({ status: 70, stdout: '', stderr: expect.stringMatching(/^sh2ps: /) });
});

test.each(['tool "$byte"', 'X=$byte tool'])('%s stops, since .NET would change the byte', async (line) => {
  const run = await runTranslated(`byte=$(printf '\\377'); ${line}`);
  expect(run).toMatchObject({ status: 70, stdout: '', stderr: expect.stringMatching(/^sh2ps: .*not UTF-8/) });
});

test.each(['./other.sh', 'bash other.sh', './other.sh > log'])('kill reaches the trap of the script in %s &', (call) =>
  expectSameAsBash(`${call} & until [ -f ready ]; do sleep 0.1; done; kill $!; wait $!; echo $?`, {
    files: { 'other.sh': "#!/bin/bash\ntrap 'echo term; exit 5' TERM; touch ready; while :; do sleep 0.1; done" },
  }),
);
