// Generated scripts against an empty .ps1 and against bash.
import { alternate, Bench, peakMegabytes, type Row, SHOW_MEMORY } from './shells';

const TYPICAL = 'set -e\ncd "$(dirname "$0")"\nmkdir -p out\necho 1.0 > out/VERSION\n';

const LOOPS = [
  ['Arithmetic loop', 'sum=$((sum + i * 2 % 7))', 2_000_000, 1],
  ['echo loop', 'echo "line $i"', 200_000, 3],
  ['Calling a program', 'noop a b', 3000, 1.5],
  ['$(echo | sed | tr) loop', 'x=$(echo "item $i" | sed s/item/it/ | tr a-z A-Z)', 3000, 0.5],
] as const;

export function benchStart(runs = 15): Row[] {
  return Bench.use((bench) => {
    const [ours, reference] = alternate(
      runs,
      () => bench.translated(TYPICAL).seconds,
      () => bench.powershell('').seconds,
    );
    return [{ name: 'A typical script : an empty .ps1', ours, reference, unit: 's', target: 1.4 }];
  });
}

export function benchLoops(): Row[] {
  return Bench.use((bench) =>
    LOOPS.map(([name, command, turns, target]) => {
      const loop = (count: number): string => `sum=0\nfor ((i = 0; i < ${count}; i++)); do ${command}; done\nexit 0\n`;
      const each = (shell: 'bash' | 'translated'): number =>
        ((bench[shell](loop(turns + 1)).seconds - bench[shell](loop(1)).seconds) * 1e6) / turns;
      const [ours, reference] = alternate(
        3,
        () => each('translated'),
        () => each('bash'),
      );
      return { name: `${name} : bash`, ours, reference, unit: 'us', target };
    }),
  );
}

export function benchStream(): Row[] {
  return Bench.use((bench) => {
    const peak = (bytes: number): number => {
      const { output } = bench.translated(`head -c ${bytes} /dev/zero | cat | copy > out\nwc -c < out\n${SHOW_MEMORY}`);
      if (Number.parseInt(output, 10) !== bytes) throw new Error(`The pipeline lost data: ${output}`);
      return peakMegabytes(output);
    };
    return [
      {
        name: 'Memory, 1 GB through cat and a program : 16 MB',
        ours: peak(2 ** 30),
        reference: peak(2 ** 24),
        unit: 'MB',
      },
    ];
  });
}
