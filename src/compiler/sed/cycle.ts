// A sed program as a block that runs once for each line.
import * as ps from '../powershell/build';
import type { Expression, Statement } from '../powershell/tree';
import { END_CYCLE, lowerAction } from './actions';
import { lowerAddresses } from './addresses';
import { Context, field, STATE } from './context';
import { switches } from './parts';
import type { SedCall, SedOptions } from './steps';
import { allCommands, type SedCommand } from './tree';

const GOTO = field('Goto');
const RUNNING = ps.not(GOTO);

export function lowerAsCycle(program: readonly SedCommand[], options: SedOptions): SedCall {
  const context = new Context(program, options);
  const labels = labelsIn(program);
  const flow = new Flow(context, labels, onlyLoops(program, []));
  const body = flow.program(program);
  const [value, ...more] = context.values;
  const values = value ? [ps.parameter('Values', more.length ? ps.list(context.values) : value)] : [];
  return { helper: 'Invoke-Sed', program: [ps.block(body)], flags: [...switches({ Quiet: options.quiet }), ...values] };
}

const labelsIn = (commands: readonly SedCommand[]): string[] =>
  allCommands(commands).flatMap((command) => (command.name === ':' ? [command.label] : []));

/** Whether every branch goes back to a label in its own block or in one around it. */
function onlyLoops(commands: readonly SedCommand[], outer: readonly string[]): boolean {
  const passed = ['', ...outer];
  return commands.every((command) => {
    if (command.name === ':') passed.push(command.label);
    if (command.name === '{') return onlyLoops(command.body, passed);
    return !('label' in command) || passed.includes(command.label);
  });
}

const loop = (label: string, body: readonly Statement[]): Statement => ({
  kind: 'while',
  label,
  test: ps.TRUE,
  body: [...body, { kind: 'break' }],
});

/**
 * Where all branches are loops, a label starts a loop that lasts to the end of its block. Otherwise a branch notes its
 * label in `Goto` and starts the program again, which then passes over everything before that label.
 */
class Flow {
  constructor(
    private readonly context: Context,
    private readonly labels: readonly string[],
    private readonly loops: boolean,
  ) {}

  program(commands: readonly SedCommand[]): Statement[] {
    return this.loops ? this.nested(commands) : [loop('program', this.seeking(commands))];
  }

  private nested(commands: readonly SedCommand[]): Statement[] {
    const at = commands.findIndex((command) => command.name === ':');
    const label = commands[at];
    if (label?.name !== ':') return commands.flatMap((command) => this.command(command));
    return [
      ...this.nested(commands.slice(0, at)),
      loop(this.loopName(label.label), this.nested(commands.slice(at + 1))),
    ];
  }

  private seeking(commands: readonly SedCommand[]): Statement[] {
    const statements: Statement[] = [];
    let run: Statement[] = [];
    for (const command of commands) {
      const inside = labelsIn([command]).map((label) => this.labelNumber(label));
      if (!inside.length) {
        run.push(...this.command(command));
        continue;
      }
      if (run.length) statements.push(ps.when(RUNNING, run));
      run = [];
      const sought = ps.binary(GOTO, '-in', ps.list(inside));
      if (command.name === '{') {
        const { test } = lowerAddresses(command, this.context);
        const entered = ps.binary(sought, '-or', test ? ps.binary(RUNNING, '-and', test) : RUNNING);
        statements.push(ps.when(entered, this.seeking(command.body)));
      } else statements.push(ps.when(sought, [ps.assign(GOTO, ps.NULL)]));
    }
    return [...statements, ...run];
  }

  private command(command: SedCommand): Statement[] {
    const { test, ended } = lowerAddresses(command, this.context);
    let body: Statement[];
    if (command.name === '{') body = this.nested(command.body);
    else if ('label' in command) body = this.branch(command.name, command.label);
    else body = lowerAction(command, this.context, ended);
    return test ? [ps.when(test, body)] : body;
  }

  private branch(name: string, label: string): Statement[] {
    let jump: Statement[];
    if (!label) jump = [END_CYCLE];
    else if (this.loops) jump = [{ kind: 'continue', label: this.loopName(label) }];
    else jump = [ps.assign(GOTO, this.labelNumber(label)), { kind: 'continue', label: 'program' }];
    const replaced = ps.call('Test-SedReplaced', STATE);
    return name === 'b' ? jump : [ps.when(name === 't' ? replaced : ps.not(replaced), jump)];
  }

  private labelNumber(label: string): Expression {
    return ps.number(this.labels.indexOf(label) + 1);
  }

  /** PowerShell's labels ignore case, and `shell` is taken. */
  private loopName(label: string): string {
    return /^[a-z]+$/.test(label) && label !== 'shell' ? label : `label${this.labels.indexOf(label) + 1}`;
  }
}
