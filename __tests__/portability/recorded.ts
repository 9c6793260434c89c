// Scripts with the output that bash gives for them, so that a translation can be judged where there is no bash.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { compile } from '../support/compare';
import { runPowerShell } from '../support/powershell';

const FOLDER = path.join(__dirname, 'scripts');

export const NAMES = fs.readdirSync(FOLDER).flatMap((file) => (file.endsWith('.sh') ? [file.slice(0, -3)] : []));
export const scriptPath = (name) => path.join(FOLDER, `${name}.sh`);
export const recordedOutput = (name) => fs.readFileSync(path.join(FOLDER, `${name}.out`), 'latin1');

/** Runs a script's translation in a PowerShell of its own, which finds node and no other program on its PATH. */
export function runSource(source, variables = {}) {
  const cwd = fs.mkdtempSync(path.join(os.tmpdir(), 'sh2ps é '));
  const inherited = Object.entries(process.env).filter(([name]) => !/^(path|lc_.*)$/i.test(name));
  const windows = process.platform === 'win32';
  try {
    if (!windows) fs.symlinkSync(process.execPath, path.join(cwd, 'node'));
    const env = {
      ...Object.fromEntries(inherited),
      PATH: windows ? path.dirname(process.execPath) : cwd,
      ...variables,
    };
    const script = path.join(cwd, 'script.ps1');
    fs.writeFileSync(script, compile(source));
    return runPowerShell(['-ExecutionPolicy', 'Bypass', '-File', script], { cwd, env });
  } finally {
    fs.rmSync(cwd, { recursive: true, force: true });
  }
}

export function expectAsRecorded(name, variables = {}) {
  const run = runSource(fs.readFileSync(scriptPath(name), 'utf8'), variables);
  expect(run).toEqual({ status: 0, stdout: recordedOutput(name), stderr: '' });
}
