// The operators of a find expression, loosest first: the comma, -o, -a, ! and parentheses.
import { Refusal } from '../../../findings/refusal';
import * as ps from '../../../powershell/build';
import type { Expression } from '../../../powershell/tree';
import { ACTIONS, printPath } from './actions';
import { OPTIONS } from './options';
import type { Primary, Search } from './search';
import { TESTS } from './tests';

const PRIMARIES: ReadonlyMap<string, Primary> = new Map(Object.entries({ ...OPTIONS, ...TESTS, ...ACTIONS }));

export const primaryNames: readonly string[] = [...PRIMARIES.keys()];

/** All the words that are left, as one condition. */
export function compileExpression(search: Search): Expression {
  const condition = search.next ? sequence(search) : ps.TRUE;
  if (search.next) throw new Refusal('unsupported-usage', 'find has a ) without its (.', search.next.place);
  return search.acts ? condition : both(condition, unlessQuit(search, printPath('\n')));
}

function sequence(search: Search): Expression {
  const first = alternatives(search);
  return search.accept(',') ? ps.subexpression([ps.assign(ps.NULL, first), sequence(search)]) : first;
}

function alternatives(search: Search): Expression {
  let condition = conjunction(search);
  while (search.accept('-o', '-or')) condition = ps.binary(condition, '-or', conjunction(search));
  return condition;
}

function conjunction(search: Search): Expression {
  let condition = term(search);
  while (search.next && ![')', ',', '-o', '-or'].includes(search.next.literal ?? '')) {
    search.accept('-a', '-and');
    condition = both(condition, term(search));
  }
  return condition;
}

function term(search: Search): Expression {
  if (search.accept('!', '-not')) return ps.unary('-not', term(search));
  if (search.accept('(')) {
    const group = sequence(search);
    if (search.accept(')')) return group;
    throw new Refusal('unsupported-usage', 'find has a ( without its ).');
  }
  const word = search.take();
  if (!word) throw new Refusal('unsupported-usage', 'The expression of find ends too early.');
  if (word.literal === undefined)
    throw new Refusal('unsupported-usage', 'The expression of find is not known until run time.', word.place);
  const primary = PRIMARIES.get(word.literal);
  if (!primary) throw new Refusal('unsupported-flag', `find ${word.literal} is not translated.`, word.place);
  const afterQuit = search.quits;
  const condition = primary(search, word.literal);
  return afterQuit ? unlessQuit(search, condition) : condition;
}

const unlessQuit = (search: Search, condition: Expression): Expression =>
  search.quits ? both(ps.call('Test-Searching'), condition) : condition;

function both(left: Expression, right: Expression): Expression {
  if (left === ps.TRUE) return right;
  return right === ps.TRUE ? left : ps.binary(left, '-and', right);
}
