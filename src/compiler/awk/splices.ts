// The run-time checks on values of the shell inside an awk program.
import { Refusal } from '../findings/refusal';
import * as ps from '../powershell/build';
import type { Expression } from '../powershell/tree';
import { parseAwk } from './parse';
import { AwkSyntaxError, type Splice } from './tree';

type Pieces = readonly (string | Expression)[];

const CHECKS = {
  number: 'Confirm-AwkNumber',
  unsigned: 'Confirm-AwkNumber',
  string: 'Confirm-AwkString',
  regex: 'Confirm-AwkRegex',
} as const;
/** Each value doubles the programs to try. */
const MAX_TRIED_VALUES = 4;

function isSyntaxError(program: Pieces): boolean {
  try {
    parseAwk(program);
    return false;
  } catch (error) {
    if (error instanceof Refusal) return error instanceof AwkSyntaxError;
    throw error;
  }
}

/** Whether the program is a syntax error when the value is empty, whichever others are empty too. */
function isRequired(value: Expression, program: Pieces): boolean {
  const others = program.filter((piece) => typeof piece !== 'string' && piece !== value);
  if (others.length >= MAX_TRIED_VALUES) return false;
  const without = (pieces: Pieces, gone: string | Expression): Pieces => pieces.filter((piece) => piece !== gone);
  let programs = [without(program, value)];
  for (const other of others) programs = programs.flatMap((pieces) => [pieces, without(pieces, other)]);
  return programs.every(isSyntaxError);
}

/** The value of a token of the program, once it is known to have left the program's shape alone. */
export function confirmSplice({ form, pieces }: Splice, program: Pieces, quoted: boolean): Expression {
  const checked = (value: Expression): Expression => (quoted ? value : ps.call('Confirm-AwkWord', value));
  const [first] = pieces;
  const alone = typeof first === 'object' && pieces.length === 1 ? first : undefined;
  const text = alone
    ? checked(alone)
    : ps.template(pieces.map((piece) => (typeof piece === 'string' ? piece : checked(piece))));
  const required = alone && CHECKS[form] === CHECKS.number && isRequired(alone, program);
  const flags = [...(form === 'unsigned' ? ['Unsigned'] : []), ...(required ? ['Required'] : [])];
  return ps.call(CHECKS[form], text, ...flags.map((flag) => ps.parameter(flag)));
}
