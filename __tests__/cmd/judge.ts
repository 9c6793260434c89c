// Runs the cases marked `wine` under Wine's cmd: WINEPREFIX=DIR npx tsx __tests__/cmd/judge.ts
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { CASES } from './cases';

for (const { title, files, stdout, status } of CASES.filter(({ judge }) => judge === 'wine')) {
  const cwd = fs.mkdtempSync(path.join(os.tmpdir(), 'sh2ps-'));
  for (const [name, content] of Object.entries(files))
    fs.writeFileSync(path.join(cwd, name), content.replaceAll('\n', '\r\n'));
  const run = spawnSync('wine', ['cmd', '/c', 'case.cmd'], {
    cwd,
    encoding: 'utf8',
    timeout: 60_000,
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  fs.rmSync(cwd, { recursive: true });
  if (run.error) throw run.error;
  const actual = run.stdout.replaceAll('\r\n', '\n');
  const agrees = actual === stdout && run.status === status;
  console.log(`${agrees ? 'agrees' : 'differs'}: ${title}`);
  if (!agrees) console.log(`${actual}status ${run.status}`.replace(/^/gm, '    '));
  if (!agrees) process.exitCode = 1;
}
