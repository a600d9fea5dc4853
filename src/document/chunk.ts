import { CR, isLineEndCode, LF, scanLineEnds, withLineEnds, type LineEnd } from './line-ends.js';
import { countUnits, decode, isAscii, isContinuation } from './utf8.js';

/** Offsets in a chunk must fit in 16 bits. */
const MAX_LENGTH = 0xffff;
/** Text is loaded in chunks of about this size. */
export const LARGE = 32_768;
/** An edit copies its chunk, so edited chunks stay below this size. */
export const SMALL = 4096;
/** So many packed chunks also have their text at hand: those that were decoded last. */
const RECENT = 16;
/** A chunk that had to be decoded so often keeps its text, so that reading here and there does not stay slow. */
const MAX_DECODINGS = 4;

/** Whether the two code units are a CR LF or a surrogate pair, which belong together. */
export function isPair(before: number, after: number): boolean {
  return (before === CR && after === LF) || (before >> 10 === 0x36 && after >> 10 === 0x37);
}

const recent: Chunk[] = [];

/**
 * A piece of a document's text, which never changes. What is known of its lines is worked out on first need.
 *
 * A chunk may be packed: what it stores must be decoded to give its text. UTF-8 that was loaded stays bytes, since a
 * string with one character beyond Latin-1 takes two bytes for each. And a chunk whose line ends were converted
 * shares what the old one stores, and converts that when it is read.
 */
export class Chunk {
  /** The text, or its UTF-8 with a character for each byte. */
  #stored: string;
  #isBytes: boolean;
  /** If it is set, the text has this in place of each line end that is stored. */
  #lineEnd: LineEnd | undefined;
  /** Undefined while it would have to be decoded. */
  #text: string | undefined;
  #decodings = 0;
  #breaks = -1;
  #starts: Uint16Array | undefined;

  /** `length` counts the code units of the text. If that is not the length of `stored`, then that holds UTF-8. */
  constructor(
    stored: string,
    readonly length = stored.length,
  ) {
    this.#stored = stored;
    this.#isBytes = length !== stored.length;
    this.#text = this.#isBytes ? undefined : stored;
  }

  /** Its text with every line end converted, which makes it `length` long. That is one chunk, unless it is too long for one. */
  withLineEnd(lineEnd: LineEnd, length: number): Chunk[] {
    if (length > MAX_LENGTH) return chunksOf([withLineEnds(this.text, lineEnd)]);
    const converted = new Chunk(this.#stored, length);
    converted.#isBytes = this.#isBytes;
    converted.#lineEnd = lineEnd;
    converted.#text = undefined;
    converted.#breaks = this.#breaks;
    return [converted];
  }

  get text(): string {
    return this.#text ?? this.#decode();
  }

  get isPacked(): boolean {
    return this.#isBytes || this.#lineEnd !== undefined;
  }

  /** Whether reading its text means decoding it. */
  get needsDecoding(): boolean {
    return this.#text === undefined;
  }

  /** What it stores. A run of ASCII with no line end in it reads the same there as in its text. */
  get stored(): string {
    return this.#stored;
  }

  /** Its text, or the UTF-8 of that if it stores bytes. */
  undecoded(): string | Buffer {
    const content = this.#converted(this.#stored);
    return this.#isBytes ? Buffer.from(content, 'latin1') : content;
  }

  #converted(content: string): string {
    return this.#lineEnd ? withLineEnds(content, this.#lineEnd) : content;
  }

  #decode(): string {
    const text = (this.#text = this.#converted(this.#isBytes ? decode(this.#stored) : this.#stored));
    if (++this.#decodings === MAX_DECODINGS) this.unpack();
    const oldest = recent.push(this) > RECENT ? recent.shift() : undefined;
    if (oldest?.isPacked) oldest.#text = undefined;
    return text;
  }

  /** Stores its text from now on. */
  unpack(): void {
    this.#stored = this.text;
    this.#isBytes = false;
    this.#lineEnd = undefined;
  }

  /** Its first (0) or last (-1) code unit, as far as `isPair` is concerned: bytes hold only whole characters. */
  #edge(index: 0 | -1): number {
    const code = this.#stored.at(index)?.charCodeAt(0) ?? 0;
    return this.#lineEnd && isLineEndCode(code) ? (this.#lineEnd.at(index)?.charCodeAt(0) ?? 0) : code;
  }

