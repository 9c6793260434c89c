// Turns text from a repository into GitHub Markdown that shows that text and does nothing else.

/** Control characters, and those that reorder the text around them. */
const INVISIBLE = /(?![\t\n])[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}]/gu;
/** GitHub acts on these even when they are escaped: mentions, references, addresses, emoji and mathematics. */
const ACTIVE_WORD = /[@$]|#\d|\bgh-\d|:\/\/|\bwww\.|:[\w+-]+:/i;

function visible(text: string): string {
  return text.replace(INVISIBLE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

function backticksAround(text: string, least: number): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  return '`'.repeat(Math.max(least, longest + 1));
}

/** Code within a line, also in a table cell or a link. */
export function code(text: string): string {
  const line = visible(text).replaceAll('\n', '\\n');
  // A bar ends a table cell even inside backticks, and `\|` would show its backslash outside a table.
  if (line.includes('|') || line.trim() === '') {
    return `<code>${line.replace(/[!-/:-@[-`{-~]/g, (character) => `&#${character.charCodeAt(0)};`)}</code>`;
  }
  const ticks = backticksAround(line, 1);
  const padding = /^[` ]|[` ]$/.test(line) ? ' ' : '';
  return ticks + padding + line + padding + ticks;
}

export function codeBlock(text: string, language: string): string {
  const fence = backticksAround(text, 3);
  return `${fence}${language}\n${visible(text.replaceAll('\r\n', '\n'))}\n${fence}`;
}

/** A finding's sentences, on one line. What they put in backticks stays code; no other markup survives. */
export function prose(text: string): string {
  const pieces = text.trim().match(/(?:`[^`]+`|\S)+|\s+/g) ?? [];
  return pieces.map(prosePiece).join('');
}

function prosePiece(piece: string): string {
  if (piece.trim() === '') return piece.includes('\n') ? '<br>' : ' ';
  const [, before = '', core = '', after = ''] = /^([("']*)(.*?)([)"'.,;:]*)$/s.exec(piece) ?? [];
  if (/^`[^`]+`$/.test(core)) return before + code(core.slice(1, -1)) + after;
  if (ACTIVE_WORD.test(core)) return before + code(core) + after;
  if (ACTIVE_WORD.test(piece) || piece.includes('`')) return code(piece);
  return visible(piece).replace(/[\\*_[\]<>&|~#]|^[-+=]/g, '\\$&');
}

/** A path or a branch as part of a link's address. */
export function urlPath(path: string): string {
  const encoded = Buffer.from(path).toString().split('/').map(encodeURIComponent).join('/');
  return encoded.replaceAll('(', '%28').replaceAll(')', '%29');
}

export function shorten(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length).replace(/\p{Surrogate}$/u, '')}…` : text;
}

export function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}

/** The leading items whose sizes in bytes, with a line break each, add up to no more than `room`. */
export function takeFitting(items: readonly string[], room: number): string[] {
  let used = 0;
  const first = items.findIndex((item) => {
    used += Buffer.byteLength(item) + 1;
    return used > room;
  });
  return items.slice(0, first < 0 ? undefined : first);
}
