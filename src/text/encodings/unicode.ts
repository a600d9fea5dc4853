/** UTF-8 and UTF-16, which need no tables. */
import { encodeAroundRaw, LONE_SURROGATE, rawUnit, textOfUnits, type Codec } from './codec.js';

export const { isAscii, isUtf8 } = process.getBuiltinModule('node:buffer');

function announcedLength(lead: number): number {
  return lead < 0x80 ? 1 : lead < 0xc2 || lead > 0xf4 ? 0 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
}

/** The lowest code point that a sequence of each length may spell. */
const LOWEST = [0, 0, 0x80, 0x800, 0x10000];

/** The character that starts at `at`, or -1 if the bytes there are not UTF-8. */
function codePointAt(bytes: Buffer, at: number): number {
  const lead = bytes[at] ?? 0;
  const length = announcedLength(lead);
  if (length < 2) return length === 1 ? lead : -1;
  let code = lead & (0x7f >> length);
  for (let next = at + 1; next < at + length; next++) {
    const byte = bytes[next] ?? 0;
    if (byte >> 6 !== 2) return -1;
    code = (code << 6) | (byte & 0x3f);
  }
  return code < (LOWEST[length] ?? 0) || code > 0x10ffff || code >> 11 === 0x1b ? -1 : code;
}

function decodeDamaged(bytes: Buffer): string {
  const units = new Uint16Array(bytes.length);
  let count = 0;
  for (let at = 0; at < bytes.length;) {
    const code = codePointAt(bytes, at);
    const lead = bytes[at] ?? 0;
    if (code > 0xffff) {
      units[count++] = 0xd7c0 + (code >> 10);
      units[count++] = 0xdc00 + (code & 0x3ff);
    } else units[count++] = code < 0 ? rawUnit(lead) : code;
    at += code < 0 ? 1 : announcedLength(lead);
  }
  return textOfUnits(units.subarray(0, count));
}

/** Whether the bytes have at least as many characters of UTF-8 beyond ASCII as faults. */
export function isMostlyUtf8(bytes: Buffer): boolean {
  if (isUtf8(bytes)) return true;
  let balance = 0;
  for (let at = 0; at < bytes.length;) {
    const code = codePointAt(bytes, at);
    balance += code < 0 ? -1 : code > 0x7f ? 1 : 0;
    at += code < 0 ? 1 : announcedLength(bytes[at] ?? 0);
  }
  return balance >= 0;
}

const encodeValid = (text: string): Buffer | undefined =>
  LONE_SURROGATE.test(text) ? undefined : Buffer.from(text);

export const utf8: Codec = {
  whole(bytes) {
    for (let at = bytes.length - 1; at >= Math.max(0, bytes.length - 3); at--) {
      if (at + announcedLength(bytes[at] ?? 0) > bytes.length) return at;
      if ((bytes[at] ?? 0) >> 6 !== 2) break;
    }
    return bytes.length;
  },
  decode(bytes) {
    if (isAscii(bytes)) return bytes.toString('latin1');
    return isUtf8(bytes) ? bytes.toString() : decodeDamaged(bytes);
  },
  encode: (text) => encodeValid(text) ?? encodeAroundRaw(text, encodeValid),
};

/** Every pair of bytes is a code unit, so it has no raw bytes. An odd last byte is for the caller to keep. */
export function utf16(order: 'le' | 'be'): Codec {
  return {
    whole: (bytes) => bytes.length & ~1,
    decode: (bytes) => (order === 'le' ? bytes : Buffer.from(bytes).swap16()).toString('utf16le'),
    encode(text) {
      const bytes = Buffer.from(text, 'utf16le');
      return order === 'le' ? bytes : bytes.swap16();
    },
  };
}
