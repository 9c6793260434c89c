// Turns the paths of the command line into a tree's root and paths within it.
import fs from 'node:fs';
import path from 'node:path';
import { findRepository } from '../git/repository';
import { CONFIG_NAMES, parseConfig } from '../sync/config';
import { Settings } from '../sync/settings';
import { messageOf, UserError } from '../sync/user-error';

export interface Location {
  /** Absolute, with no link in it. */
  readonly root: string;
  /** From the root, with forward slashes. */
  readonly path: string;
  readonly isFolder: boolean;
  readonly inRepository: boolean;
}

const relative = (from: string, to: string): string => path.relative(from, to).replaceAll(path.sep, '/') || '.';

/** In the case that the disk has, and without the short names of Windows. */
const realPath = (file: string): string => fs.realpathSync.native(file);

/** How the paths of a tree are shown: from the current folder. */
export function spellFrom(root: string): (file: string) => string {
  const [current, realRoot] = [realPath('.'), realPath(root)];
  return (file) => relative(current, path.join(realRoot, file));
}

export function locate(argument: string): Location {
  if (!fs.existsSync(argument)) throw new UserError(`${argument}: no such file or folder.`);
  const isFolder = fs.statSync(argument).isDirectory();
  const isLink = !isFolder && fs.lstatSync(argument).isSymbolicLink();
  const real = isLink ? path.join(realPath(path.dirname(argument)), path.basename(argument)) : realPath(argument);
  const folder = isFolder ? real : path.dirname(real);
  const repository = findRepository(folder);
  const root = repository ?? configuredFolder(folder) ?? plainRoot(folder);
  return { root, path: relative(root, real), isFolder, inRepository: repository !== undefined };
}

function configuredFolder(folder: string): string | undefined {
  const configures = (file: string) =>
    fs.existsSync(file) && parseConfig(file.replaceAll(path.sep, '/'), fs.readFileSync(file));
  if (CONFIG_NAMES.some((name) => configures(path.join(folder, name)))) return folder;
  return folder === path.dirname(folder) ? undefined : configuredFolder(path.dirname(folder));
}

function plainRoot(folder: string): string {
  const current = realPath('.');
  return folder.startsWith(current + path.sep) ? current : folder;
}

/** The settings of `--config`. Its globs start at its own folder, or at the root if it lies outside the tree. */
export function explicitSettings(file: string | undefined, root: string): Settings | undefined {
  if (file === undefined) return undefined;
  let bytes: Buffer;
  try {
    bytes = fs.readFileSync(file);
  } catch (error) {
    throw new UserError(`--config: ${messageOf(error)}`);
  }
  const config = parseConfig(file.replaceAll(path.sep, '/'), bytes);
  if (!config) throw new UserError(`--config: ${file} has no "sh2ps" key.`);
  const real = realPath(file);
  return new Settings(config, real.startsWith(root + path.sep) ? relative(root, real) : path.basename(file));
}
