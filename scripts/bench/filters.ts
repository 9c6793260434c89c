// grep, sed, cut and sort over many lines, against the cmdlet pipelines that a port made by hand would use.
import fs from 'node:fs';
import path from 'node:path';
import { alternate, Bench, peakMegabytes, type Row, SHOW_MEMORY } from './shells';

const LINES = 1_000_000;
const PORTS = [
  ["grep 'user[0-9]*7,'", "Select-String -CaseSensitive 'user[0-9]*7,' | ForEach-Object Line"],
  ["sed 's/some \\(more\\)/\\1/'", "ForEach-Object { $_ -creplace 'some (more)', '$1' }"],
  ['cut -d, -f2', "ForEach-Object { $_.Split(',')[1] }"],
  ['sort', 'Sort-Object -CaseSensitive'],
] as const;

export function benchFilters(): Row[] {
  return Bench.use((bench) => {
    const row = (at: number): string => `user${(at * 7919) % 1_000_003},${(at * 104_729) % 99_991},some more text\n`;
    fs.writeFileSync(path.join(bench.folder, 'in.csv'), Array.from({ length: LINES }, (_, at) => row(at)).join(''));
    const startUp = bench.powershell('').seconds;
    const speeds = PORTS.map(([command, port]): Row => {
      const [ours, reference] = alternate(
        command === 'sort' ? 1 : 3,
        () => bench.translated(`${command} in.csv > out.txt\n`).seconds - startUp,
        () => bench.powershell(`Get-Content in.csv | ${port} | Set-Content out.txt`).seconds - startUp,
      );
      return { name: `${command.split(' ')[0]}, a million lines : cmdlets`, ours, reference, unit: 's', target: 0.2 };
    });
    const peak = (copies: number): number => {
      const commands = PORTS.slice(0, -1).map(([command]) => `${command}${' in.csv'.repeat(copies)} > out.txt\n`);
      return peakMegabytes(bench.translated(commands.join('') + SHOW_MEMORY).output);
    };
    return [
      ...speeds,
      {
        name: 'Memory of grep, sed and cut, ten million lines : one million',
        ours: peak(10),
        reference: peak(1),
        unit: 'MB',
      },
    ];
  });
}
