/**
 * An encoding that loses nothing: `encode(decode(bytes))` is `bytes`, whatever they are. A byte that
 * means nothing in the encoding stays in the text as a raw byte, which is a lone surrogate.
 */
export interface Codec {
  /** How many of the bytes can be decoded without seeing what follows. */
  whole(bytes: Buffer): number;
  decode(bytes: Buffer): string;
  /** Undefined if the encoding cannot hold all of the text. */
  encode(text: string): Buffer | undefined;
}

const RAW_BASE = 0xdc00;

/** Captures each run of raw bytes. With the `u` flag it leaves the halves of a pair alone. */
const RAW_RUN = /([\udc00-\udcff]+)/u;

export const LONE_SURROGATE = /[\ud800-\udfff]/u;

/** The code unit that stands for a raw byte. */
export function rawUnit(byte: number): number {
  return RAW_BASE + byte;
}

export function rawText(bytes: Buffer): string {
  return textOfUnits(Uint16Array.from(bytes, rawUnit));
}

/** Puts what `replace` gives in the place of each run of raw bytes. */
export function replaceRaw(text: string, replace: (bytes: Buffer) => string): string {
  return text.replace(new RegExp(RAW_RUN, 'gu'), (run) => replace(Buffer.from(run, 'latin1')));
}

export function textOfUnits(units: Uint16Array): string {
  return Buffer.from(units.buffer, units.byteOffset, units.byteLength).toString('utf16le');
}

/** Writes raw bytes as they are, and the text between them with `encode`. */
export function encodeAroundRaw(text: string, encode: Codec['encode']): Buffer | undefined {
  const parts: Buffer[] = [];
  for (const [index, run] of text.split(RAW_RUN).entries()) {
    // Latin-1 takes the low byte of each code unit.
    const bytes = index % 2 === 1 ? Buffer.from(run, 'latin1') : encode(run);
    if (!bytes) return undefined;
    parts.push(bytes);
  }
  return Buffer.concat(parts);
}
