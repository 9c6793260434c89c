// What an expanded command is: a function, a compiled command, another script or a program.
import { singleArgument } from '../commands/arguments';
import type { Argument, Call, CommandDefinition } from '../commands/command';
import { FlagsUnknown, lowerByFlags } from '../commands/flags';
import { findCommand } from '../commands/registry';
import { BUILTINS } from '../commands/system/lookup';
import { unixOnlyPath, unixOnlyProgram } from '../commands/system/unix-only';
import { Refusal } from '../findings/refusal';
import { flatMap } from '../lists';
import type { Simple } from '../parse/ast';
import { SHELL_NAME } from '../parse/embedded';
import { IDENTIFIER, outline } from '../parse/tree';
import * as ps from '../powershell/build';
import type { CommandArgument, Statement } from '../powershell/tree';
import { lowerExpandedBuiltin } from './builtins';
import { lowerShellCall } from './builtins/shells';
import { callFunction } from './functions';
import type { Scope } from './scope';

export const mayBeFunction = (name: string, scope: Scope): boolean =>
  scope.unit.facts.functions.has(name) && (!scope.inNewShell || scope.unit.defined.has(name));

/** The name that a path such as /usr/bin/sed stands for. */
const plainName = (name: string): string =>
  name[0] !== '/' ? name : name.replace(/^(?:\/usr(?:\/local)?)?\/bin\/(?=[^/]+$)/, '');

const values = (words: readonly Argument[]) => words.map((word) => word.value);

/** The words of a command, name first. */
export function lowerInvocation(words: readonly Argument[], command: Simple, scope: Scope, live: boolean): Statement[] {
  const { unit } = scope;
  const name = words[0]?.literal;
  if (name === undefined) {
    const substituted =
      words.every((word) => !word.single) &&
      command.words.some((word) => word.kind === 'word' && word.parts.some((part) => part.kind === 'output'));
    return lowerUnknown(words, command, scope, substituted ? 'Invoke-Substituted' : 'Invoke-Words');
  }
  const definition = mayBeFunction(name, scope) ? unit.facts.functions.get(name) : undefined;
  if (!definition) return lowerOutside(words, command, scope, live, true);
  const call = callFunction(name, words.slice(1), scope);
  const defined = scope.function || scope.inTrap || unit.defined.has(name);
  if (definition.unconditional && !definition.unset && defined && !scope.inNewShell) return [call];
  return [ps.when(ps.call('Get-ShellFunction', name), [call], lowerOutside(words, command, scope, live, false))];
}

/** A command that is no function of this script. With `sourced` it may be one of a script that this one loads. */
export function lowerOutside(
  given: readonly Argument[],
  command: Simple,
  scope: Scope,
  live: boolean,
  sourced: boolean,
): Statement[] {
  const { unit } = scope;
  const [first, ...args] = given;
  if (first?.literal === undefined) return lowerUnknown(given, command, scope, 'Invoke-Utility');
  const replacement = Object.hasOwn(unit.options.commands ?? {}, first.literal)
    ? unit.options.commands?.[first.literal]
    : undefined;
  if (replacement !== undefined)
    return [ps.call('Invoke-Program', ...replacement.trim().split(/\s+/), ...values(args))];
  const name = plainName(first.literal);
  const own = lowerExpandedBuiltin(name, args, command, scope, live);
  if (own) return own;
  if (SHELL_NAME.test(first.literal)) return lowerShellCall(first, args, command, scope);
  notePaths(args, scope);
  const compiled = compiledCall(given, command, scope);
  if (compiled) return lowerCompiled(compiled.definition, compiled.call, scope);
  if (BUILTINS.includes(name))
    throw new Refusal('unsupported-builtin', `The builtin ${name} is not translated.`, first.place);
  const advice = unixOnlyProgram(name);
  if (advice) unit.log.add('unix-only-program', advice, first.place);
  refuseHiddenShell(given, command, scope);
  const bypasses = !sourced && (unit.facts.shared || unit.facts.functions.has(name));
  return [startProgram(given, scope, bypasses ? [ps.parameter('SkipFunctions')] : [])];
}

/** The call keeps the line breaks that the author made between the words. */
function startProgram(words: readonly Argument[], { unit: { log } }: Scope, first: CommandArgument[] = []): Statement {
  const breaks = flatMap(words, ({ place }, at) => {
    const before = words[at - 1]?.place;
    return before && log.lineOf(place.pos) > log.lineOf(before.end) ? [first.length + at] : [];
  });
  return { kind: 'command', name: 'Invoke-Program', args: [...first, ...values(words)], breaks };
}

