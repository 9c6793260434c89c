import type { Finding } from '../compiler/findings/finding';
import { changesFiles, type FileResult, type Status } from '../sync/result';

/** One script as the reports show it. */
export interface FileReport {
  readonly source: string;
  readonly target: string;
  /** A check writes nothing, so what would be written is `missing` or `stale`. */
  readonly status: Status | 'missing' | 'stale';
  readonly findings: readonly Finding[];
  readonly sourceText?: string;
}

/** @param spell turns a path of the tree into the one to show. */
export function toReport(result: FileResult, check: boolean, spell = (path: string) => path): FileReport {
  const pending = result.status === 'created' || result.status === 'renamed' ? 'missing' : 'stale';
  return {
    source: spell(result.source),
    target: spell(result.target),
    status: check && changesFiles(result) ? pending : result.status,
    findings: result.findings,
    sourceText: result.sourceText,
  };
}
