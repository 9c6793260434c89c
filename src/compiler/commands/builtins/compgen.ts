import { Refusal } from '../../findings/refusal';
import * as ps from '../../powershell/build';
import type { Expression } from '../../powershell/tree';
import type { CommandDefinition } from '../command';
import { type GivenFlag, oneWord, parseFlags } from '../flags';

function candidates({ name, value }: GivenFlag, prefix: Expression): Expression | undefined {
  if (name === '-G') return value && ps.call('Get-GlobMatches', value.value);
  if (name === '-v' || value?.literal === 'variable') return ps.call('Get-VariableNames', prefix);
  return value?.literal === 'function' ? ps.call('Get-FunctionNames') : undefined;
}

export const compgen: CommandDefinition = {
  names: ['compgen'],
  builtin: true,
  flags: [{ names: ['-A'], value: 'required' }, { names: ['-G'], value: 'required' }, { names: ['-v'] }],
  remarks: 'One of `-A function`, `-v` with a prefix, and `-G`, whose matches come sorted.',
  stage: 'brief',
  lower(call) {
    const { flags, operands } = parseFlags(call, compgen.flags, true);
    const [flag, ...more] = flags;
    const [word] = operands;
    const prefix = !word || flag?.name === '-G' ? ps.text('') : (word.single ? word : oneWord(word)).value;
    const names = flag && more.length === 0 ? candidates(flag, prefix) : undefined;
    const allVariables = !word && flag?.name !== '-G' && flag?.value?.literal !== 'function';
    if (!names || allVariables) {
      throw new Refusal(
        'unsupported-usage',
        'compgen is translated for functions, a glob, or the variables with a prefix.',
      );
    }
    return [ps.call('Write-Names', names, prefix)];
  },
};
