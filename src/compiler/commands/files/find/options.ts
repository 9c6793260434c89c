// The primaries of find that are always true, and steer the whole search.
import * as ps from '../../../powershell/build';
import type { Primary, RegexType } from './search';

const REGEX_TYPES: ReadonlyMap<string, RegexType> = new Map([
  ['emacs', 'emacs'],
  ['findutils-default', 'emacs'],
  ['posix-basic', 'basic'],
  ['grep', 'basic'],
  ['sed', 'basic'],
  ['posix-extended', 'extended'],
  ['posix-egrep', 'extended'],
  ['egrep', 'extended'],
]);

const option =
  (parameter: string, valued = false): Primary =>
  (search, name) => {
    search.options.set(parameter, valued ? search.argument(name).value : undefined);
    return ps.TRUE;
  };

export const OPTIONS: Readonly<Record<string, Primary>> = {
  '-maxdepth': option('MaxDepth', true),
  '-mindepth': option('MinDepth', true),
  '-depth': option('DepthFirst'),
  '-follow': option('Follow'),
  '-xdev': option('SameDevice'),
  '-mount': option('SameDevice'),
  '-noleaf': () => ps.TRUE,
  '-nowarn': () => ps.TRUE,
  '-regextype'(search, name) {
    const { text, refuse } = search.literal(name);
    search.regexType = REGEX_TYPES.get(text) ?? refuse();
    return ps.TRUE;
  },
};
