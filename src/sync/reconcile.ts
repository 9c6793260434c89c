// Decides what a sibling becomes, given its new translation and what is there now.
import { asBytes, FORMAT_VERSION } from '../compiler/header';
import { SHELL_PART } from '../compiler/outline';
import type { Config } from './config-schema';
import { type Conflict, type FileMerge, mergeFile } from './merge/file';
import type { MergedLine, Side } from './merge/lines';
import { splitAtMarkers } from './merge/markers';
import {
  decodeSibling,
  encodeSibling,
  type FileFormat,
  type Generated,
  isEdited,
  PLAIN_FORMAT,
  parseGenerated,
  sameLines,
  splitLines,
} from './sibling';

export interface ReconcileOptions {
  /** The side that wins a conflict. `generated` also replaces a hand-written file. */
  readonly prefer?: Side;
  readonly lineEndings?: Config['lineEndings'];
}

export type Outcome =
  | { readonly status: 'hand-written' | 'newer-format' }
  | { readonly status: 'conflict'; readonly conflicts: readonly Conflict[] }
  | Settled;

export interface Settled {
  readonly status: 'created' | 'updated' | 'merged' | 'unchanged';
  readonly bytes: Buffer;
  /** Where a line of the translation is in the result, from 1. Undefined if a person replaced it. */
  readonly locate: (generatedLine: number) => number | undefined;
}

/** Line endings alone never make a file stale, because git converts them on checkout. */
export function reconcile(code: string, current: Buffer | undefined, options: ReconcileOptions = {}): Outcome {
  const { prefer } = options;
  const generated = splitLines(asBytes(code));
  // No shell reads a polyglot with CRLF.
  const lineEndings = generated.includes(SHELL_PART) ? 'lf' : (options.lineEndings ?? 'auto');
  const { lines, format: found } = current ? decodeSibling(current) : { lines: [], format: PLAIN_FORMAT };
  const format: FileFormat = lineEndings === 'auto' ? found : { ...found, eol: lineEndings === 'lf' ? '\n' : '\r\n' };
  const replace = (status: Settled['status']): Settled => ({
    status,
    bytes: encodeSibling(generated, { ...PLAIN_FORMAT, eol: format.eol }),
    locate: (line) => line,
  });

  if (!current) return replace('created');
  if (sameLines(lines, generated)) return replace('unchanged');
  const existing = parseGenerated(lines);
  if (!existing) return prefer === 'generated' ? replace('updated') : { status: 'hand-written' };
  if (existing.header.version > FORMAT_VERSION) return { status: 'newer-format' };
  if (!isEdited(existing)) return replace('updated');

  const fresh = parseGenerated(generated);
  if (!fresh) throw new Error('a translation has no header');
  const merge = mergeVersions(splitAtMarkers(lines)?.map(parseGenerated) ?? [existing], fresh, prefer ?? 'edited');
  if (!merge) return { status: 'conflict', conflicts: [MARKERS] };
  if (merge.conflicts.length > 0 && !prefer) return { status: 'conflict', conflicts: merge.conflicts };
  const merged = textOf(merge);
  if (sameLines(merged, generated)) return replace('updated');
  // A merge also tidies the order of helpers, which is no reason to rewrite a file.
  const unchanged = sameLines(significant(merged), significant(lines));
  const final = unchanged ? lines : merged;
  return {
    status: unchanged ? 'unchanged' : 'merged',
    bytes: encodeSibling(final, format),
    locate: (line) => locate(merge.lines, generated, line),
  };
}

const textOf = (merge: FileMerge): string[] => merge.lines.map((line) => line.text);
const significant = (lines: readonly string[]): string[] => lines.filter(Boolean).sort();

const MARKERS: Conflict = {
  where: "git's conflict markers",
  fix: 'Resolve the markers in the .ps1 so that it has the manual edits that you want, with the header and last line of either side. Then run `sh2ps`.',
};

/** Git's conflict markers go away when the versions between them lead to the same file. */
function mergeVersions(
  versions: readonly (Generated | undefined)[],
  fresh: Generated,
  prefer: Side,
): FileMerge | undefined {
  const [first, ...others] = versions.map((version) => version && mergeFile(version, fresh, prefer));
  const agrees = (other: FileMerge | undefined) => first && other && sameLines(textOf(first), textOf(other));
  return others.every(agrees) ? first : undefined;
}

function locate(merged: readonly MergedLine[], generated: readonly string[], line: number): number | undefined {
  const text = generated[line - 1]?.trim();
  let index = merged.findIndex(({ origin }) => origin === line - 1);
  // A line that was only moved or indented is still there.
  if (index < 0) index = merged.findIndex((own) => own.origin === undefined && own.text.trim() === text);
  return index < 0 ? undefined : index + 1;
}
