// Times the hook with one changed script of 100 lines, against Node's own start.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { median } from './shells';

/** Medians, in milliseconds. */
export interface HookTimes {
  readonly files: number;
  /** `node -e 0`. */
  readonly node: number;
  /** `sh2ps --staged`, which translates the script and stages its sibling. */
  readonly staged: number;
  /** The hook's line with no script staged. It would fail if it started sh2ps. */
  readonly idle: number;
  /** `git update-index` of one file: what any hook that stages something pays to rewrite the index. */
  readonly indexWrite: number;
}

const PROJECT = path.resolve(__dirname, '../..');
const FILES_PER_FOLDER = 100;

const step = (n: number): string => `# Step ${n}.
name_${n}="\${1:-release}-${n}"
if [ -d "out/$name_${n}" ]; then
  echo "cleaning $name_${n}"
  rm -rf "out/$name_${n}"
fi
mkdir -p "out/$name_${n}"
version=$(grep '^version' Cargo.toml | cut -d'"' -f2)
cargo build --profile "$name_${n}" > "out/$version.log" || exit 1
echo "done"
`;
const SCRIPT = Array.from({ length: 10 }, (_, n) => step(n)).join('');

export function benchHook(files: number, runs = 31): HookTimes {
  const cwd = fs.mkdtempSync(path.join(os.tmpdir(), 'sh2ps-bench-'));
  const run = (command: string, args: string[], input = '') => execFileSync(command, args, { cwd, input }).toString();
  const time = (command: string, ...args: string[]): number => {
    const start = performance.now();
    run(command, args);
    return performance.now() - start;
  };
  const stageScript = (text: string) => {
    fs.writeFileSync(path.join(cwd, 'build.sh'), text);
    run('git', ['update-index', '--add', 'build.sh']);
  };
  const hook = () => time(process.execPath, path.join(PROJECT, 'dist/cli.js'), '--staged');
  try {
    run('git', ['init', '--quiet']);
    // The other files are only in the index: the hook never looks for them on disk.
    const id = run('git', ['hash-object', '-w', '--stdin'], 'filler').trim();
    const entry = (n: number) => `100644 ${id}\tsrc/${Math.floor(n / FILES_PER_FOLDER)}/${n}.txt\n`;
    run('git', ['update-index', '--index-info'], Array.from({ length: files }, (_, n) => entry(n)).join(''));
    // Husky needs one, and the hook reads it for a configuration.
    fs.writeFileSync(path.join(cwd, 'package.json'), '{}\n');
    run('git', ['update-index', '--add', 'package.json']);
    stageScript(SCRIPT);
    hook();
    run('git', [
      '-c',
      'user.name=Bench',
      '-c',
      'user.email=bench@example.com',
      'commit',
      '--quiet',
      '--no-gpg-sign',
      '-m',
      'Start',
    ]);

    const idle = median(Array.from({ length: runs }, () => time('sh', '-e', path.join(PROJECT, 'hooks/pre-commit'))));
    const samples = Array.from({ length: runs }, (_, n) => {
      stageScript(SCRIPT.replace('done', `done ${n}`));
      const indexWrite = time('git', 'update-index', '--force-write-index');
      return { indexWrite, node: time(process.execPath, '-e', '0'), staged: hook() };
    });
    const of = (key: keyof (typeof samples)[number]) => median(samples.map((sample) => sample[key]));
    return { files, node: of('node'), staged: of('staged'), idle, indexWrite: of('indexWrite') };
  } finally {
    fs.rmSync(cwd, { recursive: true, force: true });
  }
}
