// Turns the paths that a caller asks about into the scripts to translate and the siblings that may have lost theirs.
import { posix } from 'node:path';
import type { Config } from './config-schema';
import { hasScriptExtension, isTarget, targetOf } from './front-ends';
import { loadSettings, type Settings } from './settings';
import { ancestors, type Entry, type FileTree, foldPath } from './tree';

export interface Scope {
  /** Any paths, present or deleted. The scripts that the configuration selects among them, or by their sibling, count. */
  readonly paths?: readonly string[];
  /** Scripts that count whatever their name or folder. Only `exclude` keeps them out. */
  readonly named?: readonly string[];
  /** Replaces every configuration in the tree. */
  readonly settings?: Settings;
  /** Laid over every configuration. */
  readonly overrides?: Config;
}

export interface Script {
  readonly entry: Entry;
  readonly settings: Settings;
  readonly target: string;
  /** What is at `target` now. Its name may differ from the script's in case. */
  readonly sibling: Entry | undefined;
  /** Another script with the same sibling. */
  readonly rival: string | undefined;
}

export interface Selection {
  readonly scripts: readonly Script[];
  /** Files named .ps1 with no selected script beside them, each with the other files of its name. */
  readonly strays: ReadonlyMap<string, readonly string[]>;
  readonly settingsOf: (path: string) => Settings;
}

/** Folders where not even a configuration is looked for. */
const FOREIGN = /(^|\/)(\.git|node_modules)\//;

export async function select(tree: FileTree, scope: Scope): Promise<Selection> {
  const named = new Set(scope.named);
  const asked = [...named, ...(scope.paths ?? []).filter((path) => mayMatter(path) && !FOREIGN.test(path))];
  const entries = await tree.list([...new Set(asked.flatMap(ancestors))]);
  const settings = scope.settings?.with(scope.overrides);
  const settingsOf = settings ? () => settings : await loadSettings(tree, entries, scope.overrides);

  const siblingKeys = new Set(asked.map(siblingKey));
  const families = new Map<string, Entry[]>();
  for (const entry of entries.filter(({ path }) => named.has(path) || mayMatter(path))) {
    const key = siblingKey(entry.path);
    if (siblingKeys.has(key)) families.set(key, [...(families.get(key) ?? []), entry]);
  }

  const scripts: Script[] = [];
  const strays: [string, string[]][] = [];
  for (const family of families.values()) {
    const siblings = family.filter(({ path }) => isTarget(path));
    const others = family.filter(({ path, kind }) => !isTarget(path) && kind !== 'other');
    const chosen = others.filter(({ path }) => named.has(path) || settingsOf(path).selects(path));
    for (const entry of chosen) {
      const own = settingsOf(entry.path);
      const sibling = siblings.find(({ path }) => path === targetOf(entry.path)) ?? siblings[0];
      const rival = chosen.find((other) => other !== entry && other.kind === 'file' && !own.excludes(other.path));
      scripts.push({
        entry,
        settings: own,
        target: sibling?.path ?? targetOf(entry.path),
        sibling,
        rival: rival?.path,
      });
    }
    if (chosen.length > 0) continue;
    for (const { path, kind } of siblings) {
      if (kind === 'file' && !settingsOf(path).passesOver(path)) strays.push([path, others.map((other) => other.path)]);
    }
  }
  scripts.sort((a, b) => (a.entry.path < b.entry.path ? -1 : 1));
  return { scripts, strays: new Map(strays.sort(([a], [b]) => (a < b ? -1 : 1))), settingsOf };
}

/** Equal for a script and its sibling. Folders keep their case, as two of them can differ in nothing else. */
function siblingKey(path: string): string {
  return `${posix.dirname(path)}/${foldPath(posix.basename(isTarget(path) ? path : targetOf(path)))}`;
}

/** Spares the rest of a large repository any further look. */
const mayMatter = (path: string): boolean => hasScriptExtension(path) || isTarget(path) || posix.extname(path) === '';
