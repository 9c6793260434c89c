// Simple commands: assignments, words and redirections.
import type * as bash from 'unbash';
import { readArithmetic, readSubscript } from './arithmetic';
import type { Assignment, Command, Element, Redirect, Word } from './ast';
import { expandBraces } from './braces';
import { attachCode } from './embedded';
import { placeOf, ScriptError, type Source } from './source';
import { markTildes } from './tilde';
import { literalText, literalWord, splitParts, wordOf } from './tree';
import { readDocument, readFields, readOneWord, readWord } from './words';

export const DECLARERS: ReadonlySet<string | undefined> = new Set([
  'declare',
  'typeset',
  'local',
  'export',
  'readonly',
]);

export function readSimple(command: bash.Command, source: Source): Command {
  const assignments: Assignment[] = [];
  const words: (Word | Assignment)[] = [];
  const redirects: Redirect[] = [];
  const addRedirect = (node: bash.Redirection): void => {
    const redirect = readRedirect(node, source);
    // &> takes no descriptor, so in the common slip 2&>1 the 2 is a word.
    const slip = redirect.operator.startsWith('&') && redirect.descriptor !== '';
    if (slip) words.push(literalWord(redirect.descriptor, redirect));
    redirects.push(slip ? { ...redirect, descriptor: '' } : redirect);
  };
  for (const node of command.prefix) {
    if (node.type === 'Assignment') assignments.push(readAssignment(node, source));
    else addRedirect(node);
  }
  for (const node of [...(command.name ? [command.name] : []), ...command.suffix]) {
    if (node.type === 'Assignment') words.push(readAssignment(node, source));
    else if (node.type === 'Word') for (const word of readFields(node, source)) words.push(word);
    else addRedirect(node);
  }
  const place = placeOf(source, command);
  const rest = literalText(words[0]) === 'let' ? words.slice(1) : [];
  if (rest.length > 0 && assignments.length === 0 && rest.every((word) => word.kind === 'word')) {
    const sum: Command = {
      kind: 'arithmetic',
      expressions: rest.map((word) => readArithmetic(word, source)),
      ...place,
    };
    return redirects.length ? { kind: 'redirected', command: sum, redirects, ...place } : sum;
  }
  return { kind: 'simple', assignments, words: attachCode(words, source), redirects, pos: place.pos, end: place.end };
}

function readAssignment(node: bash.Assignment, source: Source): Assignment {
  const subscript = node.index && readSubscript(readWord(node.index, source), source);
  const value: Assignment['value'] =
    node.value.type === 'Word'
      ? markTildes(readWord(node.value, source), true)
      : { kind: 'array', elements: node.value.elements.flatMap((word) => readElements(word, source)) };
  const { pos, end } = placeOf(source, node);
  return { kind: 'assignment', name: node.name, subscript, append: node.append ?? false, value, pos, end };
}

function readElements(node: bash.Word, source: Source): Element[] {
  const word = readWord(node, source);
  const opened = node.text.startsWith('[') ? splitParts(word.parts, /\[/, false) : undefined;
  const closed = opened && splitParts(opened[2], /\]\+?=/, false);
  if (!closed) return expandBraces(word, source).map((field) => ({ kind: 'element', value: markTildes(field, false) }));
  const [key, sign, value] = closed;
  const subscript = readSubscript(wordOf(key, word), source);
  return [{ kind: 'element', subscript, append: sign.includes('+'), value: markTildes(wordOf(value, word), true) }];
}

export function readRedirect(node: bash.Redirection, source: Source): Redirect {
  const place = placeOf(source, node);
  const given = node.descriptor;
  const descriptor = !given ? '' : given.type === 'FileDescriptor' ? String(given.value) : `{${given.name}}`;
  if (node.type === 'HereDoc') {
    source.comments?.reach(node.pos);
    source.comments?.skipTo(node.delimiter?.end ?? node.pos);
    source.comments?.skipDocument({ pos: node.body.pos, end: node.closing?.end ?? node.body.end });
    return { kind: 'redirect', descriptor, operator: '<<', target: readDocument(node, source, place), ...place };
  }
  if (!node.target) throw new ScriptError('syntax-error', 'The redirection has no target.', place);
  if (node.type === 'HereString') {
    return { kind: 'redirect', descriptor, operator: '<<<', target: readOneWord(node.target, source), ...place };
  }
  const [only, ...more] = readFields(node.target, source);
  const ambiguous = wordOf(
    [{ kind: 'unsupported', message: 'Bash rejects this as an ambiguous redirect.', ...place }],
    place,
  );
  return {
    kind: 'redirect',
    descriptor,
    operator: node.operator,
    target: only && !more.length ? only : ambiguous,
    ...place,
  };
}
