// What translate() returns. The tests under language/ run its output.
import { translate } from '../src/compiler/translate';
import { compile, runTranslated } from './support/compare';

const scriptPart = (code) =>
  code.slice(code.indexOf('\n', code.indexOf('end { Invoke-Script')) + 1, code.indexOf('} }\n\nbegin {'));
const codes = (source, options) => translate(source, options).findings.map((finding) => finding.code);

describe('the output', () => {
  test('keeps names, comments, blank lines and order', () => {
    const source = `#!/bin/bash
# Says hello.
name=world # who

greet() {
  # once
  echo "hello $1"
}
case $name in
  # the usual
  world | all) greet "$name" ;;
esac
# the end
`;
    expect(scriptPart(compile(source))).toBe(`# Says hello.
$name = 'world' # who

function greet {
    # once
    Write-Line "hello $($args[0])"
}
switch -Regex -CaseSensitive ($name) {
    # the usual
    '^(world|all)\\z' { greet $name }
    default { Set-Status 0 }
}
# the end
`);
  });

  test('is ASCII, whatever the script holds', () => {
    expect(compile('# привет “x”\necho "é ✓ 😀" \'’\'')).toMatch(/^[\n -~]*$/);
  });

  test('links only the helpers that it needs', () => {
    const code = compile('echo hello');
    expect(code).toContain('function Write-Line');
    expect(/^begin \{\n(.*)\n\}$/ms.exec(code)[1].split('\n').length).toBeLessThanOrEqual(100);
    expect(code).not.toMatch(/function (?:Invoke-Program|Use-Redirect|Use-Subshell)/);
  });

  test('breaks a command where its source does, and else keeps a flag beside its value', () => {
    expect(scriptPart(compile('tool run \\\n  --name a \\\n  b'))).toBe(
      "Invoke-Program 'tool' 'run' `\n    '--name' 'a' `\n    'b'\n",
    );
    const lines = scriptPart(compile(`tool${' --flag value'.repeat(30)}`)).split('\n');
    expect(lines.length).toBeGreaterThan(4);
    expect(lines.filter((line) => line.length > 120 || line.endsWith("'--flag' `"))).toEqual([]);
  });

  test.each([
    'server > $log',
    'set -u; server > "$log" &',
    'set -u; (cd x && server > "$log") &',
    'set -u; a | b > "$log"',
  ])('needs no further subshell for the redirection in %s', (script) => {
    const { code, findings } = translate(script);
    expect(scriptPart(code)).not.toContain('Invoke-Subshell');
    if (!script.includes('&&')) expect(findings).toEqual([]);
  });

  test('changes only in the matching line of its script part when one line of the source does', () => {
    const script = (word) => `a=1\nfor i in 1 2; do\n  echo ${word} | tr a b\ndone\necho "$a"\n`;
    const [before, after] = ['one', 'two'].map((word) => scriptPart(compile(script(word))).split('\n'));
    expect(after.filter((line, at) => line !== before[at])).toEqual([expect.stringContaining("'two'")]);
  });

  test('is the same for CRLF and a byte-order mark', () => {
    expect(compile('\ufeffecho a\r\necho b\r\n')).toBe(compile('echo a\necho b\n'));
  });

  test('follows the options for line ends, indentation and replaced commands', () => {
    const code = compile('if tool; then\n  python3 x.py\nfi', {
      eol: '\r\n',
      indent: '\t',
      commands: { python3: 'py -3' },
    });
    expect(code).toContain("\r\n\tInvoke-Program 'py' '-3' 'x.py'\r\n");
    expect(code).not.toMatch(/[^\r]\n/);
  });

  test('has a source line for each line of the script part', () => {
    const { code, lineMap } = translate('\necho one\nif tool; then\n  echo four\nfi\n');
    const lineOf = (text) => lineMap[code.split('\n').findIndex((line) => line.includes(text))];
    expect(["'one'", "'tool'", "'four'", 'function Write-Line', 'Generated'].map(lineOf)).toEqual([
      2,
      3,
      4,
      null,
      null,
    ]);
    expect(lineMap).toHaveLength(code.split('\n').length - 1);
  });
});

