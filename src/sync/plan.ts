// The one planner behind the CLI, the hook and the Action. It reads a tree and writes nothing.
import { posix } from 'node:path';
import { CONFIG_NAMES } from './config';
import { isScriptByDefault, targetOf } from './front-ends';
import { asOrphan, matchRenames, type Orphan, retire } from './orphans';
import { planScript, type ScriptOptions } from './plan-script';
import type { FileResult } from './result';
import { type Scope, type Script, type Selection, select } from './select';
import { planSharedRuntimes } from './shared-runtime';
import { contentKey } from './sibling';
import { ancestors, type FileTree, foldPath } from './tree';

export interface PlanRequest extends Scope, ScriptOptions {
  readonly onProgress?: (done: number, total: number) => void;
}

/** How many scripts are held in memory at once. */
const BATCH_SIZE = 100;

/** Throws a `UserError` for a faulty configuration. Whatever is wrong with one script is a finding of its result. */
export async function plan(tree: FileTree, request: PlanRequest): Promise<FileResult[]> {
  const { scripts, strays, settingsOf } = await select(tree, request);
  const planned = new Map<FileResult, Script>();
  for (const batch of batches(scripts)) {
    const files = await tree.read(batch.flatMap(readablePaths));
    for (const script of batch) {
      planned.set(planScript(script, files, request), script);
      request.onProgress?.(planned.size, scripts.length);
    }
  }

  const orphans = await findOrphans(tree, strays);
  const created = [...planned.keys()].filter(({ status }) => status === 'created');
  const renames = matchRenames(orphans, created);
  const results: FileResult[] = [];
  for (const [result, script] of planned) {
    const orphan = renames.get(result);
    results.push(orphan ? await planRename(tree, script, result, orphan, request) : result);
  }
  const moved = new Set(renames.values());
  const retired = orphans
    .filter((orphan) => !moved.has(orphan))
    .map((orphan) => retire(orphan, settingsOf(orphan.path)));
  return [...results, ...retired, ...(await planSharedRuntimes(tree, scripts, request))];
}

/** The files that the first batch of a plan over these paths usually reads. */
export function likelyReads(paths: readonly string[]): string[] {
  const scripts = paths.filter(isScriptByDefault).slice(0, BATCH_SIZE);
  const folders = new Set(scripts.flatMap(ancestors));
  const configurations = [...folders].flatMap((folder) => CONFIG_NAMES.map((name) => posix.join(folder, name)));
  return [...scripts, ...scripts.map(targetOf), ...configurations];
}

function* batches<T>(items: readonly T[]): Generator<T[]> {
  for (let start = 0; start < items.length; start += BATCH_SIZE) yield items.slice(start, start + BATCH_SIZE);
}

const readablePaths = ({ entry, sibling }: Script): string[] =>
  [entry, sibling].flatMap((file) => (file?.kind === 'file' ? [file.path] : []));

async function findOrphans(tree: FileTree, strays: Selection['strays']): Promise<Orphan[]> {
  const orphans: Orphan[] = [];
  for (const batch of batches([...strays.keys()])) {
    for (const [path, content] of await tree.read(batch)) {
      const orphan = content instanceof Error ? undefined : asOrphan(path, content);
      const isSource = (other: string): boolean => foldPath(other) === foldPath(orphan?.source ?? '');
      if (orphan && !strays.get(path)?.some(isSource)) orphans.push(orphan);
    }
  }
  return orphans;
}

/** Plans the script as if the orphan were its sibling. On a conflict the orphan stays where it is. */
async function planRename(
  tree: FileTree,
  script: Script,
  created: FileResult,
  orphan: Orphan,
  options: ScriptOptions,
): Promise<FileResult> {
  const files = new Map(await tree.read([script.entry.path])).set(orphan.path, orphan.content);
  const result = planScript(
    { ...script, target: orphan.path, sibling: { path: orphan.path, kind: 'file' } },
    files,
    options,
  );
  if (result.status === 'conflict' || result.status === 'error' || !created.write) return result;
  const write = { ...created.write, bytes: result.write?.bytes ?? orphan.content.bytes };
  return {
    ...result,
    status: 'renamed',
    target: script.target,
    write,
    remove: orphan.path,
    previous: contentKey(orphan.content.bytes),
  };
}
