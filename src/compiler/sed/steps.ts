// A program whose commands treat every line alike needs no cycle: each command is a step that works on many lines at once.
import * as ps from '../powershell/build';
import type { CommandArgument, Expression } from '../powershell/tree';
import { isSimple, lateReader, newSubstitution, spellRegex, spellReplacement, switches } from './parts';
import type { SedCommand } from './tree';

export interface SedOptions {
  readonly extended: boolean;
  readonly quiet: boolean;
  readonly nullData: boolean;
  /** Of the lines that `l` prints. */
  readonly width: number | undefined;
}

/** A helper with what stands before the files and after them. */
export interface SedCall {
  readonly helper: string;
  readonly program: readonly Expression[];
  readonly flags: readonly CommandArgument[];
}

const LONGEST = { plain: true, prefer: 'longest' } as const;

export function lowerAsSteps(program: readonly SedCommand[], { extended, quiet }: SedOptions): SedCall | undefined {
  const read = lateReader(program, extended);
  const step = (command: SedCommand, print: boolean): Expression | undefined => {
    const { first, negated } = command;
    if (command.last) return undefined;
    if (command.name === 's') {
      const { substitution } = command;
      if (first || negated || command.file || command.print !== print) return undefined;
      if (substitution.kind === 'late') return read('ConvertFrom-Substitution', substitution);
      if (substitution.regex.kind !== 'known' || (print && substitution.from > 1)) return undefined;
      return newSubstitution(spellRegex(substitution.regex, LONGEST), substitution, print);
    }
    const filters = print ? command.name === 'p' && !negated : command.name === 'd';
    if (!filters || first?.kind !== 'match' || first.regex.kind === 'previous') return undefined;
    const regex =
      first.regex.kind === 'late'
        ? read('ConvertFrom-SedAddress', first.regex)
        : spellRegex(first.regex, { plain: true });
    return ps.call('New-LineFilter', regex, ps.parameter(print ? 'Print' : negated ? 'Keep' : 'Drop'));
  };

  const steps = program.flatMap((command, at) => step(command, quiet && at === program.length - 1) ?? []);
  const [only] = steps;
  if (!only || steps.length < program.length) return undefined;
  const lone = program.length === 1 && program[0]?.name === 's' && program[0].substitution;
  if (lone && lone.kind === 'known' && lone.regex.kind === 'known' && isSimple(lone)) {
    const words = [spellRegex(lone.regex, LONGEST), ps.text(spellReplacement(lone))];
    return { helper: 'Edit-Line', program: words, flags: switches({ All: lone.all, Print: quiet }) };
  }
  return {
    helper: 'Edit-Stream',
    program: [steps.length > 1 ? ps.list(steps) : only],
    flags: switches({ Quiet: quiet }),
  };
}
