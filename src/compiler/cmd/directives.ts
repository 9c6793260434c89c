// Comments that steer the translation: `rem ps1: CODE`, `rem sh2ps: skip` and `rem sh2ps: ignore CODE`.

import { COMPILER_CODES } from '../findings/codes';
import type { Place } from '../findings/finding';
import type { FindingLog } from '../findings/log';
import type { Ignored } from '../front-end';
import { type Command, isInert } from './ast';

interface Directive {
  /** The lines that stand in for the command. */
  readonly code?: readonly string[];
  readonly ignore?: readonly string[];
}

const FIX = 'Use `rem ps1: CODE` in ASCII, `rem sh2ps: skip` or `rem sh2ps: ignore CODE` on a line above a command.';

function readDirective(text: string): Directive | undefined {
  const code = /^\s*ps1: ?([\t -~]*)$/.exec(text)?.[1];
  if (code !== undefined) return { code: [code.trimEnd()] };
  if (/^\s*sh2ps:\s*skip\s*$/.test(text)) return { code: [] };
  const ignore = /^\s*sh2ps:\s*ignore\s(.*)$/
    .exec(text)?.[1]
    ?.trim()
    .split(/[\s,]+/);
  return ignore?.every((name) => Object.hasOwn(COMPILER_CODES, name)) ? { ignore } : undefined;
}

/** Applies the directives among some lines to the commands under them. */
export function applyDirectives(lines: readonly Command[], log: FindingLog, ignored: Ignored[]): Command[] {
  const result: Command[] = [];
  let waiting: (Directive & Place)[] = [];
  const abandon = (): void => {
    for (const place of waiting)
      log.add('bad-directive', 'No command stands directly under this directive.', place, FIX);
    waiting = [];
  };
  for (const line of lines) {
    const { pos, end } = line;
    if (line.kind === 'comment' && /^\s*(?:ps1|sh2ps)\s*:/i.test(line.text)) {
      const directive = readDirective(line.text);
      if (directive) waiting.push({ ...directive, pos, end });
      else log.add('bad-directive', 'This comment looks like a directive and is none.', line, FIX);
    } else if (isInert(line)) {
      if (line.kind !== 'comment') abandon();
      result.push(line);
    } else {
      ignored.push(...waiting.map(({ ignore = [] }) => ({ pos, end, codes: ignore })));
      const code = waiting.flatMap((directive) => directive.code ?? []);
      result.push(waiting.some((directive) => directive.code) ? { kind: 'replaced', code, pos, end } : line);
      waiting = [];
    }
  }
  abandon();
  return result;
}
