// Writes docs/commands.md.
import fs from 'node:fs';
import path from 'node:path';
import { COMMANDS } from '../src/compiler/commands/registry';
import { commandsPage } from './commands-page';

fs.writeFileSync(path.resolve(__dirname, '../docs/commands.md'), commandsPage(COMMANDS));
