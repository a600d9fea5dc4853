/** UTF-8 as a document keeps it: in a string with one character for each byte, which V8 stores in one byte each. */
const { isAscii, isUtf8, transcode } = process.getBuiltinModule('node:buffer');

export { isAscii, isUtf8 };

const TOP_BITS = 0x80808080;

export function isContinuation(byte: number): boolean {
  return byte >> 6 === 2;
}

/** The number of UTF-16 code units in valid UTF-8: one for each byte that starts a character, and two if that has four bytes. */
export function countUnits(bytes: Uint8Array): number {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const wordsEnd = bytes.length & ~3;
  let units = bytes.length;
  for (let at = 0; at < wordsEnd; at += 4) {
    const word = view.getInt32(at, true);
    if ((word & TOP_BITS) === 0) continue;
    const continuations = word & ~(word << 1) & TOP_BITS;
    const longLeads = word & (word << 1) & (word << 2) & (word << 3) & TOP_BITS;
    // The product has the sum of the four bytes in its top byte.
    units += Math.imul(longLeads >>> 7, 0x01010101) >>> 24;
    units -= Math.imul(continuations >>> 7, 0x01010101) >>> 24;
  }
  for (const byte of bytes.subarray(wordsEnd)) units += byte >= 0xf0 ? 1 : isContinuation(byte) ? -1 : 0;
  return units;
}

let scratch = Buffer.alloc(0);

/** The text of bytes that are kept in a string. `transcode` is several times as fast as `toString`. */
export function decode(bytes: string): string {
  if (scratch.length < bytes.length) scratch = Buffer.allocUnsafeSlow(bytes.length * 2);
  const filled = scratch.subarray(0, scratch.write(bytes, 'latin1'));
  return transcode(filled, 'utf8', 'utf16le').toString('utf16le');
}
