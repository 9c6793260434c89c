/** Beyond these a script is refused. The largest real scripts have about 100 kB and 15 levels. */
export const LIMITS = {
  characters: 8_000_000,
  /** Commands, expansions and arithmetic inside one another. */
  nesting: 200,
  /** Commands joined by && and ||, or operands of one arithmetic expression. */
  chain: 500,
  /** Words that the braces of one script spell out. */
  expandedWords: 100_000,
  /** Numbers in a lone range such as {1..1000}, which is not spelt out. */
  range: 10_000_000,
} as const;
