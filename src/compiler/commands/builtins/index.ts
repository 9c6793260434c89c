import type { CommandDefinition } from '../command';

export const BUILTINS_COMMANDS: readonly CommandDefinition[] = [];
