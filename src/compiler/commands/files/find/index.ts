import { Refusal } from '../../../findings/refusal';
import * as ps from '../../../powershell/build';
import type { Expression, Statement } from '../../../powershell/tree';
import { knownStart, wordList } from '../../arguments';
import type { Argument, Call, CommandDefinition } from '../../command';
import { compileExpression, primaryNames } from './expression';
import { FILE_PARAMETER, Search, VALUES_PARAMETER } from './search';

function readLeadingFlags(search: Search): void {
  while (/^-[EHLP]$/.test(search.next?.literal ?? '')) {
    const flag = search.take()?.literal;
    if (flag === '-E') {
      search.regexType = 'extended';
      continue;
    }
    search.options.delete('Follow');
    search.options.delete('FollowRoots');
    if (flag !== '-P') search.options.set(flag === '-L' ? 'Follow' : 'FollowRoots', undefined);
  }
  search.accept('--');
}

const startsExpression = (word: Argument): boolean =>
  word.mayHoldFlags || word.literal === '(' || word.literal === '!' || /^-./.test(knownStart(word));

function readRoots(search: Search): Argument[] {
  const roots: Argument[] = [];
  for (let word = search.next; word && !startsExpression(word); word = search.next) {
    roots.push(word);
    search.take();
  }
  return roots;
}

function lower(call: Call): Statement[] {
  const search = new Search(call);
  readLeadingFlags(search);
  const roots = readRoots(search);
  const condition = compileExpression(search);
  const { options, values } = search;
  if (search.deletes && search.prunes && !options.has('DepthFirst'))
    throw new Refusal('unsupported-usage', 'find refuses -delete with -prune, which would protect nothing.');
  if (search.deletes) options.set('DepthFirst', undefined);
  if (values.length) options.set('With', ps.list(values));
  const parameters = values.length ? [FILE_PARAMETER, VALUES_PARAMETER] : [FILE_PARAMETER];
  const expression: Expression = { kind: 'block', body: [condition], parameters };
  const settings = [...options].map(([name, value]) => ps.parameter(name, value));
  return [ps.call('Find-File', roots.length ? wordList(roots) : '.', ...settings, expression)];
}

export const find: CommandDefinition = {
  names: ['find'],
  flags: [{ names: ['-P'] }, { names: ['-L'] }, { names: ['-H'] }, { names: ['-E'] }],
  remarks: `The expression is compiled, so its operators and primaries must be known at translation time; their arguments need not be. Primaries: \`${primaryNames.join(' ')}\`.`,
  lower,
};
