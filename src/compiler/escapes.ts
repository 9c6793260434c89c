/** The letters that follow a backslash in C. */
export const C_ESCAPES: Readonly<Record<string, string>> = {
  a: '\x07',
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
};

/** Bash adds two for the escape character. */
export const BASH_ESCAPES: Readonly<Record<string, string>> = { ...C_ESCAPES, e: '\x1b', E: '\x1b' };
