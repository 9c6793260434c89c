// A parsed sed program. A part that holds values of the script is `late`: its text is read at run time.
import { Refusal } from '../findings/refusal';
import type { Sequence } from '../patterns/tree';
import type { Expression } from '../powershell/tree';

export interface Late {
  readonly kind: 'late';
  readonly text: Expression;
}

export type Regex =
  | { readonly kind: 'known'; readonly nodes: Sequence; readonly ignoreCase: boolean }
  /** An empty one, which stands for the last that was used. */
  | { readonly kind: 'previous' };

export type Count = number | Late;

export type Address =
  | { readonly kind: 'line' | 'following' | 'multiple'; readonly count: Count }
  | { readonly kind: 'step'; readonly first: Count; readonly step: Count }
  | { readonly kind: 'last' }
  | { readonly kind: 'match'; readonly regex: Regex | Late };

export type ReplacementPart =
  | { readonly kind: 'text'; readonly text: string }
  | { readonly kind: 'group'; readonly group: number }
  | { readonly kind: 'case'; readonly letter: string };

export interface Substitution {
  readonly kind: 'known';
  readonly regex: Regex;
  readonly replacement: readonly ReplacementPart[];
  readonly all: boolean;
  /** The first match to replace, counted from 1. */
  readonly from: number;
}

export type PlainName = '=' | 'd' | 'D' | 'F' | 'g' | 'G' | 'h' | 'H' | 'n' | 'N' | 'p' | 'P' | 'x' | 'z';

export type Action =
  | { readonly name: PlainName }
  | { readonly name: '{'; readonly body: readonly SedCommand[] }
  | { readonly name: ':' | 'b' | 't' | 'T'; readonly label: string }
  | { readonly name: 'a' | 'i' | 'c'; readonly text: string | Late }
  | { readonly name: 'q' | 'Q' | 'l'; readonly number: number | undefined }
  | { readonly name: 'r' | 'R' | 'w' | 'W'; readonly file: Expression }
  | {
      readonly name: 's';
      readonly substitution: Substitution | Late;
      readonly print: boolean;
      readonly file?: Expression;
    }
  | { readonly name: 'y'; readonly from: string; readonly to: string };

export type SedCommand = Action & { readonly first?: Address; readonly last?: Address; readonly negated: boolean };

export class SedError extends Refusal {
  constructor(reason: string) {
    super('unsupported-usage', `The sed program is not translated: ${reason}.`);
  }
}

/** The commands and all those in their blocks. */
export const allCommands = (commands: readonly SedCommand[]): SedCommand[] =>
  commands.flatMap((command) => (command.name === '{' ? [command, ...allCommands(command.body)] : [command]));

/** The regular expressions of a command, in the order in which they are written. */
export function regexesOf(command: SedCommand): (Regex | Late)[] {
  const addresses = [command.first, command.last].flatMap((address) =>
    address?.kind === 'match' ? [address.regex] : [],
  );
  if (command.name !== 's') return addresses;
  return [...addresses, command.substitution.kind === 'late' ? command.substitution : command.substitution.regex];
}
