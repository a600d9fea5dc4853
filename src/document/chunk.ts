import { CR, LF, scanLineEnds } from './line-ends.js';

/** Text is loaded in pieces of this size; offsets in one must fit in 16 bits. */
export const LARGE = 32_768;
/** An edit copies its chunk, so edited chunks stay below this size. */
export const SMALL = 4096;

/** Whether the two code units are a CR LF or a surrogate pair, which belong together. */
export function isPair(before: number, after: number): boolean {
  return (before === CR && after === LF) || (before >> 10 === 0x36 && after >> 10 === 0x37);
}

/** A piece of a document's text. What is known of its lines is worked out on first need. */
export class Chunk {
  #breaks = -1;
  #starts: Uint16Array | undefined;

  constructor(readonly text: string) {}

  /** The number of line ends. */
  get breaks(): number {
    if (this.#breaks < 0) this.#breaks = scanLineEnds(this.text);
    return this.#breaks;
  }

  /** The offset after each line end. */
  get lineStarts(): Uint16Array {
    if (!this.#starts) scanLineEnds(this.text, (this.#starts = new Uint16Array(this.breaks)));
    return this.#starts;
  }

  /** The number of CR LF pairs that end at or before `offset`. */
  crlfsBefore(offset: number): number {
    let count = 0;
    for (let at = -2; (at = this.text.indexOf('\r\n', at + 2)) >= 0 && at + 2 <= offset;) count++;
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

export function lengthOf(chunks: readonly Chunk[]): number {
  return chunks.reduce((length, { text }) => length + text.length, 0);
}

/** Adds a chunk to a list. If its first code unit ends a pair, that moves to the chunk before. */
export function appendChunk(chunks: Chunk[], chunk: Chunk): void {
  const last = chunks.at(-1)?.text ?? '';
  const { text } = chunk;
  if (isPair(last.charCodeAt(last.length - 1), text.charCodeAt(0))) {
    chunks[chunks.length - 1] = new Chunk(last + text.charAt(0));
    if (text.length > 1) chunks.push(new Chunk(text.slice(1)));
  } else if (text !== '') chunks.push(chunk);
}
