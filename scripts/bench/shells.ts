// Times scripts under bash and under PowerShell, in a scratch folder. Linux only.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { translate } from '../../src/compiler/translate';

/** One measurement against what it is compared with, in the same unit. */
export interface Row {
  readonly name: string;
  readonly ours: number;
  readonly reference: number;
  readonly unit: string;
  /** The largest ratio of the two that is aimed at. */
  readonly target?: number;
}

export interface Run {
  readonly seconds: number;
  readonly output: string;
}

export const median = (values: readonly number[]): number =>
  values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN;

/** The median of each of two measurements. They take turns, so that a slow spell of the machine hits both. */
export function alternate(runs: number, ours: () => number, reference: () => number): [number, number] {
  const pairs = Array.from({ length: runs }, () => [ours(), reference()] as const);
  return [median(pairs.map(([first]) => first)), median(pairs.map(([, second]) => second))];
}

/** A folder that is on PATH, where `noop` is a program that does nothing and `copy` the real cat. */
export class Bench {
  readonly folder = fs.mkdtempSync(path.join(os.tmpdir(), 'sh2ps-bench-'));

  static use<Result>(measure: (bench: Bench) => Result): Result {
    const bench = new Bench();
    try {
      fs.copyFileSync('/bin/true', path.join(bench.folder, 'noop'));
      fs.copyFileSync('/bin/cat', path.join(bench.folder, 'copy'));
      return measure(bench);
    } finally {
      fs.rmSync(bench.folder, { recursive: true, force: true });
    }
  }

  bash(script: string): Run {
    return this.run('run.sh', script, 'bash', []);
  }

  powershell(code: string): Run {
    return this.run('run.ps1', code, process.env.PWSH ?? 'pwsh', ['-NoProfile', '-File']);
  }

  translated(script: string): Run {
    return this.powershell(translate(script).code || 'exit 1');
  }

  private run(file: string, text: string, shell: string, flags: readonly string[]): Run {
    fs.writeFileSync(path.join(this.folder, file), text);
    const env = { ...process.env, PATH: `${this.folder}:${process.env.PATH}` };
    const start = performance.now();
    const result = spawnSync(shell, [...flags, file], { cwd: this.folder, env, maxBuffer: 1 << 28 });
    if (result.status !== 0) throw new Error(`The benchmark failed: ${result.error ?? result.stderr}`);
    return { seconds: (performance.now() - start) / 1000, output: result.stdout.toString() };
  }
}

/** The end of a script that prints its own peak memory, and the reader of that output, in megabytes. */
export const SHOW_MEMORY = 'copy /proc/$$/status\n';
export const peakMegabytes = (output: string): number => Number(/^VmHWM:\s*(\d+)/m.exec(output)?.[1]) / 1024;
