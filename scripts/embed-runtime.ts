// Indexes src/runtime/**/*.ps1 by function, so that the compiler links helpers without reading files.
import fs from 'node:fs';
import path from 'node:path';
import type { Helper } from '../src/compiler/link/helper';

const folder = path.resolve(__dirname, '../src/runtime');
const DEFINITION = /^((?:#.*\n)*)function ([\w-]+)(?:.*\}\n|.*\n(?:(?: .*)?\n)*?\}\n)/gm;

function definitions(file: string): [name: string, text: string][] {
  const text = fs.readFileSync(path.join(folder, file), 'utf8');
  if (/[^\n -~]/.test(text)) throw new Error(`${file}: the runtime must be printable ASCII, indented with spaces`);
  const rest = text.replace(DEFINITION, '').replace(/^#.*/gm, '').trim();
  if (rest) throw new Error(`${file}: only functions and comments may stand at the top level, found: ${rest}`);
  return [...text.matchAll(DEFINITION)].map((match) => [match[2] ?? '', match[0].trimEnd()]);
}

const files = fs.readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((file) => file.replaceAll('\\', '/'));
const texts = new Map<string, string>();
for (const file of files.filter((name) => name.endsWith('.ps1')).sort()) {
  for (const [name, text] of definitions(file)) {
    if (texts.has(name)) throw new Error(`${file}: ${name} is defined twice`);
    texts.set(name, text);
  }
}

const names = [...texts.keys()];
const helpers: Helper[] = [];
let whole = '';
for (const [name, text] of texts) {
  const code = text.replace(/^ *#.*|^.*# optional\b.*/gm, '');
  const mentioned = new Set(code.match(/\b[A-Z]\w*-[A-Z]\w*/g));
  const uses = [...mentioned]
    .filter((other) => other !== name && texts.has(other))
    .map((other) => names.indexOf(other));
  helpers.push({ name, start: whole.length, end: whole.length + text.length, uses });
  whole += `${text}\n\n`;
}
fs.writeFileSync(path.join(folder, 'helpers.generated.json'), JSON.stringify(helpers));
fs.writeFileSync(path.join(folder, 'text.generated.json'), JSON.stringify(whole));
