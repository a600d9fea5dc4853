/** Telling a file's encoding from its bytes. A wrong guess shows wrong letters, but loses nothing. */
import { buffers } from '../files/builtins.js';
import { LONE_SURROGATE } from './codec.js';
import { encodingNamed, findEncoding, type Encoding } from './encoding.js';
import { isMostlyUtf8, utf8 } from './unicode.js';

/** Longer marks come first, as that of UTF-32 LE starts with that of UTF-16 LE. */
const MARKS: [name: string, hex: string][] = [
  ['UTF-32 LE BOM', 'fffe0000'],
  ['UTF-32 BE BOM', '0000feff'],
  ['UTF-8 BOM', 'efbbbf'],
  ['UTF-16 LE BOM', 'fffe'],
  ['UTF-16 BE BOM', 'feff'],
];
const SAMPLE_BYTES = 4096;
/** Control characters that text does not have. */
const BINARY = /[\0-\x08\x0e-\x1a\x1c-\x1f]/;
/** As Python, Emacs, XML, HTML and CSS name a file's encoding. */
const DECLARATION = /(?:coding\s*[:=]|charset\s*=|@charset)\s*["']?([\w-]+)/i;

const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

function isUtf32(sample: Buffer, order: 'LE' | 'BE'): boolean {
  for (let at = 0; at + 4 <= sample.length; at += 4) {
    const code = sample[`readUInt32${order}`](at);
    if (code < 9 || code > 0x1ffff) return false;
  }
  return sample.length >= 8 && sample.length % 4 === 0;
}

/** How many ASCII characters the sample has as UTF-16; 0 if it does not look like that. */
function utf16Evidence(sample: Buffer, order: 'LE' | 'BE'): number {
  const text = encodingNamed(`UTF-16 ${order}`).codec.decode(sample.subarray(0, sample.length & ~1));
  if (BINARY.test(text) || LONE_SURROGATE.test(text.replace(/[\ud800-\udbff]$/u, ''))) return 0;
  const ascii = count(text, /[\t-~]/g);
  // Plain text with a few NULs in it also reads as UTF-16, but then its line ends vanish.
  if (sample.includes('\n') && !text.includes('\n') && ascii < text.length * 0.9) return 0;
  const isPlain = !BINARY.test(sample.toString('latin1').replaceAll('\0', '')) && buffers.isUtf8(sample);
  return ascii >= text.length * 0.6 || (!isPlain && /\s/.test(text)) ? ascii : 0;
}

/** What the first bytes of a file settle: a byte-order mark, or the zeros of UTF-16 or UTF-32. */
export function encodingOfStart(start: Buffer): Encoding | undefined {
  const hex = start.toString('hex', 0, 4);
  const marked = MARKS.find(([, mark]) => hex.startsWith(mark));
  if (marked) return encodingNamed(marked[0]);
  const sample = start.subarray(0, SAMPLE_BYTES);
  if (!sample.includes(0)) return undefined;
  for (const order of ['LE', 'BE'] as const)
    if (isUtf32(sample, order)) return encodingNamed(`UTF-32 ${order}`);
  const [little, big] = [utf16Evidence(sample, 'LE'), utf16Evidence(sample, 'BE')];
  return Math.max(little, big) < 2 ? undefined : encodingNamed(little >= big ? 'UTF-16 LE' : 'UTF-16 BE');
}

/** The name of the encoding that a file's first lines declare. */
export function declaredEncoding(start: Buffer): string | undefined {
  return DECLARATION.exec(start.toString('latin1', 0, 1024))?.[1];
}

/** For the first bytes beyond ASCII: UTF-8, else the declared encoding, else `legacy`. */
export function encodingOfText(bytes: Buffer, declared: string | undefined, legacy: string): Encoding {
  if (isMostlyUtf8(bytes)) return encodingNamed('UTF-8');
  const named = declared === undefined ? undefined : findEncoding(declared);
  const extendsAscii = named?.codec.encode('a+&~\\')?.toString() === 'a+&~\\';
  return named && named.codec !== utf8 && extendsAscii ? named : encodingNamed(legacy);
}
