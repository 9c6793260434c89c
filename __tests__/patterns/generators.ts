// Random patterns and subjects, over so few characters that they often match.
import fc from 'fast-check';

export const sample = (arbitrary, numRuns) =>
  fc.sample(arbitrary, { numRuns, seed: Number(process.env.SH2PS_TEST_SEED ?? 4), unbiased: true });
export const quote = (text) => `'${text.replaceAll("'", "'\\''")}'`;
export const oneOf = (words) => fc.constantFrom(...words.split(' '));
export const joined = (part, minLength, maxLength, separator = '') =>
  fc.array(part, { minLength, maxLength }).map((parts) => parts.join(separator));

export const subject = joined(fc.constantFrom(...'aaabbbcA1 .-/]é😀'), 0, 7);

const globAtom = oneOf(
  'a a b b c . / - * * * ? ? é 😀 \\* \\a [ab] [!a] [^b-c] []a] [a-] [[:alpha:]] [![:punct:]] [😀b]',
);
const globList = (part) =>
  fc.tuple(oneOf('? * + @ !'), joined(joined(part, 1, 2), 1, 2, '|')).map(([kind, list]) => `${kind}(${list})`);
export const glob = joined(globAtom, 1, 4);
/** Bash itself goes wrong where a star comes before a list, so there is none. */
export const extendedGlob = joined(fc.oneof(oneOf('a b ? [ab]'), globList(oneOf('a a b c ? [!a]'))), 1, 3);

const regexAtom = oneOf('a a a b b c . . \\. é 😀 [ab] [^a] []a-] [[:alpha:]] [^[:space:]] \\w \\s [😀b]');
const repeated = (atom) =>
  fc.tuple(atom, fc.constantFrom('', '', '', '*', '+', '?', '{2}', '{1,2}')).map((parts) => parts.join(''));
const group = joined(joined(fc.oneof(regexAtom, regexAtom, repeated(regexAtom)), 1, 2), 1, 3, '|').map(
  (inner) => `(${inner})`,
);
const branch = fc
  .tuple(
    fc.constantFrom('', '', '', '^', '\\<'),
    joined(repeated(fc.oneof(regexAtom, group)), 1, 3),
    fc.constantFrom('', '', '', '$', '\\>'),
  )
  .map((parts) => parts.join(''));
export const extendedRegex = joined(branch, 1, 2, '|');
export const toBasic = (extended) => extended.replace(/[(){}|+?]/g, '\\$&');

const address = oneOf('1 2 3 5 $ /a/ /b/ /^$/ 2~2');
const selection = fc.oneof(
  fc.constant(''),
  fc.tuple(address, fc.constantFrom('', '', '!')).map((parts) => parts.join('')),
  fc.tuple(address, oneOf(',2 ,4 ,$ ,/a/ ,/c/ ,+1 ,~3'), fc.constantFrom('', '', '!')).map((parts) => parts.join('')),
);
const action = oneOf(
  'p p P d = n N g G h H x z l q Q3 b bend t Tend aX iY cZ y/ab/ba/ s/a/x/ s/b*/-/g s/./&&/2 s/^.//p s/\\n/+/ s/a\\|b/\\u&/g',
);
const command = (body) =>
  fc.tuple(selection, body).map(([where, what]) => (/^q/i.test(what) ? where.split(',')[0] : where) + what);
const block = joined(command(action), 1, 3, '\n').map((inner) => `{\n${inner}\n}`);
export const sedProgram = joined(command(fc.oneof(action, action, action, block)), 1, 4, '\n').map(
  (text) => `${text}\n:end`,
);