function notePaths(args: readonly Argument[], { unit }: Scope): void {
  for (const { literal, place } of args) {
    const advice = literal === undefined ? undefined : unixOnlyPath(literal);
    if (advice) unit.log.add('unix-only-path', advice, place);
  }
}

/** `curl ... | sudo bash` needs bash as much as `curl ... | bash` does. */
function refuseHiddenShell(words: readonly Argument[], command: Simple, scope: Scope): void {
  const shell =
    words[0]?.literal === 'sudo' ? words.slice(1).find((word) => !word.literal?.startsWith('-')) : undefined;
  if (
    shell &&
    isFed(command, scope) &&
    SHELL_NAME.test(shell.literal ?? '') &&
    !words.some((word) => word.literal === '-c')
  ) {
    throw new Refusal('dynamic-code', 'Text is piped into a shell.', shell.place);
  }
}

export const isFed = (command: Simple, scope: Scope): boolean =>
  scope.fed === command || command.redirects.some(({ descriptor, operator }) => /^0?</.test(descriptor + operator));

export function compiledCall(
  [first, ...args]: readonly Argument[],
  command: Simple,
  scope: Scope,
): { definition: CommandDefinition; call: Call } | undefined {
  const name = plainName(first?.literal ?? '');
  const definition = Object.hasOwn(scope.unit.options.commands ?? {}, name) ? undefined : findCommand(name);
  if (!definition) return undefined;
  scope.unit.compiled.add(name);
  const call: Call = {
    name,
    args,
    place: command,
    fed: isFed(command, scope),
    note: (code, message, place, fix) => scope.unit.log.add(code, message, place ?? command, fix),
    lowerCommand: (words) =>
      lowerOutside(words, command, { ...scope, loops: [], nearest: undefined, inBlock: true }, true, false),
    dispatches: () => {
      scope.unit.dispatches = true;
    },
  };
  return { definition, call };
}

function lowerCompiled(definition: CommandDefinition, call: Call, scope: Scope): Statement[] {
  try {
    return definition.lower?.(call) ?? [lowerByFlags(call, definition)];
  } catch (error) {
    if (!(error instanceof FlagsUnknown) || !definition.helper) throw error;
    scope.unit.utilities.add(call.name);
    return [ps.call('Invoke-Utility', call.name, ...values(call.args))];
  }
}

/** A name in a variable. Where the script shows it to be a command that only the compiler can read, that is tested for. */
function lowerUnknown(words: readonly Argument[], command: Simple, scope: Scope, helper: string): Statement[] {
  const [first, ...args] = words;
  const [piece, ...more] = first?.pieces ?? [];
  if (
    first &&
    typeof more.at(-1) === 'string' &&
    /\/[^/]+$/.test(String(more.at(-1))) &&
    !findCommand(String(more.at(-1)).replace(/.*\//s, ''))
  ) {
    return [startProgram(words, scope)];
  }
  scope.unit.dispatches = true;
  const otherwise = [ps.call(helper, ...values(words))];
  const word = command.words.find((candidate) => candidate.pos === first?.place.pos);
  const [part] = word?.kind === 'word' && word.parts.length === 1 ? word.parts : [];
  if (
    !first ||
    !piece ||
    more.length > 0 ||
    part?.kind !== 'parameter' ||
    !IDENTIFIER.test(part.name) ||
    part.subscript
  )
    return otherwise;
  const fallback = part.operation?.kind === 'default' ? [outline(part.operation.word)] : [];
  const branches = [...new Set([...scope.unit.traits(part.name).values, ...fallback])].flatMap((text) => {
    const spelt = (first.single ? [text] : text.trim().split(/\s+/)).map((item) => singleArgument([item], first.place));
    const name = plainName(spelt[0]?.literal ?? '');
    const { lower, builtin } = findCommand(name) ?? {};
    const needed = (lower && !builtin) || SHELL_NAME.test(name);
    if (!needed || /[\0*?[]/.test(text) || mayBeFunction(name, scope)) return [];
    return [
      {
        test: ps.method(ps.text(text), 'Equals', ps.template([piece])),
        body: lowerOutside([...spelt, ...args], command, scope, true, false),
      },
    ];
  });
  return branches.length ? [{ kind: 'if', branches, otherwise }] : otherwise;
}
