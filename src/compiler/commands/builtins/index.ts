import type { CommandDefinition } from '../command';
import { getopts } from './getopts';
import { mapfile } from './mapfile';
import { read } from './read';

export const BUILTINS_COMMANDS: readonly CommandDefinition[] = [getopts, mapfile, read];
