// Turns the planner's results into a git tree, and into what is reported about it.
import type { Finding } from '../compiler/findings/finding';
import { modeOf } from '../git/object-tree';
import { RemoteTree } from '../git/remote-tree';
import { ABSENT, type Difference, type ScratchClone, type TreeItem } from '../git/scratch-clone';
import type { ScriptReport } from '../report/markdown';
import { syncFinding } from '../sync/codes';
import { plan } from '../sync/plan';
import { type FileResult, withoutChanges } from '../sync/result';
import type { Source } from './source';

export interface Proposal {
  readonly source: Source;
  readonly results: readonly FileResult[];
  /** The tree with every sibling up to date. */
  readonly tree: string;
  /** From the source's tree to that one. */
  readonly differences: readonly Difference[];
}

/** @param start the tree to plan on, if it is not the source's own because people have added to it. */
export async function propose(clone: ScratchClone, source: Source, start = source.commit.tree): Promise<Proposal> {
  const files = await RemoteTree.open(clone, start);
  const planned = await plan(files, { paths: source.scope ?? [...files.items.keys()], changed: source.changed });
  const results = await withoutIgnored(files, planned);
  const items: TreeItem[] = [];
  for (const { remove, write } of results) {
    if (remove) items.push({ path: remove, ...ABSENT });
    if (!write) continue;
    items.push({ path: write.path, mode: modeOf(write.executable), id: await clone.writeBlob(write.bytes) });
  }
  const tree = await clone.writeTree(start, items);
  const differences = tree === source.commit.tree ? [] : await clone.differences(source.commit.tree, tree);
  return { source, results, tree, differences };
}

async function withoutIgnored(files: RemoteTree, results: readonly FileResult[]): Promise<FileResult[]> {
  const ignored = await files.ignored(results.filter(({ status }) => status === 'created').map(({ target }) => target));
  const finding = syncFinding('ignored-sibling', 'Git ignores the sibling, so it is not committed.');
  return results.map((result) => (ignored.has(result.target) ? withoutChanges(result, 'skipped', [finding]) : result));
}

/**
 * The scripts whose sibling changes or that have an error, and any others that `include` picks.
 * Those with a changed sibling are linked at `links.commit`.
 */
export function reportsOf(
  { results, differences }: Proposal,
  links: { readonly commit: string; readonly otherwise: string },
  include: (result: FileResult) => boolean = () => false,
): ScriptReport[] {
  const changes = new Map(differences.map((difference) => [difference.path, changeOf(difference)]));
  return results.flatMap((result) => {
    const { source, target } = result;
    const findings = withWholeLines(result);
    const change = changes.get(target);
    const shown = change || findings.some(({ severity }) => severity === 'error') || include(result);
    return shown ? [{ source, target, findings, change, revision: change ? links.commit : links.otherwise }] : [];
  });
}

/** A construct such as `sh` says little without the rest of its line, to a reader or as a comment's fingerprint. */
function withWholeLines({ findings, sourceText = '' }: FileResult): Finding[] {
  const lines = sourceText.split('\n');
  return findings.map((finding) => {
    const end = finding.line - 1 + finding.text.trimEnd().split('\n').length;
    const whole = lines
      .slice(finding.line - 1, end)
      .join('\n')
      .trim();
    return finding.text && whole ? { ...finding, text: whole } : finding;
  });
}

function changeOf({ id, formerId }: Difference): ScriptReport['change'] {
  if (id === ABSENT.id) return 'removed';
  return formerId === ABSENT.id ? 'added' : 'updated';
}
