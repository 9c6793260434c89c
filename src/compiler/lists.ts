/** As `Array.prototype.flatMap`, which is slow in Node 20. For the paths that every word takes. */
export function flatMap<Item, Result>(
  items: readonly Item[],
  map: (item: Item, at: number) => readonly Result[],
): Result[] {
  const results: Result[] = [];
  for (let at = 0; at < items.length; at++) for (const result of map(items[at] as Item, at)) results.push(result);
  return results;
}
