/** Telling a file's encoding from its bytes. A wrong guess shows wrong letters, but loses nothing. */
import { LONE_SURROGATE } from './codec.js';
import { encodingNamed, findEncoding, type Encoding } from './encoding.js';
import { rankEncodings, readsBestAsUtf8, Sample } from './guess.js';
import { Reading } from './surprise.js';
import { isMostlyUtf8, isUtf8, utf8 } from './unicode.js';

/** Longer marks come first, as that of UTF-32 LE starts with that of UTF-16 LE. */
const MARKS: [name: string, hex: string][] = [
  ['UTF-32 LE BOM', 'fffe0000'],
  ['UTF-32 BE BOM', '0000feff'],
  ['UTF-8 BOM', 'efbbbf'],
  ['UTF-16 LE BOM', 'fffe'],
  ['UTF-16 BE BOM', 'feff'],
];
const SAMPLE_BYTES = 4096;
/** How much is weighed to tell UTF-16 that has few zeros. */
const WEIGHED_BYTES = 400;
/** Text in any language that is known stays below this, in bits for each character. Binary data is above it. */
const TEXT_BITS = 12.5;
/** How unusual UTF-16 with no mark is, in bits. */
const UTF16_RARITY = 10;
const ORDERS = ['LE', 'BE'] as const;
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

/** The sample as UTF-16; undefined if that gives what no text has. */
function readAsUtf16(sample: Buffer, order: 'LE' | 'BE'): string | undefined {
  const whole = sample.subarray(0, sample.length & ~1);
  const text = encodingNamed(`UTF-16 ${order}`)
    .codec.decode(whole)
    .replace(/[\ud800-\udbff]$/u, '');
  return text === '' || BINARY.test(text) || LONE_SURROGATE.test(text) ? undefined : text;
}

/** How many ASCII characters the sample has as UTF-16; 0 if it does not look like that. */
function utf16Evidence(sample: Buffer, order: 'LE' | 'BE'): number {
  const text = readAsUtf16(sample, order);
  if (text === undefined) return 0;
  const ascii = count(text, /[\t-~]/g);
  // Plain text with a few NULs in it also reads as UTF-16, but then its line ends vanish.
  if (sample.includes('\n') && !text.includes('\n') && ascii < text.length * 0.9) return 0;
  const isPlain = !BINARY.test(sample.toString('latin1').replaceAll('\0', '')) && isUtf8(sample);
  return ascii >= text.length * 0.6 || (!isPlain && /\s/.test(text)) ? ascii : 0;
}

/** Whether all that is not ASCII is of one alphabet beyond Latin. Each has a block of its own in Unicode. */
function isOneAlphabet(text: string): boolean {
  const letters = text.match(/[^\t-~\p{P}]/gu) ?? [];
  const blocks = new Set(letters.map((letter) => letter.charCodeAt(0) >> 7));
  return blocks.size === 1 && new Set(letters).size > 2 && /^[\u0370-\u13ff]+$/.test(letters.join(''));
}

/** UTF-16 with few or no ASCII characters has few or no zeros. It shows by making more sense than any other reading. */
function utf16BySense(start: Buffer): Encoding | undefined {
  const sample = start.subarray(0, WEIGHED_BYTES);
  const [best] = ORDERS.flatMap((order) => {
    const text = readAsUtf16(sample, order);
    if (text === undefined) return [];
    const bits = isOneAlphabet(text) ? text.length * 5 : new Reading(text).leastSurprise;
    return bits < text.length * TEXT_BITS ? [{ order, bits }] : [];
  }).sort((a, b) => a.bits - b.bits);
  if (!best) return undefined;
  const bytewise = isUtf8(sample)
    ? new Reading(sample.toString()).leastSurprise
    : (rankEncodings(sample)[0]?.bits ?? 0);
  return best.bits + UTF16_RARITY < bytewise ? encodingNamed(`UTF-16 ${best.order}`) : undefined;
}

/** What the first bytes of a file settle: a byte-order mark, or UTF-16 or UTF-32 without one. */
export function encodingOfStart(start: Buffer): Encoding | undefined {
  const hex = start.toString('hex', 0, 4);
  const marked = MARKS.find(([, mark]) => hex.startsWith(mark));
  if (marked) return encodingNamed(marked[0]);
  const sample = start.subarray(0, SAMPLE_BYTES);
  if (!looksBinary(sample) && isUtf8(sample.subarray(0, utf8.whole(sample)))) return undefined;
  if (sample.includes(0)) {
    for (const order of ORDERS) if (isUtf32(sample, order)) return encodingNamed(`UTF-32 ${order}`);
    const little = utf16Evidence(sample, 'LE');
    const big = utf16Evidence(sample, 'BE');
    if (Math.max(little, big) >= 2) return encodingNamed(little >= big ? 'UTF-16 LE' : 'UTF-16 BE');
  }
  return start.length % 2 === 0 ? utf16BySense(start) : undefined;
}

function looksBinary(bytes: Buffer): boolean {
  return BINARY.test(bytes.toString('latin1'));
}

/** The name of the encoding that a file's first lines declare. */
export function declaredName(start: Buffer): string | undefined {
  return DECLARATION.exec(start.toString('latin1', 0, 1024))?.[1];
}

/** The encoding by this name, if a file that has no mark and is not UTF-16 or UTF-32 can be in it. */
export function legacyEncodingNamed(name: string | undefined): Encoding | undefined {
  const named = name === undefined ? undefined : findEncoding(name);
  return named?.extendsAscii ? named : undefined;
}

/** Whether the bytes are UTF-8, perhaps with some damage. A few words in an East Asian encoding can look like that by chance. */
export function isMeantAsUtf8(bytes: Buffer): boolean {
  if (isUtf8(bytes)) return true;
  if (!isMostlyUtf8(bytes)) return false;
  const sample = new Sample(bytes);
  return sample.bytes.length > WEIGHED_BYTES || readsBestAsUtf8(sample);
}
