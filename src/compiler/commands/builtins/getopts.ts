import { Refusal } from '../../findings/refusal';
import * as ps from '../../powershell/build';
import { knownStart, wordList } from '../arguments';
import type { CommandDefinition } from '../command';

export const getopts: CommandDefinition = {
  names: ['getopts'],
  builtin: true,
  flags: [],
  lower(call) {
    const [first] = call.args;
    const marked = first?.literal === '--';
    if (first && !marked && /^-./.test(knownStart(first)))
      throw new Refusal('unsupported-flag', `getopts ${knownStart(first)} is not translated.`, first.place);
    const words = marked ? call.args.slice(1) : call.args;
    const hasOwnWords = words.filter((word) => word.single).length > 2;
    const positional = hasOwnWords ? [] : [ps.parameter('Positional', ps.variable('argv'))];
    return [ps.call('Read-Option', words.length ? wordList(words) : ps.NULL, ...positional)];
  },
};
