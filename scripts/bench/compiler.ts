// Translating, against parsing alone and against ten times less input.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { forEachChild, parse, type SyntaxNode } from 'unbash';
import { translate } from '../../src/compiler/translate';
import { alternate, Bench, type Row } from './shells';

const PROJECT = path.resolve(__dirname, '../..');
const PROGRAMS = path.join(PROJECT, '__tests__/programs');
const SCRIPTS = fs.readdirSync(PROGRAMS).map((name) => fs.readFileSync(path.join(PROGRAMS, name), 'utf8'));

function milliseconds(work: () => void): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** The parser reads words and substitutions only when they are asked for. */
const visit = (node: SyntaxNode): void => forEachChild(node, visit);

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
  const [ours, reference] = alternate(
    41,
    () => milliseconds(() => SCRIPTS.map((script) => translate(script))),
    () => milliseconds(() => SCRIPTS.map((script) => visit(parse(script)))),
  );
  const [first = ''] = SCRIPTS;
  const all = SCRIPTS.join('\n');
  return [
    { name: 'Translating : parsing with unbash', ours, reference, unit: 'ms', target: 10 },
    ...growth('ten times the lines', runCli(1, all.repeat(30)), runCli(1, all.repeat(3))),
    ...growth('1,000 scripts : 100', runCli(1000, first), runCli(100, first)),
  ];
}
