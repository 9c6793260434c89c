// `set` and `shopt`.
import { type OptionChange, readOptions } from '../../analyse/invocation';
import type { Place } from '../../findings/finding';
import { Refusal } from '../../findings/refusal';
import * as ps from '../../powershell/build';
import type { Statement } from '../../powershell/tree';
import { collectArguments } from '../fields';
import type { Scope } from '../scope';
import { ARGUMENTS, complain, setStatus, state, succeed } from '../shell';
import type { ExpandedCall } from '.';

const names = (text: string): ReadonlySet<string> => new Set(text.split(/\s+/));

const SET_OPTIONS = names('allexport errexit errtrace noclobber noglob nounset pipefail xtrace');
const SHOPT_OPTIONS = names(
  'dotglob extglob failglob globstar inherit_errexit lastpipe nocaseglob nocasematch nullglob',
);
/** These change only an interactive shell, or what is reported wherever it is used: aliases, DEBUG and RETURN traps. */
const WITHOUT_EFFECT =
  names(`autocd cdspell checkhash checkjobs checkwinsize cmdhist dirspell emacs expand_aliases functrace hashall
  histappend histexpand history huponexit ignoreeof lithist nolog notify progcomp vi`);
/** The state that the translation always has. */
const ALWAYS_ON = names(
  'braceexpand interactive-comments interactive_comments patsub_replacement globasciiranges globskipdots sourcepath',
);
const ALWAYS_OFF = names('keyword monitor noexec onecmd physical posix privileged verbose xpg_echo extdebug');

/** Statements that make the changes. The status is 0 after any. */
export function changeOptions(
  changes: readonly OptionChange[],
  known: ReadonlySet<string>,
  place: Place,
  scope: Scope,
): Statement[] {
  const effective = new Map<string, boolean>();
  for (const { name, on } of changes) {
    if (name === undefined)
      throw new Refusal(
        'unsupported-usage',
        'Listing the options, or naming one at run time, is not translated.',
        place,
      );
    if (known.has(name)) effective.set(name, on);
    else if (!WITHOUT_EFFECT.has(name) && !(on ? ALWAYS_ON : ALWAYS_OFF).has(name)) {
      throw new Refusal(
        'unsupported-flag',
        `Turning ${on ? 'on' : 'off'} the option ${name} is not translated.`,
        place,
      );
    }
  }
  if (effective.get('xtrace')) {
    scope.unit.traced = true;
    scope.unit.log.add(
      'portability',
      'The trace shows simple commands, assignments and tests, without the depth of substitutions or the heads of loops and cases.',
      place,
    );
  }
  return [true, false].flatMap((on) => {
    const group = [...effective].filter(([, value]) => value === on).map(([name]) => ps.text(name));
    const [only] = group;
    return only
      ? [ps.call('Set-ShellOption', group.length > 1 ? ps.list(group) : only, ...(on ? [] : [ps.parameter('Off')]))]
      : [];
  });
}

const setOptions = (changes: readonly OptionChange[], place: Place, scope: Scope): Statement[] =>
  changeOptions(changes, SET_OPTIONS, place, scope);

/** The options that a shell is started with. */
export function startOptions(changes: readonly OptionChange[], place: Place, scope: Scope): Statement[] {
  const others = changes.filter(({ name }) => name !== '-l');
  if (others.length < changes.length) {
    scope.unit.log.add('portability', 'The profile files of a login shell, such as ~/.profile, are not read.', place);
  }
  return setOptions(others, place, scope);
}

export function lowerSet({ args, command, scope, live }: ExpandedCall): Statement[] {
  if (args.length === 0) throw new Refusal('unsupported-usage', 'Listing the variables is not translated.');
  const { changes, count } = readOptions(args.map((arg) => arg.literal));
  const [next, ...rest] = args.slice(count);
  // Only the bash of Windows has this option, and scripts try it to tolerate CRLF, which the translation always does.
  if (!next && changes.length === 1 && changes[0]?.name === 'igncr')
    return [ps.when(state('Windows'), [setStatus(0)], [complain('set: igncr: invalid option name', 2)])];
  if (next?.literal === '-') changes.push({ name: 'xtrace', on: false });
  const ended = next?.literal === '--' || next?.literal === '-';
  if (next && !ended && ((next.single && next.mayHoldFlags) || /^[-+]/.test(next.literal ?? ''))) {
    throw new Refusal(
      'unsupported-flag',
      'The options of set are not known until run time, or not valid.',
      next.place,
      'Write `set --` before operands.',
    );
  }
  const statements = setOptions(changes, command, scope);
  if (!next || (next.literal === '-' && rest.length === 0)) return statements.length ? statements : succeed(live);
  const words = ended ? rest : [next, ...rest];
  const checked = ended || next.literal !== undefined;
  const list = checked ? collectArguments(words) : ps.call('Assert-NoOptions', ...words.map((word) => word.value));
  return [...statements, ps.assign(ARGUMENTS, list), ...succeed(live)];
}

export function lowerShopt({ args, command, scope, live }: ExpandedCall): Statement[] {
  const start = args.findIndex((arg) => !arg.literal?.startsWith('-'));
  const flags = args
    .slice(0, Math.max(start, 0))
    .map((arg) => arg.literal?.slice(1))
    .join('');
  const options = args.slice(start).map((arg) => arg.literal);
  const known = flags.includes('o') ? SET_OPTIONS : SHOPT_OPTIONS;
  if (start < 0 || /[^suqop]/.test(flags) || (flags.includes('s') && flags.includes('u'))) {
    throw new Refusal('unsupported-usage', 'shopt is translated with -s, -u, -q, -p and -o, and the names of options.');
  }
  if (/[su]/.test(flags)) {
    const statements = changeOptions(
      options.map((name) => ({ name, on: flags.includes('s') })),
      known,
      command,
      scope,
    );
    return statements.length ? statements : succeed(live);
  }
  if (!options.every((name) => known.has(name ?? '')) || (flags.includes('o') && !flags.includes('q'))) {
    throw new Refusal('unsupported-flag', 'Asking for this option is not translated.');
  }
  const style = flags.includes('q') ? [ps.parameter('Quiet')] : flags.includes('p') ? [ps.parameter('Reusable')] : [];
  return [ps.call('Show-ShellOption', ps.collect(args.slice(start).map((arg) => arg.value)), ...style)];
}
