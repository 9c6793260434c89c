// Redirections as a Redirect handler gives and gets them: an operator and its target, as in `2> 'log'`.
import type { Scope } from '../compiler/lower/scope';
import { lowerString } from '../compiler/lower/words';
import type { Redirect } from '../compiler/parse/ast';
import { literalText, literalWord, wordOf } from '../compiler/parse/tree';
import { printArguments, readValue } from './code';
import type { Session } from './session';

const REDIRECT = /^(\d*)(&>>|&>|>>|>\||>&|<&|<>|>|<)\s*(\S.*)$/s;

export function printRedirect({ descriptor, operator, target }: Redirect, scope: Scope): string {
  const duplicated = operator.endsWith('&') ? literalText(target) : undefined;
  return descriptor + operator + (duplicated ?? ` ${printArguments([lowerString(target, scope)], '')}`);
}

export function handleRedirect(session: Session, redirect: Redirect, scope: Scope): Redirect[] {
  const handler = session.marks.handled.get(redirect);
  if (!handler) return [redirect];
  const { call, strings } = session.run({ handler, name: 'Redirect handler', ours: redirect, place: redirect, scope });
  const code = strings.join(' ').trim();
  if (code === '') return [];
  if (call.givenRedirects.has(code)) return [{ ...redirect }];
  const [, descriptor = '', operator, written] = REDIRECT.exec(code) ?? [];
  if (!written) throw new TypeError(`The Redirect handler must return an operator and a target, and returned ${code}.`);
  const value = readValue(written === '$null' ? '/dev/null' : written);
  const target =
    value.kind === 'text'
      ? literalWord(value.value, redirect)
      : session.marks.fix(wordOf([{ kind: 'tilde', prefix: '' }], redirect), [{ kind: 'value', value, quoted: true }]);
  return [{ ...redirect, descriptor, operator: operator as Redirect['operator'], target }];
}
