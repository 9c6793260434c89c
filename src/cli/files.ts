// The CLI over the working tree.
import { GitError } from '../git/git';
import { ignoredPaths } from '../git/index-file';
import { openGit } from '../git/open-git';
import { changedFiles, knownFiles, requireRepository } from '../git/repository';
import { applyResult } from '../sync/apply';
import { isTarget } from '../sync/front-ends';
import { type PlanRequest, plan } from '../sync/plan';
import type { FileResult } from '../sync/result';
import type { Scope } from '../sync/select';
import { UserError } from '../sync/user-error';
import { WorkingTree } from '../sync/working-tree';
import { explicitSettings, type Location, locate } from './locate';
import type { Options } from './options';

/** The results by root, since the paths may lie in several repositories. */
export async function syncFiles(options: Options, request: PlanRequest): Promise<Map<string, FileResult[]>> {
  if (options.changed !== undefined) requireRepository('--changed');
  const everything = options['pre-commit'] ? [] : ['.'];
  const locations = (options.paths.length > 0 ? options.paths : everything).map(locate);
  const plans = new Map<string, FileResult[]>();
  for (const root of new Set(locations.map((location) => location.root))) {
    const tree = new WorkingTree(root);
    const scope = await scopeOf(
      tree,
      locations.filter((location) => location.root === root),
      options,
    );
    plans.set(root, await plan(tree, { ...request, ...scope, settings: explicitSettings(options.config, root) }));
  }
  if (options.check) return plans;
  return new Map([...plans].map(([root, results]) => [root, results.map((result) => applyResult(root, result))]));
}

async function scopeOf(
  tree: WorkingTree,
  locations: readonly Location[],
  options: Options,
): Promise<Scope & Pick<PlanRequest, 'changed'>> {
  if (options.changed !== undefined) {
    const changed = await changedFiles(openGit(tree.root), options.changed);
    const within = (file: string) => locations.some(({ path }) => path === '.' || `${file}/`.startsWith(`${path}/`));
    return { paths: changed.filter(within), changed: new Set(changed) };
  }
  const files = locations.filter(({ isFolder }) => !isFolder).map(({ path }) => path);
  const folders = locations.filter(({ isFolder }) => isFolder);
  const found = (await Promise.all(folders.map((folder) => filesBelow(tree, folder)))).flat();
  if (options['pre-commit']) return { paths: [...files, ...found], changed: new Set(files) };
  const mistaken = files.find(isTarget);
  if (mistaken) throw new UserError(`${mistaken} is PowerShell already. Name the script that it is generated from.`);
  return { paths: found, named: files };
}

/** In a repository, what git ignores is left out, unless that is the very folder that was asked for. */
async function filesBelow(tree: WorkingTree, { path, inRepository }: Location): Promise<string[]> {
  if (!inRepository) return tree.walk(path);
  const git = openGit(tree.root);
  try {
    const known = await knownFiles(git, path);
    const isIgnored = known.length === 0 && path !== '.' && (await ignoredPaths(git, [path])).size > 0;
    return isIgnored ? tree.walk(path) : known;
  } catch (error) {
    // Git is not installed, or does not accept the .git that is there.
    if (error instanceof GitError) return tree.walk(path);
    throw error;
  }
}
