// The escapes of $'...'. They make bytes, so \xC3\xA9 is one character and \xFF is none.

import { BASH_ESCAPES } from '../escapes';

const ESCAPE = /\\(?:([0-7]{1,3})|x([\da-fA-F]{1,2})|u([\da-fA-F]{1,4})|U([\da-fA-F]{1,8})|c(\\\\|.)|(.))/gs;
const NAMED: Readonly<Record<string, string>> = { ...BASH_ESCAPES, '\\': '\\', "'": "'", '"': '"', '?': '?' };

const byte = (value: number): string => String.fromCharCode(value < 0x80 ? value : 0xdc00 + value);

export function decodeAnsiC(body: string): string {
  const text = body.replace(
    ESCAPE,
    (whole, octal?: string, hex?: string, short?: string, long?: string, control?: string, named?: string) => {
      if (octal) return byte(Number.parseInt(octal, 8) & 0xff);
      if (hex) return byte(Number.parseInt(hex, 16));
      if (control) return control === '?' ? '\x7f' : byte(control.charCodeAt(0) & 0x1f);
      if (named) return NAMED[named] ?? whole;
      const point = Number.parseInt(short ?? long ?? '', 16);
      return point <= 0x10ffff ? String.fromCodePoint(point) : '\ufffd';
    },
  );
  return joinBytes(text.split('\0')[0] ?? '');
}

/** Turns runs of loose bytes into the characters that they spell in UTF-8. */
function joinBytes(text: string): string {
  const sequence =
    /[\udcc2-\udcdf][\udc80-\udcbf]|[\udce0-\udcef][\udc80-\udcbf]{2}|[\udcf0-\udcf4][\udc80-\udcbf]{3}/gu;
  return text.replace(sequence, (run) => {
    const decoded = new TextDecoder('utf-8', { ignoreBOM: true }).decode(
      Uint8Array.from(run, (unit) => unit.charCodeAt(0) - 0xdc00),
    );
    return [...decoded].length === 1 ? decoded : run;
  });
}
