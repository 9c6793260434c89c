// Translating, against parsing alone and against ten times less input.
import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { transformSync } from 'esbuild';
import { Bench, median, type Row } from './shells';

const PROJECT = path.resolve(__dirname, '../..');
const PROGRAMS = path.join(PROJECT, '__tests__/programs');
const FILES = fs.readdirSync(PROGRAMS).map((name) => path.join(PROGRAMS, name));
const SCRIPTS = FILES.map((file) => fs.readFileSync(file, 'utf8'));

type Pass = [translating: number, parsing: number];

/** The milliseconds of each pass over the scripts, in one new process. */
function timePasses(count: number): Pass[] {
  const input = transformSync(fs.readFileSync(path.join(__dirname, 'translating.ts')), { loader: 'ts' }).code;
  const args = ['--input-type=module', '-', String(count), ...FILES];
  return JSON.parse(execFileSync(process.execPath, args, { cwd: PROJECT, input }).toString());
}

const againstParsing = (name: string, passes: readonly Pass[]): Row => ({
  name: `${name} : parsing with unbash`,
  ours: median(passes.map(([translating]) => translating)),
  reference: median(passes.map(([, parsing]) => parsing)),
  unit: 'ms',
  target: 10,
});

/** Seconds and peak megabytes of the CLI on `count` files that each hold `script`. */
function runCli(count: number, script: string): [seconds: number, megabytes: number] {
  return Bench.use(({ folder }) => {
    for (let at = 0; at < count; at++) fs.writeFileSync(path.join(folder, `${at}.sh`), script);
    const report = path.join(folder, 'report.cjs');
    fs.writeFileSync(report, "process.on('exit', () => console.error(process.resourceUsage().maxRSS));");
    const start = performance.now();
    const run = spawnSync(process.execPath, ['-r', report, path.join(PROJECT, 'dist/cli.js'), '.'], {
      cwd: folder,
      stdio: ['ignore', 'ignore', 'pipe'],
    });
    if (run.status !== 0) throw new Error(`The benchmark failed: ${run.stderr}`);
    return [(performance.now() - start) / 1000, Number(/(\d+)\s*$/.exec(String(run.stderr))?.[1]) / 1024];
  });
}

function growth(name: string, large: [number, number], small: [number, number]): Row[] {
  return [
    { name: `Time, ${name}`, ours: large[0], reference: small[0], unit: 's', target: 12 },
    { name: `Memory, ${name}`, ours: large[1], reference: small[1], unit: 'MB', target: 12 },
  ];
}

export function benchCompiler(): Row[] {
  const [first = ''] = SCRIPTS;
  const all = SCRIPTS.join('\n');
  return [
    againstParsing('Translating, first pass of a process', Array.from({ length: 11 }, () => timePasses(1)).flat()),
    againstParsing('Translating, warmed up', timePasses(201)),
    ...growth('ten times the lines', runCli(1, all.repeat(30)), runCli(1, all.repeat(3))),
    ...growth('1,000 scripts : 100', runCli(1000, first), runCli(100, first)),
  ];
}
