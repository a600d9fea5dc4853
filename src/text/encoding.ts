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

/** With no mark, UTF-16 shows by the zero byte in each ASCII character, and Windows-1252 by not being UTF-8. */
function guessEncoding(bytes: Buffer): Decoded['encoding'] {
  const zero = bytes.indexOf(0);
  if (zero >= 0 && bytes.length % 2 === 0) return zero % 2 === 0 ? 'utf16be' : 'utf16le';
  return process.getBuiltinModule('node:buffer').isUtf8(bytes) ? 'utf8' : 'windows1252';
}

export function decodeText(bytes: Buffer): Decoded {
  const [marked, mark] = BOMS.find(([, bom]) => bom.every((byte, index) => bytes[index] === byte)) ?? [];
  const body = bytes.subarray(mark?.length);
  const encoding = marked ?? guessEncoding(body);
  return {
    text: encoding === 'utf8' ? body.toString() : iconv().decode(body, encoding),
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
