import fc from 'fast-check';
import { compile, expectSameAsBash, runTranslated, testCases } from '../support/compare';

for (const name of ['echo', 'printf', 'seq', 'expr', 'date']) testCases(name);

const quote = (text) => `'${text.replaceAll("'", `'\\''`)}'`;
const output = async (script) => (await runTranslated(script)).stdout;

test('plain formats link no formatter', () => {
  const code = compile(`x=$1; printf '%s\\n' "$x"; printf '<%s>' "$@"; echo -e 'a\\tb'; date +%F`);
  expect(code).not.toMatch(/function (Format-Values|Expand-Escapes|Format-Time) /);
});

test('date takes the spellings of BSD', async () => {
  const script = `date -u -r 86400 +%F; date -j -f '%Y-%m-%d %H:%M:%S' '2024-01-31 10:00:00' +%s
    date -j -v+1m -v-2H -f '%b %d %T %Y %Z' 'Jan 31 10:00:00 2024 GMT' '+%F %T'; date -j -f %F nonsense 2> /dev/null; echo $?`;
  expect(await output(script)).toBe('1970-01-02\n1706695200\n2024-02-29 08:00:00\n1\n');
});

test.each([
  ['seq 1e3', /the operand 1e3 of seq/],
  ['date -d "eighth monday"', /the date 'eighth monday'/],
  ['TZ=No/Where date', /the time zone No\/Where/],
  ['kind=$(echo %f); printf "%s $kind" a 1', /the conversion %f/],
])('%s stops the script', async (script, message) => {
  const { stdout, stderr } = await runTranslated(`${script}; echo went on`);
  expect(stdout).toBe('');
  expect(stderr).toMatch(message);
});

test('printf agrees with bash on random formats and values', () => {
  const joined = (...parts) => fc.tuple(...parts).map((items) => items.join(''));
  const conversion = joined(
    fc.constant('%'),
    fc.subarray(['-', '+', ' ', '#', '0']).map((flags) => flags.join('')),
    fc.constantFrom('', '', '1', '7', '22'),
    fc.constantFrom('', '', '.', '.1', '.4', '.21'),
    fc.constantFrom(...'sssdddiouxXcbqeEfFgGa'),
  );
  const text = fc.constantFrom('|', ' ', '%%', '%s', 'é', '\\n', '\\101', '\\x7c', '\\\\', '\\q', '\\u20ac', '\\377');
  const format = fc.array(fc.oneof(conversion, text), { minLength: 1, maxLength: 4 }).map((parts) => parts.join(''));
  const value = fc.oneof(
    fc.integer({ min: -300, max: 300 }).map(String),
    fc.bigInt({ min: -(2n ** 65n), max: 2n ** 65n }).map(String),
    joined(fc.integer({ min: -999, max: 999 }), fc.constant('.'), fc.nat(9999), fc.constantFrom('', '', 'e-7', 'e25')),
    fc.constantFrom('', 'a b', 'héé', "'a", '0x1f', '017', '-inf', 'a\\tb', '\\0101', '$x*', '0.5', '2.5', '9.9999995'),
  );
  const samples = fc.sample(fc.tuple(format, fc.array(value, { maxLength: 4 })), { seed: 5, numRuns: 400 });
  const lines = samples.map(([layout, values]) => `printf ${[layout, ...values].map(quote).join(' ')}; echo " $?"`);
  return expectSameAsBash(lines.join('\n'));
});
