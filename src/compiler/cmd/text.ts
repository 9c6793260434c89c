// Text with expansions in it. A value is only ever data: where cmd would read it as code, the helpers stop.
import { Refusal } from '../findings/refusal';
import * as ps from '../powershell/build';
import type { Expression } from '../powershell/tree';
import { splitName } from './ast';
import { type Expansion, MARK } from './percent';
import type { Scope } from './scope';

const LATE = /![^!\s]+!/;

/** Whether the text is known at translation time. */
export function isLiteral(text: string, scope: Scope): boolean {
  const expands = scope.unit.delays ? text.includes('!') : LATE.test(text);
  return (
    !expands && !MARK.test(text) && !(text.includes('%') && (scope.loops.size > 0 || scope.called || !scope.jumps))
  );
}

/** `quoted` says whether the text starts inside quotes. */
export function lowerText(text: string, scope: Scope, quoted = false): Expression {
  const parts = partsOf(text, scope, quoted);
  let value = ps.template(parts);
  const varies = value.kind !== 'text';
  if (scope.unit.delays ? varies || text.includes('!') : LATE.test(text)) value = ps.call('Expand-Delayed', value);
  if (!scope.jumps && value.kind !== 'text') value = ps.call('Assert-Inert', value, ...quotedFlag(quoted));
  const reread = parts.includes('%') || parts.includes('^');
  if (scope.called ? value.kind !== 'text' || reread : !scope.jumps && parts.includes('%'))
    value = ps.call(
      'Expand-Percent',
      value,
      ...quotedFlag(quoted),
      ...(scope.jumps ? [] : [ps.parameter('CommandLine')]),
    );
  return value;
}

/** An operand of `if`, which must stay one word when its percent signs are expanded. */
export function lowerToken(text: string, scope: Scope): Expression {
  const unquoted = [...text.replace(/"[^"]*"?/g, '')].map((mark) => scope.unit.expansions.get(mark));
  const splits = unquoted.some((expansion) => expansion && !/^errorlevel$/i.test(expansion.spec));
  return splits ? ps.call('Get-Token', lowerText(text, scope)) : lowerText(text, scope);
}

const quotedFlag = (quoted: boolean) => (quoted ? [ps.parameter('Quoted')] : []);

function partsOf(text: string, scope: Scope, startsQuoted: boolean): (string | Expression)[] {
  const parts: (string | Expression)[] = [];
  let quoted = startsQuoted;
  for (let at = 0; at < text.length; at++) {
    const character = text.charAt(at);
    const expansion = scope.unit.expansions.get(character);
    const loop = character === '%' ? loopVariable(text.slice(at + 1, at + 80), scope) : undefined;
    if (character === '"') quoted = !quoted;
    parts.push(loop?.value ?? (expansion ? expand(expansion, quoted, scope) : character));
    at += loop?.length ?? 0;
  }
  return parts;
}

/** The longest run of modifiers that still leaves a variable of a loop to end it. */
function loopVariable(text: string, { loops }: Scope): { value: Expression; length: number } | undefined {
  const [modifiers = ''] = /^~[fdpnxsatz]*(?:\$[^:]+:)?/i.exec(text) ?? [];
  for (let length = modifiers.length; length >= Math.min(1, modifiers.length); length--) {
    const name = loops.get(text.charAt(length));
    if (name === undefined) continue;
    const used = modifiers.slice(0, length);
    checkModifiers(used);
    return { value: used ? ps.call('Get-PathPart', ps.variable(name), used) : ps.variable(name), length: length + 1 };
  }
  return undefined;
}

function checkModifiers(modifiers: string): void {
  if (/^~[fdpnxz]*[sat]/i.test(modifiers))
    throw new Refusal('unsupported-syntax', 'The modifiers ~s, ~a and ~t depend on the file system and the locale.');
}

function expand(expansion: Expansion, quoted: boolean, scope: Scope): string | Expression {
  const { kind, spec } = expansion;
  if (kind === 'literal') return spec;
  if (kind === 'invalid') throw new Refusal('unsupported-syntax', 'cmd rejects %~ without modifiers and a digit.');
  if (kind === 'argument') checkModifiers(spec);
  const [name = ''] = spec.toLowerCase().split(':');
  if (kind === 'variable' && /^(?:cmdcmdline|highestnumanodenumber|=.*)$/.test(name))
    throw new Refusal('unsupported-variable', `%${spec}% describes cmd itself.`);
  const value = ps.call(kind === 'variable' ? 'Get-Var' : 'Get-Arg', spec, ...quotedFlag(quoted));
  if (!mayHaveChanged(kind, name, scope)) return value;

  const { saved } = scope.line;
  const key = `${kind} ${spec} ${quoted} ${name === 'random' ? saved.size : ''}`;
  const stem = `_old_${name.replace(/\W/g, '')}`;
  let variable = stem;
  for (let count = 2; (saved.get(variable)?.key ?? key) !== key; count++) variable = `${stem}_${count}`;
  saved.set(variable, { key, value });
  return ps.variable(variable);
}

/** Whether an earlier command of the same line may have changed what cmd expanded before it. */
function mayHaveChanged(kind: Expansion['kind'], name: string, { line }: Scope): boolean {
  return line.ran.some(({ text }) => {
    const command = splitName(text);
    if (/^(?:call|endlocal|cd|chdir|pushd|popd)$/.test(command.name)) return true;
    if (kind === 'argument') return command.name === 'shift' || /^~[^0]*[z$]/.test(name);
    if (/^(?:errorlevel|random|time|date)$/.test(name) || command.name === name) return true;
    if (command.name !== 'set') return false;
    const assigned = /^\s*\/a/i.test(command.rest) ? command.rest : (command.rest.split('=')[0] ?? '');
    return MARK.test(assigned) || /[%!]/.test(assigned) || assigned.toLowerCase().includes(name);
  });
}
