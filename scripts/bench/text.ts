// cut and sort over many lines, against the cmdlet pipelines that a port made by hand would use.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { translate } from '../../src/compiler/translate';

export interface TextTiming {
  readonly name: string;
  /** Seconds, without the start of PowerShell. */
  readonly translated: number;
  readonly byHand: number;
}

const PORTS = [
  ['cut -d, -f2', "ForEach-Object { $_.Split(',')[1] }"],
  ['sort', 'Sort-Object -CaseSensitive'],
  ['sort -t, -k2,2n', "Sort-Object { [int]$_.Split(',')[1] }"],
] as const;

function seconds(folder: string, code: string): number {
  fs.writeFileSync(path.join(folder, 'run.ps1'), code);
  const start = performance.now();
  const run = spawnSync(process.env.PWSH ?? 'pwsh', ['-NoProfile', '-File', 'run.ps1'], { cwd: folder });
  if (run.status !== 0) throw new Error(`The benchmark failed: ${run.error ?? run.stderr}`);
  return (performance.now() - start) / 1000;
}

export function benchText(lines = 1_000_000): TextTiming[] {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'sh2ps-bench-'));
  try {
    const row = (at: number): string => `user${(at * 7919) % 1_000_003},${(at * 104_729) % 99_991},some more text\n`;
    fs.writeFileSync(path.join(folder, 'in.csv'), Array.from({ length: lines }, (_, at) => row(at)).join(''));
    const startUp = seconds(folder, '');
    return PORTS.map(([name, port]) => {
      const { code } = translate(`${name} in.csv > out.txt\n`, {});
      if (!code) throw new Error(`${name} was not translated`);
      return {
        name,
        translated: seconds(folder, code) - startUp,
        byHand: seconds(folder, `Get-Content in.csv | ${port} | Set-Content out.txt`) - startUp,
      };
    });
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}
