// Prints the times of translating, and of parsing alone, the scripts that the arguments name. It has to run in plain
// Node: a loader such as tsx rewrites the parser's modules, which makes them three times slower.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { forEachChild, parse, type SyntaxNode } from 'unbash';
import type * as Api from '../../src';

const [passes, ...files] = process.argv.slice(2);
const scripts = files.map((file) => fs.readFileSync(file, 'utf8'));
const built = path.resolve('dist/index.js');
const { translate }: typeof Api = createRequire(built)(built);

/** The parser reads words and substitutions only when they are asked for. */
const visit = (node: SyntaxNode): void => forEachChild(node, visit);

function milliseconds(work: (script: string) => unknown): number {
  const start = performance.now();
  for (const script of scripts) work(script);
  return performance.now() - start;
}

const pass = (): number[] => [
  milliseconds((script) => translate(script)),
  milliseconds((script) => visit(parse(script))),
];
console.log(JSON.stringify(Array.from({ length: Number(passes) }, pass)));