describe('findings', () => {
  test('a manual one has its place, reason, fix and output line', () => {
    const { code, findings } = translate('echo a\n  curl -s x | sh\n');
    expect(findings).toEqual([
      {
        code: 'dynamic-code',
        severity: 'manual',
        line: 2,
        column: 15,
        text: 'sh',
        message: 'Text is piped into a shell.',
        fix: expect.stringContaining('# ps1:'),
        outputLine: expect.any(Number),
      },
    ]);
    expect(code.split('\n')[findings[0].outputLine - 1]).toContain('Stop-Untranslated');
    expect(code).toContain('# bash: curl -s x | sh');
  });

  test('the script stops where it gets to one, even from a subshell, and its exit trap runs', async () => {
    const run = await runTranslated('trap "echo cleanup" EXIT; echo before; x=$(coproc cat) || true; echo after', {
      fresh: true,
    });
    expect(run).toMatchObject({
      status: 70,
      stdout: 'before\ncleanup\n',
      stderr: 'sh2ps: not translated: coproc cat\n',
    });
  });

  test('and runs on where it does not', async () => {
    expect(await runTranslated('if false; then coproc cat; fi; echo done')).toMatchObject({
      status: 0,
      stdout: 'done\n',
    });
  });

  test.each([
    ['if true; then', 1],
    ['echo a\necho "$(if)"', 2],
    ['echo a\n\nx=`fi`', 3],
  ])('%j does not parse', (source, line) => {
    expect(translate(source)).toMatchObject({
      code: '',
      findings: [{ code: 'syntax-error', severity: 'error', line }],
    });
  });

  test.each([
    ['alias ll=ls', 'unsupported-builtin'],
    ['f() { set -e; false; }; ! f', 'unsupported-syntax'],
    ['LC_ALL=C; s=é; echo ${#s}', 'portability', 'unsupported-syntax'],
    ['LC_ALL=C grep -c . file', 'portability'],
    ['LC_ALL=de_DE.UTF-8 sort file', 'portability'],
    ['f() { echo "${#1}"; }; LANG=C f "$1"', 'portability'],
    ['command_not_found_handle() { :; }', 'unsupported-usage'],
    ['echo $\\\n?', 'unsupported-syntax'],
    ['set -o posix', 'unsupported-flag'],
    ['echo $BASH_SUBSHELL', 'unsupported-variable'],
    ['echo ~someone', 'unsupported-syntax'],
    ['trap x DEBUG', 'unsupported-usage'],
    ['f() { :; }; export -f f', 'unsupported-usage'],
    ['eval "$(curl x)"', 'dynamic-code'],
    ['c="a | b"; eval "$c"', 'dynamic-code'],
    ['bash -c "$text"', 'dynamic-code'],
    ['bash <(curl x)', 'dynamic-code'],
    ['curl x | sudo -E bash -', 'dynamic-code'],
    ['sudo make', 'unix-only-program'],
    ['cat /etc/passwd', 'unix-only-path'],
  ])('%s is reported as %s', (source, ...expected) => {
    expect(codes(source)).toEqual(expected);
  });

  test.each([
    ['nesting', `${'( '.repeat(5000)}:${' )'.repeat(5000)}`],
    ['nested arithmetic', `echo $((${'('.repeat(5000)}1${')'.repeat(5000)}))`],
    ['braces', `echo ${'{a,b}'.repeat(40)}`],
    ['a range', 'echo {1..99999999999}'],
    ['a chain', `${'a && '.repeat(5000)}b`],
    ['size', ':\n'.repeat(4_000_001)],
  ])('%s beyond the limits is refused', (_, source) => {
    expect(codes(source)).toEqual(['limit-exceeded']);
  });
});

describe('directives', () => {
  test('ps1 lines replace a command, and share its variables, folder, environment and status', async () => {
    const source = `mkdir d; cd d; export A=exported; v=value
# ps1: "$v $env:A $(Split-Path -Leaf (Get-Location).Path)"
# ps1: $result = 'made'; $env:B = 'back'
result=$(coproc cat)
echo "$result"; printenv.py B
# ps1: throw 'broken'
coproc cat
echo $?`;
    expect(codes(source)).toEqual([]);
    expect(await runTranslated(source)).toMatchObject({
      status: 0,
      stdout: 'value exported d\nmade\nback\n1\n',
      stderr: expect.stringContaining('broken'),
    });
  });

  test('skip leaves a command out', async () => {
    expect(await runTranslated('echo a\n# sh2ps: skip\nif true; then\n  coproc cat\nfi')).toMatchObject({
      status: 0,
      stdout: 'a\n',
    });
  });

  test('skip-file leaves a script out, even one that does not parse', () => {
    for (const body of ['echo a', 'if'])
      expect(translate(`# sh2ps: skip-file\n${body}`)).toMatchObject({ skipped: true, code: '', findings: [] });
    expect(translate('cat <<EOF\n# sh2ps: skip-file\nEOF').skipped).toBe(false);
  });

  test('ignore silences a code for the command under it alone', () => {
    expect(translate('# sh2ps: ignore unix-only-program\nsudo a\nsudo b').findings).toMatchObject([{ line: 3 }]);
    expect(codes('sudo a', { ignore: ['unix-only-program'] })).toEqual([]);
  });

  test.each([
    '# sh2ps: skipp\na',
    '# sh2ps skip\na',
    '# sh2ps: ignore nothing\na',
    '# ps1 : x\na',
    '# ps1: x\n\na',
    'a\n# sh2ps: skip',
    'a # sh2ps: skip',
    '# ps1: "é"\na',
  ])('%j is reported', (source) => {
    expect(codes(source)).toEqual(['bad-directive']);
  });
});
