// Runs a script under real bash and its translation under real PowerShell, which gets no Unix tools on its PATH.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { translate } from '../../src/compiler/translate';
import { runInHost, runPowerShell } from './powershell';

const PROGRAMS = path.join(__dirname, 'programs');

function write(file, content) {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, content, { mode: file.endsWith('.sh') ? 0o755 : 0o644 });
}

function listFiles(root, folder = '') {
  return fs.readdirSync(path.join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    const name = path.join(folder, entry.name);
    const file = path.join(root, name);
    if (entry.isSymbolicLink()) return [`${name} -> ${fs.readlinkSync(file)}`];
    const mode = (fs.statSync(file).mode & 0o777).toString(8);
    if (entry.isDirectory()) return [`${name}/ ${mode}`, ...listFiles(root, name)];
    return [`${name} ${mode} ${entry.isFile() && !name.endsWith('.ps1') ? fs.readFileSync(file, 'latin1') : ''}`];
  });
}

/** With SH2PS_TEST_OUTPUTS set, every translation is kept there for the static checks. */
function keep(code) {
  const folder = process.env.SH2PS_TEST_OUTPUTS;
  if (folder) write(path.join(folder, `${createHash('sha1').update(code).digest('hex')}.ps1`), code);
}

/** Translates a script that must need no manual fix. */
export function compile(source, options = {}) {
  const { code, findings } = translate(source, options);
  expect(findings.filter((finding) => finding.severity !== 'note')).toEqual([]);
  keep(code);
  return code;
}

/**
 * Runs one side in a new folder. Options: `files` (name to content; scripts among them are translated too), `args`,
 * `input`, `env`, and `fresh` for a PowerShell process of its own, started with -File.
 */
async function runSide(side, scratch, sources, { args = [], input = '', env = {}, fresh = false }) {
  const cwd = path.join(scratch, 'work');
  for (const name of ['work', 'tmp', 'home']) {
    fs.rmSync(path.join(scratch, name), { recursive: true, force: true });
    fs.mkdirSync(path.join(scratch, name));
  }
  for (const [name, content] of Object.entries(sources)) write(path.join(cwd, name), content);
  const base = {
    HOME: path.join(scratch, 'home'),
    TMPDIR: path.join(scratch, 'tmp'),
    LANG: 'C.UTF-8',
    TZ: 'UTC',
    ...env,
  };
  let result;
  if (side === 'bash') {
    const variables = { PATH: `${PROGRAMS}:${process.env.PATH}`, ...base };
    const run = spawnSync('bash', ['--norc', path.join(cwd, 'case.sh'), ...args], {
      cwd,
      input,
      env: variables,
      timeout: 60_000,
      maxBuffer: 1 << 28,
    });
    result = { status: run.status, stdout: run.stdout.toString('latin1'), stderr: run.stderr.toString() };
  } else {
    const options = { cwd, input, env: { PATH: PROGRAMS, ...base }, scratch };
    const script = path.join(cwd, 'case.ps1');
    result = fresh ? runPowerShell(['-File', script, ...args], options) : await runInHost(script, args, options);
  }
  return { ...result, stdout: result.stdout.replaceAll('.ps1', '.sh'), files: listFiles(cwd).sort() };
}

async function inScratch(script, options, translator, use) {
  const sources = { 'case.sh': script, ...options.files };
  for (const [name, content] of Object.entries(sources)) {
    if (name.endsWith('.sh'))
      sources[name.replace(/sh$/, 'ps1')] = translator(String(content), { fileName: path.basename(name) });
  }
  const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'sh2ps-')));
  try {
    return await use((side) => runSide(side, scratch, sources, options));
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true });
  }
}

/** Output bytes, status, files and whether anything reached standard error must all be as under bash. */
export function expectSameAsBash(script, options = {}) {
  return inScratch(script, options, compile, async (run) => {
    const expected = await run('bash');
    const actual = await run('powershell');
    const agrees = !actual.stderr === !expected.stderr && !/^sh2ps: /m.test(actual.stderr);
    expect({ ...actual, stderr: agrees ? expected.stderr : actual.stderr }).toEqual(expected);
    return actual;
  });
}

/** Runs the translation alone, findings or not. */
export function runTranslated(script, options = {}) {
  return inScratch(
    script,
    options,
    (source, settings) => translate(source, settings).code,
    (run) => run('powershell'),
  );
}

/** One test for each case of `__tests__/cases/NAME.cases`. A case starts at a line that begins with `#### `. */
export function testCases(name, options = {}) {
  const text = fs.readFileSync(path.join(__dirname, '../cases', `${name}.cases`), 'utf8');
  for (const block of text.split(/^#### /m).slice(1)) {
    const [, title, script] = /^([^\n]*)\n(.*)$/s.exec(block);
    test(`${name}: ${title}`, () => expectSameAsBash(script, options));
  }
}
