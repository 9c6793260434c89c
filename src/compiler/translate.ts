// text -> parse -> analyse -> lower -> print -> link
import type { Finding } from './findings/finding';
import { FindingLog, type LoggedFinding } from './findings/log';
import { sealOutput } from './header';
import { assemble, DEFAULT_INDENT, sharedRuntimeLines } from './link/assemble';
import { READ_ARGUMENTS_BY_NAME } from './lower/functions';
import type { Hooks } from './lower/hooks';
import { lowerScript, nameTable } from './lower/script';
import { Unit } from './lower/unit';
import type { TranslateOptions, Translation } from './options';
import type { Directives } from './parse/directives';
import { parseScript } from './parse/parse';
import { ScriptError } from './parse/source';
import { print } from './powershell/print';

const SKIP_FILE = /^[ \t]*#\s*sh2ps:\s*skip-file[ \t]*$/m;
const SKIPPED: Translation = { code: '', findings: [], lineMap: [], skipped: true };

/** Compiles a bash script to PowerShell. Whatever the script holds, it reports and does not throw. */
export function translate(script: string, options: TranslateOptions = {}): Translation {
  return translateWith(script, options);
}

/** With `hooks`, whatever they throw reaches the caller. */
export function translateWith(script: string, options: TranslateOptions, hooks?: Hooks): Translation {
  if (typeof script !== 'string') throw new TypeError('translate() takes the text of a script as a string.');
  if (!/^[ \t]*$/.test(options.indent ?? '')) throw new TypeError('The option indent may hold only spaces and tabs.');
  const source = script.replace(/^\ufeff/, '').replaceAll('\r\n', '\n');
  const log = new FindingLog(source);
  try {
    return compile(source, options, log, hooks);
  } catch (error) {
    if (hooks && !(error instanceof ScriptError)) throw error;
    // A script in another dialect can be skipped too, although it does not parse.
    if (SKIP_FILE.test(source)) return SKIPPED;
    log.rewind(0);
    if (error instanceof ScriptError) log.add(error.code, error.message, error.place);
    else if (error instanceof RangeError)
      log.add('limit-exceeded', `The script is too large or too deep: ${error.message}.`, { pos: 0, end: 0 });
    else log.add('internal-error', `The compiler failed: ${String(error)}`, { pos: 0, end: 0 });
    return { code: '', findings: log.findings().map((finding) => published(finding)), lineMap: [], skipped: false };
  }
}

/** The file of helpers that scripts translated with `sharedRuntime` load. */
export const sharedRuntimeCode = (options: TranslateOptions = {}): string =>
  sealOutput(sharedRuntimeLines(options), '', options).code;

function compile(source: string, options: TranslateOptions, log: FindingLog, hooks?: Hooks): Translation {
  const script = parseScript(source);
  if (script.directives.skipFile) return SKIPPED;
  for (const fault of script.directives.faults) log.add('bad-directive', fault.message, fault);
  const unit = new Unit(script, options, log, hooks);
  hooks?.prepare(unit);
  const body = print(lowerScript(unit), options.indent ?? DEFAULT_INDENT);
  const takesArguments =
    body.lines.some((line) => /[$@]argv\b/.test(line)) ||
    [...READ_ARGUMENTS_BY_NAME].some((name) => body.commands.has(name));
  if (body.commands.has('Invoke-Env')) unit.dispatches = true;
  const names = nameTable(unit, takesArguments);
  const program = { body, names, helpers: unit.extraHelpers, polyglot: options.polyglot };
  const { code, lineMap } = assemble(program, source, options);

  const lines = code.split('\n');
  const outputLines = new Map<string, number>();
  lineMap.forEach((line, at) => {
    const keys =
      line === null
        ? []
        : [`${line}`, ...(/^[^#]*\bStop-Untranslated\b/.test(lines[at] ?? '') ? [`stop ${line}`] : [])];
    for (const key of keys) if (!outputLines.has(key)) outputLines.set(key, at + 1);
  });
  const findings = log
    .findings()
    .filter((finding) => !isIgnored(finding, script.directives, options))
    .map((finding) =>
      published(finding, outputLines.get(`stop ${finding.stopLine}`) ?? outputLines.get(`${finding.line}`)),
    );
  return { code, findings, lineMap, skipped: false };
}

function isIgnored({ code, place }: LoggedFinding, { ignored }: Directives, options: TranslateOptions): boolean {
  return (
    options.ignore?.includes(code) ||
    ignored.some(({ pos, end, codes }) => codes.includes(code) && pos <= place.pos && place.pos < end)
  );
}

function published({ place: _place, stopLine: _stopLine, ...finding }: LoggedFinding, outputLine?: number): Finding {
  return outputLine === undefined ? finding : { ...finding, outputLine };
}
