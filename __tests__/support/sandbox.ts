// A scratch folder in which the built CLI and real git run, away from the machine's own configuration.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

export const PROJECT = path.resolve(__dirname, '../..');
export const CLI = path.join(PROJECT, 'dist/cli.js');

const scratch = fs.realpathSync.native(fs.mkdtempSync(path.join(os.tmpdir(), 'sh2ps-sandbox-')));
afterAll(() => fs.rmSync(scratch, { recursive: true, force: true }));

const inherited = Object.entries(process.env).filter(([name]) => !/^(GIT_|HUSKY|NO_COLOR|FORCE_COLOR)/.test(name));
const ENVIRONMENT = {
  ...Object.fromEntries(inherited),
  XDG_CONFIG_HOME: scratch,
  GIT_CONFIG_GLOBAL: path.join(scratch, 'gitconfig'),
  GIT_CONFIG_NOSYSTEM: '1',
  GIT_EDITOR: 'true',
  // simple-git refuses an environment with this name in it.
  EDITOR: 'true',
};
fs.writeFileSync(
  ENVIRONMENT.GIT_CONFIG_GLOBAL,
  '[user]\nname = Test\nemail = test@example.com\n[init]\ndefaultBranch = main\n',
);

export class Sandbox {
  constructor(readonly root = fs.mkdtempSync(path.join(scratch, 'case-'))) {}

  path(file) {
    return path.join(this.root, file);
  }

  in(folder) {
    return new Sandbox(this.path(folder));
  }

  write(files) {
    for (const [file, content] of Object.entries<string | Buffer>(files)) {
      fs.mkdirSync(path.dirname(this.path(file)), { recursive: true });
      fs.writeFileSync(this.path(file), content);
    }
    return this;
  }

  read(file) {
    return fs.readFileSync(this.path(file), 'utf8');
  }

  has(file) {
    return fs.existsSync(this.path(file));
  }

  edit(file, from, to) {
    const text = this.read(file);
    expect(text).toMatch(from);
    return this.write({ [file]: text.replace(from, to) });
  }

  run(command, args, { input = '', env = {} }: { input?: string | Buffer; env?: object } = {}) {
    return spawnSync(command, args, { cwd: this.root, input, env: { ...ENVIRONMENT, ...env }, encoding: 'utf8' });
  }

  sh2ps(...args) {
    return this.run(process.execPath, [CLI, ...args]);
  }

  /** The JSON report's status of each script. */
  statuses(...args) {
    const { files } = JSON.parse(this.sh2ps('--format', 'json', ...args).stdout);
    return Object.fromEntries(files.map((file) => [file.source, file.status]));
  }

  /** Standard output. Any failure fails the test. */
  git(...args) {
    const { status, stdout, stderr } = this.run('git', args);
    if (status !== 0) throw new Error(`git ${args.join(' ')}: ${stderr}${stdout}`);
    return stdout;
  }

  /** Commits everything, and returns what the hook said. */
  commitAll() {
    this.git('add', '--all');
    const { status, stderr } = this.run('git', ['commit', '--quiet', '--message', 'Change']);
    if (status !== 0) throw new Error(`git commit: ${stderr}`);
    return stderr;
  }

  committed(file, commit = 'HEAD') {
    return this.git('show', `${commit}:${file}`);
  }

  tracked() {
    return this.git('ls-tree', '-r', '-z', '--name-only', 'HEAD').split('\0').filter(Boolean);
  }

  /** Stands in for `npm install sh2ps`. */
  install(folder = '.') {
    const bin = `${folder}/node_modules/.bin/sh2ps`;
    this.write({ [bin]: `#!/bin/sh\nexec node '${CLI}' "$@"\n` });
    fs.chmodSync(this.path(bin), 0o755);
    return this;
  }
}

export const folder = (files = {}) => new Sandbox().write(files);

export function repository(files = {}) {
  const box = folder(files);
  box.git('init', '--quiet');
  return box.write({ '.git/info/exclude': 'node_modules\n' });
}

/** A repository with real husky, set up by `sh2ps init`. Its own files are kept out of commits. */
export function hookedRepository(files = {}) {
  const box = repository({ 'package.json': '{}', ...files }).install();
  expect(box.sh2ps('init').status).toBe(0);
  return box.write({ '.git/info/exclude': 'node_modules\n.github\n.husky\n/package.json\n' });
}
