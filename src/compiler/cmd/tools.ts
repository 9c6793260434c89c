// Commands whose helper takes the rest of the line. A switch is checked here if it is spelt out, and else at run time.
import { Refusal } from '../findings/refusal';
import * as ps from '../powershell/build';
import type { Statement } from '../powershell/tree';
import type { Scope } from './scope';
import { isLiteral, lowerText } from './text';

interface Tool {
  readonly helper: string;
  /** Matches every switch that is translated, without its slash. */
  readonly switches?: RegExp;
  /** What the line must look like when all of it is spelt out, and how to say so. */
  readonly form?: readonly [RegExp, string];
}

const CD: Tool = { helper: 'Set-CmdFolder' };
const MKDIR: Tool = { helper: 'New-CmdFolder' };
const RMDIR: Tool = { helper: 'Remove-CmdFolder', switches: /^[sq]$/ };
const DEL: Tool = { helper: 'Remove-CmdFile', switches: /^[fsq]$/ };
const REN: Tool = { helper: 'Rename-CmdFile' };

export const BUILTINS: ReadonlyMap<string, Tool> = new Map([
  ['cd', CD],
  ['chdir', CD],
  ['pushd', { helper: 'Push-CmdFolder' }],
  ['popd', { helper: 'Pop-CmdFolder' }],
  ['md', MKDIR],
  ['mkdir', MKDIR],
  ['rd', RMDIR],
  ['rmdir', RMDIR],
  ['del', DEL],
  ['erase', DEL],
  ['ren', REN],
  ['rename', REN],
  ['copy', { helper: 'Copy-CmdFile', switches: /^[ybv]$/ }],
  ['move', { helper: 'Move-CmdFile', switches: /^y$/ }],
  ['type', { helper: 'Write-CmdFile' }],
  ['pause', { helper: 'Wait-CmdKey' }],
  ['dir', { helper: 'Write-CmdListing', switches: /^(?:b|s|a:?-?d|o:?n)$/, form: [/\/b/i, 'dir /b'] }],
]);

export const PROGRAMS: ReadonlyMap<string, Tool> = new Map([
  ['xcopy', { helper: 'Copy-CmdTree', switches: /^[seiyqhrkvd]$/ }],
  ['findstr', { helper: 'Search-CmdText', switches: /^(?:[belrixvnms]+|c:.*)$/ }],
  ['find', { helper: 'Find-CmdText', switches: /^[vcni]$/ }],
  ['where', { helper: 'Write-CmdProgramPath', switches: /^q$/ }],
  ['timeout', { helper: 'Wait-CmdTimeout', switches: /^(?:t|nobreak)$/ }],
  ['taskkill', { helper: 'Stop-CmdTask', switches: /^(?:f|im|pid)$/, form: [/\/f\b/i, 'taskkill /f'] }],
  ['sc', { helper: 'Invoke-CmdService' }],
]);

export function lowerTool(name: string, tool: Tool, rest: string, scope: Scope): Statement[] {
  if (tool.form && isLiteral(rest, scope) && !tool.form[0].test(rest))
    throw new Refusal('unsupported-usage', `Only ${tool.form[1]} is translated.`);
  const words = rest.match(/(?:"[^"]*"?|[^\s"])+/g) ?? [];
  for (const word of words.filter((text) => text.startsWith('/') && isLiteral(text, scope))) {
    const switches = /^\/c:/i.test(word) ? [word.slice(1)] : word.slice(1).split('/');
    const unknown = switches.find((text) => text === '?' || tool.switches?.test(text.toLowerCase()) === false);
    if (unknown !== undefined) throw new Refusal('unsupported-flag', `${name} /${unknown} is not translated.`);
  }
  return [ps.call(tool.helper, ...(words.length ? [lowerText(rest.trim(), scope)] : []))];
}
