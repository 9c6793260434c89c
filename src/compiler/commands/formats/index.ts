import type { CommandDefinition } from '../command';

export const FORMATS_COMMANDS: readonly CommandDefinition[] = [];
