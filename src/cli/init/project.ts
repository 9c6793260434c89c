import fs from 'node:fs';
import path from 'node:path';
import type { Git } from '../../git/git';

/** The repository that is being set up. */
export interface Project {
  readonly root: string;
  readonly git: Git;
  /** The folder of the nearest package.json, from the root. */
  readonly packageFolder: string | undefined;
}

/** The folder of the running bundle. */
export const DIST = __dirname;

export const readTemplate = (name: string): string =>
  fs.readFileSync(path.join(DIST, '../hooks', name), 'utf8').replaceAll('\r\n', '\n');

export function readIfPresent(root: string, file: string): string | undefined {
  const native = path.resolve(root, file);
  return fs.statSync(native, { throwIfNoEntry: false })?.isFile() ? fs.readFileSync(native, 'utf8') : undefined;
}
