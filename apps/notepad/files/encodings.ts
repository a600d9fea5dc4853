import * as win from 'wintui';

/** The decoder keeps a byte that means nothing in the text, as this code unit plus the byte. */
const RAW_BASE = 0xdc00;

/** Throws if there is no such encoding. */
export function encodingNamed(name: string): win.TextEncoding {
  const encoding = win.string.encoding(name);
  if (!encoding) throw new Error(`"${name}" is not an encoding. Try UTF-8, UTF-16 LE BOM or Windows-1252`);
  return encoding;
}

/** The byte that a character stands for, if it is a byte that could not be decoded. */
export function rawByteOf(char: string): number | undefined {
  const byte = char.charCodeAt(0) - RAW_BASE;
  return byte >= 0 && byte <= 0xff ? byte : undefined;
}
