// SARIF 2.1.0, for code scanning.
import { version } from '../../package.json';
import type { Finding, Severity } from '../compiler/findings/finding';
import { CATALOGUE } from '../sync/catalogue';
import { syncFinding } from '../sync/codes';
import type { FileReport } from './report';

const LEVELS: Readonly<Record<Severity, string>> = { error: 'error', manual: 'warning', note: 'note' };

export function sarifReport(reports: readonly FileReport[]): string {
  const rules = [...CATALOGUE].map(([id, kind]) => ({
    id,
    shortDescription: { text: kind.summary },
    fullDescription: { text: kind.explanation },
    help: { text: kind.fix, markdown: `${kind.explanation}\n\n${kind.fix}` },
    defaultConfiguration: { level: LEVELS[kind.severity] },
  }));
  const results = reports.flatMap((report) => findingsOf(report).map((finding) => toResult(report.source, finding)));
  const run = { tool: { driver: { name: 'sh2ps', version, rules } }, columnKind: 'utf16CodeUnits', results };
  const log = { $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] };
  return `${JSON.stringify(log, null, 2)}\n`;
}

/** SARIF has no place for a file's status, so a failed check becomes a result. */
function findingsOf({ status, target, findings }: FileReport): readonly Finding[] {
  const failed = status === 'missing' || status === 'stale';
  return failed ? [syncFinding('stale-sibling', `${target} is ${status}.`), ...findings] : findings;
}

function toResult(source: string, finding: Finding): object {
  const lines = finding.text.split('\n');
  const end = {
    endLine: finding.line + lines.length - 1,
    endColumn: (lines.length > 1 ? 1 : finding.column) + (lines.at(-1)?.length ?? 0),
    snippet: { text: finding.text },
  };
  const region = { startLine: finding.line, startColumn: finding.column, ...(finding.text && end) };
  const uri = source.split('/').map(encodeURIComponent).join('/');
  return {
    ruleId: finding.code,
    level: LEVELS[finding.severity],
    // In a SARIF message, brackets and then parentheses are a link.
    message: { text: `${finding.message} ${finding.fix}`.replace(/\[([^[\]]*)\](?=\()/g, '\\[$1\\]') },
    locations: [{ physicalLocation: { artifactLocation: { uri }, region } }],
  };
}
