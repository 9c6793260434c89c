import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expectSameAsBash } from '../support/compare';

const folder = join(__dirname, '..', 'programs');
const programs = readdirSync(folder).filter((name) => name.endsWith('.sh'));

describe('whole programs', () => {
  test.each(programs)('%s behaves as it does under bash', async (name) => {
    await expectSameAsBash(readFileSync(join(folder, name), 'utf8'));
  });
});
