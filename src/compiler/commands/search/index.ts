import type { CommandDefinition } from '../command';
import { egrep, fgrep, grep } from './grep';
import { sed } from './sed';

export const SEARCH_COMMANDS: readonly CommandDefinition[] = [egrep, fgrep, grep, sed];
