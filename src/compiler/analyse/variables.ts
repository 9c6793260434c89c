// Picks the plainest form that is exact for each variable.
import { flatMap } from '../lists';
import type { Arithmetic, Word } from '../parse/ast';
import { contains, literalText, outline } from '../parse/tree';
import type { Facts, VariableFacts, Write } from './facts';

export interface Traits {
  /** `unknown`: an array of either kind, or a reference to anything. */
  readonly shape: 'scalar' | 'indexed' | 'associative' | 'unknown';
  /** An indexed array without gaps. */
  readonly dense: boolean;
  /** Every assignment has to go through the runtime, which applies its attributes. */
  readonly managed: boolean;
  /** Its read-only mark can be observed. */
  readonly locked: boolean;
  readonly reference: boolean;
  /** Only ever assigned integers, so it holds a [long]. */
  readonly integer: boolean;
  /** Only ever assigned one word that neither splits nor globs. */
  readonly oneWord: boolean;
  /** Once assigned, it stays set. */
  readonly lasting: boolean;
  /** May hold an arithmetic expression rather than a number. */
  readonly formula: boolean;
  /** The texts that the script is seen to give it; NUL stands for an expansion. */
  readonly values: readonly string[];
}

/** Assigning these has an effect beyond the value. */
const WATCHED = new Set(['OPTIND', 'RANDOM', 'SECONDS']);
const INTEGER = /^(?:0|-?[1-9]\d{0,17})$/;

/** Whether a word always expands to one integer in its usual spelling, or to a range of them. */
export function isIntegerWord(word: Word): boolean {
  const [part, ...rest] = word.parts;
  if (!part || rest.length > 0) return false;
  if (part.kind === 'parameter')
    return part.prefix === '#' || (/^[#?]$/.test(part.name) && !part.prefix && !part.operation);
  return part.kind === 'calculation' || part.kind === 'range' || (part.kind === 'literal' && INTEGER.test(part.text));
}

const isInteger = ({ value }: Write): boolean => value !== undefined && (value.kind !== 'word' || isIntegerWord(value));

function isOneWord(write: Write): boolean {
  return isInteger(write) || (write.value?.kind === 'word' && /^[\w./:=,+@%-]+$/.test(literalText(write.value) ?? ''));
}

export function traitsOf(name: string, facts: Facts): Traits {
  const variable = facts.variable(name);
  const { attributes, writes } = variable;
  const shape = shapeOf(variable, facts);
  const locked = isLocked(variable, facts);
  const managed =
    locked || facts.marksAnything || WATCHED.has(name) || [...'ilun'].some((letter) => attributes.has(letter));
  const closed = shape === 'scalar' && !managed && !facts.assignsAnything && !facts.library && writes.length > 0;
  const values = flatMap(writes, ({ value }) => (value?.kind === 'word' ? [outline(value)] : []));
  return {
    shape,
    dense: shape === 'indexed' && !variable.sparse && !variable.prefixed && !facts.assignsAnything && !facts.library,
    managed,
    locked,
    reference: attributes.has('n'),
    integer: closed && writes.every(isInteger),
    oneWord: closed && !changesSeparators(facts) && writes.every(isOneWord),
    lasting:
      !variable.unset && !facts.unsetsAnything && !facts.hidesAnything && !attributes.has('n') && !attributes.has('i'),
    formula: values.some((text) => /^[\w\0\s()#[\]]*[\w\0)\]]\s*[-+*/%<>=!&|^?,]|^\s*[(!~]|\[/.test(text)),
    values,
  };
}

export const changesSeparators = (facts: Facts): boolean =>
  (facts.variables.get('IFS')?.writes.length ?? 0) > 0 || (facts.splitsForRead && facts.functions.has('read'));

function shapeOf({ attributes, subscripted }: VariableFacts, facts: Facts): Traits['shape'] {
  if (attributes.has('n')) return 'unknown';
  if (attributes.has('A')) return attributes.has('a') ? 'unknown' : 'associative';
  if (!subscripted) return 'scalar';
  return attributes.has('a') || !(facts.assignsAnything || facts.library) ? 'indexed' : 'unknown';
}

/** A read-only mark matters only if something could assign the variable after it. */
function isLocked({ locks, writes, localIn, unset }: VariableFacts, facts: Facts): boolean {
  return locks.some((lock) => {
    if (unset || lock.repeats || facts.inspectsVariables) return true;
    const earlier = (write: Write): boolean => write.within === lock.within && write.pos <= lock.pos && !write.repeats;
    if (lock.local)
      return !writes.every(
        (write) => earlier(write) || (write.within !== lock.within && (!write.within || localIn.has(write.within))),
      );
    return lock.within !== undefined || !writes.every(earlier);
  });
}

/** Whether the script multiplies a variable into itself without a modulus, as a hash or a factorial does. */
export function multipliesItself(facts: Facts): boolean {
  const grows = (node: Arithmetic | Word, name: string): boolean =>
    contains(
      node,
      (inner) =>
        inner.kind === 'binary' &&
        inner.operator === '*' &&
        contains(inner, (leaf) => (leaf.kind === 'reference' || leaf.kind === 'parameter') && leaf.name === name),
    ) && !contains(node, (inner) => inner.kind === 'binary' && inner.operator === '%');
  return [...facts.variables].some(([name, { writes }]) => writes.some(({ value }) => value && grows(value, name)));
}

/** Whether a function that has `name` as a local may be among the callers of `callee`. */
export function mayBeCallersLocal(name: string, callee: string, facts: Facts): boolean {
  const { localIn } = facts.variable(name);
  const callers = new Set(localIn.size > 0 ? [facts.handlers] : []);
  const add = (word: string): void => {
    const known = facts.functions.get(word);
    if (known) callers.add(known);
  };
  localIn.forEach(add);
  for (const { mentions, callsAnything } of callers) {
    if (callsAnything || mentions.has(callee)) return true;
    mentions.forEach(add);
  }
  return false;
}
