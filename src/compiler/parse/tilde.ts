import { flatMap } from '../lists';
import type { Part, Word } from './ast';

/** Marks the tilde prefixes of a word: at its start and, in the value of an assignment, after each colon. */
export function markTildes(word: Word, inAssignment: boolean): Word {
  if (!word.parts.some(mayHoldTilde)) return word;
  const [first] = word.parts;
  const name =
    first?.kind === 'literal' && !first.quoted && !inAssignment ? /^[A-Za-z_]\w*=/.exec(first.text)?.[0] : undefined;
  const colons = inAssignment || name !== undefined;
  const parts = flatMap(word.parts, (part, at): Part[] => {
    if (inAssignment && part.kind === 'parameter' && !part.quoted && part.operation?.kind === 'default') {
      return [{ ...part, operation: { ...part.operation, word: markTildes(part.operation.word, true) } }];
    }
    if (part.kind !== 'literal' || part.quoted || !part.text.includes('~')) return [part];
    const starts = [...(at === 0 ? [`(?<=^${name ?? ''})`] : []), ...(colons ? ['(?<=:)'] : [])];
    if (starts.length === 0) return [part];
    const ends = `(?=[/:]${at === word.parts.length - 1 ? '|$' : ''})`;
    const pieces = part.text.split(new RegExp(`(?:${starts.join('|')})~([\\w.+-]*)${ends}`));
    return pieces.flatMap((text, index): Part[] =>
      index % 2 ? [{ kind: 'tilde', prefix: text }] : text ? [{ ...part, text }] : [],
    );
  });
  return { ...word, parts };
}

const mayHoldTilde = (part: Part): boolean =>
  part.kind === 'literal'
    ? !part.quoted && part.text.includes('~')
    : part.kind === 'parameter' && part.operation?.kind === 'default';
