import { Refusal } from '../../findings/refusal';
import * as ps from '../../powershell/build';
import type { CommandDefinition, Flag } from '../command';
import { flagValues, parseFlags } from '../flags';

export const wait: CommandDefinition = {
  names: ['wait'],
  builtin: true,
  flags: [{ names: ['-n'], parameter: 'Any' }, { names: ['-f'] }],
  helper: 'Wait-Children',
};

const JOBS_FLAGS: readonly Flag[] = [
  { names: ['-p'], parameter: 'Ids' },
  { names: ['-r'], parameter: 'Running' },
];

export const jobs: CommandDefinition = {
  names: ['jobs'],
  builtin: true,
  flags: JOBS_FLAGS,
  remarks: 'Needs `-p` or `-r`, and lists process ids only.',
  stage: 'brief',
  lower(call) {
    const parsed = parseFlags(call, JOBS_FLAGS, true);
    const [operand] = parsed.operands;
    if (operand) throw new Refusal('unsupported-usage', 'jobs with a job name is not translated.', operand.place);
    const given = flagValues(parsed);
    if (!given.has('Ids') && !given.has('Running')) {
      throw new Refusal('unsupported-usage', 'The table of jobs is not translated.', call.place, 'Use `jobs -p`.');
    }
    if (!given.has('Ids')) call.note('portability', 'Each job is listed by its process id, without its command.');
    return [ps.call('Write-Jobs', ...(given.has('Running') ? [ps.parameter('Running')] : []))];
  },
};

export const disown: CommandDefinition = {
  names: ['disown'],
  builtin: true,
  flags: [{ names: ['-a'], parameter: 'All' }],
  helper: 'Remove-Children',
};
