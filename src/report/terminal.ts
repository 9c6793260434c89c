// The report for people.
import type { Finding, Severity } from '../compiler/findings/finding';
import type { FileReport } from './report';

const STYLES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 } as const;
type Paint = (style: keyof typeof STYLES, text: string) => string;

const SEVERITY_STYLES: Readonly<Record<Severity, keyof typeof STYLES>> = {
  error: 'red',
  manual: 'yellow',
  note: 'cyan',
};
const WRITTEN = new Set(['created', 'updated', 'merged', 'renamed', 'removed']);
const OUT_OF_STEP = new Set(['missing', 'stale']);
/** How much of a long source line is shown. */
const EXCERPT_WIDTH = 160;

/** See https://no-color.org. */
export function wantsColour(stream: { isTTY?: boolean }, env = process.env): boolean {
  if (env.NO_COLOR) return false;
  return env.FORCE_COLOR ? env.FORCE_COLOR !== '0' : stream.isTTY === true && env.TERM !== 'dumb';
}

/** Text that neither a terminal nor the log of a GitHub workflow takes for a command. */
export function printable(text: string): string {
  return text
    .replace(/(?!\t)[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu, (found) => `\\u{${found.charCodeAt(0).toString(16)}}`)
    .replace(/^(\s*:):/, '$1 :')
    .replaceAll('##[', '## [');
}

const painter =
  (colour: boolean): Paint =>
  (style, text) =>
    colour ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text;

export function terminalReport(reports: readonly FileReport[], colour: boolean): string {
  const paint = painter(colour);
  const lines = reports.flatMap((report) => [...statusLines(report, paint), ...findingLines(report, paint)]);
  return `${[...lines, summary(reports)].join('\n')}\n`;
}

export function terminalFindings(report: FileReport, colour: boolean): string {
  return findingLines(report, painter(colour))
    .map((line) => `${line}\n`)
    .join('');
}

function statusLines({ status, target }: FileReport, paint: Paint): string[] {
  if (!WRITTEN.has(status) && !OUT_OF_STEP.has(status)) return [];
  return [`${paint(WRITTEN.has(status) ? 'green' : 'red', status.padEnd(7))} ${printable(target)}`];
}

function findingLines({ source, findings, sourceText }: FileReport, paint: Paint): string[] {
  const sourceLines = sourceText?.split('\n') ?? [];
  return findings.flatMap((finding) => {
    const place = paint('bold', `${printable(source)}:${finding.line}:${finding.column}:`);
    const severity = paint(SEVERITY_STYLES[finding.severity], `${finding.severity}:`);
    return [
      `${place} ${severity} ${printable(finding.message)} ${paint('dim', `[${finding.code}]`)}`,
      ...excerpt(sourceLines[finding.line - 1], finding, paint),
      ...finding.fix.split('\n').map((line, index) => `  ${index ? '    ' : 'fix:'} ${printable(line)}`),
    ];
  });
}

function excerpt(line: string | undefined, finding: Finding, paint: Paint): string[] {
  if (!line || (!finding.text && finding.line === 1 && finding.column === 1)) return [];
  const start = finding.column - 1;
  const from = line.length > EXCERPT_WIDTH ? Math.max(0, start - EXCERPT_WIDTH / 4) : 0;
  const shown = line.slice(from, from + EXCERPT_WIDTH);
  const before = (from > 0 ? '...' : '') + printable(shown.slice(0, start - from));
  const [construct = ''] = finding.text.split('\n');
  const marked = printable(shown.slice(start - from, start - from + construct.length));
  const text = `${from > 0 ? '...' : ''}${printable(shown)}${from + EXCERPT_WIDTH < line.length ? '...' : ''}`;
  const carets = paint(SEVERITY_STYLES[finding.severity], '^'.repeat(Math.max(1, blank(marked).length)));
  const number = String(finding.line).padStart(5);
  return [`${paint('dim', `${number} |`)} ${text}`, `${paint('dim', `${blank(number)} |`)} ${blank(before)}${carets}`];
}

/** White space as wide as the text is in a terminal. */
function blank(text: string): string {
  return text
    .replace(/\p{M}/gu, '')
    .replace(/[\u1100-\u115f\u2e80-\ud7a3\uff01-\uff60\p{Emoji_Presentation}]/gu, '  ')
    .replace(/[^\t]/gu, ' ');
}

function summary(reports: readonly FileReport[]): string {
  if (reports.length === 0) return 'No scripts found.';
  const files = `${reports.length} ${reports.length === 1 ? 'file' : 'files'}: ${tally(reports.map(({ status }) => status))}.`;
  const severities = reports.flatMap(({ findings }) => findings.map(({ severity }) => severity));
  const findings = severities.length > 0 ? ` Findings: ${tally(severities)}.` : '';
  const advice = reports.some(({ status }) => OUT_OF_STEP.has(status))
    ? ' Run sh2ps without --check to update them.'
    : '';
  return files + findings + advice;
}

function tally(words: readonly string[]): string {
  return [...new Set(words)].map((word) => `${words.filter((other) => other === word).length} ${word}`).join(', ');
}
