// Prints the figures of docs/benchmarks.md. Arguments name the groups to run; the default is all.
import { benchCompiler } from './compiler';
import { benchFilters } from './filters';
import { benchHook } from './hook';
import { benchLoops, benchStart, benchStream } from './runtime';
import type { Row } from './shells';

function hookRows(): Row[] {
  return [100, 100_000].flatMap((files): Row[] => {
    const { node, staged, idle, indexWrite } = benchHook(files);
    const size = `${files.toLocaleString('en')} files : node -e 0`;
    return [
      { name: `Hook, one script, ${size}`, ours: staged, reference: node, unit: 'ms', target: 2.5 },
      { name: `Hook, no script, ${size}`, ours: idle, reference: node, unit: 'ms' },
      { name: `Git alone, rewriting the index of ${size}`, ours: indexWrite, reference: node, unit: 'ms' },
    ];
  });
}

const GROUPS = new Map<string, () => Row[]>([
  ['hook', hookRows],
  ['compiler', benchCompiler],
  ['start', benchStart],
  ['loops', benchLoops],
  ['filters', benchFilters],
  ['stream', benchStream],
]);

const figure = (value: number): number => Number(value.toPrecision(3));
const asked = process.argv.slice(2);
const unknown = asked.find((name) => !GROUPS.has(name));
if (unknown) throw new Error(`There is no group ${unknown}. The groups are: ${[...GROUPS.keys()].join(', ')}.`);

console.log('| What : against what | Measured | Ratio | Target |\n|---|--:|--:|---|');
for (const [group, measure] of GROUPS) {
  if (asked.length > 0 && !asked.includes(group)) continue;
  for (const { name, ours, reference, unit, target } of measure()) {
    const verdict = target === undefined ? '' : `${target}, ${ours / reference <= target ? 'met' : '**missed**'}`;
    console.log(
      `| ${name.replaceAll('|', '\\|')} | ${figure(ours)} : ${figure(reference)} ${unit} | ${figure(ours / reference)} | ${verdict} |`,
    );
  }
}
