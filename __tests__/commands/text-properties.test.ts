// Random flags and inputs, compared with the real tools. SH2PS_SEED and SH2PS_SAMPLES widen the search.
import fc from 'fast-check';
import { expectSameAsBash } from '../support/compare';

const seed = Number(process.env.SH2PS_SEED ?? 1);
const numRuns = Number(process.env.SH2PS_SAMPLES ?? 100);

const oneOf = (...values) => fc.constantFrom(...values);
const joined = (item, separator, minLength, maxLength) =>
  fc.array(item, { minLength, maxLength, size: 'max' }).map((items) => items.join(separator));
const words = (...parts) => fc.tuple(...parts).map((items) => items.flat().filter(Boolean).join(' '));
const glued = (...parts) => fc.tuple(...parts).map((items) => items.join(''));
const quoted = (text) => text.map((value) => `'${value}'`);
const lines = (pieces, count) =>
  glued(joined(joined(oneOf(...pieces), '', 0, 7), '\n', 0, count), oneOf('\n', '\n', ''));

/** Runs all samples in one script. A command finds its inputs in the files $f and $g. */
function compareSamples(command, inputs) {
  const files = {};
  const script = fc.sample(fc.tuple(command, inputs), { seed, numRuns }).map(([line, [first, second = '']], at) => {
    Object.assign(files, { [`f${at}`]: first, [`g${at}`]: second });
    const named = line.replace('$f', `f${at}`).replace('$g', `g${at}`);
    return `echo '== ${named.replaceAll("'", '')}'; ${named} 2> /dev/null; echo " $?"`;
  });
  return expectSameAsBash(script.join('\n'), { files });
}

test('cut', () => {
  const range = fc.oneof(oneOf(1, 2, 3, 5, '2-', '4-', '-1', '-3'), glued(oneOf(1, 2, 3), oneOf('-'), oneOf(3, 4, 6)));
  const command = words(
    oneOf('cut'),
    fc.subarray(['--complement', '--output-delimiter=__']),
    oneOf('-c', '-d: -f', '-sd: -f', "-d' ' -f", '-d. -f'),
    joined(range, ',', 1, 3),
    oneOf('$f'),
  );
  return compareSamples(command, fc.tuple(lines([':', ':', ' ', '.', 'a', 'bc', 'é', '\r'], 6)));
});

test('tr', () => {
  const plain = ['a', 'b', 'Z', '0', ' ', '^', ']', 'é', '\\n', '\\\\', '\\141', 'a-c', 'X-b', '0-9'];
  const first = quoted(joined(oneOf(...plain, '[:alpha:]', '[:space:]', '[:punct:]', '[=a=]', '[b*2]'), '', 1, 3));
  const second = quoted(joined(oneOf(...plain, '[x*2]', '[y*]', '_'), '', 1, 3));
  const listed = quoted(joined(oneOf(...plain), '', 1, 3));
  const sets = fc.oneof(
    words(oneOf('', '', '-s', '-t'), first, second),
    words(oneOf('-c', '-cs', '-ds'), listed, second),
    words(oneOf('-d', '-s', '-cd', '-cs'), first),
  );
  const input = lines(['a', 'aa', 'b', 'c', 'Z', '00', '  ', '^', ']', '\\', 'é', '_'], 3);
  return compareSamples(words(oneOf('tr'), sets, oneOf('< $f')), fc.tuple(input));
});

test('sort', () => {
  const letters = oneOf('', '', '', 'n', 'r', 'nr', 'b', 'f', 'V', 'h', 'g', 'd');
  const position = glued(oneOf(1, 2, 3), oneOf('', '', '.1', '.2'));
  const key = glued(oneOf('-k'), position, letters, fc.oneof(oneOf(''), glued(oneOf(','), position, oneOf('', 'b'))));
  const command = words(
    oneOf('sort'),
    oneOf('', '', '-n', '-V', '-h', '-g', '-f', '-b'),
    fc.subarray(['-r', '-u', '-s', '-t:']),
    joined(key, ' ', 0, 2),
    oneOf('$f'),
  );
  const pieces = [' ', ' ', '\t', ':', ':', '0', '1', '2', '10', '-', '.', 'a', 'A', 'b', 'K', 'M', '~', 'é'];
  return compareSamples(command, fc.tuple(lines(pieces, 12)));
});

test('diff', () => {
  const common = oneOf('', '', '', 'a', 'b', 'c');
  const file = (own) => glued(joined(fc.oneof(common, oneOf(...own)), '\n', 0, 40), oneOf('\n', '\n', ''));
  const command = words(oneOf('diff', 'diff -u -L a -L b', 'diff -U1 -L a -L b'), oneOf('$f $g'));
  return compareSamples(command, fc.tuple(file(['x', 'y', 'a']), file(['z', 'w', 'b'])));
});
