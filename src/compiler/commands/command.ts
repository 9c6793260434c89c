// What a compiled command is given, and what it declares.
import type { CompilerCode } from '../findings/codes';
import type { Place } from '../findings/finding';
import type { Expression, Statement } from '../powershell/tree';

/** One word of a command, after brace expansion. */
export interface Argument {
  /** Its text, when that is known at translation time. */
  readonly literal: string | undefined;
  /** Whether it always becomes exactly one string. If not, it is split, globbed or a list such as "$@". */
  readonly single: boolean;
  /** A string when `single`. Otherwise `$null`, a string or an array, which `Get-Words` flattens. Evaluate it once. */
  readonly value: Expression;
  /**
   * The known text and the run-time values that it is made of, in order, as if it were neither split nor globbed.
   * A value may be a number or `$null` until it stands in a template.
   */
  readonly pieces: readonly (string | Expression)[];
  /** Whether the script gives reason to expect flags in it at run time, as in `opts=-rf; rm $opts x`. */
  readonly mayHoldFlags: boolean;
  readonly place: Place;
}

export interface Call {
  readonly name: string;
  /** The words after the name. */
  readonly args: readonly Argument[];
  readonly place: Place;
  /** Whether standard input is a pipe or a redirection of this very command. */
  readonly fed: boolean;
  /** Reports a caveat. To refuse, throw a `Refusal`. */
  note(code: CompilerCode, message: string, place?: Place, fix?: string): void;
  /** Lowers another command, name first, as `env` or `xargs` would start it: never a function of the script. */
  lowerCommand(words: readonly Argument[]): Statement[];
  /** Says that a helper will look a command up by its name at run time. */
  dispatches(): void;
}

export interface Flag {
  /** Every spelling, with its dashes: `['-r', '-R', '--recursive']`. */
  readonly names: readonly string[];
  /** The helper's parameter. Without one the flag is accepted because it changes nothing, as `rm -f` without prompts. */
  readonly parameter?: string;
  /** `required`: `-n 5`, `-n5`, `--lines=5`. `attached`: only joined to the flag, and else empty. `repeated`: a list. */
  readonly value?: 'required' | 'attached' | 'repeated';
  /** Parameters that this flag cancels when it comes later, as `mv -f` does `-n`. */
  readonly overrides?: readonly string[];
}

export interface CommandDefinition {
  readonly names: readonly string[];
  /** A builtin of bash: it runs in the shell itself, and its flags end at the first operand. */
  readonly builtin?: boolean;
  readonly flags: readonly Flag[];
  /** What the list of commands says beyond the flags: limits, and the behaviour on Windows. */
  readonly remarks?: string;
  /**
   * Lets a pipeline run stage by stage in memory. `brief`: ends at once with a short output and changes no shell
   * variable. `filter`: ends when its input does, and starts nothing. A function decides for each call.
   */
  readonly stage?: Stage | ((call: Call) => Stage | undefined);
  /**
   * The helper that takes the operands as its first parameter and the flags as the declared parameters. With it the
   * command also works when its name or its flags are known only at run time.
   */
  readonly helper?: string;
  /** Whether that helper takes every word as it is. */
  readonly readsOwnFlags?: boolean;
  /** Statements that do the work and end by setting the status. Default: a call to `helper`. */
  lower?(call: Call): Statement[];
  /** The value of `$(command)` as a plain string expression, for a call that cannot fail, read input or change state. */
  capture?(call: Call): Expression | undefined;
}

export type Stage = 'brief' | 'filter';
