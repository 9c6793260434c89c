// The parts of a grammar that generates text.
import fc from 'fast-check';

export const pick = (...choices) => fc.constantFrom(...choices);
export const joined = (parts, separator, minLength, maxLength) =>
  fc.array(parts, { minLength, maxLength }).map((all) => all.join(separator));

/** A template whose holes are arbitraries. */
export function text(strings, ...holes) {
  return fc.tuple(...holes).map((values) => String.raw({ raw: strings }, ...values));
}
