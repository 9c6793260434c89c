import { flatMap } from '../../lists';
import * as ps from '../../powershell/build';
import type { Argument, Call, CommandDefinition } from '../command';
import { decodeEscapes } from './escapes';
import { capturePieces, maySpellEchoFlag, type Pieces, writePieces } from './output';

interface Echo {
  readonly newline: boolean;
  readonly escapes: boolean;
  /** What follows the flags that are known. It may start with more of them. */
  readonly words: readonly Argument[];
}

function readEcho({ args }: Call): Echo {
  const first = args.findIndex((arg) => !/^-[neE]+$/.test(arg.literal ?? ''));
  const count = first < 0 ? args.length : first;
  const flags = args.slice(0, count).reduce((all, arg) => all + arg.literal, '');
  return { newline: !flags.includes('n'), escapes: /e[^E]*$/.test(flags), words: args.slice(count) };
}

/** The output, when nothing but the values in it is left for run time. */
function knownOutput({ newline, escapes, words }: Echo): Pieces | undefined {
  if (words.some((word) => !word.single) || (words[0] && maySpellEchoFlag(words[0].pieces))) return undefined;
  const pieces = [...flatMap(words, (word, at) => (at ? [' ', ...word.pieces] : word.pieces)), newline ? '\n' : ''];
  if (!escapes) return pieces;
  // A value may hold escapes too, as colours usually do.
  const text = words.every((word) => word.literal !== undefined) ? decodeEscapes(pieces.join(''), 'echo') : undefined;
  return text === undefined ? undefined : [text];
}

export const echo: CommandDefinition = {
  names: ['echo'],
  builtin: true,
  flags: [],
  remarks:
    'Takes `-n`, `-e` and `-E`. An `-e` that comes out of a value, where the script gave no sign of it, stops the ' +
    'script if there is an escape to decode.',
  stage: 'brief',
  helper: 'Write-Echo',
  readsOwnFlags: true,
  lower(call) {
    const parsed = readEcho(call);
    const output = knownOutput(parsed);
    if (output) return [writePieces(output)];
    const mayEscape = parsed.escapes || parsed.words[0]?.mayHoldFlags;
    return [ps.call(mayEscape ? 'Write-Echo' : 'Write-Line', ...call.args.map((arg) => arg.value))];
  },
  capture(call) {
    const output = knownOutput(readEcho(call));
    return output && capturePieces(output);
  },
};
