interface Terminal {
  readonly isTTY?: boolean;
  write(text: string): unknown;
}

/** A run shorter than this shows nothing. */
const QUIET_MS = 400;
const REDRAW_MS = 100;
const CLEAR_LINE = '\r\x1b[K';

/** Counts scripts on one line of a terminal, and wipes it at the end. The terminal is not opened before it is needed. */
export function showProgress(terminal: () => Terminal, now = Date.now): (done: number, total: number) => void {
  let next = now() + QUIET_MS;
  let shown = false;
  return (done, total) => {
    if (done === total && shown) terminal().write(CLEAR_LINE);
    if (done === total || now() < next || !terminal().isTTY) return;
    terminal().write(`${CLEAR_LINE}Translating ${done} of ${total} scripts`);
    shown = true;
    next = now() + REDRAW_MS;
  };
}
