import type { CommandDefinition } from '../command';
import { echo } from './echo';
import { printf } from './printf';

export const FORMATS_COMMANDS: readonly CommandDefinition[] = [echo, printf];
