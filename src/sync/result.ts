import { posix } from 'node:path';
import type { Finding } from '../compiler/findings/finding';
import { type SyncCode, syncFinding } from './codes';

export type Status =
  | 'created'
  | 'updated'
  /** Updated, with manual edits kept. */
  | 'merged'
  /** Moved with its script, with manual edits kept. */
  | 'renamed'
  | 'removed'
  | 'unchanged'
  | 'conflict'
  | 'hand-written'
  /** The script is gone, and the sibling stays because it was edited. */
  | 'orphaned'
  | 'skipped'
  | 'error';

export interface Write {
  readonly path: string;
  readonly bytes: Buffer;
  readonly executable: boolean;
  /** The translation without anyone's edits. As a rule this is `bytes` itself, so that a long run holds it once. */
  readonly generated: Buffer;
}

/** What becomes of one script's sibling. Paths are from the root of the tree. */
export interface FileResult {
  /** For the shared helper file, the configuration that asks for it. */
  readonly source: string;
  readonly target: string;
  readonly status: Status;
  /** Without those fixed by hand. `outputLine` counts in the sibling as it is once the result is applied. */
  readonly findings: readonly Finding[];
  /** The decoded script, where it has findings. */
  readonly sourceText?: string;
  /** Whether the script's configuration makes a `manual` finding a failure. */
  readonly strict: boolean;
  /** The codes that the configuration ignores. */
  readonly ignore?: readonly string[];
  readonly write?: Write;
  /** The sibling to delete: `target` itself, or its former path after a rename. */
  readonly remove?: string;
  /** The `contentKey` of the sibling that is replaced or deleted. */
  readonly previous?: string;
}

export const changesFiles = (result: FileResult): boolean => result.write !== undefined || result.remove !== undefined;

export function hasFailed(result: FileResult, strict = false): boolean {
  return result.findings.some(
    ({ severity }) => severity === 'error' || (severity === 'manual' && (strict || result.strict)),
  );
}

/** Adds a finding that reads "FILE what." */
export function withNote(result: FileResult, code: SyncCode, file: string, what: string): FileResult {
  if (result.ignore?.includes(code)) return result;
  return { ...result, findings: [...result.findings, syncFinding(code, `${posix.basename(file)} ${what}.`)] };
}

/** The result with its changes called off. */
export function withoutChanges(result: FileResult, status: Status, findings: readonly Finding[]): FileResult {
  return { ...result, status, findings, write: undefined, remove: undefined };
}
