// Seeded random programs, under bash and under PowerShell. FUZZ_PROGRAMS and FUZZ_SEED ask for a longer or another run.
import { expectSameAsBash } from '../support/compare';
import { generatePrograms } from '../support/generator';

const seed = Number(process.env.FUZZ_SEED ?? 1);
const programs = generatePrograms(seed, Number(process.env.FUZZ_PROGRAMS ?? 60));

test.each(programs.map((program, at) => [at, program]))(`program %i of seed ${seed}`, async (_, program) => {
  try {
    await expectSameAsBash(program);
  } catch (error) {
    error.message += `\n\n${program}`;
    throw error;
  }
});
