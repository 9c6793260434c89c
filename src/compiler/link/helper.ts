/** One function of the PowerShell runtime, as the build indexes it. Its place in the index is its rank. */
export interface Helper {
  readonly name: string;
  /** Where the function, with the comment above it, starts and ends in the text of the runtime. */
  readonly start: number;
  readonly end: number;
  /** The ranks of the helpers it names, apart from those on a line marked `# optional`. */
  readonly uses: readonly number[];
}
