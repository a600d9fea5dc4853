/** The encodings by name. */
import type { Codec } from './codec.js';
import { legacyCodec } from './legacy.js';
import { utf16, utf8 } from './unicode.js';

/** The encodings that menus offer. Any other name that iconv-lite knows works too. */
// prettier-ignore
export const ENCODING_NAMES: readonly string[] = Object.freeze([
  'UTF-8', 'UTF-8 BOM', 'UTF-16 LE BOM', 'UTF-16 BE BOM', 'UTF-16 LE', 'UTF-16 BE',
  'UTF-32 LE BOM', 'UTF-32 BE BOM', 'UTF-32 LE', 'UTF-32 BE',
  ...[1252, 1250, 1251, 1253, 1254, 1255, 1256, 1257, 1258, 874].map((page) => `Windows-${page}`),
  ...[1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 13, 14, 15, 16].map((part) => `ISO-8859-${part}`),
  'Shift_JIS', 'EUC-JP', 'GBK', 'GB18030', 'Big5', 'EUC-KR', 'KOI8-R', 'KOI8-U', 'Macintosh',
  'CP437', 'CP850', 'CP852', 'CP866', 'ASCII',
]);

/** How a file's text is turned into bytes. There is one object for each name. */
export interface TextEncoding {
  /** Its usual spelling, such as `UTF-8 BOM` or `Shift_JIS`. */
  readonly name: string;
  /** The byte-order mark that a file starts with; empty if it has none. */
  readonly mark: Uint8Array;
  /** The same encoding without a mark. */
  readonly unmarked: TextEncoding;
  /** The bytes of a text, without the mark. Undefined if the encoding cannot hold all of it. */
  encode(text: string): Uint8Array | undefined;
}

export class Encoding implements TextEncoding {
  readonly mark: Buffer;
  readonly unmarked: Encoding;

  /** With `unmarked`, it is that encoding with a byte-order mark. */
  constructor(
    readonly name: string,
    readonly codec: Codec,
    unmarked?: Encoding,
  ) {
    this.unmarked = unmarked ?? this;
    this.mark = unmarked?.encode('\ufeff') ?? Buffer.alloc(0);
  }

  encode(text: string): Buffer | undefined {
    return this.codec.encode(text);
  }

  /** Whether a file in plain ASCII is a file in this encoding too. */
  get extendsAscii(): boolean {
    const sample = 'a+&~\\';
    return this.mark.length === 0 && this.encode(sample)?.toString() === sample;
  }
}

const keyOf = (name: string): string => name.toLowerCase().replace(/[^a-z\d]/g, '');

/** Other names for the encodings that can have a mark. Those that leave the byte order open get one. */
const ALIASES = new Map([
  ['utf16', 'utf16lebom'],
  ['utf32', 'utf32lebom'],
  ['ucs2', 'utf16le'],
  ['ucs4', 'utf32lebom'],
  ['ucs4le', 'utf32le'],
  ['ucs4be', 'utf32be'],
  ['utf8sig', 'utf8bom'],
  ['unicode11utf8', 'utf8'],
]);

const UNICODE_CODECS = new Map<string, Codec>([
  ['utf8', utf8],
  ['utf16le', utf16('le')],
  ['utf16be', utf16('be')],
]);
const encodings = new Map<string, Encoding>();

/** Case and punctuation do not count. Undefined if there is no such encoding. */
export function findEncoding(name: string): Encoding | undefined {
  const key = ALIASES.get(keyOf(name)) ?? keyOf(name);
  const known = encodings.get(key);
  if (known) return known;
  const base = key.replace(/(?<=^utf\d+(le|be)?)bom$/, '');
  if (base !== key && ALIASES.has(base)) return findEncoding(base);
  const unmarked = base === key ? undefined : findEncoding(base);
  const codec = unmarked?.codec ?? UNICODE_CODECS.get(base) ?? legacyCodec(base);
  if (!codec) return undefined;
  const spelling = ENCODING_NAMES.find((listed) => keyOf(listed) === key) ?? name.trim().toUpperCase();
  const encoding = new Encoding(spelling, codec, unmarked);
  encodings.set(key, encoding);
  return encoding;
}

/** As `findEncoding`, but it throws. */
export function encodingNamed(name: string): Encoding {
  const encoding = findEncoding(name);
  if (!encoding) throw new Error(`"${name}" is not an encoding. Try UTF-8, UTF-16 LE BOM or Windows-1252`);
  return encoding;
}
