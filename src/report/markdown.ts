// The texts that the Action posts: a pull request's description, its review and comments, and the job summary.
import type { Finding, Severity } from '../compiler/findings/finding';
import { code, codeBlock, count, prose, shorten, takeFitting, urlPath } from './markdown-text';

export interface ScriptReport {
  readonly source: string;
  readonly target: string;
  /** What happens to the sibling, if anything. */
  readonly change: 'added' | 'updated' | 'removed' | undefined;
  readonly findings: readonly Finding[];
  /** The commit or branch at which the script is linked. */
  readonly revision: string;
}

export interface Page {
  /** Such as `https://github.com/owner/name`. */
  readonly repositoryUrl: string;
  /** The size in bytes that the result stays within. */
  readonly limit: number;
}

const SEVERITIES: readonly Severity[] = ['error', 'manual', 'note'];
const LABELS: Record<Severity, string> = { error: 'Error', manual: 'Manual fix', note: 'Note' };
/** Room for the line that says how much was left out. */
const RESERVE = 200;
const HOW_TO_FIX =
  'An untranslated construct stops the PowerShell script when it is reached. Fix it in the `.sh`, or edit the `.ps1`: ' +
  'edits are kept when the script changes again.';

export function bySeverity(a: Finding, b: Finding): number {
  return SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity);
}

export function countFindings(scripts: readonly ScriptReport[], severity: Severity): number {
  return scripts.flatMap(({ findings }) => findings).filter((finding) => finding.severity === severity).length;
}

/** A table of the siblings that change. */
export function renderChanges(scripts: readonly ScriptReport[], page: Page): string {
  const head = '| Script | PowerShell | Change | Manual fixes |\n|---|---|---|--:|';
  const rows = scripts
    .filter(({ change }) => change)
    .map((script) => {
      const source = script.change === 'removed' ? code(script.source) : link(code(script.source), script, page);
      return row(source, code(script.target), script.change ?? '', String(countFindings([script], 'manual')));
    });
  if (rows.length === 0) return 'No PowerShell script changes.';
  const shown = takeFitting(rows, page.limit - head.length - RESERVE);
  return [head, ...shown].join('\n') + leftOut(rows.length - shown.length, 'file');
}

/** A table for each script that has findings. Where they do not all fit, the least severe are left out. */
export function renderFindings(scripts: readonly ScriptReport[], page: Page): string {
  const introduction = [headline(scripts), ...(countFindings(scripts, 'manual') ? [HOW_TO_FIX] : [])].join('\n\n');
  const entries = scripts
    .flatMap((script) => script.findings.map((finding) => ({ script, finding })))
    .sort((a, b) => bySeverity(a.finding, b.finding));
  const tables = new Map<ScriptReport, string[]>();
  let room = page.limit - Buffer.byteLength(introduction) - RESERVE;
  let shown = 0;
  for (const { script, finding } of entries) {
    const table = tables.get(script) ?? [];
    const text = (table.length ? '' : tableHead(script)) + findingRow(script, finding, page);
    room -= Buffer.byteLength(text) + 2;
    if (room < 0) break;
    tables.set(script, [...table, text]);
    shown++;
  }
  const sections = [...tables.values()].map((rows) => rows.join('\n'));
  return [introduction, ...sections].join('\n\n') + leftOut(entries.length - shown, 'finding');
}

/** A comment on a line of the sibling. It names no line of the script, so it stays true when the lines move. */
export function renderComment(finding: Finding): string {
  return [
    `**Not translated** (${code(finding.code)}). ${sentences(finding.message)}`,
    codeBlock(shorten(finding.text, 1000), 'bash'),
    `**Fix:** ${sentences(finding.fix)}`,
  ].join('\n\n');
}

function headline(scripts: readonly ScriptReport[]): string {
  const errors = countFindings(scripts, 'error');
  const manual = countFindings(scripts, 'manual');
  const notes = countFindings(scripts, 'note');
  const parts = [
    ...(errors ? [count(errors, 'error')] : []),
    ...(manual ? [`${count(manual, 'construct')} to fix by hand`] : []),
    ...(errors || manual ? [] : ['nothing to fix by hand']),
    ...(notes ? [count(notes, 'note')] : []),
  ];
  return `### sh2ps: ${parts.join(', ')}`;
}

function tableHead(script: ScriptReport): string {
  return `#### ${code(script.source)}\n\n| Line | Construct | Why | Fix |\n|--:|---|---|---|\n`;
}

function findingRow(script: ScriptReport, finding: Finding, page: Page): string {
  const construct = shorten(finding.text.replace(/\r?\n.+/s, ' …').trimEnd(), 100);
  return row(
    link(String(finding.line), script, page, `#L${finding.line}`),
    construct && code(construct),
    `**${LABELS[finding.severity]}** (${code(finding.code)})<br>${sentences(finding.message)}`,
    sentences(finding.fix),
  );
}

function sentences(text: string): string {
  return prose(shorten(text, 600));
}

function link(label: string, script: ScriptReport, page: Page, anchor = ''): string {
  return `[${label}](${page.repositoryUrl}/blob/${urlPath(script.revision)}/${urlPath(script.source)}${anchor})`;
}

function row(...cells: string[]): string {
  return `| ${cells.join(' | ')} |`;
}

function leftOut(number: number, noun: string): string {
  return number ? `\n\n${count(number, `more ${noun}`)} did not fit here. The run's log has the whole list.` : '';
}
