import * as ps from '../../powershell/build';
import type { Expression } from '../../powershell/tree';
import type { Call, CommandDefinition } from '../command';
import { lowerByFlags } from '../flags';

/**
 * A command that prints one fact about the machine. `getters` has the usual calls, by their arguments, and the small
 * helper that returns each answer; any other call goes to the command's full helper.
 */
export function factCommand(
  definition: CommandDefinition,
  getters: Readonly<Record<string, string>>,
): CommandDefinition {
  const byWords = new Map(Object.entries(getters));
  const capture = ({ args }: Call): Expression | undefined => {
    const getter = args.every((arg) => arg.literal) && byWords.get(args.map((arg) => arg.literal).join(' '));
    return getter ? ps.call(getter) : undefined;
  };
  return {
    ...definition,
    stage: 'brief',
    capture,
    lower(call) {
      const answer = capture(call);
      return [answer ? ps.call('Write-Line', answer) : lowerByFlags(call, definition)];
    },
  };
}
