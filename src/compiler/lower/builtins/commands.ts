// `:`, `true`, `false`, and the builtins that run another command: `exec`, `command` and `builtin`.
import { BUILTINS } from '../../commands/system/lookup';
import { Refusal } from '../../findings/refusal';
import * as ps from '../../powershell/build';
import type { Expression, Statement } from '../../powershell/tree';
import { lowerOutside } from '../dispatch';
import { inBlock } from '../scope';
import { complain, isCallTo, setStatus, succeed } from '../shell';
import type { ExpandedCall } from '.';

export function lowerNothing({ name, args, command, scope, live }: ExpandedCall): Statement[] {
  const effects = args.flatMap((arg) => (arg.literal === undefined ? arg.pieces.flatMap(effectsOf) : []));
  for (const word of command.words) {
    for (const part of word.kind === 'word' ? word.parts : []) {
      const ensures =
        part.kind === 'parameter' &&
        !part.prefix &&
        !part.subscript &&
        part.operation?.kind === 'default' &&
        '=?'.includes(part.operation.operator);
      if (
        ensures &&
        /^[A-Za-z_]/.test(part.name) &&
        scope.unit.traits(part.name).shape === 'scalar' &&
        !scope.unit.traits(part.name).integer
      )
        scope.assigned.set(part.name);
    }
  }
  return [...effects, ...(name === 'false' ? [setStatus(1)] : succeed(live))];
}

/** A value that is thrown away: `${name:=word}` reads best as an `if`. */
function effectsOf(value: string | Expression): Statement[] {
  if (typeof value === 'string' || value.kind === 'variable' || value.kind === 'text') return [];
  if (value.kind === 'choice' && value.no.kind === 'subexpression')
    return [ps.when(ps.not(value.test), value.no.body.slice(0, -1))];
  if (value.kind === 'choice' && isCallTo(value.no, 'Stop-Shell')) return [ps.when(ps.not(value.test), [value.no])];
  return [ps.assign(ps.NULL, value)];
}

export function lowerExec({ args, command, scope }: ExpandedCall): Statement[] {
  const words = args[0]?.literal === '--' ? args.slice(1) : args;
  const [first] = words;
  if (!first || first.literal?.startsWith('-'))
    throw new Refusal('unsupported-flag', `exec ${args[0]?.literal ?? ''} is not translated.`, args[0]?.place);
  const replace = ps.call('Invoke-Last', ps.block(lowerOutside(words, command, inBlock(scope), true, false)));
  const mayBeEmpty = words.every((word) => !word.single) && first.value.kind === 'variable';
  return [mayBeEmpty ? ps.when(ps.member(first.value, 'Count'), [replace], [setStatus(0)]) : replace];
}

/** Undefined for `command -v`, which is an ordinary compiled command. */
export function lowerCommandPrefix({ args, command, scope, live }: ExpandedCall): Statement[] | undefined {
  const start = args.findIndex((arg) => arg.literal !== '-p' && arg.literal !== '--');
  if (start < 0) return succeed(live);
  return args[start]?.literal?.startsWith('-')
    ? undefined
    : lowerOutside(args.slice(start), command, scope, live, false);
}

export function lowerBuiltinPrefix({ args, command, scope, live }: ExpandedCall): Statement[] {
  const words = args[0]?.literal === '--' ? args.slice(1) : args;
  const name = words[0]?.literal;
  if (words.length === 0) return succeed(live);
  if (name !== undefined && !BUILTINS.includes(name)) return [complain(`builtin: ${name}: not a shell builtin`)];
  return lowerOutside(words, command, scope, live, false);
}
