// What every front end does around its own parsing and lowering: check the call, catch faults, publish the findings.
import type { Finding, Place } from './findings/finding';
import { FindingLog, type LoggedFinding } from './findings/log';
import type { TranslateOptions, Translation } from './options';
import { ScriptError } from './parse/source';

export const SKIPPED: Translation = { code: '', findings: [], lineMap: [], skipped: true };
const START: Place = { pos: 0, end: 0 };

/** A command whose findings with these codes are not reported. */
export type Ignored = Place & { readonly codes: readonly string[] };

/** The script without its byte-order mark. */
export function checkCall(name: string, script: string, options: TranslateOptions): string {
  if (typeof script !== 'string') throw new TypeError(`${name}() takes the text of a script as a string.`);
  if (!/^[ \t]*$/.test(options.indent ?? '')) throw new TypeError('The option indent may hold only spaces and tabs.');
  return script.replace(/^\ufeff/, '');
}

/** The result for a script on which the front end threw. */
export function failed(source: string, error: unknown): Translation {
  const log = new FindingLog(source);
  if (error instanceof ScriptError) log.add(error.code, error.message, error.place);
  else if (error instanceof RangeError)
    log.add('limit-exceeded', `The script is too large or too deep: ${error.message}.`, START);
  else log.add('internal-error', `The compiler failed: ${String(error)}`, START);
  return { code: '', findings: log.findings().map((finding) => published(finding)), lineMap: [], skipped: false };
}

export function finished(
  { code, lineMap }: Pick<Translation, 'code' | 'lineMap'>,
  log: FindingLog,
  ignored: readonly Ignored[],
  options: TranslateOptions,
): Translation {
  const isIgnored = ({ code: name, place }: LoggedFinding): boolean =>
    options.ignore?.includes(name) ||
    ignored.some(({ pos, end, codes }) => codes.includes(name) && pos <= place.pos && place.pos < end);
  const reported = log.findings().filter((finding) => !isIgnored(finding));
  // For each source line, the first output line that was made from it, and the first that is a stop.
  const [firsts, stops] = [new Map<number, number>(), new Map<number, number>()];
  const scriptPart = reported.length ? code.split('\n', lineMap.findLastIndex((line) => line !== null) + 1) : [];
  for (const [at, text] of scriptPart.entries()) {
    const line = lineMap[at];
    if (line && !firsts.has(line)) firsts.set(line, at + 1);
    if (line && !stops.has(line) && /^[^#]*\bStop-Untranslated\b/.test(text)) stops.set(line, at + 1);
  }
  const outputLine = ({ severity, stopLine, line }: LoggedFinding): number | undefined =>
    (severity === 'manual' ? stops.get(stopLine ?? line) : undefined) ?? firsts.get(line);
  return {
    code,
    findings: reported.map((finding) => published(finding, outputLine(finding))),
    lineMap,
    skipped: false,
  };
}

function published({ place: _place, stopLine: _stopLine, ...finding }: LoggedFinding, outputLine?: number): Finding {
  return outputLine === undefined ? finding : { ...finding, outputLine };
}
