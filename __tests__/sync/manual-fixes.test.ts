import { sealOutput } from '../../src/compiler/header';
import { outline } from '../../src/compiler/outline';
import { translate } from '../../src/compiler/translate';
import { splitLines } from '../../src/sync/sibling';
import { codes, synced } from '../support/memory-tree';

const SCRIPT = 'echo one\necho two\ncoproc worker { :; }\necho three\necho four\n';
const STOP = /^Stop-Untranslated .*/m;
const FIX = "Write-Line 'fixed'";

async function fixed(fix = FIX) {
  return (await synced({ 'a.sh': SCRIPT })).edit('a.ps1', STOP, fix);
}

/** The output as an older version might have written it. */
function olderOutput(change) {
  const lines = splitLines(translate(SCRIPT, { fileName: 'a.sh' }).code).slice(2, -1);
  return sealOutput(outline(splitLines(change(lines.join('\n')))), SCRIPT, { fileName: 'a.sh' }).code;
}

test('one changed line changes its own line, the header and the trailer', async () => {
  const tree = await synced({ 'a.sh': SCRIPT });
  const before = splitLines(tree.text('a.ps1'));
  await tree.edit('a.sh', 'four', '4').sync();
  const after = splitLines(tree.text('a.ps1'));
  expect(after).toHaveLength(before.length);
  expect(after.filter((line, at) => line !== before[at])).toHaveLength(3);
});

test('a fixed construct is no longer reported, and the file is not rewritten', async () => {
  expect(codes((await (await synced({ 'a.sh': SCRIPT })).sync())[0])).toEqual(['unsupported-syntax']);
  const [result] = await (await fixed()).sync();
  expect(result).toMatchObject({ status: 'unchanged', findings: [] });
  expect(result.write).toBeUndefined();
});

test('a fix outlives one change after another, also on the next line', async () => {
  const tree = await fixed();
  for (const word of ['one', 'three', 'two', 'four']) {
    const [result] = await tree.edit('a.sh', word, word.toUpperCase()).sync();
    expect(result).toMatchObject({ status: 'merged', findings: [] });
    expect(tree.text('a.ps1')).toContain(word.toUpperCase());
    expect(tree.text('a.ps1')).toContain(FIX);
  }
  expect(await tree.statuses()).toEqual({ 'a.sh': 'unchanged' });
});

test('a construct that is not fixed is reported at its line in the edited file', async () => {
  const tree = (await synced({ 'a.sh': SCRIPT })).edit('a.ps1', /^end.*\n/m, '$&# Mine.\n# Also mine.\n');
  const stopLine = async () => splitLines(tree.text('a.ps1'))[(await tree.sync())[0].findings[0].outputLine - 1];
  expect(await stopLine()).toMatch(STOP);
  await tree.edit('a.sh', 'echo two', 'echo two\necho more').sync();
  expect(await stopLine()).toMatch(STOP);
  tree.edit('a.ps1', STOP, '    $&');
  expect(await stopLine()).toMatch(/^ +Stop-Untranslated/);
});

test('a change of the fixed construct itself is a conflict, which either flag settles', async () => {
  const conflicted = async () => (await fixed()).edit('a.ps1', 'one', 'uno').edit('a.sh', 'worker', 'other');
  const [result] = await (await conflicted()).sync();
  expect(result).toMatchObject({ status: 'conflict', findings: [{ code: 'merge-conflict', line: 3 }] });
  expect(result.write).toBeUndefined();

  for (const [prefer, line] of [
    ['edited', FIX],
    ['generated', STOP],
  ]) {
    const tree = await conflicted();
    expect(await tree.statuses({ prefer })).toEqual({ 'a.sh': 'merged' });
    expect(tree.text('a.ps1')).toMatch(line);
    expect(tree.text('a.ps1')).toContain('uno');
    expect(await tree.statuses()).toEqual({ 'a.sh': 'unchanged' });
  }
});

test('a change to a later line of a fixed construct is a conflict, and one to a comment above it is not', async () => {
  const script = '# Starts it.\ncoproc worker {\n  one\n  two\n}\n';
  const after = async (from, to) =>
    (await synced({ 'a.sh': script })).edit('a.ps1', STOP, FIX).edit('a.sh', from, to).statuses();
  expect(await after('one', 'uno')).toEqual({ 'a.sh': 'conflict' });
  expect(await after('  one\n', '')).toEqual({ 'a.sh': 'conflict' });
  expect(await after('Starts', 'Runs')).toEqual({ 'a.sh': 'merged' });
});

test('helpers that a fix calls are linked, and leave with it', async () => {
  const tree = await fixed("new-directory 'out'");
  expect(tree.text('a.ps1')).not.toContain('function New-Directory');
  expect(await tree.statuses()).toEqual({ 'a.sh': 'merged' });
  await tree.edit('a.sh', 'one', '1').sync();
  expect(tree.text('a.ps1')).toContain('function New-Directory');
  await tree.edit('a.ps1', "new-directory 'out'", FIX).sync();
  expect(tree.text('a.ps1')).not.toContain('function New-Directory');
});

