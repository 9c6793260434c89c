// A command that env or xargs starts is lowered inside a script block, which runs later and maybe many times.
// Bash expands its words once and beforehand, so those that could come out differently are evaluated first.
import * as ps from '../../powershell/build';
import type { Expression, Statement } from '../../powershell/tree';
import { listArgument, singleArgument } from '../arguments';
import type { Argument } from '../command';

// These are members of the shell's state because that reaches the threads of timeout, which a variable would not.
const PINNED = ps.member(ps.variable('Sh'), 'Words');

/** Where the helpers of env and xargs leave the words for their block. */
export const ITEMS = ps.member(ps.variable('Sh'), 'Items');

export interface PinnedWords {
  /** What must run before the block. */
  readonly setup: readonly Statement[];
  readonly words: readonly Argument[];
}

/** `changes` tells which of the script's variables have another value inside the block. */
export function pinWords(words: readonly Argument[], changes: (name: string) => boolean = () => false): PinnedWords {
  // Generated variables start with an underscore, and one of the same name may be set in the block.
  const isSteady = (piece: string | Expression): boolean =>
    typeof piece === 'string' || (piece.kind === 'variable' && !piece.name.startsWith('_') && !changes(piece.name));
  const values: Expression[] = [];
  const pin = (value: Expression): Expression => ps.index(PINNED, ps.number(values.push(value) - 1));
  const pinned = words.map((word): Argument => {
    if (word.single ? word.pieces.every(isSteady) : isSteady(word.value)) return word;
    const pieces = (): (string | Expression)[] =>
      word.pieces.map((piece) => (typeof piece === 'string' || isSteady(piece) ? piece : pin(asText(piece))));
    const copy = word.single ? singleArgument(pieces(), word.place) : listArgument(pin(word.value), word.place);
    return { ...copy, mayHoldFlags: word.mayHoldFlags };
  });
  return { setup: values.length ? [ps.assign(PINNED, ps.list(values))] : [], words: pinned };
}

const asText = (piece: Expression): Expression => ps.template([piece]);
