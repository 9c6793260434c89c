import fc from 'fast-check';
import { linePrint } from '../../src/compiler/outline';
import { mergeLines } from '../../src/sync/merge/lines';

function merge(base, edited, generated, prefer: 'edited' | 'generated' = 'edited') {
  const { lines, conflicts } = mergeLines(base.map(linePrint), { edited, generated }, prefer);
  return { lines: lines.map((line) => line.text), conflicts: conflicts.length };
}

test.each([
  ['distant changes', 'abcde', 'aXcde', 'abcYe', 'aXcYe'],
  ['neighbouring changes', 'abcd', 'aXcd', 'abYd', 'aXYd'],
  ['an insertion beside a change', 'abc', 'aXbc', 'aYc', 'aXYc'],
  ['a deletion', 'abcd', 'acd', 'abcY', 'acY'],
  ['the same change on both sides', 'abc', 'aXc', 'aXc', 'aXc'],
  ['a change that the edited side has beside its fix', 'abcd', 'aYXd', 'aYcd', 'aYXd'],
  ['an insertion that the edited side has beside its fix', 'abc', 'aYXc', 'aYbc', 'aYXc'],
  ['one line changed in two ways', 'abc', 'aXc', 'aYc', undefined],
  ['an edited line that is deleted', 'abc', 'aXc', 'ac', undefined],
  ['two insertions at one place', 'ab', 'aXb', 'aYb', undefined],
  ['neighbours that would repeat a line', 'abcd', 'aXYZcd', 'abYd', undefined],
])('%s', (_, base, edited, generated, expected) => {
  const { lines, conflicts } = merge([...base], [...edited], [...generated]);
  expect(conflicts ? undefined : lines.join('')).toBe(expected);
});

test('a conflict takes the preferred side, and the rest is merged', () => {
  const sides = [[...'abcdef'], [...'aXcdeZ'], [...'aYcWef']] as const;
  expect(merge(...sides, 'edited').lines.join('')).toBe('aXcWeZ');
  expect(merge(...sides, 'generated').lines.join('')).toBe('aYcWeZ');
});

test('an edit with the fingerprint of the line it replaced is not lost', () => {
  let twin = 0;
  while (linePrint(`edit ${twin}`) !== linePrint('b')) twin++;
  expect(merge([...'abcd'], ['a', `edit ${twin}`, 'c', 'd'], [...'abcY'])).toEqual({
    lines: ['a', `edit ${twin}`, 'c', 'Y'],
    conflicts: 1,
  });
});

test('without a conflict every new line of either side is there once', () => {
  const steps = fc.array(fc.constantFrom('keep', 'keep', 'keep', 'keep', 'keep', 'drop', 'change', 'add'), {
    maxLength: 12,
  });
  const apply = (base, plan, side) =>
    base.flatMap((line, at) => ({ drop: [], change: [side + at], add: [side + at, line] })[plan[at]] ?? [line]);
  const baseLines = fc.array(fc.constantFrom('}', '', 'a', 'b', 'c', 'd'), { maxLength: 12 });
  const property = fc.property(baseLines, steps, steps, (base, ours, theirs) => {
    const [edited, generated] = [apply(base, ours, 'fix'), apply(base, theirs, 'new')];
    expect(merge(base, edited, base)).toEqual({ lines: edited, conflicts: 0 });
    expect(merge(base, base, generated)).toEqual({ lines: generated, conflicts: 0 });
    const { lines, conflicts } = merge(base, edited, generated);
    const only = (prefix, list) => list.filter((line) => line.startsWith(prefix));
    expect(only('fix', lines)).toEqual(only('fix', edited));
    if (!conflicts) expect(only('new', lines)).toEqual(only('new', generated));
  });
  fc.assert(property, { seed: 3, numRuns: 3000 });
});
