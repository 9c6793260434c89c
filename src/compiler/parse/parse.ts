import { parse } from 'unbash';
import type { Place } from '../findings/finding';
import { LIMITS } from '../limits';
import type { List, Word } from './ast';
import { readScript } from './commands';
import { Comments } from './comments';
import type { Directives } from './directives';
import { nested, ScriptError, type Source } from './source';
import { literalWord, wordOf } from './tree';
import { readDocumentBody } from './words';

export interface Script {
  readonly body: List;
  readonly directives: Directives;
  /** The words of the shebang line from its first flag on, such as `-e`. */
  readonly flags: readonly string[];
  /** Reads a piece of text as the script's own words were read. */
  readonly source: Source;
}

/** Throws a `ScriptError` for a script that bash would reject, or that is beyond the limits. */
export function parseScript(text: string): Script {
  if (text.length > LIMITS.characters) {
    throw new ScriptError('limit-exceeded', `The script has more than ${LIMITS.characters} characters.`, {
      pos: 0,
      end: 0,
    });
  }
  const piece = (content: string, origin: Place): Source => ({ ...source, text: content, origin, comments: undefined });
  const source: Source = {
    text,
    origin: undefined,
    comments: new Comments(text),
    directives: { skipFile: false, ignored: [], faults: [] },
    usage: { depth: 0, expandedWords: 0, processes: 0 },
    readCommands: (content, origin) =>
      nested(source, origin, () => readScript(parse(content), piece(content, origin), origin)),
    readText: (content, origin) => nested(source, origin, () => readText(content, origin, piece)),
  };
  const body = readScript(parse(text), source, { pos: 0, end: text.length });
  const flags = /^#!.*?sh[ \t]+([-+].*)/.exec(text)?.[1]?.split(/[ \t]+/) ?? [];
  return { body, directives: source.directives, flags, source };
}

/** The parser has no entry for such text, but a here-document is read by the same rules. */
function readText(content: string, origin: Place, piece: (text: string, origin: Place) => Source): Word {
  if (!/[$`\\]/.test(content)) return literalWord(content, origin);
  let delimiter = 'END';
  while (content.includes(delimiter)) delimiter += '_';
  const text = `: <<${delimiter}\n${content}.\n${delimiter}\n`;
  const script = parse(text);
  const command = script.commands[0]?.command;
  const document = command?.type === 'Command' ? command.redirects[0] : undefined;
  const parts = document?.type === 'HereDoc' ? readDocumentBody(document.body, piece(text, origin)) : [];
  const last = parts.pop();
  if (script.errors?.length || last?.kind !== 'literal' || !last.text.endsWith('.\n')) {
    throw new ScriptError('syntax-error', 'The script does not parse: an expansion is not closed.', origin);
  }
  const rest = last.text.slice(0, -2);
  return wordOf(rest ? [...parts, { ...last, text: rest }] : parts, origin);
}
