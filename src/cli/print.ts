// `--stdout`: the translation of one script, with no sibling involved.
import fs from 'node:fs';
import path from 'node:path';
import { buffer } from 'node:stream/consumers';
import { compile } from '../sync/compile';
import { targetOf } from '../sync/front-ends';
import type { FileResult } from '../sync/result';
import { loadSettings } from '../sync/settings';
import { ancestors } from '../sync/tree';
import { UserError } from '../sync/user-error';
import { WorkingTree } from '../sync/working-tree';
import { explicitSettings, locate } from './locate';
import type { Options } from './options';

const STANDARD_INPUT = '-';

export async function translateOne(options: Options): Promise<{ code: string; result: FileResult }> {
  const [source, ...others] = options.paths;
  if (source === undefined || others.length > 0)
    throw new UserError('--stdout takes one script, or - for standard input.');
  const piped = source === STANDARD_INPUT;
  const location = locate(piped ? '.' : source);
  if (!piped && location.isFolder) throw new UserError(`--stdout takes one script, and ${source} is a folder.`);
  const file = piped ? path.posix.join(location.path, 'script.sh') : location.path;

  const tree = new WorkingTree(location.root);
  const configured =
    explicitSettings(options.config, tree.root) ?? (await loadSettings(tree, await tree.list(ancestors(file))))(file);
  const settings = configured.with(options.overrides);
  const { lineEndings, polyglot } = settings.config;
  const bytes = piped ? await buffer(process.stdin) : fs.readFileSync(source);
  const { code, findings, skipped, sourceText } = compile(file, bytes, settings);
  const translated = code ? 'created' : 'error';
  return {
    code: lineEndings === 'crlf' && !polyglot ? code.replaceAll('\n', '\r\n') : code,
    result: {
      source,
      target: piped ? source : targetOf(source),
      status: skipped ? 'skipped' : translated,
      findings,
      sourceText,
      strict: settings.config.strict ?? false,
    },
  };
}
