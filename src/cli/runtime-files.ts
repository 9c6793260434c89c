// Stands in for compiler/link/embedded-runtime.ts. The runtime would be half of the CLI; as files beside the bundle it
// costs the hook no compiling.
import fs from 'node:fs';
import path from 'node:path';
import type { Helper } from '../compiler/link/helper';

const TEXT = path.join(__dirname, 'lib/runtime.txt');
let file: number | undefined;

export const HELPERS: readonly Helper[] = JSON.parse(fs.readFileSync(path.join(__dirname, 'lib/runtime.json'), 'utf8'));

export function textOf({ start, end }: Helper): string {
  file ??= fs.openSync(TEXT, 'r');
  const bytes = Buffer.allocUnsafe(end - start);
  if (fs.readSync(file, bytes, 0, bytes.length, start) < bytes.length) throw new Error(`${TEXT} is cut short`);
  return bytes.toString('latin1');
}
