#!/usr/bin/env node
// Starts the CLI's bundle. Compiling that much JavaScript takes longer than all else in the hook, so the hook keeps
// V8's compiled form of it in the repository's git folder, which is as trusted as the hooks there.
import { isAscii } from 'node:buffer';
import fs from 'node:fs';
import path from 'node:path';
import vm from 'node:vm';

const BUNDLE = path.join(__dirname, 'cli-main.js');
const CACHE = path.resolve(process.env.GIT_DIR ?? '.git', 'sh2ps-code-cache');

/** V8 checks its own version and flags, and of the source only its length. */
function bundleKey(): Buffer {
  const { ino, size, ctimeMs, mtimeMs } = fs.statSync(BUNDLE);
  return Buffer.from(`${ino} ${size} ${ctimeMs} ${mtimeMs}`.padEnd(128));
}

function readCache(key: Buffer): Buffer | undefined {
  const saved = attempt(() => fs.readFileSync(CACHE));
  return saved?.subarray(0, key.length).equals(key) ? saved.subarray(key.length) : undefined;
}

function writeCache(key: Buffer, script: vm.Script): void {
  const temporary = `${CACHE}.${process.pid}`;
  fs.writeFileSync(temporary, Buffer.concat([key, script.createCachedData()]));
  fs.renameSync(temporary, CACHE);
}

/** Without its cache the hook is only slower. */
function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

function compile(cachedData?: Buffer): vm.Script {
  const bytes = fs.readFileSync(BUNDLE);
  // Node keeps a large Latin-1 string outside the heap, which spares a copy and a collection.
  return new vm.Script(bytes.toString(isAscii(bytes) ? 'latin1' : 'utf8'), { filename: BUNDLE, cachedData });
}

function compileWithCache(): vm.Script {
  const key = bundleKey();
  const cachedData = readCache(key);
  const script = compile(cachedData);
  // At the exit the cache also has the functions that were compiled on their first call.
  if (!cachedData || script.cachedDataRejected) process.once('exit', () => attempt(() => writeCache(key, script)));
  return script;
}

const isHook = process.argv.includes('--staged') && !process.argv.includes('--check');
(isHook ? compileWithCache() : compile()).runInThisContext()(require, __dirname);