test('an edited helper and a function of your own survive while other helpers come and go', async () => {
  const tree = (await synced({ 'a.sh': 'mkdir a\n' }))
    .edit('a.ps1', /function New-Directory.*\n/, '$&    # Tuned.\n')
    .edit('a.ps1', /^\}\n# sh2ps/m, '\nfunction Get-Mine {\n    1\n}\n$&');
  for (const script of ['mkdir a\ncat b\n', 'echo\n', 'mkdir c\n']) {
    expect(await tree.write({ 'a.sh': script }).statuses()).toEqual({ 'a.sh': 'merged' });
    expect(tree.text('a.ps1').match(/# Tuned|function Get-Mine|function New-Directory\b/g)).toHaveLength(3);
  }
});

describe('after an upgrade', () => {
  const oldStyle = (text) =>
    text.replace(/^.*'one'.*/m, 'Old-Echo one').replace(/function Invoke-Script.*\n/, '$&    # Old.\n');

  test('an unedited file is regenerated', async () => {
    const tree = (await synced({ 'a.sh': SCRIPT })).write({ 'a.ps1': olderOutput(oldStyle) });
    expect(await tree.statuses()).toEqual({ 'a.sh': 'updated' });
    expect(tree.text('a.ps1')).toBe(translate(SCRIPT, { fileName: 'a.sh' }).code);
  });

  test('a fix is merged into the new output', async () => {
    const tree = (await synced({ 'a.sh': SCRIPT })).write({ 'a.ps1': olderOutput(oldStyle).replace(STOP, FIX) });
    await tree.sync();
    expect(tree.text('a.ps1')).toBe((await fixed()).text('a.ps1'));
  });

  test('a retired helper stays while a fix calls it', async () => {
    const retired = (text) =>
      text.replace(/\}$/, '\nfunction Use-Old { Use-Older }\n\nfunction Use-Older { 1 }\n\nfunction Use-Idle { 2 }\n}');
    const tree = (await synced({ 'a.sh': SCRIPT })).write({ 'a.ps1': olderOutput(retired).replace(STOP, 'Use-Old') });
    await tree.sync();
    expect(tree.text('a.ps1').match(/function Use-(Old|Older|Idle)\b/g)).toEqual([
      'function Use-Old',
      'function Use-Older',
    ]);
  });

  test('a helper that both changed is a conflict', async () => {
    const tree = (await synced({ 'a.sh': SCRIPT })).write({
      'a.ps1': olderOutput(oldStyle).replace('# Old.', '# Mine.'),
    });
    const [result] = await tree.sync();
    expect(result.findings[0].message).toContain('the function Invoke-Script');
  });
});

test.each([
  ['UTF-8 with a BOM', (text) => Buffer.from(`\ufeff${text}`)],
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['Windows-1252 with CRLF', (text) => Buffer.from(text.replaceAll('\n', '\r\n'), 'latin1')],
])('an edit saved as %s keeps its bytes', async (_, save) => {
  const [plain, tree] = [await fixed("'café'"), await fixed("'café'")];
  tree.write({ 'a.ps1': save(tree.text('a.ps1')) });
  for (const each of [plain, tree]) await each.edit('a.sh', 'one', '1').sync();
  expect(tree.files.get('a.ps1').equals(save(plain.text('a.ps1')))).toBe(true);
});

test('lines above the header and below the trailer are edits too', async () => {
  const tree = (await synced({ 'a.sh': SCRIPT }))
    .edit('a.ps1', '\n', '\n# Copyright.\n')
    .edit('a.ps1', /$/, '# End.\n');
  expect(await tree.edit('a.sh', 'one', '1').statuses()).toEqual({ 'a.sh': 'merged' });
  expect(tree.text('a.ps1')).toMatch(/# Copyright\.[\s\S]*# End\./);
});

test('without its trailer an edited file conflicts, and says why', async () => {
  const tree = (await fixed()).edit('a.ps1', /# sh2ps merge base.*\n/, '').edit('a.sh', 'one', '1');
  expect((await tree.sync())[0].findings[0].message).toContain('merge base');
});

test("two different fixes between git's markers are left to a person, whatever the flag", async () => {
  const tree = await fixed('<<<<<<< HEAD\nOne\n=======\nOther\n>>>>>>> topic');
  for (const prefer of [undefined, 'edited', 'generated']) {
    const [result] = await tree.sync({ prefer });
    expect(result).toMatchObject({
      status: 'conflict',
      findings: [{ fix: expect.stringContaining('Resolve the markers') }],
    });
  }
});

test.each([
  ["Write-Line 'a' 'b'", 'Write-Words'],
  ['Write-Line "$flag"', 'Write-Words'],
  ["Invoke-Program './other.sh'", 'Invoke-ShellScript'],
  ["Invoke-Program 'tool' '/dev/stdin'", 'Use-DeviceFiles'],
])('a fix that calls %s gets %s, which the script itself was spared', async (fix, helper) => {
  const tree = await synced({ 'a.sh': `${SCRIPT}tool\n` });
  expect(tree.text('a.ps1')).not.toContain(`function ${helper}`);
  await tree.edit('a.ps1', STOP, fix).sync();
  expect(tree.text('a.ps1')).toContain(`function ${helper}`);
});
