// Where lines break. Printed text is ASCII, so a control character can stand in it for a level of indentation.

export const INDENT = '\u0001';
/** How much usually stands on a line before a value or a block. */
export const LEAD = 20;
const LINE_WIDTH = 112;
const NARROWEST = 72;
const LEVEL_WIDTH = 4;

/** How many characters fit on a line that is `depth` statements deep. */
export const roomAt = (depth: number): number => Math.max(NARROWEST, LINE_WIDTH - LEVEL_WIDTH * depth);

export const indented = (code: string): string => INDENT + code.replaceAll('\n', `\n${INDENT}`);

export const lastLineWidth = (code: string): number => code.length - code.lastIndexOf('\n') - 1;

export const firstLineWidth = (code: string): number => (code.includes('\n') ? code.indexOf('\n') : code.length);

/** Joins the items, and continues on an indented line where one would grow too long. */
export function wrap(items: readonly string[], separator: string, continuation: string, room: number): string {
  let code = '';
  let width = 0;
  for (const item of items) {
    const full = code !== '' && width + firstLineWidth(item) > room;
    code += full ? `${continuation}\n${indented(item)}` : code ? separator + item : item;
    width = (item.includes('\n') ? 0 : full ? LEVEL_WIDTH : width) + lastLineWidth(item) + separator.length;
  }
  return code;
}
