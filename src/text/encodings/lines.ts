/**
 * A file of settings, line by line. Several editors may have written to it, so that some lines are UTF-8
 * and others are not. A line that is not changed keeps its bytes, whether or not it was read rightly.
 */
import { Decoder, readable } from './decoder.js';
import { encodingOfStart, isMeantAsUtf8 } from './detect.js';
import { encodingNamed, type Encoding } from './encoding.js';
import { guessEncoding, readsBestAsUtf8, Sample } from './guess.js';
import { isAscii, isUtf8 } from './unicode.js';

/** Gives the encoding that the user has set for files that are not Unicode. It gets the file's text as Latin-1. */
export type LegacySetting = (latin1: string) => Encoding | undefined;

interface Line {
  /** As it was decoded, with raw bytes, so that `encoding` gives its bytes back. */
  readonly exact: string;
  readonly encoding: Encoding;
}

export interface DecodedLines {
  readonly text: string;
  /** The file's encoding. If only some lines are UTF-8, it is that of the others. */
  readonly encoding: Encoding;
  /** Present if the encoding is an unsure guess: the numbers of the lines that depend on it, and what else it may be. */
  readonly doubt?: { lines: readonly number[]; alternatives: readonly string[] };
  readonly lines: readonly Line[];
  /** The odd last byte of UTF-16. */
  readonly trailer?: Buffer;
}

/** The lines of a text, and between them their line ends. */
const split = (text: string): string[] => text.split(/(\r\n|\r|\n)/);

function decodeMixed(bytes: Buffer, legacy: LegacySetting | undefined): DecodedLines {
  const utf8 = encodingNamed('UTF-8');
  const parts = split(bytes.toString('latin1')).map((part) => Buffer.from(part, 'latin1'));
  const others = new Set(parts.filter((part) => !isMeantAsUtf8(part)));
  let encoding = others.size > 0 ? legacy?.(bytes.toString('latin1')) : utf8;
  let doubt: DecodedLines['doubt'];
  if (!encoding) {
    const sample = new Sample(Buffer.concat([...others].flatMap((part) => [part, Buffer.from('\n')])));
    const { name, alternatives } = guessEncoding(sample);
    encoding = encodingNamed(name);
    const numbers = parts.flatMap((part, index) => (others.has(part) ? index / 2 + 1 : []));
    if (alternatives.length > 0) doubt = { lines: numbers, alternatives };
  }
  const usual = encoding;
  const lines = parts.map((part) => {
    const isUsual = others.has(part) || isAscii(part) || !readsBestAsUtf8(new Sample(part), usual.name);
    const own = isUsual ? usual : utf8;
    return { exact: own.codec.decode(part), encoding: own };
  });
  return { text: lines.map((line) => readable(line.exact, line.encoding)).join(''), encoding, doubt, lines };
}

export function decodeLines(bytes: Buffer, legacy?: LegacySetting): DecodedLines {
  const encoding = encodingOfStart(bytes) ?? (isUtf8(bytes) ? encodingNamed('UTF-8') : undefined);
  if (!encoding) return decodeMixed(bytes, legacy);
  const decoder = new Decoder({ encoding });
  const whole = decoder.write(bytes, true);
  const lines = split(whole).map((exact) => ({ exact, encoding }));
  return { text: readable(whole, encoding), encoding, lines, trailer: decoder.held };
}

/** The bytes of `text`: the old ones for each line that `old` has, and `encoding` for the others if it holds them. */
function assemble(old: DecodedLines, text: string, encoding: Encoding): Buffer {
  const kept = new Map<string, Line[]>();
  for (const line of old.lines) {
    const shown = readable(line.exact, line.encoding);
    const alike = kept.get(shown);
    if (alike) alike.push(line);
    else kept.set(shown, [line]);
  }
  const parts = split(text).map((part) => {
    // Lines that read the same may differ in their bytes, so each is used once, in order.
    const line = kept.get(part)?.shift() ?? { exact: part, encoding };
    return line.encoding.encode(line.exact) ?? Buffer.from(part);
  });
  return Buffer.concat([old.encoding.mark, ...parts, old.trailer ?? Buffer.alloc(0)]);
}

/**
 * The bytes of a file whose text has been changed. New lines are in the file's encoding. They are in UTF-8
 * if that cannot hold them, or if they would make the file read differently the next time.
 */
export function encodeLines(old: DecodedLines, text: string, legacy?: LegacySetting): Buffer {
  const bytes = assemble(old, text, old.encoding);
  if (!old.encoding.extendsAscii || decodeLines(bytes, legacy).text === text) return bytes;
  return assemble(old, text, encodingNamed('UTF-8'));
}
