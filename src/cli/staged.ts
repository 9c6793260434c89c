// The hook: plans over the index, stages the result, and brings the working tree along where no edit is lost by it.
import { posix } from 'node:path';
import type { Git } from '../git/git';
import { ignoredPaths, type StagedChanges, stage } from '../git/index-file';
import { ObjectTree } from '../git/object-tree';
import { applyResult } from '../sync/apply';
import { type SyncCode, syncFinding } from '../sync/codes';
import { type PlanRequest, plan } from '../sync/plan';
import { handWritten } from '../sync/plan-script';
import { reconcile } from '../sync/reconcile';
import { changesFiles, type FileResult, type Write, withoutChanges } from '../sync/result';
import { decodeSibling, encodeSibling, isEdited, parseGenerated, sameLines } from '../sync/sibling';
import { foldPath } from '../sync/tree';
import { WorkingTree } from '../sync/working-tree';

export interface Hook {
  readonly git: Git;
  readonly root: string;
  readonly staged: StagedChanges;
}

export async function syncStaged(
  { git, root, staged }: Hook,
  request: PlanRequest,
  check: boolean,
): Promise<FileResult[]> {
  const paths = [...staged.overlay.keys()];
  const index = new ObjectTree(git, staged.head, staged.overlay);
  const planned = await plan(index, { ...request, paths, changed: new Set(paths) });
  if (check) return planned;

  const added = planned.filter(({ status }) => status === 'created' || status === 'renamed');
  const ignored = await ignoredPaths(
    git,
    added.map(({ target }) => target),
  );
  const disk = new WorkingTree(root);
  const results: FileResult[] = [];
  for (const result of planned) {
    const applied = changesFiles(result) ? await applyToDisk(disk, result, request) : result;
    const leftOut = applied.write && ignored.has(applied.target);
    results.push(
      leftOut
        ? noted({ ...applied, write: undefined }, 'ignored-sibling', 'is ignored, so it was not staged')
        : applied,
    );
  }
  await stage(
    git,
    root,
    results.flatMap(({ write }) => write ?? []),
    results.flatMap(({ remove }) => remove ?? []),
  );
  return results;
}

function noted(result: FileResult, code: SyncCode, what: string, path = result.target): FileResult {
  return { ...result, findings: [...result.findings, syncFinding(code, `${posix.basename(path)} ${what}.`)] };
}

/** Returns what may be staged. */
async function applyToDisk(disk: WorkingTree, planned: FileResult, request: PlanRequest): Promise<FileResult> {
  let result = planned;
  let { write, remove } = planned;
  const onDisk = write && (await readSibling(disk, write.path));
  if (write && onDisk) {
    const kept = keepUnstagedEdits(write, onDisk, planned.previous, request);
    if (kept === 'hand-written') {
      const message = handWritten(posix.basename(write.path), true);
      return withoutChanges(planned, kept, [syncFinding('hand-written-sibling', message)]);
    }
    if (!kept) result = noted(result, 'unstaged-edits', 'has unstaged edits that conflict with the new translation');
    write = kept;
  }
  const doomed = remove && (await readSibling(disk, remove));
  if (remove && doomed && !isExpendable(doomed, planned.previous)) {
    result = noted(result, 'orphaned-sibling', 'has unstaged edits, so it stays in the working tree', remove);
    remove = undefined;
  }
  const applied = applyResult(disk.root, { ...planned, write, remove });
  return applied.status === 'error' ? applied : result;
}

/** Finds it in any case, since an untracked `Build.ps1` is the sibling of `build.sh` too. */
async function readSibling(disk: WorkingTree, path: string): Promise<Buffer | undefined> {
  const entries = (await disk.list([posix.dirname(path)])).filter(({ kind }) => kind === 'file');
  const key = foldPath(path);
  const entry = entries.find((file) => file.path === path) ?? entries.find((file) => foldPath(file.path) === key);
  const content = entry && (await disk.read([entry.path])).get(entry.path);
  return content instanceof Error ? undefined : content?.bytes;
}

/** Whether the file holds nothing of a person's that the index lacks. */
function isExpendable(onDisk: Buffer, staged: Buffer | undefined): boolean {
  const { lines } = decodeSibling(onDisk);
  if (staged && sameLines(lines, decodeSibling(staged).lines)) return true;
  const generated = parseGenerated(lines);
  return generated !== undefined && !isEdited(generated);
}

/** What to write to disk in place of the staged sibling. Undefined if the unstaged edits conflict. */
function keepUnstagedEdits(
  write: Write,
  onDisk: Buffer,
  staged: Buffer | undefined,
  { prefer }: PlanRequest,
): Write | 'hand-written' | undefined {
  if (isExpendable(onDisk, staged)) {
    // A checkout with CRLF keeps it.
    const { lines, format } = decodeSibling(write.bytes);
    return decodeSibling(onDisk).format.eol === '\r\n'
      ? { ...write, bytes: encodeSibling(lines, { ...format, eol: '\r\n' }) }
      : write;
  }
  const outcome = reconcile(write.generated, onDisk, { prefer });
  if (outcome.status === 'hand-written') return outcome.status;
  return 'bytes' in outcome ? { ...write, bytes: outcome.bytes } : undefined;
}
