import fc from 'fast-check';
import { checksum, parseHeader, sealOutput } from '../../src/compiler/header';
import { outline } from '../../src/compiler/outline';
import { reconcile } from '../../src/sync/reconcile';
import { isEdited, parseGenerated, splitLines } from '../../src/sync/sibling';

const BODY = [
  'end { Invoke-Script $args {',
  "Write-Line 'a'",
  '} }',
  '',
  'begin {',
  'function Get-A {',
  '    1',
  '}',
  '}',
];
const seal = (options = {}, lines = BODY) => sealOutput(outline(lines), 'echo a\n', options);
const anyText = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.string({ unit: fc.constantFrom(...'\n\r#>< [v1]\u2028\x85') }),
);

test('the header follows the shebang and holds the format and both checksums', () => {
  const { code, headerLines } = seal({ fileName: 'a.sh' });
  const lines = splitLines(code);
  expect(lines[0]).toBe('#!/usr/bin/env pwsh');
  expect(lines.slice(headerLines, -1)).toEqual(BODY);
  expect(parseHeader(lines[1])).toEqual({
    fileName: 'a.sh',
    version: 1,
    sourceChecksum: checksum('echo a\r\n'),
    outputChecksum: checksum([lines[0], ...BODY].join('\n')),
  });
  expect(seal({ shebang: '' }).headerLines).toBe(1);
});

test('line endings change nothing else', () => {
  expect(seal({ eol: '\r\n' }).code).toBe(seal().code.replaceAll('\n', '\r\n'));
});

test('any file name or shebang stays within one line of ASCII comment', () => {
  const property = fc.property(anyText, anyText, (fileName, shebang) => {
    const { code, headerLines } = seal({ fileName, shebang });
    const lines = splitLines(code);
    expect(lines.slice(headerLines, -1)).toEqual(BODY);
    for (const line of lines.slice(0, headerLines)) expect(line).toMatch(/^#[\t -~]*$/);
    expect(isEdited(parseGenerated(lines))).toBe(false);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test('a damaged file never crashes the merge, and is never overwritten unless it is still ours alone', () => {
  const original = seal().code;
  const changed = seal({}, BODY.with(1, "Write-Line 'b'")).code;
  const damage = fc.tuple(fc.nat(original.length), fc.nat(30), anyText);
  const property = fc.property(fc.array(damage, { maxLength: 3 }), (damages) => {
    const damaged = damages.reduce((text, [at, cut, put]) => text.slice(0, at) + put + text.slice(at + cut), original);
    const outcome = reconcile(changed, Buffer.from(`${damaged}\n'my own line'\n`));
    if ('bytes' in outcome) expect(outcome.bytes.toString()).toContain("'my own line'");
    else expect(['hand-written', 'conflict', 'newer-format']).toContain(outcome.status);
  });
  fc.assert(property, { seed: 2, numRuns: 2000 });
});

test('a file of a newer format is left alone, even by force', () => {
  const newer = Buffer.from(seal().code.replace(/\[v1 .*\]/, '[v2 anything]'));
  expect(reconcile(seal().code, newer, { prefer: 'generated' }).status).toBe('newer-format');
});
