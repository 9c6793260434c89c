// Comments that steer the translation: `# ps1: CODE`, `# sh2ps: skip`, `# sh2ps: skip-file`, `# sh2ps: ignore CODE`.
import { COMPILER_CODES } from '../findings/codes';
import type { Place } from '../findings/finding';
import type { Ignored } from '../front-end';
import type { Comment, Item, List } from './ast';

type Directive =
  | { readonly kind: 'code'; readonly code: string }
  | { readonly kind: 'skip' | 'skip-file' }
  | { readonly kind: 'ignore'; readonly codes: readonly string[] }
  | { readonly kind: 'bad'; readonly message: string };

export interface Directives {
  skipFile: boolean;
  readonly ignored: Ignored[];
  readonly faults: (Place & { readonly message: string })[];
}

function readDirective({ text }: Comment): Directive | undefined {
  const code = /^ ?ps1:(?: |$|(?=\S))(.*)$/s.exec(text.replace(/^\s+/, ' '))?.[1];
  if (code !== undefined) {
    if (/^[\t -~]*$/.test(code)) return { kind: 'code', code: code.trimEnd() };
    return {
      kind: 'bad',
      message: 'Windows PowerShell 5.1 would misread this code: write non-ASCII characters as $([char]0xE9).',
    };
  }
  const [verb, ...codes] =
    /^\s*sh2ps:\s*(.*)$/
      .exec(text)?.[1]
      ?.trim()
      .split(/[\s,]+/) ?? [];
  if ((verb === 'skip' || verb === 'skip-file') && codes.length === 0) return { kind: verb };
  if (verb === 'ignore' && codes.length > 0) {
    const unknown = codes.find((name) => !Object.hasOwn(COMPILER_CODES, name));
    return unknown
      ? { kind: 'bad', message: `There is no finding with the code ${unknown}.` }
      : { kind: 'ignore', codes };
  }
  // PS1 in capitals is bash's prompt, and may well start a comment.
  const near =
    /^\s*(?:(?:ps1\s+|Ps1|psl):|s(?:h2|2h|h)ps1?(?:\s*:|[\s-]+(?:skip|ignore)\b))/.test(text) ||
    /^\s*sh2ps\s*:/i.test(text);
  return near ? { kind: 'bad', message: 'This comment looks like a directive and is none.' } : undefined;
}

/** Applies the directives among a list's comments to the commands under them. */
export function applyDirectives(list: List, found: Directives): List {
  const result: List[number][] = [];
  let waiting: [Comment, Directive][] = [];
  const abandon = (): void => {
    for (const [comment] of waiting) {
      found.faults.push({
        pos: comment.pos,
        end: comment.end,
        message: 'No command stands directly under this directive.',
      });
      result.push(comment);
    }
    waiting = [];
  };
  for (const entry of list) {
    const directive = entry.kind === 'comment' ? readDirective(entry) : undefined;
    if (entry.kind === 'blank') abandon();
    if (entry.kind === 'item') {
      result.push(direct(entry, waiting, found));
      waiting = [];
    } else if (entry.kind === 'blank' || !directive) result.push(entry);
    else if (directive.kind === 'skip-file') found.skipFile = true;
    else if (directive.kind === 'bad')
      found.faults.push({ pos: entry.pos, end: entry.end, message: directive.message });
    else waiting.push([entry, directive]);
  }
  abandon();
  return result;
}

function direct(item: Item, directives: readonly [Comment, Directive][], found: Directives): Item {
  const { pos, end } = item.command;
  if (item.remark !== undefined && readDirective({ kind: 'comment', text: item.remark, pos, end })) {
    found.faults.push({ pos, end, message: 'A directive belongs on a line of its own above the command.' });
  }
  const code: string[] = [];
  for (const [, directive] of directives) {
    if (directive.kind === 'ignore') found.ignored.push({ pos, end, codes: directive.codes });
    if (directive.kind === 'code') code.push(directive.code);
  }
  if (code.length === 0 && !directives.some(([, directive]) => directive.kind === 'skip')) return item;
  return { ...item, command: { kind: 'replaced', code, original: item.command, pos, end } };
}
