// Writes the type declarations of the public entry points, and of nothing else, to dist/types/.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

/** From src/, without an extension. */
const ENTRIES = ['index', 'shtopw/index'];
const OUTPUT = 'dist/types';

function writeDeclarations(entries: readonly string[]): void {
  const emitted = fs.mkdtempSync(path.join(os.tmpdir(), 'sh2ps-types-'));
  try {
    const options = ['--noEmit', 'false', '--noCheck', '--declaration', '--emitDeclarationOnly', '--rootDir', '.'];
    execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', ...options, '--outDir', emitted], {
      stdio: 'inherit',
    });
    fs.rmSync(OUTPUT, { recursive: true, force: true });
    const reached = new Set(entries);
    for (const name of reached) {
      const text = fs.readFileSync(path.join(emitted, 'src', `${name}.d.ts`), 'utf8');
      fs.mkdirSync(path.join(OUTPUT, path.dirname(name)), { recursive: true });
      fs.writeFileSync(path.join(OUTPUT, `${name}.d.ts`), text);
      for (const [, used = ''] of text.matchAll(/(?:from |import\()['"](\.[^'"]*)/g)) {
        reached.add(path.posix.join(path.posix.dirname(name), used));
      }
    }
  } finally {
    fs.rmSync(emitted, { recursive: true, force: true });
  }
}

writeDeclarations(ENTRIES);
