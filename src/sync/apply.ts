// Carries out a plan in the working tree.
import fs from 'node:fs';
import path from 'node:path';
import { syncFinding } from './codes';
import { type FileResult, withoutChanges } from './result';
import { ancestors } from './tree';
import { messageOf } from './user-error';

/** A file that cannot be written becomes an error of its result, and the others go on. */
export function applyResult(root: string, result: FileResult): FileResult {
  const { write, remove } = result;
  try {
    if (write) writeAtomically(root, write.path, write.bytes, write.executable);
    if (remove) fs.rmSync(withoutLinks(root, remove), { force: true });
    return result;
  } catch (error) {
    const message = `${path.basename(result.target)} cannot be written: ${messageOf(error)}`;
    return withoutChanges(result, 'error', [syncFinding('file-access', message)]);
  }
}

/** A reader sees the old file or the new one, never a part. An existing file keeps its permissions. */
export function writeAtomically(root: string, file: string, content: Buffer | string, executable = false): void {
  const target = withoutLinks(root, file);
  const mode = fs.statSync(target, { throwIfNoEntry: false })?.mode;
  fs.mkdirSync(path.dirname(target), { recursive: true });
  const temporary = path.join(path.dirname(target), `.sh2ps-${process.pid}-${Date.now()}.tmp`);
  try {
    fs.writeFileSync(temporary, content, { flag: 'wx', mode: executable ? 0o777 : 0o666 });
    if (mode !== undefined) fs.chmodSync(temporary, mode);
    fs.renameSync(temporary, target);
  } catch (error) {
    fs.rmSync(temporary, { force: true });
    throw error;
  }
}

function withoutLinks(root: string, file: string): string {
  for (const step of [file, ...ancestors(file).slice(0, -1)]) {
    const found = fs.lstatSync(path.join(root, step), { throwIfNoEntry: false });
    if (found?.isSymbolicLink()) throw new Error(`${step} is a symbolic link`);
  }
  return path.join(root, file);
}
