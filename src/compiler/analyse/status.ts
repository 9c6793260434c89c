// Where an exit status can be seen. Elsewhere the translation does not have to keep it.
import { findCommand } from '../commands/registry';
import { BUILTINS } from '../commands/system/lookup';
import type { Command, List, Node, Simple } from '../parse/ast';
import { commandName, commandsOf, contains, literalText } from '../parse/tree';
import type { Facts } from './facts';
import { invocation } from './invocation';

/** Whether the command may read the status that the command before it left. */
export function readsStatus(command: Command | undefined, facts: Facts): boolean {
  const first = (list: List): boolean => readsStatus(commandsOf(list)[0], facts);
  const mentioned = (node: Node): boolean => mentionsStatus(node, facts);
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
      return mentioned(command.subject) || command.arms.some((arm) => arm.patterns.some(mentioned) || first(arm.body));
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

/** Whether anything in the node, wherever it stands, may read the status. */
export function mentionsStatus(node: Node, facts: Facts): boolean {
  return contains(node, (inner) => {
    if (inner.kind === 'simple') return inner.words.length > 0 && callReadsStatus(inner, facts);
    if (inner.kind !== 'parameter') return false;
    return inner.name === '?' || inner.name === 'PIPESTATUS' || (inner.prefix === '!' && facts.passedWords.has('?'));
  });
}

function callReadsStatus(command: Simple, facts: Facts): boolean {
  const written = commandName(command);
  const name = written === 'command' || written === 'builtin' ? invocation(command).name : written;
  if (name === 'exit' || name === 'return') return !/^-?\d/.test(literalText(invocation(command).args[0]) ?? '');
  if (name === undefined || (name === 'eval' && facts.evaluates)) return facts.unknownReadsStatus;
  if (facts.functions.has(name)) return functionReadsStatus(name, facts);
  // What looks like a program may be a function of another file.
  return facts.shared && !name.includes('/') && !BUILTINS.includes(name) && !findCommand(name);
}

/** Finds out whether a command that only run time can name may read the status. */
export function judgeUnknownCommands(facts: Facts): void {
  if (!facts.dispatches) return;
  facts.unknownReadsStatus =
    facts.shared ||
    ['exit', 'return'].some((name) => facts.passedWords.has(name)) ||
    (facts.evaluates && [...facts.words].some((word) => word.includes('$?'))) ||
    [...facts.functions.keys()].some((name) => functionReadsStatus(name, facts));
  // These were answers on the assumption that it does not.
  for (const known of facts.functions.values()) known.readsStatus = undefined;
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
