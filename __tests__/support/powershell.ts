// Starts real PowerShell.
import { spawn, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

const [program, ...start] = JSON.parse(process.env.SH2PS_TEST_PWSH);
const QUIET = { POWERSHELL_TELEMETRY_OPTOUT: '1', POWERSHELL_UPDATECHECK: 'Off', DOTNET_EnableDiagnostics: '0' };
const SECONDS = 120;

/** The command line that starts PowerShell, whatever PATH is. */
export const pwshCommand = [program, ...start, '-NoProfile'];

/** Runs a new PowerShell process. Standard output is one character per byte. */
export function runPowerShell(args, { cwd = undefined, env = process.env, input = '' } = {}) {
  const run = spawnSync(program, [...pwshCommand.slice(1), ...args], {
    cwd,
    input,
    env: { ...env, ...QUIET },
    timeout: SECONDS * 1000,
    killSignal: 'SIGKILL',
    maxBuffer: 1 << 28,
  });
  if (run.error && run.error.code !== 'EPIPE') throw run.error;
  return { status: run.status, stdout: run.stdout.toString('latin1'), stderr: run.stderr.toString() };
}

let host;

function stopHost() {
  host?.kill('SIGKILL');
  host = undefined;
}
afterAll(stopHost);

/** Runs a generated script in the one PowerShell process that a test file shares. `scratch` takes the streams. */
export async function runInHost(script, args, { cwd, env, input = '', scratch }) {
  const [stdin, stdout, stderr] = ['stdin', 'stdout', 'stderr'].map((name) => path.join(scratch, name));
  fs.writeFileSync(stdin, input);
  host ??= spawn(program, [...pwshCommand.slice(1), '-File', path.join(__dirname, 'host.ps1')], {
    env: { ...process.env, ...QUIET },
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const job = JSON.stringify({ script, args, folder: cwd, env: Object.entries(env), stdin, stdout, stderr });
  host.stdin.write(`${job.replace(/[^ -~]/g, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, '0')}`)}\n`);
  const answer = await new Promise((resolve) => {
    const timer = setTimeout(() => resolve('no answer'), SECONDS * 1000);
    host.stdout.once('data', (data) => {
      clearTimeout(timer);
      resolve(String(data));
    });
  });
  const status = /^status (-?\d+)\r?\n$/.exec(answer);
  if (!status) {
    stopHost();
    throw new Error(`PowerShell hung, or wrote past the script's descriptors: ${answer}`);
  }
  return {
    status: Number(status[1]),
    stdout: fs.readFileSync(stdout, 'latin1'),
    stderr: fs.readFileSync(stderr, 'utf8'),
  };
}
