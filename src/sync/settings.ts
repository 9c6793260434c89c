// The configuration that applies to a script: the nearest one above it, so that every entry point finds the same.
import { posix } from 'node:path';
import picomatch from 'picomatch/posix';
import type { Finding } from '../compiler/findings/finding';
import type { TranslateOptions } from '../compiler/options';
import { CONFIG_FILE, CONFIG_NAMES, parseConfig } from './config';
import { type Config, DEFAULT_VENDORED } from './config-schema';
import { isScriptByDefault, isTarget } from './front-ends';
import { ancestors, type Entry, type FileTree } from './tree';
import { UserError } from './user-error';

type Matcher = (path: string) => boolean;

export class Settings {
  private readonly folder: string;
  private readonly included: Matcher | undefined;
  private readonly excluded: Matcher | undefined;

  /** @param file the configuration's path in the tree. Its folder is where globs start. */
  constructor(
    readonly config: Config,
    readonly file = CONFIG_FILE,
  ) {
    this.folder = posix.dirname(file);
    this.included = config.include && matcher(config.include);
    this.excluded = config.exclude && matcher(config.exclude);
  }

  /** These settings under what the command line says. */
  with(overrides: Config | undefined): Settings {
    return overrides ? new Settings({ ...this.config, ...overrides }, this.file) : this;
  }

  /** Whether a file is translated without being named. */
  selects(path: string): boolean {
    return this.includes(path) && !this.passesOver(path);
  }

  passesOver(path: string): boolean {
    return this.isVendored(path) || this.excludes(path);
  }

  excludes(path: string): boolean {
    if (!this.excluded) return false;
    const local = this.local(path);
    return [local, ...ancestors(local).slice(0, -1)].some(this.excluded);
  }

  withoutIgnored(findings: readonly Finding[]): Finding[] {
    return findings.filter(({ code }) => !this.config.ignore?.includes(code));
  }

  get sharedRuntime(): string | undefined {
    return this.config.sharedRuntime && posix.join(this.folder, this.config.sharedRuntime);
  }

  /** Line endings are left out: they are chosen when the file is written. */
  translateOptions(source: string): TranslateOptions {
    const { indent = 4, ignore, commands, polyglot } = this.config;
    return {
      fileName: posix.basename(source),
      indent: indent === 'tab' ? '\t' : ' '.repeat(indent),
      ignore,
      commands,
      polyglot,
      sharedRuntime: this.sharedRuntime && relative(posix.dirname(source), this.sharedRuntime),
    };
  }

  private includes(path: string): boolean {
    if (!this.included) return isScriptByDefault(path);
    const local = this.local(path);
    if (this.included(local)) return !isTarget(path);
    return isScriptByDefault(path) && ancestors(local).slice(0, -1).some(this.included);
  }

  private isVendored(path: string): boolean {
    const names = this.config.vendored ?? DEFAULT_VENDORED;
    return ancestors(path).some((folder) => names.includes(posix.basename(folder)));
  }

  private local(path: string): string {
    return relative(this.folder, path).normalize();
  }
}

const relative = (from: string, to: string): string => posix.relative(`/${from}`, `/${to}`);

/** As in .gitignore: a glob without a slash matches at any depth, and a later `!glob` takes a match back. */
function matcher(globs: readonly string[]): Matcher {
  const rules = globs.map((written) => {
    const negated = written.startsWith('!');
    const glob = written
      .slice(negated ? 1 : 0)
      .replace(/\\(?=[\w*.])/g, '/')
      .replace(/\/$/, '');
    const anchored = glob.includes('/') ? glob.replace(/^\.?\//, '') : `**/${glob}`;
    return { negated, matches: picomatch(anchored.normalize() || '**', { dot: true, nocase: true }) };
  });
  return (path) => rules.findLast((rule) => rule.matches(path))?.negated === false;
}

const isConfigName = (path: string): boolean => CONFIG_NAMES.includes(posix.basename(path));

/** Reads the configurations among `entries`. A faulty one is an error only for the paths that it governs. */
export async function loadSettings(
  tree: FileTree,
  entries: readonly Entry[],
  overrides?: Config,
): Promise<(path: string) => Settings> {
  const present = entries.filter((entry) => entry.kind !== 'other' && isConfigName(entry.path));
  const files = await tree.read(present.filter((entry) => entry.kind === 'file').map((entry) => entry.path));
  const known = new Map<string, Settings>();

  function fromFile(path: string): Settings | undefined {
    const content = files.get(path);
    if (content instanceof Error) throw new UserError(`${path} cannot be read: ${content.message}`);
    if (!content && path.endsWith(CONFIG_FILE) && present.some((entry) => entry.path === path)) {
      throw new UserError(`${path} is a symbolic link, and links are not followed. Replace it with the file itself.`);
    }
    const config = content && parseConfig(path, content.bytes);
    return config && new Settings(config, path).with(overrides);
  }

  function inFolder(folder: string): Settings {
    let settings = known.get(folder);
    if (settings) return settings;
    const [own, packaged] = CONFIG_NAMES.map((name) => fromFile(posix.join(folder, name)));
    if (own && packaged)
      throw new UserError(`Both ${own.file} and ${packaged.file} configure sh2ps. Keep one of them.`);
    settings = own ?? packaged ?? (folder === '.' ? new Settings({ ...overrides }) : inFolder(posix.dirname(folder)));
    known.set(folder, settings);
    return settings;
  }

  return (path) => inFolder(posix.dirname(path));
}
