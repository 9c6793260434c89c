import type { CommandDefinition } from '../command';
import { cat } from './cat';

export const TEXT_COMMANDS: readonly CommandDefinition[] = [cat];
