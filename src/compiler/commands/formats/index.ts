import type { CommandDefinition } from '../command';
import { awk } from './awk';
import { date } from './date';
import { echo } from './echo';
import { expr } from './expr';
import { printf } from './printf';
import { seq } from './seq';

export const FORMATS_COMMANDS: readonly CommandDefinition[] = [awk, date, echo, expr, printf, seq];