  /** Whether the end of this chunk and the start of the next belong together. */
  pairsWith(next: Chunk): boolean {
    return isPair(this.#edge(-1), next.#edge(0));
  }

  /** The number of line ends. */
  get breaks(): number {
    if (this.#breaks < 0) this.#breaks = scanLineEnds(this.#stored);
    return this.#breaks;
  }

  /** The offset after each line end. */
  get lineStarts(): Uint16Array {
    if (!this.#starts) scanLineEnds(this.text, (this.#starts = new Uint16Array(this.breaks)));
    return this.#starts;
  }

  /** The number of CR LF pairs that end at or before `offset`. */
  crlfsBefore(offset: number): number {
    const { text } = this;
    let count = 0;
    for (let at = -2; (at = text.indexOf('\r\n', at + 2)) >= 0 && at + 2 <= offset;) count++;
    return count;
  }
}

/** Chunks that hold `pieces` in order, with no pair cut in two. Large pieces are sliced, not copied. */
export function chunksOf(pieces: readonly string[]): Chunk[] {
  const texts: string[] = [];
  for (const piece of pieces) {
    for (let start = 0; start < piece.length;) {
      const last = texts.at(-1) ?? '';
      if (last !== '' && last.length + piece.length - start <= SMALL / 2) {
        texts[texts.length - 1] = last + piece.slice(start);
        break;
      }
      if (isPair(last.charCodeAt(last.length - 1), piece.charCodeAt(start))) {
        texts[texts.length - 1] = last + piece.charAt(start++);
        continue;
      }
      let end = Math.min(piece.length, start + LARGE);
      if (isPair(piece.charCodeAt(end - 1), piece.charCodeAt(end))) end++;
      texts.push(piece.slice(start, end));
      start = end;
    }
  }
  return texts.map((text) => new Chunk(text));
}

/** Chunks that hold a copy of valid UTF-8, with no character or CR LF cut in two. */
export function chunksOfUtf8(bytes: Buffer): Chunk[] {
  const stored = bytes.toString('latin1');
  const chunks: Chunk[] = [];
  for (let start = 0, end: number; start < stored.length; start = end) {
    end = Math.min(stored.length, start + LARGE);
    if (isPair(stored.charCodeAt(end - 1), stored.charCodeAt(end))) end++;
    while (isContinuation(stored.charCodeAt(end))) end++;
    const own = bytes.subarray(start, end);
    chunks.push(new Chunk(stored.slice(start, end), isAscii(own) ? own.length : countUnits(own)));
  }
  return chunks;
}

export function lengthOf(chunks: readonly Chunk[]): number {
  return chunks.reduce((sum, { length }) => sum + length, 0);
}

export function breaksOf(chunks: readonly Chunk[]): number {
  return chunks.reduce((sum, { breaks }) => sum + breaks, 0);
}

/** Strings that are added together are not copied until they are read. */
export function textOf(chunks: readonly Chunk[]): string {
  return chunks.reduce((text, chunk) => text + chunk.text, '');
}

/** Adds a chunk to a list. If its first code unit ends a pair, that moves to the chunk before. */
export function appendChunk(chunks: Chunk[], chunk: Chunk): void {
  const last = chunks.at(-1);
  if (last?.pairsWith(chunk)) {
    chunks[chunks.length - 1] = new Chunk(last.text + chunk.text.charAt(0));
    if (chunk.length > 1) chunks.push(new Chunk(chunk.text.slice(1)));
  } else if (chunk.length > 0) chunks.push(chunk);
}
