// Where an exit status can be seen. Elsewhere the translation does not have to keep it.
import type { Command, List, Node } from '../parse/ast';
import { commandName, commandsOf, contains, literalText } from '../parse/tree';
import type { Facts } from './facts';

/** Whether the command may read the status that the command before it left. */
export function readsStatus(command: Command | undefined, facts: Facts): boolean {
  const first = (list: List): boolean => readsStatus(commandsOf(list)[0], facts);
  const mentioned = (node: Node): boolean =>
    contains(
      node,
      (inner) =>
        (inner.kind === 'parameter' && (inner.name === '?' || inner.name === 'PIPESTATUS')) ||
        (inner.kind === 'simple' && looksBack(inner)),
    );
  const looksBack = (simple: Command & { kind: 'simple' }): boolean => {
    const name = commandName(simple) ?? '';
    if (name === 'exit' || name === 'return')
      return simple.words.length === 1 || literalText(simple.words[1]) === undefined;
    return functionReadsStatus(name, facts);
  };
  if (!command) return false;
  switch (command.kind) {
    case 'function':
    case 'unsupported':
      return false;
    case 'group':
    case 'subshell':
      return first(command.body);
    case 'if':
      return first(command.clauses[0]?.test ?? []);
    case 'while':
      return first(command.test);
    case 'for':
      return command.words.some(mentioned) || first(command.body);
    case 'case':
      return mentioned(command.subject) || command.arms.some((arm) => first(arm.body));
    case 'chain':
      return readsStatus(command.left, facts);
    case 'not':
    case 'time':
      return readsStatus(command.command, facts);
    case 'background':
      // A job leaves PIPESTATUS as the command before it did.
      return facts.readNames.has('PIPESTATUS') || readsStatus(command.command, facts);
    case 'replaced':
      return command.code.length > 0;
    default:
      return mentioned(command);
  }
}

/** Asked once for each function. While its own body is read it counts as reading, which is the safe answer. */
function functionReadsStatus(name: string, facts: Facts): boolean {
  const known = facts.functions.get(name);
  if (known && known.readsStatus === undefined) {
    known.readsStatus = true;
    known.readsStatus = known.definitions.some(({ body }) => readsStatus(body, facts));
  }
  return known?.readsStatus ?? false;
}

export const startsByReadingStatus = (list: List | undefined, facts: Facts): boolean =>
  readsStatus(commandsOf(list ?? [])[0], facts);

/** Whether the command can end with a failure that `set -e` has not been asked about, as `a && b` can. */
export function mayFailUnchecked(command: Command | undefined): boolean {
  const last = (list: List | undefined): boolean => mayFailUnchecked(commandsOf(list ?? []).at(-1));
  switch (command?.kind) {
    case 'not':
      return true;
    case 'chain':
      return command.operator === '&&' || mayFailUnchecked(command.right);
    case 'redirected':
    case 'time':
      return mayFailUnchecked(command.command);
    case 'group':
    case 'while':
    case 'for':
    case 'count':
      return last(command.body);
    case 'if':
      return command.clauses.some((clause) => last(clause.body)) || last(command.otherwise);
    case 'case':
      return command.arms.some((arm) => last(arm.body));
    case 'simple':
      return command.words.some(
        (word) => word.kind === 'word' && commandName(command) === 'eval' && last(word.code?.body),
      );
    default:
      return false;
  }
}

/** Whether control never reaches the end of the list. */
export function leaves(list: List): boolean {
  const last = commandsOf(list).at(-1);
  return last?.kind === 'simple' && /^(?:exit|return|break|continue)$/.test(commandName(last) ?? '');
}
