import { CATALOGUE } from '../sync/catalogue';
import { UserError } from '../sync/user-error';

/** A finding's page, as Markdown that also reads well in a terminal. */
export function findingPage(code: string): string {
  const kind = CATALOGUE.get(code);
  if (!kind) throw new UserError(`There is no finding "${code}". The codes are ${[...CATALOGUE.keys()].join(', ')}.`);
  return `## ${code}\n\nSeverity: ${kind.severity}. ${kind.summary}\n\n${kind.explanation}\n\nFix: ${kind.fix}\n`;
}

export function findingList(): string {
  return [...CATALOGUE]
    .map(([code, kind]) => `${code.padEnd(22)} ${kind.severity.padEnd(6)} ${kind.summary}\n`)
    .join('');
}
