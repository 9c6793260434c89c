import type { FindingLog } from '../findings/log';
import * as ps from '../powershell/build';
import type { Expression, Statement } from '../powershell/tree';
import type { Simple } from './ast';
import type { Expansion } from './percent';

export interface Unit {
  readonly log: FindingLog;
  readonly expansions: ReadonlyMap<string, Expansion>;
  /** Whether the script ever turns delayed expansion on. */
  readonly delays: boolean;
}

/** One line of the top level with its blocks, all of whose percent signs cmd expands before it runs any of it. */
export interface Line {
  /** The commands that may have run by now. */
  readonly ran: Simple[];
  /** Values that are saved before the line starts, by their variables' names. */
  readonly saved: Map<string, { readonly key: string; readonly value: Expression }>;
}

/** How the routine that is being built leaves for a label. Each takes the text after the command's name. */
export interface Jumps {
  goto(text: string, scope: Scope): Statement[];
  call(text: string, scope: Scope): Statement[];
}

export interface Scope {
  readonly unit: Unit;
  readonly line: Line;
  /** The PowerShell variable of each `for` variable. */
  readonly loops: ReadonlyMap<string, string>;
  /** Absent in a pipe or in the command of `for /f`, which a second cmd reads and runs. */
  readonly jumps?: Jumps;
  /** Under `call`, which expands percent signs once more. */
  readonly called?: boolean;
}

/** The result of the last command, which the error level need not show. */
export const FAILED = ps.member(ps.variable('Sh'), 'Failed');

export const BY_HAND = 'Write the PowerShell for this command on a line above it: `rem ps1: CODE`.';
