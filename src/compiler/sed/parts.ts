// The regular expressions and substitutions of a sed program, as arguments of the helpers.
import { joinParts, type PrintOptions, printPattern } from '../patterns/print';
import * as ps from '../powershell/build';
import type { CommandArgument, Expression } from '../powershell/tree';
import { allCommands, type Late, type Regex, regexesOf, type SedCommand, type Substitution } from './tree';

type KnownRegex = Regex & { kind: 'known' };

export const switches = (flags: Readonly<Record<string, boolean | undefined>>): CommandArgument[] =>
  Object.keys(flags).flatMap((name) => (flags[name] ? [ps.parameter(name)] : []));

export function spellRegex({ nodes, ignoreCase }: KnownRegex, options: PrintOptions): Expression {
  return ps.text((ignoreCase ? '(?i)' : '') + joinParts(printPattern(nodes, { ...options, ignoreCase })));
}

/** Whether one .NET replacement does the work. */
export const isSimple = ({ from, replacement }: Substitution): boolean =>
  from === 1 && replacement.every((part) => part.kind !== 'case');

export function spellReplacement(substitution: Substitution): string {
  const spelt = substitution.replacement.map((part, at, parts) => {
    if (part.kind === 'case') return `\\${part.letter}`;
    if (part.kind === 'text') return part.text.replace(isSimple(substitution) ? /\$/g : /[$\\]/g, '$&$&');
    const next = parts[at + 1];
    if (part.group === 0) return '$&';
    return next?.kind === 'text' && /^\d/.test(next.text) ? `\${${part.group}}` : `$${part.group}`;
  });
  return spelt.join('');
}

export function newSubstitution(regex: Expression, substitution: Substitution, print: boolean): Expression {
  return ps.call(
    isSimple(substitution) ? 'New-Substitution' : 'New-DetailedSubstitution',
    regex,
    spellReplacement(substitution),
    ...switches({ All: substitution.all, Print: print }),
    ...(substitution.from > 1 ? [ps.parameter('From', ps.number(substitution.from))] : []),
  );
}

/** Makes the calls that read a program's late expressions and substitutions. */
export function lateReader(
  program: readonly SedCommand[],
  extended: boolean,
): (helper: string, late: Late) => Expression {
  const [first] = allCommands(program).flatMap(regexesOf);
  return (helper, late) => ps.call(helper, late.text, ...switches({ Extended: extended, Follows: late !== first }));
}
