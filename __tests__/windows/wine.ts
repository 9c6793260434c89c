// Runs translated scripts on the Windows build of PowerShell, which setup.sh lays out for Wine.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { compile } from '../support/compare';

const LAYOUT = path.resolve(process.env.SH2PS_WINE ?? path.join(__dirname, '../../.tools/wine'));
const PWSH = 'C:\\Program Files\\PowerShell\\7\\pwsh.exe';
const PROGRAMS = ['argv', 'getenv', 'both', 'crlf', 'transfer', 'idle', 'codepage', 'tool'];

/** The checkout, as scripts see it. */
export const CHECKOUT = 'D:/my répo 日本';

/** As the content of a file: a program that shows where it is, and its folder and arguments. */
export const PROGRAM = Symbol('program');

let scratch: string;
const onDrive = (name) => path.join(scratch, 'd', name.replace(/^D:/, ''));

function install(file) {
  fs.cpSync(path.join(LAYOUT, 'probe'), path.dirname(file), { recursive: true, force: false });
  fs.copyFileSync(path.join(LAYOUT, 'probe/Probe.exe'), file);
}

// A prefix of its own, so that the layout stays as it is and drive D: is the scratch folder.
beforeAll(() => {
  if (!fs.existsSync(path.join(LAYOUT, 'probe')))
    throw new Error(`${LAYOUT} is not set up: run __tests__/windows/setup.sh`);
  scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'sh2ps-wine-'));
  const prefix = path.join(scratch, 'prefix');
  fs.mkdirSync(path.join(prefix, 'dosdevices'), { recursive: true });
  for (const name of ['system.reg', 'user.reg', 'userdef.reg', '.update-timestamp']) {
    fs.copyFileSync(path.join(LAYOUT, 'prefix', name), path.join(prefix, name));
  }
  fs.symlinkSync(path.join(LAYOUT, 'prefix/drive_c'), path.join(prefix, 'drive_c'));
  fs.symlinkSync('../drive_c', path.join(prefix, 'dosdevices/c:'));
  fs.symlinkSync(onDrive(''), path.join(prefix, 'dosdevices/d:'));
  for (const name of PROGRAMS) install(onDrive(`tools/${name}.exe`));
});

afterAll(() => {
  if (!scratch) return;
  spawnSync('wineserver', ['-k'], { env: { ...process.env, WINEPREFIX: path.join(scratch, 'prefix') } });
  fs.rmSync(scratch, { recursive: true, force: true });
});

/** Makes a script take the branches meant for Windows PowerShell 5.1. */
function withoutCore(code) {
  const changed = code.replace(/\bCore = [^;\n]+/, 'Core = $false');
  if (changed === code && code.includes("$Sh['Core']")) throw new Error('The runtime no longer sets Core in this way.');
  return changed;
}

/**
 * Runs a script in a fresh checkout. Options: `files` (scripts among them are translated too), `env`, `input`,
 * `core: false` for the branches of 5.1, and `command`, PowerShell that calls ./case.ps1 itself.
 */
export function runOnWindows(script, { files = {}, env = {}, input = '', core = true, command = '' } = {}) {
  const sources = { 'case.sh': script, ...files };
  checkOut(sources);
  for (const [name, content] of Object.entries(sources)) {
    if (!name.endsWith('.sh')) continue;
    const code = compile(content, { fileName: path.basename(name) });
    fs.writeFileSync(inCheckout(name.replace(/sh$/, 'ps1')), core ? code : withoutCore(code));
  }
  return start([PWSH, '-NoProfile', ...(command ? ['-Command', command] : ['-File', 'case.ps1'])], env, input);
}

/** Where a file of the checkout is on this machine. */
export const inCheckout = (name) => onDrive(`${CHECKOUT}/${name}`);

/** Replaces the checkout. */
export function checkOut(files) {
  for (const folder of [CHECKOUT, 'temp', 'home']) {
    fs.rmSync(onDrive(folder), { recursive: true, force: true });
    fs.mkdirSync(onDrive(folder));
  }
  for (const [name, content] of Object.entries(files)) {
    const file = inCheckout(name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    if (content === PROGRAM) install(file);
    else fs.writeFileSync(file, content);
  }
}

/** Runs the built CLI in the checkout, on the Windows build of Node. */
export function runCliOnWindows(...args) {
  if (!fs.existsSync(onDrive('sh2ps'))) {
    fs.cpSync(path.join(__dirname, '../../dist'), onDrive('sh2ps'), { recursive: true });
    fs.copyFileSync(path.join(LAYOUT, 'node/node.exe'), onDrive('sh2ps/node.exe'));
  }
  return start(['D:\\sh2ps\\node.exe', 'D:\\sh2ps\\cli.js', ...args], {}, '');
}

function start(words, env, input) {
  const variables = {
    PATH: 'D:\\tools;C:\\windows\\system32',
    USERPROFILE: 'D:\\home',
    TEMP: 'D:\\temp',
    TMP: 'D:\\temp',
    HOME: '',
    USER: '',
    LANG: '',
    ...env,
  };
  // Files, not pipes: Wine's services would hold a pipe open after the script has ended.
  const streams = ['stdin', 'stdout', 'stderr'].map((name) => path.join(scratch, name));
  fs.writeFileSync(streams[0], input);
  const stdio = streams.map((file, fd) => fs.openSync(file, fd ? 'w' : 'r'));
  const run = spawnSync('wine', ['D:\\tools\\Probe.exe', ...words], {
    cwd: onDrive(CHECKOUT),
    stdio,
    timeout: 120_000,
    env: {
      PATH: process.env.PATH,
      LANG: 'C.UTF-8',
      WINEPREFIX: path.join(scratch, 'prefix'),
      WINEDEBUG: '-all',
      WINEDLLOVERRIDES: 'mshtml=;winemenubuilder.exe=',
      DOTNET_EnableWriteXorExecute: '0', // or the runtime crashes under Wine
      POWERSHELL_TELEMETRY_OPTOUT: '1',
      POWERSHELL_UPDATECHECK: 'Off',
      ...Object.fromEntries(Object.entries(variables).map(([name, value]) => [`SET_${name}`, value])),
    },
  });
  for (const fd of stdio) fs.closeSync(fd);
  if (run.error) throw run.error;
  const [, stdout, stderr] = streams.map((file) => fs.readFileSync(file, 'utf8'));
  return { status: run.status, stdout, stderr };
}
