// Carries a person's edits of a generated file over to its new translation.
import { printTrailer } from '../../compiler/header';
import { HELPERS_MARK, linePrint, outline, translationLength } from '../../compiler/outline';
import { type Generated, isEdited } from '../sibling';
import { mergeHelpers } from './helpers';
import { type MergedLine, mergeLines, type Side } from './lines';

export interface Conflict {
  /** Completes "Edits at". */
  readonly where: string;
  /** In the new translation, from 1. */
  readonly generatedLine?: number;
  /** What to do, where preferring a side does not help. */
  readonly fix?: string;
}

export interface FileMerge {
  /** The whole file. A line's origin is its index in the whole of the new translation. */
  readonly lines: readonly MergedLine[];
  readonly conflicts: readonly Conflict[];
}

export function mergeFile(existing: Generated, fresh: Generated, prefer: Side): FileMerge {
  const generated = outline(fresh.content);
  const edited = isEdited(existing) ? outline(existing.content) : generated;
  const sameOutput = existing.header.outputChecksum === fresh.header.outputChecksum;
  const base = edited === generated ? fresh.base : (existing.base ?? (sameOutput ? fresh.base : undefined));

  const sides = { edited: edited.frame, generated: generated.frame };
  const frame = mergeLines(base?.frame ?? [], sides, prefer, (to) => linesToStop(generated.frame, to));
  const ownLines = frame.lines.filter((line) => line.origin === undefined).map((line) => line.text);
  const helperSides = { edited: edited.helpers, generated: generated.helpers };
  const helpers = mergeHelpers(base?.helpers ?? [], helperSides, ownLines, prefer);

  const helperLines = helpers.helpers.flatMap(({ text }, index) =>
    index ? ['', ...text.split('\n')] : text.split('\n'),
  );
  const lines = placeHelpers(frame.lines, helperLines).map(({ text, origin }) =>
    origin === undefined ? { text } : { text, origin: origin + 1 },
  );
  lines.splice(lines[0]?.text.startsWith('#!') ? 1 : 0, 0, { text: fresh.headerLine });
  lines.push({ text: printTrailer({ frame: generated.frame.map(linePrint), helpers: helpers.base }) });

  const conflicts: Conflict[] = [
    ...frame.conflicts.map((at) => ({ where: `line ${at.edited + 2}`, generatedLine: at.generated + 2 })),
    ...helpers.conflicts.map((name) => ({ where: `the function ${name}` })),
  ];
  const lost = !base && conflicts.length > 0;
  return {
    lines,
    conflicts: lost ? [{ where: 'unknown lines (its last line, the merge base, is missing)' }] : conflicts,
  };
}

/** Without a mark, as after a change to a shared runtime, edited helpers go before the brace that ends the translation. */
function placeHelpers(frame: readonly MergedLine[], helperLines: readonly string[]): MergedLine[] {
  const texts = frame.map((line) => line.text);
  const mark = texts.indexOf(HELPERS_MARK);
  const at = mark >= 0 ? mark : texts.lastIndexOf('}', translationLength(texts) - 1);
  const lines = [...frame.slice(0, at), ...helperLines.map((text) => ({ text })), ...frame.slice(at)];
  return lines.filter((line) => line.text !== HELPERS_MARK);
}

/**
 * An untranslated command is quoted above its stop. When only the quotation changes, the command is another one all
 * the same, and a fix that replaced the stop may no longer be right.
 */
function linesToStop(lines: readonly string[], to: number): number {
  const isQuoted = (index: number) => lines[index]?.trimStart().startsWith('# bash:');
  if (!isQuoted(to - 1)) return 0;
  let stop = to;
  while (isQuoted(stop)) stop++;
  return lines[stop]?.includes('Stop-Untranslated') ? stop + 1 - to : 0;
}
