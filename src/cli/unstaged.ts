// Brings the working tree along with a plan for the index, without losing what is not staged.
import { posix } from 'node:path';
import { applyResult } from '../sync/apply';
import { syncFinding } from '../sync/codes';
import { handWritten } from '../sync/plan-script';
import { reconcile } from '../sync/reconcile';
import { type FileResult, withNote, withoutChanges } from '../sync/result';
import { contentKey, decodeSibling, encodeSibling, formatOf, isEdited, parseGenerated } from '../sync/sibling';
import { foldPath } from '../sync/tree';
import type { WorkingTree } from '../sync/working-tree';

interface Found {
  readonly path: string;
  readonly bytes: Buffer;
}

/** What to stage, and what to do on disk. */
interface Split {
  readonly index: FileResult;
  readonly disk: FileResult;
}

/** Returns what is to be staged. */
export async function applyBesideUnstaged(tree: WorkingTree, planned: FileResult): Promise<FileResult> {
  let { index, disk } = splitWrite(planned, planned.write && (await readSibling(tree, planned.write.path)));
  const { remove, previous } = index;
  const doomed = remove && (await readSibling(tree, remove));
  if (remove && doomed && !isExpendable(doomed.bytes, previous)) {
    index = withNote(index, 'orphaned-sibling', remove, 'has unstaged edits, so it stays in the working tree');
    disk = { ...disk, remove: undefined };
  }
  const applied = applyResult(tree.root, disk);
  return applied.status === 'error' ? applied : index;
}

function splitWrite(planned: FileResult, found: Found | undefined): Split {
  const { write, previous, target } = planned;
  if (!write || !found) return { index: planned, disk: planned };
  const onDisk = found.bytes;
  const writing = (bytes: Buffer): FileResult => ({ ...planned, write: { ...write, bytes } });
  if (isExpendable(onDisk, previous)) return { index: planned, disk: writing(keepCrlf(write.bytes, onDisk)) };

  const outcome = reconcile(write.generated.toString(), onDisk);
  if ('bytes' in outcome) {
    // An untracked sibling goes in whole: its fixes may come from a rename that an earlier, failed commit carried out.
    return { index: previous ? planned : writing(outcome.bytes), disk: writing(outcome.bytes) };
  }
  const untouched = { ...planned, write: undefined };
  if (outcome.status !== 'hand-written') {
    const why = 'has unstaged edits that conflict with the new translation';
    return { index: withNote(planned, 'unstaged-edits', target, why), disk: untouched };
  }
  const note = syncFinding('hand-written-sibling', handWritten(posix.basename(found.path), true));
  const left = withoutChanges(planned, 'hand-written', planned.ignore?.includes(note.code) ? [] : [note]);
  return { index: left, disk: left };
}

/** Finds it in any case, since an untracked `Build.ps1` is the sibling of `build.sh` too. */
async function readSibling(tree: WorkingTree, path: string): Promise<Found | undefined> {
  const exact = await readFile(tree, path);
  if (exact) return exact;
  const key = foldPath(path);
  const twin = (await tree.list([posix.dirname(path)])).find((entry) => foldPath(entry.path) === key);
  return twin && readFile(tree, twin.path);
}

async function readFile(tree: WorkingTree, path: string): Promise<Found | undefined> {
  const content = (await tree.read([path])).get(path);
  return content instanceof Error ? undefined : content && { path, bytes: content.bytes };
}

/** Whether the file holds nothing of a person's that the index lacks. */
function isExpendable(onDisk: Buffer, stagedKey: string | undefined): boolean {
  if (contentKey(onDisk) === stagedKey) return true;
  const generated = parseGenerated(decodeSibling(onDisk).lines);
  return generated !== undefined && !isEdited(generated);
}

function keepCrlf(bytes: Buffer, onDisk: Buffer): Buffer {
  if (formatOf(onDisk).eol === '\n') return bytes;
  const { lines, format } = decodeSibling(bytes);
  return encodeSibling(lines, { ...format, eol: '\r\n' });
}
