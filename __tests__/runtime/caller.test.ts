// A script and the process around it: PowerShell callers, signals, and what is left running.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import os from 'node:os';
import path from 'node:path';
import { compile } from '../support/compare';
import { pwshCommand, runPowerShell } from '../support/powershell';

const env = { ...process.env, PATH: path.join(__dirname, '../support/programs') };

let cwd: string;
beforeEach(() => {
  cwd = fs.mkdtempSync(path.join(os.tmpdir(), 'sh2ps-'));
});
afterEach(() => fs.rmSync(cwd, { recursive: true, force: true }));

const write = (script) => fs.writeFileSync(path.join(cwd, 'a.ps1'), compile(script));
const call = (command) => runPowerShell(['-Command', command], { cwd, env }).stdout;

function start(script) {
  write(script);
  const [program, ...args] = pwshCommand;
  const child = spawn(program, [...args, '-File', 'a.ps1'], { cwd, env, detached: true });
  const run = { child, stdout: '', ended: once(child, 'close').then(([status]) => status) };
  child.stdout.on('data', (data) => {
    run.stdout += data;
  });
  return run;
}

describe('a PowerShell caller', () => {
  test('gets lines and the status, and keeps its folder and environment', () => {
    write(
      `cd /; export LEAK=1; echo one; echo; real echo two | real cat; { real echo three; } & wait; printf four; exit 3`,
    );
    const command = `$at = $PWD.Path; $x = & ./a.ps1; "$($x -join ',') $LASTEXITCODE $($at -eq $PWD.Path) [$env:LEAK]"`;
    expect(call(command)).toBe('one,,two,three,four 3 True []\n');
  });

  test('pipes into and out of the script', () => {
    write('read -r first; echo "<$first>"; real cat');
    expect(call(`'a', 'b', 3 | ./a.ps1 | ForEach-Object { "[$_]" }`)).toBe('[<a>]\n[b]\n[3]\n');
  });

  test('can leave early, which runs the EXIT trap', () => {
    write('trap ": > cleaned" EXIT; while :; do echo y; done');
    expect(call('./a.ps1 | Select-Object -First 2; Test-Path cleaned')).toBe('y\ny\nTrue\n');
  });

  test('can merge or drop standard error', () => {
    write('echo out; echo err >&2; real sh -c "echo program >&2"');
    const command = `$x = ./a.ps1 2>&1; $x -join ','; $x = ./a.ps1 2>$null; $x -join ','`;
    expect(runPowerShell(['-Command', command], { cwd, env })).toMatchObject({
      stdout: 'out,err,program\nout\n',
      stderr: '',
    });
  });
});

describe('a signal from outside', () => {
  test.each([
    ['SIGTERM', "trap 'echo bye' EXIT", 'bye\n', 143],
    ['SIGINT', "trap 'echo bye' EXIT", 'bye\n', 130],
    ['SIGTERM', "trap 'echo bye' EXIT; trap 'echo term; exit 5' TERM", 'term\nbye\n', 5],
    ['SIGINT', "trap 'stop=1' INT", 'went on\n', 0],
  ])('%s after %s', async (signal, traps, output, status) => {
    const run = start(`${traps}; echo ready; until [ -n "$stop" ]; do sleep 0.1; done; echo went on`);
    await once(run.child.stdout, 'data');
    run.child.kill(signal as NodeJS.Signals);
    expect([await run.ended, run.stdout]).toEqual([status, `ready\n${output}`]);
  });
});

test('Ctrl+C ends a program and the script with it', async () => {
  const run = start(`real sh -c 'echo ready; exec sleep 100'; echo never`);
  await once(run.child.stdout, 'data');
  // As a terminal does: to the script's own process group.
  process.kill(-run.child.pid, 'SIGINT');
  expect([await run.ended, run.stdout]).toEqual([130, 'ready\n']);
});

test('a background program outlives the script and does not hold its output; other jobs are finished', async () => {
  const run = start(`exec > >(cat)
    real sleep 100 > /dev/null 2>&1 & echo $!
    sleep 1000 &
    serve() { cd /; real sh -c 'echo $$ > "$0"; exec sleep 100' "$1" &> /dev/null; }
    serve "$PWD/pid" &
    { until [ -s pid ]; do sleep 0.1; done; cat pid; } &`);
  expect(await run.ended).toBe(0);
  const ids = run.stdout.trim().split('\n').map(Number);
  expect(ids).toEqual([expect.any(Number), expect.any(Number)]);
  for (const id of ids) expect(id > 1 && process.kill(id)).toBe(true);
});

test('/dev/tcp connects', async () => {
  const server = net.createServer((socket) => socket.once('data', (data) => socket.end(`got ${data}`)));
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  const { port } = server.address() as net.AddressInfo;
  const run = start(`at=/dev/tcp/127.0.0.1/${port}; exec 3<> "$at"; echo hi >&3; read -r line <&3; echo "$line"`);
  await run.ended;
  server.close();
  expect(run.stdout).toBe('got hi\n');
});
