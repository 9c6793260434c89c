/** Whether a line of the new file lies in a hunk of its diff, which is where GitHub accepts a comment. */
export function showsLine(patch: string, line: number): boolean {
  return [...patch.matchAll(/(?:^|\n)@@ -[\d,]+ \+(\d+)(?:,(\d+))? @@/g)].some(
    ([, start, count = '1']) => line >= Number(start) && line < Number(start) + Number(count),
  );
}
