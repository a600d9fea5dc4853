/** Reading small text files, however an editor has saved them. */
import { onDemand } from './on-demand.js';

const iconv = onDemand<typeof import('iconv-lite')>('iconv-lite');

export interface Decoded {
  text: string;
  encoding: 'utf8' | 'utf16le' | 'utf16be' | 'utf32le' | 'utf32be' | 'windows1252';
  bom: boolean;
}

const BOMS: [Decoded['encoding'], number[]][] = [
  ['utf8', [0xef, 0xbb, 0xbf]],
  ['utf32le', [0xff, 0xfe, 0, 0]],
  ['utf32be', [0, 0, 0xfe, 0xff]],
  ['utf16le', [0xff, 0xfe]],
  ['utf16be', [0xfe, 0xff]],
];

/** In bytes that are read as Latin-1: a character of UTF-8, or else a stray byte. */
const BEYOND_ASCII =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

const isUtf8 = (bytes: Buffer): boolean => process.getBuiltinModule('node:buffer').isUtf8(bytes);

/** With no mark, UTF-16 shows by the zero byte in each ASCII character, and Windows-1252 by mostly not being UTF-8. */
function guessEncoding(bytes: Buffer): Decoded['encoding'] {
  const zero = bytes.indexOf(0);
  if (zero >= 0 && bytes.length % 2 === 0) return zero % 2 === 0 ? 'utf16be' : 'utf16le';
  if (isUtf8(bytes)) return 'utf8';
  const found = bytes.toString('latin1').match(BEYOND_ASCII) ?? [];
  return found.filter((piece) => piece.length > 1).length * 2 > found.length ? 'utf8' : 'windows1252';
}

/** A stray byte is what an editor for Windows-1252 has typed into the file. */
function decodeUtf8(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  return bytes.toString('latin1').replace(BEYOND_ASCII, (piece) => {
    const part = Buffer.from(piece, 'latin1');
    return piece.length > 1 ? part.toString() : iconv().decode(part, 'windows1252');
  });
}

export function decodeText(bytes: Buffer): Decoded {
  const [marked, mark] = BOMS.find(([, bom]) => bom.every((byte, index) => bytes[index] === byte)) ?? [];
  const body = bytes.subarray(mark?.length);
  const encoding = marked ?? guessEncoding(body);
  return {
    text: encoding === 'utf8' ? decodeUtf8(body) : iconv().decode(body, encoding),
    encoding,
    bom: Boolean(mark),
  };
}

/** The reverse of `decodeText`. Text that Windows-1252 cannot hold is written as UTF-8 instead. */
export function encodeText({ text, encoding, bom }: Decoded): Buffer {
  const marked = bom ? `\ufeff${text}` : text;
  if (encoding === 'utf8') return Buffer.from(marked);
  const bytes = iconv().encode(marked, encoding);
  return encoding === 'windows1252' && iconv().decode(bytes, encoding) !== text ? Buffer.from(text) : bytes;
}
