import type { Command } from '../../powershell/tree';
import type { Call, CommandDefinition } from '../command';
import { callHelper, flagValues, parseFlags } from '../flags';

interface Shortcut {
  /** A smaller helper that takes only some of the command's parameters. */
  readonly helper: string;
  readonly parameters: readonly string[];
}

/** A command whose everyday form links a smaller helper than its rarer flags need. */
export function withShortcut(
  definition: CommandDefinition & { helper: string },
  shortcut: Shortcut,
): CommandDefinition {
  const lower = (call: Call): Command[] => {
    const parsed = parseFlags(call, definition.flags, definition.builtin);
    const fits = [...flagValues(parsed).keys()].every((parameter) => shortcut.parameters.includes(parameter));
    return [callHelper(fits ? shortcut.helper : definition.helper, parsed)];
  };
  return { ...definition, lower };
}
