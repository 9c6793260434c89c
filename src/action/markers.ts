// What the Action leaves on GitHub to recognise its own work in a later run. This is a stored format: a change needs
// a new version, and readers for the old one.
import { createHash } from 'node:crypto';

const VERSION = 'v1';

/** `summary` is the review that is edited in place; `follow-up` carries comments that came later. */
type Kind = 'pull-request' | 'summary' | 'follow-up' | 'comment';

export function digest(value: unknown): string {
  return createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 16);
}

/** Puts a marker, which GitHub does not show, on the first line of a text. */
export function mark(kind: Kind, text: string, key = ''): string {
  return `<!-- sh2ps:${VERSION} ${kind} ${key && `${key} `}-->\n${text}`;
}

/** The key of a text's marker, empty if it has none; undefined for a text that is not marked as that kind. */
export function markerKey(kind: Kind, text: string): string | undefined {
  const match = new RegExp(`^<!-- sh2ps:${VERSION} ${kind} (?:(\\w+) )?-->`).exec(text);
  return match ? (match[1] ?? '') : undefined;
}

/** What the trailer of one of the Action's commits records. */
export interface Stamp {
  /** The commit whose scripts were translated. */
  readonly source: string;
  /** The commit's own tree, which no longer matches once a person amends the commit. */
  readonly tree: string;
}

export function stamp(message: string, { source, tree }: Stamp): string {
  return `${message}\n\nSh2ps-Commit: ${VERSION} ${source} ${tree}\n`;
}

export function readStamp(message: string): Stamp | undefined {
  const [, source, tree] = new RegExp(`^Sh2ps-Commit: ${VERSION} (\\w+) (\\w+)$`, 'm').exec(message) ?? [];
  return source && tree ? { source, tree } : undefined;
}
