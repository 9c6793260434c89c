// The file that holds the helpers of every script under a configuration with `sharedRuntime`.
import { posix } from 'node:path';
import { sharedRuntimeCode } from '../compiler/translate';
import { syncFinding } from './codes';
import { targetOf } from './front-ends';
import { planSibling, type ScriptOptions } from './plan-script';
import { type FileResult, withoutChanges } from './result';
import type { Script } from './select';
import { type FileTree, foldPath } from './tree';
import { UserError } from './user-error';

export async function planSharedRuntimes(
  tree: FileTree,
  scripts: readonly Script[],
  options: ScriptOptions,
): Promise<FileResult[]> {
  const results: FileResult[] = [];
  for (const settings of new Set(scripts.map((script) => script.settings))) {
    const path = settings.sharedRuntime;
    if (!path) continue;
    const entries = await tree.list([posix.dirname(path)]);
    const owner = entries.find((entry) => entry.kind === 'file' && foldPath(targetOf(entry.path)) === foldPath(path));
    if (owner) throw new UserError(`${settings.file}: "sharedRuntime" names the sibling of ${owner.path}.`);
    const sibling = entries.find((entry) => foldPath(entry.path) === foldPath(path));
    const files = await tree.read(sibling?.kind === 'file' ? [sibling.path] : []);
    const code = sharedRuntimeCode({ ...settings.translateOptions(path), fileName: 'the runtime' });
    const compiled = { code, findings: [], lineMap: [], skipped: false, sourceText: '' };
    const script: Script = {
      entry: { path: settings.file, kind: 'file' },
      target: sibling?.path ?? path,
      settings,
      sibling,
      rival: undefined,
    };
    const result = planSibling(script, compiled, false, files, options);
    const taken = syncFinding('file-access', `"sharedRuntime" names ${path}, which is hand-written.`);
    results.push(result.status === 'hand-written' ? withoutChanges(result, 'error', [taken]) : result);
  }
  return results;
}
