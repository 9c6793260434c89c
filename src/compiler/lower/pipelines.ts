import type { Command, CommandOf } from '../parse/ast';
import { runsCommands } from '../parse/tree';
import * as ps from '../powershell/build';
import type { Statement } from '../powershell/tree';
import { lowerCommand } from './command';
import { lowerList } from './list';
import { branch, inBlock, inSubshell, type Scope } from './scope';
import { STATUS, setStatus } from './shell';
import { stageOf } from './shortcuts';
import { lowerIsolated } from './subshells';
import { startOfJob, trapsInSubshells } from './traps';

export function lowerPipeline({ stages }: CommandOf<'pipeline'>, scope: Scope): Statement[] {
  const kinds = stages.map((stage, at) => (stage.kind === 'simple' ? stageOf(stage, scope, at > 0) : undefined));
  const lastpipe = scope.unit.facts.options.has('lastpipe');
  // Where the first stage ends at once and the others only filter, the stages can run in turn without threads.
  // An ERR trap does not run there, so it must have no command to run for.
  const mayTrap = trapsInSubshells(scope) && (kinds.at(-1) === undefined || stages.some(runsCommands));
  const short = !lastpipe && !mayTrap && kinds[0] === 'brief' && kinds.slice(1, -1).every((kind) => kind !== undefined);
  if (short && kinds.at(-1) === undefined) scope.unit.assumptions.add('lastpipe');
  const lowerStage = (stage: Command, at: number): Statement[] => {
    const last = at === stages.length - 1;
    const inner: Scope = {
      ...(last && lastpipe ? inBlock(branch(scope)) : inSubshell(scope)),
      fed: at > 0 ? stage : undefined,
      last: last && lastpipe ? undefined : stage,
    };
    const lower = (): Statement[] => [
      ...(last && lastpipe ? [] : startOfJob(stage, scope)),
      ...(stage.kind === 'subshell' && !lastpipe
        ? lowerList(stage.body, inner, true)
        : lowerCommand(stage, inner, true)),
    ];
    const body = last && !lastpipe ? lowerIsolated([stage], inner, lower) : lower();
    return short && kinds[at] === undefined ? [ps.call('Use-Subshell', ps.block(body))] : body;
  };
  // Bash runs an ERR trap twice for a pipeline whose last stage is in parentheses.
  const final = stages.at(-1);
  const endsInSubshell = (final?.kind === 'redirected' ? final.command : final)?.kind === 'subshell';
  return [
    ps.call(
      short ? 'Invoke-ShortPipeline' : 'Invoke-Pipeline',
      ...stages.map((stage, at) => ps.block(lowerStage(stage, at))),
    ),
    ...(endsInSubshell && scope.unit.facts.traps.has('ERR') ? [setStatus(STATUS)] : []),
  ];
}
