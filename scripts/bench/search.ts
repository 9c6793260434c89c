// grep and sed over many lines, against the cmdlet pipelines that a port made by hand would use.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { translate } from '../../src/compiler/translate';
import type { TextTiming } from './text';

const PORTS = [
  ["grep 'user[0-9]*7,'", "Select-String -CaseSensitive 'user[0-9]*7,' | ForEach-Object Line"],
  ["sed 's/some \\(more\\)/\\1/'", "ForEach-Object { $_ -creplace 'some (more)', '$1' }"],
  ["sed '/7,/d;s/e/E/g'", "Where-Object { $_ -cnotmatch '7,' } | ForEach-Object { $_ -creplace 'e', 'E' }"],
] as const;

export function benchSearch(lines = 1_000_000): TextTiming[] {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'sh2ps-bench-'));
  const seconds = (code: string): number => {
    fs.writeFileSync(path.join(folder, 'run.ps1'), code);
    const start = performance.now();
    const run = spawnSync(process.env.PWSH ?? 'pwsh', ['-NoProfile', '-File', 'run.ps1'], { cwd: folder });
    if (run.status !== 0) throw new Error(`The benchmark failed: ${run.error ?? run.stderr}`);
    return (performance.now() - start) / 1000;
  };
  try {
    const rows = Array.from({ length: lines }, (_, at) => `user${(at * 7919) % 1_000_003},${at},some more text\n`);
    fs.writeFileSync(path.join(folder, 'in.csv'), rows.join(''));
    const startUp = seconds('');
    return PORTS.map(([name, port]) => {
      const { code } = translate(`${name} in.csv > out.txt\n`, {});
      if (!code) throw new Error(`${name} was not translated`);
      return {
        name,
        translated: seconds(code) - startUp,
        byHand: seconds(`Get-Content in.csv | ${port} | Set-Content out.txt`) - startUp,
      };
    });
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}
