import { codes, MemoryTree, synced } from '../support/memory-tree';

const CLEAN = '#!/bin/bash\n# Prüfung\ncat <<EOF\n5 €\nEOF\necho a \\\n  b\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');

test.each([
  ['CRLF', CLEAN.replaceAll('\n', '\r\n'), []],
  ['CR', CLEAN.replaceAll('\n', '\r'), []],
  ['a BOM', `\ufeff${CLEAN}`, []],
  ['no final newline', CLEAN.trimEnd(), []],
  ['an end-of-file character', `${CLEAN}\x1a`, []],
  ['UTF-16 LE', utf16(`\ufeff${CLEAN}`), []],
  ['UTF-16 BE', utf16(`\ufeff${CLEAN}`).swap16(), []],
  ['UTF-16 without a BOM', utf16(CLEAN), []],
  ['Windows-1252', Buffer.from(CLEAN.replace('€', '\x80'), 'latin1'), ['legacy-encoding']],
])('%s gives the sibling of the clean file', async (_, saved, expected) => {
  const tree = new MemoryTree({ 'a.sh': saved });
  expect(codes((await tree.sync())[0])).toEqual(expected);
  expect(tree.text('a.ps1')).toBe((await synced({ 'a.sh': CLEAN })).text('a.ps1'));
});

test.each(['', 'echo\n', '#!/bin/sh\n', '#!/usr/bin/env -S bash -e\n', '#!/home/node/bin/bash\n'])(
  '%j is a script',
  async (text) => expect(await new MemoryTree({ 'a.sh': text }).statuses()).toEqual({ 'a.sh': 'created' }),
);

test.each([
  ['#!/bin/zsh\necho\n', 'other-language', /zsh/],
  ['#!/usr/bin/env fish\necho\n', 'other-language', /fish/],
  ['#!/usr/bin/python3.12\nprint()\n', 'other-language', /python/],
  ['\x7fELF\x02\x01\x01\0\0\0', 'binary-file', /binary/],
  ['version https://git-lfs.github.com/spec/v1\noid sha256:0\nsize 1\n', 'lfs-pointer', /LFS/],
  ['echo\n<<<<<<< HEAD\na\n=======\nb\n>>>>>>> other\n', 'merge-markers', /merge/],
  ['\nif\u00a0true; then :; fi\n', 'syntax-error', /Line 2 has a no-break space/],
])('%j is named for what it is', async (text, code, message) => {
  const [result] = await new MemoryTree({ 'a.sh': text }).sync();
  expect(result).toMatchObject({ status: 'error', findings: [{ code, message: expect.stringMatching(message) }] });
});

test('a script in another language can be skipped by directive', async () => {
  expect(await new MemoryTree({ 'a.sh': '#!/bin/zsh\n# sh2ps: skip-file\n' }).statuses()).toEqual({
    'a.sh': 'skipped',
  });
});
