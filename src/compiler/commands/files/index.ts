import type { CommandDefinition } from '../command';
import { basename } from './basename';
import { cd } from './cd';
import { dirname } from './dirname';
import { mkdir } from './mkdir';
import { pwd } from './pwd';

export const FILES_COMMANDS: readonly CommandDefinition[] = [basename, cd, dirname, mkdir, pwd];
