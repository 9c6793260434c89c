import Ajv from 'ajv';
import { parseConfig } from '../../src/sync/config';
import { CONFIG_SCHEMA } from '../../src/sync/config-schema';
import { hasFailed } from '../../src/sync/result';
import { MemoryTree, synced } from '../support/memory-tree';

const FILE = 'sh2ps.config.json';
const configured = (config, files) => new MemoryTree({ [FILE]: JSON.stringify(config), ...files });
const scripts = (...names) => Object.fromEntries(names.map((name) => [name, 'echo\n']));
const parse = (saved) => parseConfig(FILE, Buffer.from(saved));

test.each([
  [{ include: ['tools'] }, ['tools/b.sh', 'tools/old/c.sh']],
  [{ include: ['*.bash', './tools/*'] }, ['d.bash', 'tools/b.sh', 'tools/old/c.sh', 'tools/run']],
  [{ exclude: ['old/', '/a.sh'] }, ['tools/b.sh']],
  [{ exclude: ['tools\\**'] }, ['a.sh']],
  [{ exclude: ['*.sh', '!c.sh'] }, ['tools/old/c.sh']],
  [{ vendored: ['tools'] }, ['a.sh', 'vendor/e.sh']],
])('%j selects %j', async (config, expected) => {
  const files = scripts('a.sh', 'd.bash', 'tools/b.sh', 'tools/old/c.sh', 'tools/run', 'tools/notes.md', 'vendor/e.sh');
  expect(Object.keys(await configured(config, files).statuses())).toEqual(expected);
});

test('an excluded script is not translated even by name', async () => {
  expect(await configured({ exclude: ['a.sh'] }, scripts('a.sh')).statuses({ named: ['a.sh'] })).toEqual({
    'a.sh': 'skipped',
  });
});

test('the nearest configuration applies, from a file or from package.json', async () => {
  const tree = configured(
    { lineEndings: 'crlf' },
    {
      ...scripts('a.sh', 'plain/b.sh', 'web/c.sh', 'web/skip.sh'),
      'plain/package.json': '{ "devDependencies": { "sh2ps": "1" }, broken',
      'web/package.json': '{ "sh2ps": { "exclude": ["/skip.sh"] } }',
    },
  );
  const written = (await tree.sync()).map(({ target }) => [target, tree.text(target).includes('\r\n')]);
  expect(written).toEqual([
    ['a.ps1', true],
    ['plain/b.ps1', true],
    ['web/c.ps1', false],
  ]);
});

test('indent, commands, ignore and strict reach the compiler and the result', async () => {
  const script = { 'a.sh': 'if true; then\n  python3 x\nfi\ncoproc a { :; }\n' };
  const tree = configured({ indent: 'tab', commands: { python3: 'py -3' }, strict: true }, script);
  expect(hasFailed((await tree.sync())[0])).toBe(true);
  expect(tree.text('a.ps1')).toMatch(/^\t\S.*'py' '-3' 'x'/m);
  expect((await configured({ ignore: ['unsupported-syntax'] }, script).sync())[0].findings).toEqual([]);
});

test('line endings alone make nothing stale, and an update keeps them', async () => {
  const tree = await synced(scripts('a.sh'));
  expect(await tree.edit('a.ps1', /\n/g, '\r\n').statuses()).toEqual({ 'a.sh': 'unchanged' });
  await tree.write({ 'a.sh': 'echo b\n' }).sync();
  expect(tree.text('a.ps1')).not.toMatch(/[^\r]\n/);
});

describe('a shared runtime', () => {
  const shared = () => configured({ sharedRuntime: 'lib/runtime.ps1' }, scripts('a.sh', 'tools/b.sh'));

  test('holds the helpers once, is not taken for an orphan, and keeps edits', async () => {
    const tree = shared();
    expect(await tree.statuses()).toEqual({ 'a.sh': 'created', 'tools/b.sh': 'created', [FILE]: 'created' });
    expect(tree.text('lib/runtime.ps1')).toContain('function Invoke-Script');
    expect(tree.text('tools/b.ps1')).not.toContain('function Invoke-Script');
    expect(tree.text('tools/b.ps1')).toContain('../lib/runtime.ps1');
    tree.edit('lib/runtime.ps1', /function Invoke-Script.*\n/, '$&    # Mine.\n');
    expect(Object.values(await tree.statuses())).toEqual(['unchanged', 'unchanged', 'unchanged']);
  });

  test('never replaces a hand-written file or a sibling', async () => {
    const [runtime] = (await shared().write({ 'lib/runtime.ps1': 'mine' }).sync()).slice(-1);
    expect([runtime.status, hasFailed(runtime)]).toEqual(['error', true]);
    await expect(shared().write(scripts('lib/runtime.sh')).sync()).rejects.toThrow(
      'names the sibling of lib/runtime.sh',
    );
  });
});

test.each([
  Buffer.from('\ufeff{\r\n"exclude": ["é"]\r\n}'),
  Buffer.from('\ufeff{"exclude": ["é"]}', 'utf16le'),
  Buffer.from('{"exclude": ["é"]}', 'utf16le').swap16(),
])('a configuration is read however it was saved (%#)', (saved) => expect(parse(saved)).toEqual({ exclude: ['é'] }));

test.each([
  ['{\n"strict": true,\n}', /line 3: a trailing comma/],
  ['{ // why\n}', /comments/],
  ['{ “strict”: true }', /straight double quotes/],
  ['[]', /must be a JSON object/],
  ['{ "stict": true }', /unknown key "stict"/],
  ['{ "indent": "4" }', /"indent" is "4", and must be a number/],
  ['{ "sharedRuntime": "../x.ps1" }', /below the configuration's folder/],
  ['{ "sharedRuntime": ".git/x.ps1" }', /below the configuration's folder/],
  [Buffer.from('{ "exclude": ["é"] }', 'latin1'), /line 1 is not UTF-8/],
])('%s is refused with its cause', (saved, message) => expect(() => parse(saved)).toThrow(message));

test('two configurations in one folder are refused', async () => {
  await expect(configured({}, { 'package.json': '{"sh2ps":{}}', ...scripts('a.sh') }).sync()).rejects.toThrow(
    'Keep one',
  );
});

test('the schema and the check agree', () => {
  const bySchema = new Ajv().compile(CONFIG_SCHEMA);
  const values = [
    true,
    0,
    2,
    2.5,
    9,
    'tab',
    'crlf',
    'a.ps1',
    '',
    null,
    [],
    ['portability'],
    ['a'],
    [''],
    [1],
    {},
    { a: 'b' },
    { a: 1 },
  ];
  for (const key of [...Object.keys(CONFIG_SCHEMA.properties).slice(1), 'unknown']) {
    for (const value of values) {
      const check = expect(() => parse(JSON.stringify({ [key]: value })));
      (bySchema({ [key]: value }) ? check.not : check).toThrow();
    }
  }
});
