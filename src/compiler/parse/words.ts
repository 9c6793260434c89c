// Words, from the parser's tree to ours.

import type * as bash from 'unbash';
import type { Place } from '../findings/finding';
import { flatMap } from '../lists';
import { decodeAnsiC } from './ansi-c';
import { readArithmetic, readSubscript } from './arithmetic';
import type { Arithmetic, Operation, Parameter, Part, Word } from './ast';
import { expandBraces } from './braces';
import { readScript } from './commands';
import { nested, placeOf, type Source } from './source';
import { markTildes } from './tilde';
import { mergeLiterals, wordOf } from './tree';

/** What a backslash escapes: anything, or inside the quotes of each kind only a few characters. */
type Quoting = 'none' | 'double' | 'operand' | 'document';
const ESCAPES: Readonly<Record<Exclude<Quoting, 'none'>, RegExp>> = {
  double: /\\([$`"\\\n])/g,
  operand: /\\([$`"\\\n}])/g,
  document: /\\([$`\\\n])/g,
};

/** A word that gets neither brace nor tilde expansion. */
export function readWord(word: bash.Word, source: Source, quoting: Quoting = 'none'): Word {
  source.comments?.reach(word.pos);
  const given = word.parts;
  const parts = given ? readParts(given, source, quoting) : unescapeText(word.text, quoting);
  source.comments?.skipTo(word.end);
  const place = placeOf(source, word);
  if (word.text.includes('$\\\n') && /(?<!\\)\$\\\n/.test(word.text) && !word.text.includes("'")) {
    return wordOf([{ kind: 'unsupported', message: 'A line is continued between a $ and its name.', ...place }], place);
  }
  return wordOf(mergeLiterals(parts), place);
}

/** A word that stays one word, such as the subject of `case`. */
export const readOneWord = (word: bash.Word, source: Source): Word => markTildes(readWord(word, source), false);

/** The words of a command or a list. */
export function readFields(word: bash.Word, source: Source): Word[] {
  return expandBraces(readWord(word, source), source).map((field) => markTildes(field, false));
}

export function readDocument({ body, delimiter, operator }: bash.HereDoc, source: Source, place: Place): Word {
  const { quoted = false } = delimiter ?? {};
  const tabs = quoted ? /(^|\n)\t+/g : /(^|(?<!(?<!\\)\\)\n)\t+/g;
  const text = operator === '<<-' ? body.text.replace(tabs, '$1') : body.text;
  const ended = text === '' || text.endsWith('\n') ? text : `${text}\n`;
  return quoted ? wordOf([{ kind: 'literal', text: ended, quoted }], place) : source.readText(ended, place);
}

/** The body of an unquoted here-document. */
export function readDocumentBody(body: bash.HereDocBody, source: Source): Part[] {
  return mergeLiterals(body.parts ? readParts(body.parts, source, 'document') : unescapeText(body.text, 'document'));
}

function unescapeText(text: string, quoting: Quoting): Part[] {
  if (!text.includes('\\')) return text ? [{ kind: 'literal', text, quoted: quoting !== 'none' }] : [];
  if (quoting !== 'none') {
    const plain = text.replace(ESCAPES[quoting], (_, escaped: string) => (escaped === '\n' ? '' : escaped));
    return [{ kind: 'literal', text: plain, quoted: true }];
  }
  return flatMap(text.split(/\\(.)/su), (piece, at): Part[] => {
    const quoted = at % 2 === 1;
    return piece === '' || (quoted && piece === '\n') ? [] : [{ kind: 'literal', text: piece, quoted }];
  });
}

function readParts(parts: readonly bash.WordPart[], source: Source, quoting: Quoting): Part[] {
  return flatMap(parts, (part) => readPart(part, source, quoting));
}

function readPart(part: bash.WordPart, source: Source, quoting: Quoting): Part[] {
  const quoted = quoting !== 'none';
  const place = placeOf(source, part);
  const around = (open: string, inner: readonly bash.WordPart[] | undefined, close: string): Part[] =>
    inner
      ? [...unescapeText(open, quoting), ...readParts(inner, source, quoting), ...unescapeText(close, quoting)]
      : unescapeText(part.text, quoting);
  switch (part.type) {
    case 'Literal':
      return unescapeText(part.text, quoting);
    case 'SingleQuoted':
      return [{ kind: 'literal', text: part.value, quoted: true }];
    case 'AnsiCQuoted':
      return [{ kind: 'literal', text: decodeAnsiC(part.text.slice(2, -1)), quoted: true }];
    case 'DoubleQuoted':
    case 'LocaleString': {
      const inner = readParts(part.parts, source, quoting === 'operand' ? quoting : 'double');
      return inner.length ? inner : [{ kind: 'literal', text: '', quoted: true }];
    }
    case 'Glob':
      return around('[', part.parts, ']');
    case 'ExtendedGlob':
      return around(`${part.operator}(`, part.parts, ')');
    case 'BraceExpansion':
      return around('{', part.parts, '}');
    case 'SimpleExpansion':
      return [
        {
          kind: 'parameter',
          name: part.text.slice(1).replaceAll('\\\n', ''),
          bare: true,
          quoted,
          pos: place.pos,
          end: place.end,
        },
      ];
    case 'ParameterExpansion':
      return [nested(source, place, () => readParameter(part, source, quoted))];
    case 'ArithmeticExpansion': {
      const text = part.text.startsWith('$[') ? part.text.slice(2, -1) : part.text.slice(3, -2);
      return [{ kind: 'calculation', expression: readArithmetic(source.readText(text, place), source), quoted }];
    }
    case 'CommandExpansion':
      if (!part.script || part.text.startsWith('${')) return [badSubstitution(place)];
      return [{ kind: 'output', body: readScript(part.script, source, place), quoted }];
    case 'ProcessSubstitution':
      if (!part.script) return [badSubstitution(place)];
      source.usage.processes++;
      return [{ kind: 'process', direction: part.operator, body: readScript(part.script, source, place) }];
  }
}

const badSubstitution = (place: Place): Part => ({
  kind: 'unsupported',
  message: 'Bash 5.2 rejects this as a bad substitution.',
  ...place,
});

function readParameter(part: bash.ParameterExpansionPart, source: Source, quoted: boolean): Part {
  const { parameter: name, prefix, index, operation } = part;
  const place = placeOf(source, part);
  const valid =
    /^(?:[A-Za-z_]\w*|\d+|[@*#?$!-])$/.test(name) && !(index && (!/^[A-Za-z_]/.test(name) || index.text === ''));
  if (!valid || operation?.type === 'Unknown' || (prefix === '#' && operation)) return badSubstitution(place);
  if (operation?.type === 'Names') return { kind: 'names', prefix: name, star: operation.operator === '*', quoted };
  if (operation?.type === 'Slice' && operation.offset.text === '' && !operation.length) return badSubstitution(place);
  let subscript: Parameter['subscript'];
  if (index)
    subscript = index.text === '@' || index.text === '*' ? index.text : readSubscript(readWord(index, source), source);
  return {
    kind: 'parameter',
    name,
    quoted,
    prefix,
    subscript,
    operation: operation && readOperation(operation, source, quoted),
    pos: place.pos,
    end: place.end,
  };
}

function readOperation(
  operation: Exclude<bash.ParameterOperation, { type: 'Unknown' | 'Names' }>,
  source: Source,
  quoted: boolean,
): Operation {
  const number = (word: bash.Word): Arithmetic => readArithmetic(readWord(word, source), source);
  switch (operation.type) {
    case 'Default': {
      const word = quoted ? readWord(operation.operand, source, 'operand') : readOneWord(operation.operand, source);
      const operator = operation.operator.slice(-1) as '-' | '=' | '+' | '?';
      return { kind: 'default', operator, colon: operation.operator.length === 2, word };
    }
    case 'Remove':
      return { kind: 'remove', operator: operation.operator, pattern: readOneWord(operation.operand, source) };
    case 'Replace':
      return {
        kind: 'replace',
        operator: operation.operator,
        pattern: readOneWord(operation.pattern, source),
        word: readOneWord(operation.replacement, source),
      };
    case 'Slice':
      return { kind: 'slice', offset: number(operation.offset), length: operation.length && number(operation.length) };
    case 'CaseModification':
      return {
        kind: 'recase',
        operator: operation.operator,
        pattern: operation.operand?.text ? readWord(operation.operand, source) : undefined,
      };
    case 'Transform':
      return { kind: 'transform', letter: operation.operand.text };
  }
}
