// Seeded samples, many to a script, compared with bash, grep and sed. SH2PS_TEST_SEED picks other samples.
import fc from 'fast-check';
import { expectSameAsBash } from '../support/compare';
import { extendedGlob, extendedRegex, glob, joined, quote, sample, sedProgram, subject, toBasic } from './generators';

const subjects = sample(subject, 14);
const files = { subjects: subjects.map((line) => `${line}\n`).join('') };

/** Each pattern is used once as written and once through a variable that the compiler cannot see into. */
function bothWays(patterns, use) {
  const known = patterns.map((pattern) => `echo ${quote(`known ${pattern}`)}\n${use(pattern)}`);
  const late = `for p in ${patterns.map(quote).join(' ')}; do\necho "late $p"\n${use('${p}')}\ndone`;
  return [...known, late].join('\n');
}
const forSubjects = (body) => `for s in "\${all[@]}"; do ${body}; done`;
const LOAD = `all=(${[...subjects, 'a\nb', 'ab\n'].map(quote).join(' ')})\n`;

test.each([
  ['globs', glob, ''],
  ['extended globs', extendedGlob, 'shopt -s extglob\n'],
])('%s match, trim and replace as in bash', (name, arbitrary, options) => {
  const use = (pattern) => {
    const operators = ['#', '##', '%', '%%', ...(name === 'globs' ? ['/', '//', '/%'] : [])];
    const word = pattern.replaceAll('/', '\\/');
    const expansions = operators.map((operator) => `\${s${operator}${word}${operator[0] === '/' ? '/<&>' : ''}}`);
    return forSubjects(`[[ $s == ${pattern} ]]; echo "$s: $? ${expansions.join(' ')}"`);
  };
  return expectSameAsBash(options + LOAD + bothWays(sample(arbitrary, 60), use));
});

test('[[ =~ ]] finds the longest match', () => {
  const patterns = sample(extendedRegex, 200).filter((pattern) => !/\\[ws<>]/.test(pattern));
  const use = (pattern) => forSubjects(`[[ $s =~ ${pattern} ]]; echo "$s: $? \${BASH_REMATCH[0]}"`);
  return expectSameAsBash(LOAD + bothWays(patterns, use));
});

test('grep and sed read both syntaxes as GNU does', () => {
  const patterns = sample(extendedRegex, 70);
  const text = (pattern) => (pattern === '${p}' ? `"${pattern}"` : quote(pattern));
  const use = (flag) => (pattern) =>
    `grep ${flag} -c -e ${text(pattern)} subjects; grep ${flag} -o -e ${text(pattern)} subjects
    sed ${flag} 's%'${text(pattern)}'%<&>%' subjects`;
  return expectSameAsBash(
    `${bothWays(patterns, use('-E'))}\n${bothWays(patterns.slice(0, 30).map(toBasic), use(''))}`,
    { files },
  );
});

test('sed programs run as in GNU sed', () => {
  const input = fc.tuple(
    joined(fc.constantFrom('a', 'b', 'ab', 'c', '', 'bba'), 1, 7, '\\n'),
    fc.constantFrom('\\n', '\\n', ''),
  );
  const runs = sample(fc.tuple(sedProgram, input, fc.constantFrom('', '', '-n')), 200).map(([program, lines, flag]) => {
    const run = `printf '${lines.join('')}' > in; sed ${flag} ${quote(program)} in`;
    return `echo ${quote(run.replaceAll('\n', ' '))}; ${run}; echo "status $?"`;
  });
  return expectSameAsBash(runs.join('\n'));
});
