import type { CommandDefinition } from '../command';
import { disown, jobs, wait } from './jobs';
import { kill } from './kill';
import { nohup } from './nohup';
import { timeout } from './timeout';

export const PROCESS_COMMANDS: readonly CommandDefinition[] = [disown, jobs, kill, nohup, timeout, wait];
