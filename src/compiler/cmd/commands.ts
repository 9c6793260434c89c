// Simple commands.
import { Refusal } from '../findings/refusal';
import * as ps from '../powershell/build';
import type { Statement } from '../powershell/tree';
import { type Simple, splitName } from './ast';
import { FAILED, type Jumps, type Scope } from './scope';
import { lowerText } from './text';
import { BUILTINS, lowerTool, PROGRAMS } from './tools';

type Lowering = (rest: string, scope: Scope, command: Simple) => Statement[];

const UNTRANSLATED =
  /^(?:assoc|break|date|dpath|ftype|keys|mklink|prompt|start|time|ver|verify|vol|cmd|if|for|[a-z]:)$/;
const WINDOWS_ONLY =
  /^(?:attrib|cacls|certutil|choice|cscript|fc|forfiles|icacls|ipconfig|more|msiexec|net|netsh|ping|powershell|reg|regsvr32|robocopy|rundll32|sc|schtasks|setx|sort|subst|systeminfo|takeown|tasklist|wmic|wscript)$/;

const LANGUAGE: ReadonlyMap<string, Lowering> = new Map<string, Lowering>([
  ['echo', echo],
  ['set', set],
  ['call', call],
  ['exit', exit],
  ['shift', shift],
  ['setlocal', setlocal],
  ['chcp', chcp],
  ['title', leaveOut],
  ['color', leaveOut],
  ['cls', leaveOut],
  ['endlocal', () => [ps.call('Pop-Local')]],
  ['goto', (rest, scope) => jumpsOf(scope).goto(rest, scope)],
  ['path', (rest, scope) => set(rest.trim() ? `PATH=${rest.replace(/^[ \t=]*(?:;$)?/, '')}` : 'PATH', scope)],
]);

export function lowerSimple(command: Simple, scope: Scope): Statement[] {
  const { name, rest } = splitName(command.text);
  const program = name.replace(/\.(?:exe|com)$/, '');
  const lowering = LANGUAGE.get(program === 'chcp' ? program : name);
  if (lowering && rest.trim() === '/?') throw new Refusal('unsupported-flag', `${name} /? is not translated.`);
  if (lowering) return lowering(rest, scope, command);
  if (program === 'ping' && /(?:^|\s)(?:127\.0\.0\.1|localhost|::1)(?:\s|$)/i.test(rest))
    return [ps.call('Wait-CmdPing', lowerText(rest.trim(), scope))];
  if (UNTRANSLATED.test(program)) throw new Refusal('unsupported-builtin', `${name} is not translated.`);
  if (WINDOWS_ONLY.test(program))
    scope.unit.log.add(
      'portability',
      `${program} is called as it is, so this command needs Windows.`,
      command,
      'Nothing, if the script runs only on Windows.',
    );
  const tool = BUILTINS.get(name) ?? PROGRAMS.get(program);
  if (tool) return lowerTool(program, tool, rest, scope);
  return [
    ps.call('Invoke-CmdLine', lowerText(command.text.trim(), scope), ...(scope.called ? [ps.parameter('Call')] : [])),
  ];
}

function jumpsOf({ jumps }: Scope): Jumps {
  if (!jumps) throw new Refusal('unsupported-usage', 'A second cmd runs this command, and knows no labels.');
  return jumps;
}

function echo(rest: string, scope: Scope): Statement[] {
  const text = rest.slice(1);
  const words = text.replace(/![^!]*!|%~?\w+|[\ue000-\uf8ff]/g, '');
  // Only a line that may come out as nothing, "on" or "off" is anything but text.
  const plain = /^[^ \t]/.test(rest) || /[^\sonf]/i.test(words);
  return [ps.call(plain ? 'Write-CmdLine' : 'Invoke-CmdEcho', lowerText(text, scope))];
}

function set(rest: string, scope: Scope): Statement[] {
  const [, flag = '', line = ''] = /^[ \t]*(?:\/([ap])[ \t]*)?(.*)$/is.exec(rest) ?? [];
  if (flag.toLowerCase() === 'a') return [ps.call('Set-Arithmetic', lowerText(line.trim(), scope))];
  const quoted = line.startsWith('"');
  const last = line.lastIndexOf('"');
  const assignment = quoted ? line.slice(1, last || undefined) : line;
  const [, name, value] = /^([^=]*)=(.*)$/s.exec(assignment) ?? [];
  if (name === undefined || value === undefined || (name.split('!').length % 2 === 0 && scope.unit.delays)) {
    if (flag) throw new Refusal('unsupported-usage', 'set /p needs NAME= spelt out.');
    return [ps.call('Invoke-CmdSet', lowerText(assignment, scope, quoted))];
  }
  return [ps.call(flag ? 'Read-Var' : 'Set-Var', lowerText(name, scope, quoted), lowerText(value, scope, quoted))];
}

function call(rest: string, scope: Scope, command: Simple): Statement[] {
  const text = rest.replace(/^[ \t,;=]+/, '');
  if (scope.called) throw new Refusal('unsupported-usage', 'call call is not translated.');
  // (call) and (call ) are the usual ways to set the error level.
  if (!text) return [ps.call('Set-Result', ps.number(rest ? 0 : 1))];
  const called = { ...scope, called: true };
  if (text.startsWith(':')) return jumpsOf(scope).call(text, called);
  const { name } = splitName(text);
  if (name === 'goto') throw new Refusal('unsupported-usage', 'call goto is not translated.');
  const level = ps.call('Set-Result', FAILED);
  return [...lowerSimple({ ...command, text }, called), ...(/^(?:echo|set)$/.test(name) ? [level] : [])];
}

function exit(rest: string, scope: Scope): Statement[] {
  const [, local, code = ''] = /^\s*(\/b)?(.*)$/is.exec(rest) ?? [];
  return [ps.call(local ? 'Exit-Batch' : 'Exit-Cmd', ...(code.trim() ? [lowerText(code.trim(), scope)] : []))];
}

function shift(rest: string): Statement[] {
  const match = /^\s*(?:\/([0-8])\s*)?$/.exec(rest);
  if (!match) throw new Refusal('unsupported-usage', 'shift takes only /0 to /8.');
  return [ps.call('Skip-Arg', ...(match[1] ? [ps.number(Number(match[1]))] : []))];
}

function setlocal(rest: string): Statement[] {
  const words = rest.toLowerCase().match(/[^\s"]+/g) ?? [];
  const unknown = words.find((word) => !/^(?:enableextensions|(?:en|dis)abledelayedexpansion)$/.test(word));
  if (unknown)
    throw new Refusal('unsupported-flag', 'setlocal is translated with extensions on, and its options spelt out.');
  const delayed = words.findLast((word) => word.endsWith('expansion'));
  return [
    ps.call('Push-Local', ...(delayed ? [ps.parameter('Delayed', delayed.startsWith('en') ? ps.TRUE : ps.FALSE)] : [])),
  ];
}

function chcp(rest: string): Statement[] {
  if (rest.trim() !== '65001')
    throw new Refusal('unsupported-usage', 'The translation reads and writes UTF-8, which is chcp 65001.');
  return [ps.call('Write-CmdLine', 'Active code page: 65001'), ps.call('Set-Result', ps.number(0))];
}

function leaveOut(_rest: string, { unit: { log } }: Scope, command: Simple): Statement[] {
  log.add(
    'portability',
    'This changes only how the window looks, and is left out.',
    command,
    'Nothing, if the look does not matter.',
  );
  return [ps.comment(` cmd: ${log.textOf(command)}`)];
}
