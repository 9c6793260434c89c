// `eval` and `source`.
import { mayFailUnchecked } from '../../analyse/status';
import { Refusal } from '../../findings/refusal';
import type { Word } from '../../parse/ast';
import { commandName, commandsOf, contains, IDENTIFIER, literalText, outline } from '../../parse/tree';
import * as ps from '../../powershell/build';
import type { Statement } from '../../powershell/tree';
import { lowerArgument } from '../fields';
import { lowerList } from '../list';
import type { Scope } from '../scope';
import { STATUS, setStatus, succeed } from '../shell';
import { asWord } from '../simple';
import type { ExpandedCall, ShellCall } from '.';

export function lowerEval({ operands, command, scope, live }: ShellCall): Statement[] {
  const words = operands.map(asWord).filter((word, at) => at > 0 || literalText(word) !== '--');
  const code = words[0]?.code;
  if (words.length === 0 || (code && commandsOf(code.body).length === 0)) return succeed(live);
  if (code) {
    // To its caller it is one more command, for which an ERR trap runs again.
    const unchecked =
      (scope.unit.facts.traps.has('ERR') && command !== scope.last) || mayFailUnchecked(commandsOf(code.body).at(-1));
    return [...lowerList(code.body, scope, live || unchecked), ...(unchecked ? [setStatus(STATUS)] : [])];
  }
  const beyond =
    words.find((word) => isBeyondRunTime(word, scope)) ??
    (words.every((word) => literalText(word) !== undefined) ? words[0] : undefined);
  if (beyond)
    throw new Refusal(
      'dynamic-code',
      'eval gets text that is built at run time and is more than assignments or one simple command.',
      beyond,
    );
  scope.unit.log.add(
    'portability',
    'The text is read at run time. Assignments and simple commands work; anything else stops the script.',
    command,
  );
  scope.unit.dispatches = true;
  scope.unit.extraHelpers.add('Expand-Words');
  if (scope.unit.facts.quotesFunctionName) scope.unit.extraHelpers.add('Get-FunctionName');
  return [
    ps.call(
      'Invoke-Text',
      ps.binary(ps.collect(words.map((word) => lowerArgument(word, scope).value)), '-join', ps.text(' ')),
    ),
  ];
}

/** Whether the script itself shows that the text is a download, or has syntax that only the compiler reads. */
function isBeyondRunTime(word: Word, scope: Scope): boolean {
  const compound = (text: string): boolean =>
    /[|&<>`]|\$\(|\(\)|^\s*(?:if|for|while|until|case|function)\s/.test(text.replace(/'[^']*'/g, ''));
  if (
    compound(outline(word)) ||
    contains(word, (node) => node.kind === 'simple' && /^(?:curl|wget)$/.test(commandName(node) ?? ''))
  )
    return true;
  return word.parts.some(
    (part) =>
      part.kind === 'parameter' && IDENTIFIER.test(part.name) && scope.unit.traits(part.name).values.some(compound),
  );
}

export function lowerSource({ name, args, scope }: ExpandedCall): Statement[] {
  const [path, ...rest] = args[0]?.literal === '--' ? args.slice(1) : args;
  if (!path || path.literal?.startsWith('-'))
    throw new Refusal('unsupported-usage', `${name} needs the name of a file.`);
  const ending = path.pieces.at(-1);
  // The kind of file is told at run time; its name says which readers can be needed.
  const known = typeof ending === 'string' ? ending : undefined;
  if (scope.unit.facts.sourcesScript) scope.unit.extraHelpers.add('Import-Translation');
  if (known === undefined || /activate$/.test(known)) scope.unit.extraHelpers.add('Enable-VirtualEnvironment');
  if (!known?.endsWith('/activate')) scope.unit.extraHelpers.add('Invoke-Text');
  return [ps.call('Import-Script', path.value, ...rest.map((arg) => arg.value))];
}
