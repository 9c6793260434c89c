import type { CommandDefinition } from '../command';

export const TEXT_COMMANDS: readonly CommandDefinition[] = [];
