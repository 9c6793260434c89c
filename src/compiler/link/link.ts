import embedded from '../../runtime/helpers.generated.json';
import type { Helper } from './helper';

const HELPERS: ReadonlyMap<string, Helper> = new Map(Object.entries(embedded));

export const helperNames: readonly string[] = [...HELPERS.keys()];

/** The text of the named helpers and of all that they need, in the runtime's own order. Other names are passed over. */
export function linkHelpers(names: Iterable<string>): string[] {
  const needed = new Set(names);
  for (const name of needed) {
    for (const used of HELPERS.get(name)?.uses ?? []) needed.add(used);
  }
  return helperNames.filter((name) => needed.has(name)).map((name) => HELPERS.get(name)?.text ?? '');
}
