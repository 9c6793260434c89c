// The line that runs sh2ps before a commit, and its place in a hook file.
import fs from 'node:fs';
import path from 'node:path';
import { DIST, type Project, readTemplate } from './project';

const BIN = 'node_modules/.bin/sh2ps';
const doubleQuoted = (text: string): string => text.replace(/["$`\\]/g, '\\$&');

/** @param underHusky whether the root's node_modules/.bin is on PATH when the hook runs. */
export function hookLine(project: Project, underHusky: boolean): { line: string; warnings: string[] } {
  const installed = installedCommand(project, underHusky);
  const command = installed ?? `node "${doubleQuoted(path.join(DIST, 'cli.js').replaceAll(path.sep, '/'))}"`;
  const warning =
    '  sh2ps is not installed in this project, so the hook names this copy by its path. Install it and run init again.';
  const line = readTemplate('pre-commit')
    .trimEnd()
    .replace('sh2ps', () => command);
  return { line, warnings: installed ? [] : [warning] };
}

/** Never npx, which takes longer to start than the whole hook. */
function installedCommand({ root, packageFolder = '.' }: Project, underHusky: boolean): string | undefined {
  const local = [path.posix.join(packageFolder, BIN), BIN].find((file) => fs.existsSync(path.join(root, file)));
  if (local === BIN && underHusky) return 'sh2ps';
  if (local) return `"$(git rev-parse --show-toplevel)/${doubleQuoted(local)}"`;
  const lasting = (process.env.PATH ?? '').split(path.delimiter).filter((folder) => !folder.includes('node_modules'));
  return lasting.some((folder) => fs.existsSync(path.join(folder, 'sh2ps'))) ? 'sh2ps' : undefined;
}

const OUR_CALL = /^[^#\n]*(?:sh2ps|cli\.js)"? --staged.*$/m;
const CALL_BY_PATH = /^git diff --cached .* \|\| node ".*cli\.js" --staged(?: \|\| exit)?$/m;

/**
 * The hook's text with our line. It goes last, after formatters such as lint-staged, where that is safe: the shell stops
 * at a failure and the hook runs to its end. Otherwise it goes first.
 */
export function withHookLine(hook: string, line: string, stopsAtFailure: boolean): string {
  const text = hook.replaceAll('\r\n', '\n');
  const goesLast = stopsAtFailure && !/^(?:exit|exec)\b|\bcd\s|&&/m.test(text);
  const ours = stopsAtFailure ? line : `${line} || exit`;
  if (CALL_BY_PATH.test(text)) return text.replace(CALL_BY_PATH, () => ours);
  if (OUR_CALL.test(text)) return hook;
  if (goesLast) return `${text.replace(/(?<=[^\n])$/, '\n')}${ours}\n`;
  const preamble = /^(?:#!.*\n)?(?:\s*\. .*husky\.sh.*\n)?/.exec(text)?.[0] ?? '';
  return `${preamble}${ours}\n${text.slice(preamble.length)}`;
}
