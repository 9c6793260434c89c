import type { CommandDefinition } from '../command';
import { compgen } from './compgen';
import { getopts } from './getopts';
import { mapfile } from './mapfile';
import { read } from './read';

export const BUILTINS_COMMANDS: readonly CommandDefinition[] = [compgen, getopts, mapfile, read];
