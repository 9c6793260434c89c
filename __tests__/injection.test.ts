// No text in a script, a comment or a file name can become code. PowerShell's own parser is the judge.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import fc from 'fast-check';
import { translate } from '../src/compiler/translate';
import { expectSameAsBash } from './support/compare';
import { runPowerShell } from './support/powershell';

const PIECES = [
  ...'\'"`$#{}()@;&|<>\\ \t\r‘’‚‛“”„–\u0085\u2028é😀',
  '$(Evil)',
  '; Evil;',
  '#>',
  '<#',
  "'@",
  '"@',
  '\rEvil',
  'requires -Modules Evil',
  '--%',
  'Evil',
];
const texts = fc
  .sample(fc.array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 6 }), { seed: 9, numRuns: 150 })
  .map((pieces) => `${pieces.join('')}.`);
const quoted = (text) => `'${text.replaceAll("'", "'\\''")}'`;

const PLACES = [
  (text) => `echo ${quoted(text)}"$v$(echo ${quoted(text)})\${u:-x}"\${u:-${quoted(text)}}`,
  (text) => `cat <<'EOF'\n${text}\nEOF`,
  (text) => `case $v in ${quoted(text)}*) echo a ;; esac; [[ $v == ${quoted(text)} ]] || echo "\${v#${quoted(text)}}"`,
  (text) => `declare -A m=([${quoted(text)}]=1); A=${quoted(text)} echo "\${!m[@]}"`,
  (text) => `#${text}\n: #${text}`,
];

const CHECK = `
foreach ($file in [IO.Directory]::GetFiles($args[0], '*.out')) {
    $faults = $null
    $tree = [Management.Automation.Language.Parser]::ParseFile($file, [ref]$null, [ref]$faults)
    $evil = $tree.Find({ $args[0] -is [Management.Automation.Language.CommandAst] -and $args[0].GetCommandName() -like '*Evil*' }, $true)
    if ($faults -or $evil -or $tree.ScriptRequirements) { "$([IO.Path]::GetFileName($file)) $faults $evil" } else { 'sound' }
}`;

test('hostile text stays text', () => {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'sh2ps-'));
  try {
    texts.forEach((text, at) => {
      const refused = `coproc cat ${quoted(text)}\n${quoted(text)} x\nsed s/a/b/ ${quoted(text)}`;
      const { code } = translate(`${PLACES.map((place) => place(text)).join('\n')}\n${refused}`, {
        fileName: `${text}\nEvil.sh`,
      });
      expect(code).toContain('Stop-Untranslated');
      fs.writeFileSync(path.join(folder, `${at}.out`), code);
    });
    fs.writeFileSync(path.join(folder, 'check.ps1'), CHECK);
    const { stdout } = runPowerShell(['-File', path.join(folder, 'check.ps1'), folder]);
    expect(stdout.trim().split(/\r?\n/)).toEqual(texts.map(() => 'sound'));
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
});

test('and comes out unchanged', () =>
  expectSameAsBash(
    `v=value\n${texts
      .slice(0, 60)
      .flatMap((text) => PLACES.map((place) => place(text)))
      .join('\n')}`,
  ));
