// What the commands of one sed program share while they are lowered.
import * as ps from '../powershell/build';
import type { Expression } from '../powershell/tree';
import { lateReader, spellRegex } from './parts';
import type { SedOptions } from './steps';
import { allCommands, type Count, type Late, type Regex, regexesOf, type SedCommand } from './tree';

export const STATE = ps.variable('_');
export const field = (name: string): Expression => ps.member(STATE, name);
export const LINE = field('Line');

export class Context {
  /** What is worked out once, before the first line. */
  readonly values: Expression[] = [];
  /** Whether an empty expression needs to know the last one that was used. */
  readonly remembersRegex: boolean;
  /** Whether `t` or `T` asks about substitutions. */
  readonly testsReplaced: boolean;
  /** What ends a line. */
  readonly end: string;
  private readonly read: ReturnType<typeof lateReader>;
  private readonly files = new Map<string, Expression>();
  private ranges = 0;

  constructor(
    program: readonly SedCommand[],
    readonly options: SedOptions,
  ) {
    const all = allCommands(program);
    this.remembersRegex = all.flatMap(regexesOf).some((regex) => regex.kind === 'previous');
    this.testsReplaced = all.some(({ name }) => name === 't' || name === 'T');
    this.end = options.nullData ? '\0' : '\n';
    this.read = lateReader(program, options.extended);
  }

  once(value: Expression): Expression {
    return value.kind === 'text' ? value : ps.index(field('Values'), ps.number(this.values.push(value) - 1));
  }

  late(helper: string, late: Late): Expression {
    return this.once(this.read(helper, late));
  }

  count(count: Count, mayBeZero: boolean): Expression {
    if (typeof count === 'number') return ps.number(count);
    return this.once(ps.call('ConvertFrom-SedNumber', count.text, ...(mayBeZero ? [ps.parameter('Zero')] : [])));
  }

  /** A plain expression. */
  regex(regex: Regex | Late, replaces: boolean): Expression {
    if (regex.kind === 'previous') return ps.call('Get-SedRegex', STATE);
    if (regex.kind === 'late') return this.late('ConvertFrom-SedAddress', regex);
    return spellRegex(regex, { plain: true, prefer: replaces || this.remembersRegex ? 'longest' : 'any' });
  }

  /** The commands that write to one name share one open file. */
  file(name: Expression): Expression {
    const key = JSON.stringify(name, (_, value: unknown) => (typeof value === 'bigint' ? String(value) : value));
    const file = this.files.get(key) ?? this.once(ps.call('Open-SedFile', name));
    this.files.set(key, file);
    return file;
  }

  newRange(): Expression {
    return ps.number(++this.ranges);
  }
}
