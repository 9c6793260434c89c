// Whatever the text, a parser gives a result or a refusal.
import fc from 'fast-check';
import { Refusal } from '../../src/compiler/findings/refusal';
import { globToRegex, posixToRegex } from '../../src/compiler/patterns';
import { print } from '../../src/compiler/powershell/print';
import { lowerAsCycle } from '../../src/compiler/sed/cycle';
import { parseSed } from '../../src/compiler/sed/parse';
import { lowerAsSteps } from '../../src/compiler/sed/steps';
import { joined, oneOf, sample } from './generators';

const PATTERN = oneOf(
  'a b 😀 . * + ? ! @ ^ $ | ( ( ) ) [ ] [^ - { } {2} {1, , \\ \\( \\) \\{ \\} \\1 \\b [:alpha:] [. .] [= =]',
);
const SED = fc.oneof(
  oneOf('s s/ / / /a/ , ! { } ; \n : a b t y w q 0 1 $ ~ + p g N D \\ \\n \\x \\c & [ ] # I M \u0001'),
  PATTERN,
);
const VALUE = { kind: 'variable', name: 'v' };

function lowerSed(text) {
  const pieces = text.split('\u0001').flatMap((piece, at) => (at ? [VALUE, piece] : [piece]));
  const options = { extended: text.length % 2 === 0, quiet: false, nullData: false, width: undefined };
  const program = parseSed(pieces, options.extended);
  return print((lowerAsSteps(program, options) ?? lowerAsCycle(program, options)).program, '  ');
}

const HUGE = ['(', '\\(', '[', '[[:', '@(', '{', 'a*', '*', '(a|b)', 'a{9}', '{9}', '\\', 's/[', '/a/!{', 'p;'].map(
  (text) => text.repeat(3000),
);

test.each([
  ['globs', PATTERN, (text) => globToRegex(text, { extglob: true })],
  ['basic expressions', PATTERN, (text) => posixToRegex(text)],
  ['extended expressions', PATTERN, (text) => posixToRegex(text, { extended: true, lenient: true, escapes: true })],
  ['sed programs', SED, lowerSed],
])('%s', (_, token, translate) => {
  let accepted = 0;
  for (const text of [...sample(joined(token, 0, 10), 5000), ...HUGE]) {
    try {
      translate(text);
      accepted++;
    } catch (error) {
      if (!(error instanceof Refusal)) throw new Error(`${JSON.stringify(text.slice(0, 80))}: ${error}`);
    }
  }
  expect(accepted).toBeGreaterThan(300);
});
