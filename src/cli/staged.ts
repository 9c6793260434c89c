// The hook: plans over the index, and stages the result.
import type { Git } from '../git/git';
import { ignoredPaths, stage } from '../git/index-file';
import { ObjectTree, type Overlay } from '../git/object-tree';
import { likelyReads, type PlanRequest, plan } from '../sync/plan';
import { changesFiles, type FileResult, withNote } from '../sync/result';
import { WorkingTree } from '../sync/working-tree';
import { applyBesideUnstaged } from './unstaged';

export interface Hook {
  readonly git: Git;
  readonly root: string;
  readonly staged: Overlay;
}

export function planStaged({ git, staged }: Hook, request: PlanRequest): Promise<FileResult[]> {
  const paths = [...staged.keys()];
  return plan(new ObjectTree(git, 'HEAD', staged, likelyReads(paths)), { ...request, paths, changed: new Set(paths) });
}

export async function applyStaged({ git, root }: Hook, planned: readonly FileResult[]): Promise<FileResult[]> {
  const added = planned
    .filter(({ status }) => status === 'created' || status === 'renamed')
    .map(({ target }) => target);
  const ignored = await ignoredPaths(git, added);
  const disk = new WorkingTree(root);
  const results: FileResult[] = [];
  for (const result of planned) {
    const applied = changesFiles(result) ? await applyBesideUnstaged(disk, result) : result;
    results.push(applied.write && ignored.has(applied.target) ? leftOut(applied) : applied);
  }
  await stage(git, root, results);
  return results;
}

/** A former sibling stays in the commit, where it holds the only tracked copy of its fixes. */
function leftOut(result: FileResult): FileResult {
  const unstaged = { ...result, write: undefined, remove: undefined };
  return withNote(unstaged, 'ignored-sibling', result.target, 'is ignored, so it was not staged');
}
