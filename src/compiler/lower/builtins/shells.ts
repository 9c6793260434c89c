// `bash other.sh` and `sh -c 'commands'`.
import { readOptions } from '../../analyse/invocation';
import { wordList } from '../../commands/arguments';
import type { Argument } from '../../commands/command';
import { Refusal } from '../../findings/refusal';
import type { Simple } from '../../parse/ast';
import * as ps from '../../powershell/build';
import type { Statement } from '../../powershell/tree';
import { isFed } from '../dispatch';
import { lowerList } from '../list';
import { Certain, inSubshell, type Scope } from '../scope';
import { ARGUMENTS } from '../shell';
import { setOptions } from './options';
import { lowerCaptures } from './trap';

export function lowerShellCall(
  shell: Argument,
  given: readonly Argument[],
  command: Simple,
  scope: Scope,
): Statement[] {
  const args = given.filter((arg, at) => at > 1 || !/^--no(?:profile|rc)$/.test(arg.literal ?? ''));
  const { changes, count } = readOptions(args.map((arg) => arg.literal));
  const [first, ...rest] = args.slice(args[count]?.literal === '--' ? count + 1 : count);
  const inline = changes.some(({ name }) => name === '-c');
  if (!first || first.literal === '-' || changes.some(({ name }) => name === '-s')) {
    throw new Refusal(
      'dynamic-code',
      isFed(command, scope) ? 'Text is piped into a shell.' : 'The shell reads its commands from standard input.',
      shell.place,
    );
  }
  if (first.literal?.startsWith('-'))
    throw new Refusal('unsupported-flag', `${shell.literal} ${first.literal} is not translated.`, first.place);
  const word = command.words.find((candidate) => candidate.pos === first.place.pos);
  const options = changes.filter(({ name }) => name !== '-c');
  if (!inline) {
    if (word?.kind === 'word' && word.parts.some((part) => part.kind === 'process'))
      throw new Refusal('dynamic-code', "A shell runs another command's output.", first.place);
    const { traced } = scope.unit;
    setOptions(options, command, scope);
    scope.unit.traced = traced;
    const names = options.flatMap(({ name, on }) => (on && name ? [ps.text(name)] : []));
    if (!first.single)
      return [ps.call('Invoke-ScriptWords', wordList([first, ...rest]), ...(names.length ? [ps.list(names)] : []))];
    return [
      ps.call(
        'Invoke-ShellScript',
        first.value,
        ps.collect(rest.map((arg) => arg.value)),
        ...(names.length ? [ps.list(names)] : []),
      ),
    ];
  }

  const code = word?.kind === 'word' ? word.code : undefined;
  // xargs -I and find -exec paste into the text too, which shows as a literal that is no longer one.
  if (!code || (code.captures.length === 0 && first.literal === undefined)) {
    throw new Refusal(
      'dynamic-code',
      'The shell gets commands that are built at run time, or that do not parse.',
      first.place,
    );
  }
  const inner: Scope = { ...inSubshell(scope), inNewShell: true, inTrap: false, assigned: new Certain() };
  const { traced } = scope.unit;
  const body = [...setOptions(options, command, inner), ...lowerList(code.body, inner, true)];
  scope.unit.traced = traced;
  const kept = code.captures.map(({ name }) => ps.text(name));
  const words = ps.collect([...(rest.length ? [] : [shell.value]), ...rest.map((arg) => arg.value)]);
  return [
    ...lowerCaptures(code, scope),
    ps.call(
      'Invoke-NewShell',
      words,
      ps.block([ps.assign(ARGUMENTS, ps.variable('args')), ...body]),
      ...(kept.length ? [ps.list(kept)] : []),
    ),
  ];
}
