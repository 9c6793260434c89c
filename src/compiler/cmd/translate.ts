// batch file -> mark expansions -> parse -> lower -> print -> link
import { FindingLog } from '../findings/log';
import { checkCall, failed, finished, type Ignored, SKIPPED } from '../front-end';
import { LIMITS } from '../limits';
import { assemble, DEFAULT_INDENT } from '../link/assemble';
import type { TranslateOptions, Translation } from '../options';
import { ScriptError } from '../parse/source';
import * as ps from '../powershell/build';
import { print } from '../powershell/print';
import { type Command, isInert } from './ast';
import { applyDirectives } from './directives';
import { parseBatch } from './parse';
import { markExpansions } from './percent';
import { Routines } from './routines';

const SKIP_FILE = /^[ \t@]*(?:rem[ \t]|::)[ \t]*sh2ps:[ \t]*skip-file[ \t]*$/im;
/** cmd's own limit. */
const LONG_LINE = /^.{8192}/m;

/** Compiles a .cmd or .bat file to PowerShell. Whatever the script holds, it reports and does not throw. */
export function translateCmd(script: string, options: TranslateOptions = {}): Translation {
  const source = checkCall('translateCmd', script, options).replaceAll('\r', '');
  if (SKIP_FILE.test(source)) return SKIPPED;
  try {
    return compile(source, { ...options, fileName: options.fileName ?? 'script.cmd' }, new FindingLog(source));
  } catch (error) {
    return failed(source, error);
  }
}

function compile(source: string, options: TranslateOptions, log: FindingLog): Translation {
  const tooLong = source.length > LIMITS.characters ? 0 : source.search(LONG_LINE);
  if (tooLong >= 0)
    throw new ScriptError('limit-exceeded', 'The script, or this line of it, is too long.', {
      pos: tooLong,
      end: tooLong,
    });
  const ignored: Ignored[] = [];
  const marked = markExpansions(source);
  const lines = parseBatch(source, marked, (list) => applyDirectives(list, log, ignored));
  noteDifferences(source, lines, log);
  const unit = { log, expansions: marked.expansions, delays: /enabledelayedexpansion/i.test(source) };
  const extension = /\.bat$/i.exec(options.fileName ?? '')?.[0] ?? '.cmd';
  const main = ps.call('Invoke-BatchFile', extension, ps.block(new Routines(lines, unit).lower()));
  const body = print([main], options.indent ?? DEFAULT_INDENT);
  return finished(assemble({ body, names: [], helpers: [] }, source, options), log, ignored, options);
}

/** What differs for the whole file: the echo of commands, the form of dates, and the code page. */
function noteDifferences(source: string, lines: readonly Command[], log: FindingLog): void {
  const commands = lines.filter((line) => !isInert(line));
  const quiet = commands.findIndex((line) => /^echo\s+off\b/i.test(log.textOf(line)));
  const echoed = commands.find((line, at) =>
    quiet < 0 || at < quiet ? source.charAt(line.pos - 1) !== '@' : /^echo\s+on\s*$/i.test(log.textOf(line)),
  );
  if (echoed)
    log.add(
      'portability',
      'Echo is on here, so cmd prints each command before it runs. The translation does not.',
      echoed,
      'Start the script with `@echo off`.',
    );
  const dated = commands.find((line) => /[%!](?:date|time)[:%!]/i.test(log.textOf(line)));
  if (dated)
    log.add(
      'portability',
      "%date% and %time% have the form of the United States here, and the user's own in cmd.",
      dated,
      'Nothing, unless the script takes them apart by another form.',
    );
  const foreign = /chcp(?:\.com)?\s+65001/i.test(source)
    ? undefined
    : commands.find((line) => /[^\0-~]/.test(log.textOf(line)));
  if (foreign)
    log.add(
      'portability',
      "cmd reads text beyond ASCII in the console's code page. The translation writes it as UTF-8.",
      foreign,
      'Save the script as UTF-8 and start it with `chcp 65001`.',
    );
}
