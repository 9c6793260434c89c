import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { translateCmd } from '../../src';
import { runInHost, runPowerShell } from '../support/powershell';
import { CASES } from './cases';

/** Translates the batch files among `files`, and runs case.ps1 in a new folder. */
async function run(files, { args = [], input = '', fresh = false } = {}) {
  const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'sh2ps-')));
  const cwd = path.join(scratch, 'work');
  const findings = [];
  fs.mkdirSync(cwd);
  for (const [fileName, content] of Object.entries(files)) {
    fs.writeFileSync(path.join(cwd, fileName), content, { mode: 0o755 });
    if (!/\.(cmd|bat)$/.test(fileName)) continue;
    const translation = translateCmd(content.replaceAll('\n', '\r\n'), { fileName });
    findings.push(...translation.findings.filter(({ severity }) => severity !== 'note').map(({ message }) => message));
    fs.writeFileSync(path.join(cwd, fileName.replace(/...$/, 'ps1')), translation.code);
  }
  try {
    const [script, options] = [
      path.join(cwd, 'case.ps1'),
      { cwd, input, scratch, env: { PATH: '/nonexistent', HOME: scratch } },
    ];
    return {
      findings,
      ...(fresh ? runPowerShell(['-File', script, ...args], options) : await runInHost(script, args, options)),
    };
  } finally {
    fs.rmSync(scratch, { recursive: true });
  }
}

const runScript = (script, options = {}) => run({ 'case.cmd': `@echo off\n${script}\n` }, options);

test.each(CASES)('$title', async ({ files, stdout, status }) => {
  expect(await run(files)).toEqual({ findings: [], stdout, status, stderr: '' });
});

test('arguments, input and the status pass through a real process', async () => {
  const script = 'set /p a=Name? \nset /p b=\necho %1 %2 [%~2] %3 %a%%b% é\nexit 256';
  const result = await runScript(script, { args: ['-x:y', 'a b', 'c&d'], input: 'one\r\ntwo\n', fresh: true });
  expect(result).toMatchObject({ stdout: 'Name? -x:y "a b" [a b] "c&d" onetwo \xc3\xa9\n', status: 1 });
});

test('a program in the working folder gets split words, paths, variables and pipes', async () => {
  const tool = '#!/bin/sh\nread -r line\nprintf "[%s]" "$@" "$GREETING" "$line"\necho\nexit 3\n';
  const script = `@md sub
@set GREETING=a "b c"
@echo in| tool.exe %greeting% sub\\x a\\b
@echo %errorlevel%
@for /f "delims=" %%l in ('"%~dp0tool" ^<nul') do @echo got %%l`;
  expect((await run({ 'case.cmd': script, tool })).stdout).toBe(
    '[a][b c][sub/x][a\\b][a "b c"][in]\n3\ngot [a "b c"][]\n',
  );
});

test('set clears the error level in a .cmd file and not in a .bat file', async () => {
  const script = '@(call)\n@set a=1\n@echo %errorlevel%\n';
  expect((await run({ 'case.cmd': script })).stdout).toBe('0\n');
  expect((await run({ 'case.bat': script })).stdout).toBe('1\n');
});

test('exit ends the calling batch file too', async () => {
  expect(await run({ 'case.cmd': '@call b\n@echo no', 'b.bat': '@exit 5' })).toMatchObject({ stdout: '', status: 5 });
});

test('taskkill ends a process by its id', async () => {
  const child = spawn('sleep', ['100']);
  const ended = once(child, 'exit');
  try {
    const stdout = `SUCCESS: The process with PID ${child.pid} has been terminated.\n`;
    expect(await runScript(`taskkill /f /pid ${child.pid}`)).toEqual({ findings: [], status: 0, stderr: '', stdout });
    expect(await ended).toEqual([null, 'SIGKILL']);
  } finally {
    child.kill();
  }
});

test.each([
  'set "v=a & echo b"\necho %v%',
  'set "v=a b"\nif %v%==a echo b',
  'set run=del\n%run% x',
  'set flag=/p\ndel %flag% x',
  'md d\nrd /s d',
  'del *',
  'xcopy case.cmd new',
  'sc query nosuchservice',
  'start notepad',
  'echo a | sort',
])('stops rather than guess: %j', async (script) => {
  const { stdout, status, stderr } = await runScript(`${script}\necho reached`);
  expect({ stdout, status }).toEqual({ stdout: '', status: 70 });
  expect(stderr).toContain('not translated');
});

test('no text of a script becomes code', async () => {
  const texts = [
    "'; exit 9; '",
    '$(exit 9)',
    '`$(exit 9)',
    '’; exit 9; ‘',
    '”; exit 9; “',
    '#} exit 9 {',
    '-Fd',
    '\ue000',
  ];
  const lines = texts.flatMap((text) => [`rem ${text}`, `set "v${text}=${text}"`, `echo ${text}%v${text}%`]);
  const { stdout, status } = await runScript([...lines, 'call :$(exit)', 'exit /b', ':$(exit)', 'echo end'].join('\n'));
  expect(Buffer.from(stdout, 'latin1').toString()).toBe(`${texts.map((text) => `${text}${text}\n`).join('')}end\n`);
  expect(status).toBe(0);
});

test('a directive stands in for a command', async () => {
  const result = await runScript("rem ps1: Set-Var 'v' (6 * 7)\nver\nrem sh2ps: skip\nstart x\necho %v%");
  expect(result).toMatchObject({ findings: [], stdout: '42\n' });
});
