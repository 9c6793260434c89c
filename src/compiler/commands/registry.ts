import { BUILTINS_COMMANDS } from './builtins';
import type { CommandDefinition } from './command';
import { FILES_COMMANDS } from './files';
import { FORMATS_COMMANDS } from './formats';
import { PROCESS_COMMANDS } from './process';
import { SEARCH_COMMANDS } from './search';
import { SYSTEM_COMMANDS } from './system';
import { TEXT_COMMANDS } from './text';

/** Every command that is compiled from its arguments alone. */
export const COMMANDS: readonly CommandDefinition[] = [
  ...BUILTINS_COMMANDS,
  ...FILES_COMMANDS,
  ...FORMATS_COMMANDS,
  ...PROCESS_COMMANDS,
  ...SEARCH_COMMANDS,
  ...SYSTEM_COMMANDS,
  ...TEXT_COMMANDS,
];

const BY_NAME = new Map(COMMANDS.flatMap((command) => command.names.map((name) => [name, command] as const)));

export const findCommand = (name: string): CommandDefinition | undefined => BY_NAME.get(name);
