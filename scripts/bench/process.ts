// Calling programs against bash, and the memory that a gigabyte through a pipeline takes. Linux only.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { translate } from '../../src/compiler/translate';

export interface CallTiming {
  readonly name: string;
  /** Milliseconds a call, without the start of the shell. */
  readonly translated: number;
  readonly bash: number;
}

export interface StreamUse {
  readonly megabytes: number;
  readonly seconds: number;
  /** PowerShell's largest resident size. */
  readonly peakMegabytes: number;
}

const CALLS = [
  ['a program', 'noop a b'],
  ['a redirected program', 'noop a b > /dev/null 2>&1'],
  ['a captured program', 'x=$(noop a b)'],
  ['a pipeline of two programs', 'noop a | noop b'],
] as const;

/** Runs a script where `noop` is a program that does nothing and `copy` the real cat. */
function run(shell: 'bash' | 'translated', script: string): { seconds: number; output: string } {
  const cwd = fs.mkdtempSync(path.join(os.tmpdir(), 'sh2ps-bench-'));
  try {
    fs.copyFileSync('/bin/true', path.join(cwd, 'noop'));
    fs.copyFileSync('/bin/cat', path.join(cwd, 'copy'));
    fs.writeFileSync(path.join(cwd, 'run.sh'), script);
    fs.writeFileSync(path.join(cwd, 'run.ps1'), translate(script, {}).code ?? 'exit 1');
    const options = { cwd, env: { ...process.env, PATH: `${cwd}:${process.env.PATH}` } };
    const start = performance.now();
    const result =
      shell === 'bash'
        ? spawnSync('bash', ['run.sh'], options)
        : spawnSync(process.env.PWSH ?? 'pwsh', ['-NoProfile', '-File', 'run.ps1'], options);
    if (result.status !== 0) throw new Error(`The benchmark failed: ${result.error ?? result.stderr}`);
    return { seconds: (performance.now() - start) / 1000, output: result.stdout.toString() };
  } finally {
    fs.rmSync(cwd, { recursive: true, force: true });
  }
}

export function benchPrograms(calls = 2000): CallTiming[] {
  return CALLS.map(([name, command]) => {
    const loop = (count: number): string => `for ((i = 0; i < ${count}; i++)); do ${command}; done\n`;
    const each = (shell: 'bash' | 'translated'): number =>
      ((run(shell, loop(calls + 1)).seconds - run(shell, loop(1)).seconds) * 1000) / calls;
    return { name, translated: each('translated'), bash: each('bash') };
  });
}

/** The same pipeline at each size: memory is flat when the peaks are alike. */
export function benchStream(sizes: readonly number[] = [16, 1024]): StreamUse[] {
  return sizes.map((megabytes) => {
    const bytes = megabytes * 2 ** 20;
    const script = `head -c ${bytes} /dev/zero | cat | copy > out\nwc -c < out\ncopy /proc/$$/status\n`;
    const { seconds, output } = run('translated', script);
    if (Number.parseInt(output, 10) !== bytes) throw new Error(`The pipeline lost data: ${output}`);
    return { megabytes, seconds, peakMegabytes: Number(/^VmHWM:\s*(\d+)/m.exec(output)?.[1]) / 1024 };
  });
}
