import { Refusal } from '../../findings/refusal';
import type { Code, Word } from '../../parse/ast';
import { literalText } from '../../parse/tree';
import * as ps from '../../powershell/build';
import type { Statement } from '../../powershell/tree';
import { lowerList } from '../list';
import { Certain, inBlock, type Scope } from '../scope';
import { asWord } from '../simple';
import { lowerString } from '../words';
import type { ShellCall } from '.';

const NUMBERED = 'EXIT HUP INT QUIT ILL TRAP ABRT BUS FPE KILL USR1 SEGV USR2 PIPE ALRM TERM'.split(' ');
const DELIVERED = ['EXIT', 'ERR', 'INT', 'TERM'];
const OTHER_SIGNALS = /^(?:STKFLT|CHLD|CONT|STOP|TSTP|TTIN|TTOU|URG|XCPU|XFSZ|VTALRM|PROF|WINCH|IO|PWR|SYS)$/;

function signalName(word: Word): string {
  const text = literalText(word)?.toUpperCase() ?? '';
  const name = /^\d+$/.test(text) ? (NUMBERED[Number(text)] ?? text) : text.replace(/^SIG(?!EXIT|ERR)/, '');
  if (NUMBERED.includes(name) || name === 'ERR' || (OTHER_SIGNALS.test(name) && name !== 'CHLD')) return name;
  throw new Refusal(
    'unsupported-usage',
    `A trap on ${text || 'a signal that is named at run time'} is not translated.`,
    word,
  );
}

export function lowerTrap({ operands, scope }: ShellCall): Statement[] {
  const words = operands.map(asWord).filter((word, at) => at > 0 || literalText(word) !== '--');
  const [action, ...rest] = words;
  const text = literalText(action);
  if (!action || /^-./.test(text ?? ''))
    throw new Refusal('unsupported-usage', 'Listing traps or signals is not translated.');
  const resetsAll = rest.length === 0 || /^\d+$/.test(text ?? '');
  const signals = (resetsAll ? words : rest).map(signalName);
  const list = signals.length > 1 ? ps.list(signals.map(ps.text)) : ps.text(signals.join());
  const watch = signals.some((name) => name !== 'ERR') ? [ps.call('Watch-Signals')] : [];
  if (resetsAll || text === '-') return [ps.call('Set-Trap', list, ps.NULL), ...watch];
  if (!action.code)
    throw new Refusal(
      'dynamic-code',
      'The commands of this trap are not known until run time, or do not parse.',
      action,
    );

  const others = signals.filter((name) => !DELIVERED.includes(name));
  if (others.length > 0)
    scope.unit.log.add(
      'portability',
      `Windows has no ${others.join(', ')} signal, so the trap runs for it only when the script signals itself.`,
      action,
    );
  if (signals.includes('ERR')) scope.unit.extraHelpers.add('Invoke-ErrorTrap');
  if (signals.includes('ERR') && scope.unit.facts.shared) scope.unit.extraHelpers.add('Use-Frame');
  if (signals.includes('ERR') && scope.unit.facts.library) {
    const message =
      'In a script that loads this one, the trap runs inside functions as if set -E were on, and not for their calls.';
    scope.unit.log.add('portability', message, action);
  }
  // The handler runs later, in whatever function is active then.
  const later: Scope = {
    ...inBlock(scope),
    function: undefined,
    inTrap: true,
    inSubshell: false,
    loops: [],
    assigned: new Certain(),
    locals: new Certain(),
    depth: scope.depth + 1,
  };
  const handler = ps.block(lowerList(action.code.body, later, false));
  return [...lowerCaptures(action.code, scope), ps.call('Set-Trap', list, handler), ...watch];
}

/** Keeps the values that are pasted into a piece of code, as they are now. */
export function lowerCaptures({ captures }: Code, scope: Scope): Statement[] {
  return captures.map(({ name, value, quote }) => {
    const checked = ps.call('Assert-PlainText', lowerString(value, scope), ...(quote ? [ps.text(quote)] : []));
    return ps.assign({ kind: 'variable', name: scope.unit.variableName(name), scope: 'script' }, checked);
  });
}
