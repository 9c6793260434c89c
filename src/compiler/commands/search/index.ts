import type { CommandDefinition } from '../command';

export const SEARCH_COMMANDS: readonly CommandDefinition[] = [];
