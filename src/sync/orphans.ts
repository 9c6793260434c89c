// Generated files whose script is gone: deleted, or renamed to a script that has no sibling yet.
import { posix } from 'node:path';
import { FORMAT_VERSION, headerName } from '../compiler/header';
import { BEGIN_LINE, linePrint } from '../compiler/outline';
import { targetOf } from './front-ends';
import { type FileResult, withNote } from './result';
import type { Settings } from './settings';
import { contentKey, decodeSibling, type Generated, isEdited, parseGenerated, splitLines } from './sibling';
import { type FileContent, foldPath } from './tree';

export interface Orphan {
  readonly path: string;
  /** The script that it was generated from. */
  readonly source: string;
  readonly content: FileContent;
  readonly generated: Generated;
  readonly edited: boolean;
}

/** The share of translated lines that two scripts must have in common to be one, as for git's renames. */
const RENAME_THRESHOLD = 0.5;

/** Undefined for a hand-written file, and for a generated one that a person copied to another name. */
export function asOrphan(path: string, content: FileContent): Orphan | undefined {
  const generated = parseGenerated(decodeSibling(content.bytes).lines);
  if (!generated || generated.header.version > FORMAT_VERSION) return undefined;
  const { fileName } = generated.header;
  const stem = posix.parse(path).name;
  const spelt = headerName(posix.basename(path));
  if (foldPath(targetOf(fileName)) !== foldPath(spelt)) return undefined;
  const source = posix.join(posix.dirname(path), stem + fileName.slice(posix.parse(spelt).name.length));
  return { path, source, content, generated, edited: isEdited(generated) };
}

export function retire({ path, source, content, edited }: Orphan, { config }: Settings): FileResult {
  const file = { source, target: path, findings: [], strict: false, ignore: config.ignore };
  if (!edited) return { ...file, status: 'removed', remove: path, previous: contentKey(content.bytes) };
  return withNote(
    { ...file, status: 'orphaned' },
    'orphaned-sibling',
    path,
    'has lost its script, and is kept because it was edited',
  );
}

/** Pairs edited orphans with new siblings, best match first. It needs no git, so it works in every tree. */
export function matchRenames(orphans: readonly Orphan[], created: readonly FileResult[]): Map<FileResult, Orphan> {
  const edited = orphans.filter((orphan) => orphan.edited);
  const pairs = (edited.length > 0 ? created : []).flatMap((result) => {
    const fresh = parseGenerated(splitLines(result.write?.generated.toString('latin1') ?? ''));
    return edited.flatMap((orphan) => {
      const score = fresh ? similarity(orphan.generated, fresh) : 0;
      const sameName = posix.basename(orphan.path) === posix.basename(result.target);
      return score >= RENAME_THRESHOLD ? [{ result, orphan, score, sameName }] : [];
    });
  });
  pairs.sort((a, b) => b.score - a.score || Number(b.sameName) - Number(a.sameName));
  const matches = new Map<FileResult, Orphan>();
  const taken = new Set<Orphan>();
  for (const { result, orphan } of pairs) {
    if (matches.has(result) || taken.has(orphan)) continue;
    matches.set(result, orphan);
    taken.add(orphan);
  }
  return matches;
}

/** Lines that unrelated scripts share. */
const COMMONPLACE = new Set(
  ['', '}', '    }', '} else {', '} }', '#!/usr/bin/env pwsh', 'end { Invoke-Script $args {'].map(linePrint),
);

function similarity(old: Generated, fresh: Generated): number {
  if (old.header.sourceChecksum === fresh.header.sourceChecksum) return Number.MAX_SAFE_INTEGER;
  const [before, after] = [scriptPrints(old), scriptPrints(fresh)];
  return [...before].filter((print) => after.has(print)).length / Math.max(before.size, after.size, 1);
}

function scriptPrints({ base }: Generated): Set<string> {
  const frame = base?.frame ?? [];
  return new Set(frame.slice(0, frame.lastIndexOf(linePrint(BEGIN_LINE))).filter((print) => !COMMONPLACE.has(print)));
}
