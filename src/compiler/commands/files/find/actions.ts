// The primaries of find that do something.
import { Refusal } from '../../../findings/refusal';
import * as ps from '../../../powershell/build';
import type { Expression } from '../../../powershell/tree';
import { listArgument, singleArgument } from '../../arguments';
import type { Argument } from '../../command';
import { compileFormat } from './printf';
import { FILE, NAME, PATH, type Primary, type Search, VALUES_PARAMETER } from './search';

const BATCH_PARAMETER = '_paths';

export const printPath = (end: string): Expression => ps.call('Write-Found', ps.template([PATH, end]));

const action =
  (primary: Primary): Primary =>
  (search, name) => {
    search.acts = true;
    return primary(search, name);
  };

/** The words of a command up to its `;`, or up to its `{} +`, which makes it a batch. */
function readCommand(search: Search, name: string): { words: Argument[]; batch: boolean } {
  const words: Argument[] = [];
  for (let word = search.take(); word; word = search.take()) {
    if (word.literal === ';' && words.length) return { words, batch: false };
    if (word.literal === '+' && words.length > 1 && words.at(-1)?.literal === '{}')
      return { words: words.slice(0, -1), batch: true };
    words.push(word);
  }
  throw new Refusal('unsupported-usage', `find ${name} needs a command that ends with ; or {} +.`);
}

/** A word of the command with the path for each `{}`. What the shell expands in it is expanded once. */
function withPath(search: Search, word: Argument, path: Expression | undefined): Argument {
  if (!word.single) return { ...listArgument(search.once(word.value), word.place), mayHoldFlags: word.mayHoldFlags };
  const pieces = word.pieces.flatMap((piece): (string | Expression)[] => {
    if (typeof piece !== 'string') return [search.once(piece)];
    if (!path) return [piece];
    return piece
      .split(/(\{\})/)
      .flatMap((part): (string | Expression)[] => (part === '{}' ? [path] : part ? [part] : []));
  });
  return { ...singleArgument(pieces, word.place), mayHoldFlags: word.mayHoldFlags };
}

const exec: Primary = (search, name) => {
  const beside = name === '-execdir';
  const { words, batch } = readCommand(search, name);
  if (!batch) {
    const path = beside ? ps.template(['./', NAME]) : PATH;
    const body = ps.block(search.call.lowerCommand(words.map((word) => withPath(search, word, path))));
    return beside ? ps.call('Invoke-Beside', FILE, body) : ps.call('Test-Success', body);
  }
  const paths = listArgument(ps.variable(BATCH_PARAMETER), search.call.place);
  const body = search.call.lowerCommand([...words.map((word) => withPath(search, word, undefined)), paths]);
  const commands: Expression = { kind: 'block', body, parameters: [BATCH_PARAMETER, VALUES_PARAMETER] };
  return ps.call(
    'Add-ToBatch',
    FILE,
    ps.number(++search.batches),
    commands,
    ...(beside ? [ps.parameter('Beside')] : []),
  );
};

export const ACTIONS: Readonly<Record<string, Primary>> = {
  '-print': action(() => printPath('\n')),
  '-print0': action(() => printPath('\0')),
  '-printf': action((search, name) => ps.call('Write-Found', compileFormat(search, search.argument(name)))),
  '-exec': action(exec),
  '-execdir': action(exec),
  '-delete': action((search) => {
    search.deletes = true;
    return ps.call('Remove-Found', FILE);
  }),
  '-prune'(search) {
    search.prunes = true;
    return ps.call('Skip-Folder', FILE);
  },
  '-quit'(search) {
    search.quits = true;
    return ps.call('Stop-Search');
  },
};
