// `bash other.sh` and `sh -c 'commands'`.
import { readShellOptions } from '../../analyse/invocation';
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
import { startOptions } from './options';
import { lowerCaptures } from './trap';

export function lowerShellCall(shell: Argument, args: readonly Argument[], command: Simple, scope: Scope): Statement[] {
  const { changes, count } = readShellOptions(args.map((arg) => arg.literal));
  const [first, ...rest] = args.slice(args[count]?.literal === '--' ? count + 1 : count);
  const inline = changes.some(({ name }) => name === '-c');
  const long = changes.find(({ name }) => name?.startsWith('--'));
  if (long) throw new Refusal('unsupported-flag', `${shell.literal} ${long.name} is not translated.`, shell.place);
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
    startOptions(options, command, scope);
    scope.unit.traced = traced;
    const names = options.flatMap(({ name, on }) => (on && name && name !== '-l' ? [ps.text(name)] : []));
    if (!first.single)
      return [ps.call('Invoke-ScriptWords', wordList([first, ...rest]), ...(names.length ? [ps.list(names)] : []))];
    return [
      ps.call(
        'Invoke-ShellScript',
        first.value,
        ps.collect(rest.map((arg) => arg.value)),
        ...(names.length ? [ps.list(names)] : []),
        ps.parameter('NoShebang'),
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
  const body = [...startOptions(options, command, inner), ...lowerList(code.body, inner, true)];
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
