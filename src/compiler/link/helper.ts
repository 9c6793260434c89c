/** One function of the PowerShell runtime, as the build indexes it. */
export interface Helper {
  /** The function with the comment above it. */
  readonly text: string;
  /** The helpers it names, apart from those on a line marked `# optional`. */
  readonly uses: readonly string[];
}
