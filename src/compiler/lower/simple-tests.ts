// Simple commands that become a PowerShell condition.
import { commandExists } from '../commands/system/lookup';
import type { Simple } from '../parse/ast';
import { commandName, contains, literalText } from '../parse/tree';
import * as ps from '../powershell/build';
import type { Outcome } from './conditions';
import { mayBeFunction } from './dispatch';
import { lowerArgument } from './fields';
import { discardsOutput, onlySilences } from './redirects';
import type { Scope } from './scope';
import { asWord } from './simple';
import { lowerBracket } from './tests';
import { isTracked } from './tracing';

/** A command that is only a test: `[ ]`, `true`, or a look-up whose output is thrown away. */
export function simpleOutcome(command: Simple, scope: Scope): Outcome | undefined {
  const name = commandName(command) ?? '';
  if (!/^(?:\[|test|true|false|:|command|type|which|hash)$/.test(name)) return undefined;
  if (
    command.assignments.length > 0 ||
    mayBeFunction(name, scope) ||
    contains(command, (node) => node.kind === 'process')
  )
    return undefined;
  const words = command.words.slice(1).map(asWord);
  const texts = words.map(literalText);
  if (isTracked(scope)) {
    const traceable =
      (name === 'test' || name === '[') && command.redirects.length === 0 && !scope.unit.facts.readNames.has('_');
    return traceable
      ? {
          test: ps.call('Test-Traced', name, ...words.map((word) => lowerArgument(word, scope).value)),
          setsStatus: true,
        }
      : undefined;
  }
  if (command.redirects.length === 0) {
    if (name === 'test' || (name === '[' && texts.at(-1) === ']'))
      return lowerBracket(name === '[' ? words.slice(0, -1) : words, scope);
    return words.length === 0 && /^(?:true|false|:)$/.test(name)
      ? { test: name === 'false' ? ps.FALSE : ps.TRUE, setsStatus: false }
      : undefined;
  }
  const silenced = (fd: string): boolean => discardsOutput(command.redirects, fd);
  const asked =
    name === 'command' ? (texts[0] === '-v' ? words.slice(1) : []) : /^(?:type|which|hash)$/.test(name) ? words : [];
  const quiet =
    onlySilences(command.redirects) &&
    (name === 'hash' || silenced('1')) &&
    (name === 'command' || name === 'which' || silenced('2'));
  const [only] = asked;
  if (!only || asked.length > 1 || !quiet || literalText(only)?.startsWith('-')) return undefined;
  const argument = lowerArgument(only, scope);
  return argument.single ? { test: commandExists(argument, name), setsStatus: false } : undefined;
}
