import { readDeclaration } from '../../analyse/invocation';
import { Refusal } from '../../findings/refusal';
import { readReference } from '../../parse/arithmetic';
import { literalText } from '../../parse/tree';
import * as ps from '../../powershell/build';
import type { Statement } from '../../powershell/tree';
import { lowerArgument } from '../fields';
import { succeed } from '../shell';
import { asWord } from '../simple';
import { specialVariable } from '../special-variables';
import { lowerSubscript } from '../variables';
import type { ShellCall } from '.';

export function lowerUnset({ operands: given, scope, live }: ShellCall): Statement[] {
  const { unit } = scope;
  const { on, off, operands } = readDeclaration('unset', given);
  if (off || !/^(?:f*|[vn]*)$/.test(on))
    throw new Refusal('unsupported-flag', `unset -${on || off} is not translated.`);
  if (operands.length === 0) return succeed(live);
  return operands.map(asWord).map((word) => {
    const text = literalText(word) ?? '';
    const reference = on.includes('f') ? undefined : readReference(word, unit.script.source);
    if (on.includes('f')) return ps.call('Remove-ShellFunction', lowerArgument(word, scope).value);
    if (reference && specialVariable(reference.name, scope, word)) {
      throw new Refusal('unsupported-variable', `Unsetting ${reference.name} is not translated.`, word);
    }
    if (reference) unit.variableName(reference.name);
    if (reference?.subscript && !/\[[@*]\]$/.test(text))
      return ps.call('Remove-Element', reference.name, lowerSubscript(reference.name, reference.subscript, scope));
    if (!reference || reference.subscript) unit.extraHelpers.add('Remove-Element');
    const alsoFunction = on === '' && (unit.facts.functions.has(text) || (!reference && unit.facts.functions.size > 0));
    if (alsoFunction) unit.extraHelpers.add('Remove-ShellFunction');
    const flags = [...(on.includes('n') ? ['Reference'] : []), ...(alsoFunction ? ['OrFunction'] : [])];
    return ps.call(
      'Remove-Name',
      reference?.subscript ? ps.text(text) : lowerArgument(word, scope).value,
      ...flags.map((flag) => ps.parameter(flag)),
    );
  });
}
