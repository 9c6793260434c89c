// Redirections, in the order and nearly the spelling of the source.
import { unixOnlyPath } from '../commands/system/unix-only';
import { Refusal } from '../findings/refusal';
import { flatMap } from '../lists';
import type { Redirect, Word } from '../parse/ast';
import { contains, literalText, splitParts, wordOf } from '../parse/tree';
import * as ps from '../powershell/build';
import { directCalls } from '../powershell/rewrite';
import type { Expression, Statement } from '../powershell/tree';
import { lowerArgument } from './fields';
import { lowerList } from './list';
import { branch, inBlock, inSubshell, type Scope } from './scope';
import { isCallTo } from './shell';
import { readingFile } from './substitutions';
import { lowerString } from './words';

/** The commands that `lowerBody` gives, run under the redirections. */
export function withRedirects(
  redirects: readonly Redirect[],
  scope: Scope,
  lowerBody: (inner: Scope) => Statement[],
): Statement[] {
  if (redirects.length === 0) return lowerBody(scope);
  const { words, body } = withoutCat(lowerRedirects(redirects, scope), lowerBody(inBlock(branch(scope))));
  if (words.length === 0) return body;
  const [only] = body;
  const toErrors = words.length === 1 && words[0]?.kind === 'text' && /^1?>&2$/.test(words[0].value);
  if (toErrors && body.length === 1 && isCallTo(only, 'Write-Line')) return [{ ...only, name: 'Write-ErrorLine' }];
  const statement = ps.call('Use-Redirect', ...words, ps.block(body));
  return [
    redirects.some((redirect) => !loneProcess(redirect) && contains(redirect, (node) => node.kind === 'process'))
      ? ps.call('Use-Substitutions', ps.block([statement]))
      : statement,
  ];
}

/** `cat <<END` only writes its lines. Other redirections then come first, so the lines must not run anything. */
function withoutCat(words: Expression[], body: Statement[]): { words: Expression[]; body: Statement[] } {
  const [only] = body;
  if (body.length !== 1 || !isCallTo(only, 'Copy-Input') || only.args.length > 0) return { words, body };
  const at = words.findIndex((word) => word.kind === 'text' && word.value === '<<');
  const [lines, others] = [words[at + 1], words.toSpliced(at, 2)];
  const readsElse = others.some((word) => word.kind === 'text' && /^(?:0|\d*<|\{)/.test(word.value));
  if (at < 0 || lines?.kind !== 'collect' || readsElse || (others.length > 0 && directCalls([lines]).size > 0))
    return { words, body };
  return { words: others, body: [{ ...only, name: 'Write-Lines', args: [lines] }] };
}

/** The arguments of `Use-Redirect` and `Set-Redirect`. */
export const lowerRedirects = (redirects: readonly Redirect[], scope: Scope): Expression[] =>
  flatMap(redirects, (redirect) => lowerRedirect(redirect, scope));

function loneProcess({
  operator,
  target: {
    parts: [part, ...rest],
  },
}: Redirect) {
  return part?.kind === 'process' &&
    rest.length === 0 &&
    operator.startsWith(part.direction) &&
    /^(?:<|>>?)$/.test(operator)
    ? part
    : undefined;
}

function lowerRedirect(redirect: Redirect, scope: Scope): Expression[] {
  const { descriptor, operator, target } = redirect;
  const spelt = (rest: string): Expression => ps.text(descriptor + rest);
  if (descriptor.startsWith('{')) scope.unit.extraHelpers.add('Open-NamedDescriptor');
  if (operator === '<<<') return [spelt('<<'), lowerString(target, scope)];
  if (operator === '<<') return [spelt('<<'), documentLines(target, scope)];
  const process = loneProcess(redirect);
  if (process) scope.unit.extraHelpers.add('Start-Substitution');
  if (process)
    return [spelt(`${process.direction}(`), ps.block(lowerList(readingFile(process.body), inSubshell(scope), true))];
  const text = literalText(target);
  // Moving a descriptor onto itself does nothing.
  if (operator.endsWith('&') && descriptor !== '' && text === `${descriptor}-`) return [];
  if (operator.endsWith('&') && /^(?:\d+-?|-)$/.test(text ?? '')) return [spelt(operator + text)];
  if (contains(target, (node) => node.kind === 'literal' && /^\/dev\/udp\//.test(node.text))) {
    throw new Refusal('unsupported-syntax', 'A redirection to /dev/udp is not translated.', target);
  }
  const advice = text === undefined ? undefined : unixOnlyPath(text);
  if (advice) scope.unit.log.add('unix-only-path', advice, target);
  return [spelt(operator), lowerArgument(target, scope).value];
}

/** One string for each line: a here-string of PowerShell would take its line ends from the file. */
function documentLines(word: Word, scope: Scope): Expression {
  const lines: Statement[] = [];
  const first = scope.unit.log.lineOf(word.pos) + 1;
  for (let split = splitParts(word.parts, /\n/, true); split; split = splitParts(split[2], /\n/, true)) {
    lines.push({ ...lowerString(wordOf(split[0], word), scope), line: first + lines.length });
  }
  return ps.collect(lines);
}

/** Whether the redirections only throw output away, or send it to standard error. */
export function onlySilences(redirects: readonly Redirect[]): boolean {
  return redirects.every(({ operator, target }) =>
    /^(?:>|>>|&>|&>>)\/dev\/null$|^>&[12]$/.test(operator + literalText(target)),
  );
}

/** Whether the redirections do nothing but send standard output or standard error to /dev/null. */
export function onlyDiscards(redirects: readonly Redirect[]): boolean {
  const spelt = redirects.map(({ descriptor, operator, target }) => descriptor + operator + literalText(target));
  return /^(?:[12&]?>\/dev\/null |1?>\/dev\/null 2>&1 )*$/.test(spelt.map((text) => `${text} `).join(''));
}

/** Whether a descriptor, by default standard output, ends up in /dev/null. */
export function discardsOutput(redirects: readonly Redirect[], fd = '1'): boolean {
  const discarded = new Set<string>();
  for (const { descriptor, operator, target } of redirects) {
    const text = literalText(target) ?? '';
    const silent = operator === '>&' ? discarded.has(text) : text === '/dev/null';
    for (const changed of operator.startsWith('&')
      ? ['1', '2']
      : [descriptor || (operator.startsWith('<') ? '0' : '1')]) {
      if (silent) discarded.add(changed);
      else discarded.delete(changed);
    }
  }
  return discarded.has(fd);
}

/** Whether the redirection can make or empty a file, or moves standard error. */
export function changesFileOrErrors({ descriptor, operator, target }: Redirect): boolean {
  if (descriptor === '2' || operator.startsWith('&')) return true;
  return operator.includes('>') && !/^>&\d+$|>\/dev\/null$/.test(operator + literalText(target));
}
