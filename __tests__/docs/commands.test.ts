import fs from 'node:fs';
import path from 'node:path';
import { commandsPage } from '../../scripts/commands-page';
import { COMMANDS } from '../../src/compiler/commands/registry';

test('docs/commands.md is what `npm run docs:commands` writes', () => {
  expect(fs.readFileSync(path.join(__dirname, '../../docs/commands.md'), 'utf8')).toBe(commandsPage(COMMANDS));
});

test('a row has every spelling of a flag, and keeps the table whole', () => {
  const flags = [
    { names: ['-n', '--lines'], value: 'required' },
    { names: ['-i'], value: 'attached' },
    { names: ['--backup'], value: 'attached' },
  ];
  expect(commandsPage([{ names: ['a', 'b'], flags, remarks: 'x | y\n  z' }])).toContain(
    '| `a`, `b` | `-n --lines VALUE`, `-i[VALUE]`, `--backup[=VALUE]` | x \\| y z |\n',
  );
});
