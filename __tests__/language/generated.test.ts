// Seeded random programs, under bash and under PowerShell. FUZZ_PROGRAMS and FUZZ_SEED ask for a longer or another run.
import { expectSameAsBash } from '../support/compare';
import { generateControlPrograms } from '../support/control-generator';
import { generatePrograms } from '../support/generator';

const seed = Number(process.env.FUZZ_SEED ?? 1);
const count = Number(process.env.FUZZ_PROGRAMS ?? 60);

describe.each([
  ['words', generatePrograms],
  ['control', generateControlPrograms],
])('%s', (_, generate) => {
  test.each(generate(seed, count).map((program, at) => [at, program]))(
    `program %i of seed ${seed}`,
    async (_, program) => {
      try {
        await expectSameAsBash(program);
      } catch (error) {
        error.message += `\n\n${program}`;
        throw error;
      }
    },
  );
});
