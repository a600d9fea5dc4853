import { appendChunk, chunksOf, LARGE, type Chunk } from './chunk.js';
import { Hunks } from './hunks.js';
import { CR, isLineEndCode, LF, scanLineEnds } from './line-ends.js';
import { Rewrite } from './rewrite.js';
import { refuseIfTooLong, type TextStore } from './text-store.js';

/**
 * Builds a `Rewrite` from edits that ascend, and leaves the store as it is. An edit is a `replace`,
 * and then a `write` for each piece of its new text.
 *
 * A line end is counted at its first code unit: each CR is one, and each LF that follows no CR.
 */
export class RewriteBuilder {
  /** Whether an edit has put line ends in place of line ends. */
  replacesLineEnds = false;
  readonly #store: TextStore;
  readonly #positions = new Hunks();
  readonly #lines = new Hunks();
  readonly #chunks: Chunk[] = [];
  /** New text that is too short yet for a chunk. */
  #pending = '';
  #start = -1;
  /** The old text has been dealt with up to here. */
  #reached = 0;
  /** The last code unit of the new text. */
  #lastCode = 0;
  /** The last edit, whose effect on lines is not noted yet. Edits that meet inside a CR LF count as one. */
  #editStart = -1;
  #endsRemoved = 0;
  #endsInserted = 0;
  /** The text that was written last, and its line ends. Most edits insert what the one before did. */
  #written = '';
  #endsWritten = 0;

  constructor(store: TextStore) {
    this.#store = store;
  }

  /** Begins an edit that puts `length` code units in place of a range. */
  replace(from: number, to: number, length: number): void {
    const store = this.#store;
    if (this.#start < 0) {
      // A CR before the first edit is taken in, as it may come to form a pair with the new text.
      this.#start = this.#reached = store.codeAt(from - 1) === CR ? from - 1 : from;
      this.#lastCode = store.codeAt(this.#start - 1);
    }
    if (from > this.#reached) this.#keepUpTo(from);
    else if (!this.#isInCrlf(from)) this.#noteLines();
    if (this.#editStart < 0) this.#editStart = from;
    this.#endsRemoved += this.#countEnds(from, to);
    this.#reached = to;
    this.#positions.add(from, to, length - (to - from));
    // Only the text up to here is certain. Later edits may remove the rest.
    refuseIfTooLong(to + this.#positions.shift);
  }

  write(text: string): void {
    if (text === '') return;
    if (text !== this.#written) this.#endsWritten = scanLineEnds((this.#written = text));
    this.#endsInserted += this.#endsWritten;
    if (this.#lastCode === CR && text.charCodeAt(0) === LF) this.#endsInserted--;
    this.#append(text);
  }

  /** Undefined if there was no edit. */
  finish(): Rewrite | undefined {
    if (this.#start < 0) return undefined;
    const store = this.#store;
    refuseIfTooLong(store.length + this.#positions.shift);
    if (store.codeAt(this.#reached) === LF) this.#keepUpTo(this.#reached + 1);
    else this.#noteLines();
    this.#flush();
    const removed = store.chunksIn(this.#start, this.#reached);
    return new Rewrite(this.#start, removed, this.#chunks, this.#positions, this.#lines);
  }

  #isInCrlf(pos: number): boolean {
    return this.#store.codeAt(pos) === LF && this.#store.codeAt(pos - 1) === CR;
  }

  #countEnds(from: number, to: number): number {
    const store = this.#store;
    if (to - from > 16) {
      return (
        store.lineOf(to) + Number(this.#isInCrlf(to)) - store.lineOf(from) - Number(this.#isInCrlf(from))
      );
    }
    let count = 0;
    for (let pos = from; pos < to; pos++)
      if (isLineEndCode(store.codeAt(pos)) && !this.#isInCrlf(pos)) count++;
    return count;
  }

  /** Takes over the old text as it is, sharing the chunks of a long stretch. */
  #keepUpTo(to: number): void {
    const store = this.#store;
    const from = this.#reached;
    // An LF after an edit may have lost its CR, or gained one.
    const gained =
      store.codeAt(from) === LF ? Number(this.#isInCrlf(from)) - Number(this.#lastCode === CR) : 0;
    this.#noteLines(gained);
    this.#reached = to;
    if (to - from <= LARGE) return this.#append(store.slice(from, to));
    this.#flush();
    for (const chunk of store.chunksIn(from, to)) appendChunk(this.#chunks, chunk);
    this.#lastCode = store.codeAt(to - 1);
  }

  /** Ends the last edit, with a hunk if it has changed the number of lines. */
  #noteLines(gained = 0): void {
    const from = this.#editStart;
    const growth = this.#endsInserted - this.#endsRemoved + gained;
    this.replacesLineEnds ||= this.#endsInserted > 0 && this.#endsRemoved > 0;
    this.#editStart = -1;
    this.#endsInserted = this.#endsRemoved = 0;
    if (from < 0 || growth === 0) return;
    const store = this.#store;
    const to = this.#reached;
    const first = store.lineOf(from);
    const last = store.lineOf(to);
    // A line that starts where the edit ends, before and after, is not a part of it.
    const wasAtLineStart = to === 0 || (isLineEndCode(store.codeAt(to - 1)) && !this.#isInCrlf(to));
    const isAtLineStart = from === to || this.#lastCode === 0 || isLineEndCode(this.#lastCode);
    const sparesLast = wasAtLineStart && isAtLineStart && last - first + growth >= 0;
    this.#lines.add(first, sparesLast ? last : last + 1, growth);
  }

  #append(text: string): void {
    // V8 copies strings that were added together when they are first read, and does that faster than `join`.
    this.#pending += text;
    this.#lastCode = text.charCodeAt(text.length - 1);
    if (this.#pending.length >= LARGE * 4) this.#flush();
  }

  #flush(): void {
    for (const chunk of chunksOf([this.#pending])) {
      // Counted now, a little at a time, and not all at once by the first frame after the change.
      void chunk.breaks;
      appendChunk(this.#chunks, chunk);
    }
    this.#pending = '';
  }
}
