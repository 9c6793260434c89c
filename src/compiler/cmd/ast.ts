// A batch file as cmd reads it. In every text the carets are gone, and a mark stands for each percent expansion.
import type { Place } from '../findings/finding';

export interface Redirect {
  /** Such as `>`, `2>>` or `2>&1`. */
  readonly operator: string;
  readonly target?: string;
}

export type Test =
  | { readonly kind: 'exist' | 'defined' | 'errorlevel' | 'cmdextversion'; readonly operand: string }
  | { readonly kind: 'compare'; readonly left: string; readonly operator: string; readonly right: string };

export type Simple = Place & { readonly kind: 'simple'; readonly text: string };

export type If = Place & {
  readonly kind: 'if';
  readonly test: Test;
  readonly negated: boolean;
  readonly ignoreCase: boolean;
  readonly yes: Command;
  readonly no?: Command;
};

export type For = Place & {
  readonly kind: 'for';
  /** The letters of its switches, in lower case and in order. */
  readonly mode: string;
  /** The root of /r, or the options of /f. */
  readonly option: string;
  readonly variable: string;
  readonly set: string;
  readonly body: Command;
};

export type Operator = '&' | '||' | '&&' | '|';

export type Command =
  | Simple
  | If
  | For
  | (Place &
      (
        | { readonly kind: 'block'; readonly body: readonly Command[] }
        | { readonly kind: 'chain'; readonly operator: Operator; readonly items: readonly Command[] }
        | { readonly kind: 'redirected'; readonly redirects: readonly Redirect[]; readonly body: Command }
        | { readonly kind: 'comment'; readonly text: string }
        | { readonly kind: 'label'; readonly name: string }
        | { readonly kind: 'blank' }
        /** A line that cmd rejects, which it does only when it gets there. */
        | { readonly kind: 'broken'; readonly message: string }
        /** A command under a directive. */
        | { readonly kind: 'replaced'; readonly code: readonly string[] }
      ));

function childrenOf(command: Command): readonly Command[] {
  if (command.kind === 'block') return command.body;
  if (command.kind === 'chain') return command.items;
  if (command.kind === 'if') return command.no ? [command.yes, command.no] : [command.yes];
  return command.kind === 'for' || command.kind === 'redirected' ? [command.body] : [];
}

export const simplesOf = (command: Command): Simple[] =>
  command.kind === 'simple' ? [command] : childrenOf(command).flatMap(simplesOf);

export const isInert = ({ kind }: Command): boolean => kind === 'comment' || kind === 'blank' || kind === 'label';

/** A command's name in lower case, and the text after it. A builtin's name also ends at punctuation, as in `cd..`. */
export function splitName(text: string): { name: string; rest: string } {
  const [word = ''] =
    /^(?:echo(?=[.:(/\\[\]+])(?!\.(?:exe|bat|cmd)\b)|(?:cd|chdir)(?=\.\.|\\|\.$)|(?:goto|call)(?=:)|set(?="))/i.exec(
      text,
    ) ??
    /^(?:"[^"]*"?|[^ \t,;=/"])*/.exec(text) ??
    [];
  return { name: word.toLowerCase(), rest: text.slice(word.length) };
}

/** What goto and call look for, given the text after them or after a label's colon. */
export const labelName = (text: string): string =>
  (/^[ \t,;=]*:?([^ \t,;=:+&|<>]*)/.exec(text)?.[1] ?? '').toLowerCase();
