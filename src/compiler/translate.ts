// text -> parse -> analyse -> lower -> print -> link
import { FindingLog } from './findings/log';
import { checkCall, failed, finished, SKIPPED } from './front-end';
import { sealOutput } from './header';
import { assemble, DEFAULT_INDENT, sharedRuntimeOutline } from './link/assemble';
import type { Hooks } from './lower/hooks';
import { nameTable } from './lower/name-table';
import { lowerScript } from './lower/script';
import { Unit } from './lower/unit';
import type { TranslateOptions, Translation } from './options';
import { parseScript } from './parse/parse';
import { ScriptError } from './parse/source';
import { print } from './powershell/print';

const SKIP_FILE = /^[ \t]*#\s*sh2ps:\s*skip-file[ \t]*$/m;

/** Compiles a bash script to PowerShell. Whatever the script holds, it reports and does not throw. */
export function translate(script: string, options: TranslateOptions = {}): Translation {
  return translateWith(script, options);
}

/** With `hooks`, whatever they throw reaches the caller. */
export function translateWith(script: string, options: TranslateOptions, hooks?: Hooks): Translation {
  const source = checkCall('translate', script, options).replaceAll('\r\n', '\n');
  try {
    return compile(source, options, new FindingLog(source), hooks);
  } catch (error) {
    if (hooks && !(error instanceof ScriptError)) throw error;
    // A script in another dialect can be skipped too, although it does not parse.
    return SKIP_FILE.test(source) ? SKIPPED : failed(source, error);
  }
}

/** The file of helpers that scripts translated with `sharedRuntime` load. */
export const sharedRuntimeCode = (options: TranslateOptions = {}): string =>
  sealOutput(sharedRuntimeOutline(options), '', options).code;

function compile(source: string, options: TranslateOptions, log: FindingLog, hooks?: Hooks): Translation {
  const script = parseScript(source);
  if (script.directives.skipFile) return SKIPPED;
  for (const fault of script.directives.faults) log.add('bad-directive', fault.message, fault);
  const unit = new Unit(script, options, log, hooks);
  hooks?.prepare(unit);
  const body = print(lowerScript(unit), options.indent ?? DEFAULT_INDENT);
  const names = nameTable(unit, body);
  const program = { body, names, helpers: unit.extraHelpers, polyglot: options.polyglot };
  return finished(assemble(program, source, options), log, script.directives.ignored, options);
}
