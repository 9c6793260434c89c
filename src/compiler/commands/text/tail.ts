import { knownStart } from '../arguments';
import type { CommandDefinition, Flag } from '../command';
import { callHelper, flagValues, parseFlags } from '../flags';
import { EXCERPT_FLAGS, plainExcerpt, withModernCount } from './excerpt';
import { filterStage } from './inputs';

const flags: readonly Flag[] = [...EXCERPT_FLAGS, { names: ['-f', '--follow'], parameter: 'Follow' }];

export const tail: CommandDefinition = {
  names: ['tail'],
  flags,
  helper: 'Watch-Tails',
  remarks: 'The old forms `tail -5` and `tail +2` work too. `-f` looks at its files twenty times a second.',
  stage(call) {
    const mayFollow = call.args.some((arg) => arg.mayHoldFlags || /^[-+].*f/.test(knownStart(arg)));
    return mayFollow ? undefined : filterStage(call);
  },
  lower(call) {
    // The old form takes one file at most.
    const parsed = parseFlags(call.args.length > 2 ? call : withModernCount(call, '-+'), flags);
    const helper = flagValues(parsed).has('Follow') ? 'Watch-Tails' : 'Select-Tails';
    return [plainExcerpt('Select-Tail', parsed) ?? callHelper(helper, parsed)];
  },
};
