import type { CommandDefinition } from '../command';

export const SYSTEM_COMMANDS: readonly CommandDefinition[] = [];
