import type { CommandDefinition } from '../command';

export const FILES_COMMANDS: readonly CommandDefinition[] = [];
