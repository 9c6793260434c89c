/** One function of the PowerShell runtime, as the build indexes it. */
export interface Helper {
  /** Where the function, with the comment above it, starts and ends in the text of the runtime. */
  readonly start: number;
  readonly end: number;
  /** The helpers it names, apart from those on a line marked `# optional`. */
  readonly uses: readonly string[];
}
