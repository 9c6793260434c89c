import type { CommandDefinition } from '../command';

export const PROCESS_COMMANDS: readonly CommandDefinition[] = [];
