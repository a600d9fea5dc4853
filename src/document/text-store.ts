import { appendChunk, Chunk, chunksOf, lengthOf, SMALL } from './chunk.js';
import { CR, hasLineEnd, LF, scanLineEnds } from './line-ends.js';
import { countUpTo } from './sorted.js';
import { Totals } from './totals.js';

const EMPTY = new Chunk('');
/** How much of a large chunk, on each side of an edit, moves into the small chunk that takes the edit. */
const NEAR = 512;
/** The longest match that `surelyLacks` can look for. */
export const CLUE_LENGTH = 64;
/** V8's longest string. The text of a longer document could not be read whole. */
const MAX_LENGTH = 2 ** 29 - 24;

/** Throws if edits would give a text this length, and that is too long. */
export function refuseIfTooLong(length: number): void {
  if (length > MAX_LENGTH)
    throw new RangeError(`The edits would make the text longer than ${MAX_LENGTH} characters`);
}

/**
 * A long string that is cheap to edit, with an index of its lines. It is a list of chunks, most of
 * them slices of what was loaded. Lines are counted only up to the furthest one asked about, so the
 * top of a huge file can be shown at once. Positions are UTF-16 code units.
 */
export class TextStore {
  length = 0;
  #chunks = [EMPTY];
  readonly #offsets = new Totals((index) => this.#chunk(index).length);
  readonly #lines = new Totals((index) => this.#chunk(index).breaks);
  readonly #crlfs = new Totals((index) => this.#chunk(index).crlfsBefore(Infinity));
  /** Undefined until all have been counted. */
  #breaks: number | undefined = 0;
  /** The latest estimate of the lines, and from how many chunks it was made. */
  #estimate: { lines: number; sample: number } | undefined;
  // The chunk used last: most reads are near the one before.
  #index = 0;
  #start = 0;
  #end = 0;
  /** The text of that chunk. Undefined until it is read, since the chunk may have to decode it. */
  #cachedText: string | undefined;

  #chunk(index: number): Chunk {
    return this.#chunks[index] ?? EMPTY;
  }

  #seek(pos: number): void {
    if (pos >= this.#start && (pos < this.#end || this.#end === this.length)) return;
    this.#use(this.#offsets.find(Math.max(0, pos), this.#chunks.length - 1));
  }

  #use(index: number): void {
    this.#index = index;
    this.#start = this.#offsets.before(index);
    this.#end = this.#start + this.#chunk(index).length;
    this.#cachedText = undefined;
  }

  #text(): string {
    return (this.#cachedText ??= this.#chunk(this.#index).text);
  }

  /** The code unit at `pos`, or 0 outside the text. */
  codeAt(pos: number): number {
    if (pos < 0 || pos >= this.length) return 0;
    this.#seek(pos);
    return this.#text().charCodeAt(pos - this.#start);
  }

  clamp(pos: number): number {
    return pos < 0 ? 0 : pos > this.length ? this.length : pos;
  }

  /** The text from `from` to the end of its chunk, or to `to`. It costs no copy, and cuts no pair. */
  piece(from: number, to = this.length): string {
    this.#seek(from);
    return this.#text().slice(from - this.#start, to - this.#start);
  }

  slice(from = 0, to = this.length): string {
    if (from >= this.#start && from < to && to <= this.#end)
      return this.#text().slice(from - this.#start, to - this.#start);
    let text = '';
    to = this.clamp(to);
    for (let pos = this.clamp(from); pos + text.length < to;) text += this.piece(pos + text.length, to);
    return text;
  }

  /** As `slice`, for text that is kept: a short slice would keep its whole chunk alive. */
  copy(from: number, to: number): string {
    const text = this.slice(from, to);
    return text.length > SMALL ? text : ` ${text}`.slice(1);
  }

  /** Puts `text` in place of the range, which must lie in the store. */
  replace(from: number, to: number, text: string): void {
    if (this.#replaceInLine(from, to, text)) return;
    if (Math.max(text.length, to - from) > SMALL * 16) this.#breaks = undefined;
    if (this.#breaks !== undefined) {
      const before = this.codeAt(from - 1) === CR ? '\r' : '';
      const after = this.codeAt(to) === LF ? '\n' : '';
      this.#breaks +=
        scanLineEnds(before + text + after) - scanLineEnds(before + this.slice(from, to) + after);
    }
    // One more code unit on each side is taken in, as it may come to form a pair with the new text.
    this.#seek(Math.min(to, this.length - 1));
    const last = this.#index;
    const tail = this.#text().slice(to - this.#start);
    this.#seek(from - 1);
    const first = this.#index;
    const head = this.#text().slice(0, from - this.#start);
    const size = head.length + text.length + tail.length;
    const added = size <= SMALL ? [new Chunk(head + text + tail)] : chunksOf(cutAround(head, text, tail));

    if (added.length < 1000) this.#chunks.splice(first, last - first + 1, ...added);
    else this.#chunks = this.#chunks.slice(0, first).concat(added, this.#chunks.slice(last + 1));
    this.length += text.length - (to - from);
    this.#forgetAfter(first);
  }

  /** Makes an edit that stays inside one small chunk and changes no line end, as typing does. False for any other. */
  #replaceInLine(from: number, to: number, text: string): boolean {
    this.#seek(Math.max(0, from - 1));
    const start = this.#start;
    const growth = text.length - (to - from);
    const size = this.#end - start + growth;
    // At the chunk's end, the new text could come to form a pair with the next chunk.
    if (size <= 0 || size > SMALL || (to >= this.#end && this.#end < this.length)) return false;
    const old = this.#text();
    const head = old.slice(0, from - start);
    if (head.endsWith('\r') || hasLineEnd(text + old.slice(from - start, to - start))) return false;
    this.#cachedText = head + text + old.slice(to - start);
    this.#chunks[this.#index] = new Chunk(this.#cachedText);
    this.#offsets.forgetAfter(this.#index);
    this.#end += growth;
    this.length += growth;
    return true;
  }

  /** Adds chunks at the end, in a time that depends only on their number. */
  append(added: readonly Chunk[]): void {
    const last = this.#chunks.length - 1;
    if (this.length === 0) this.#chunks = [];
    for (const chunk of added) appendChunk(this.#chunks, chunk);
    if (this.#chunks.length === 0) this.#chunks = [EMPTY];
    this.length += lengthOf(added);
    this.#breaks = undefined;
    this.#forgetAfter(last);
  }

  /** To be called when the chunks from `index` on have changed. */
  #forgetAfter(index: number): void {
    this.#offsets.forgetAfter(index);
    this.#lines.forgetAfter(index);
    this.#crlfs.forgetAfter(index);
    this.#estimate = undefined;
    this.#use(index);
  }

  /** The text of a range, as chunks. Those that lie in it whole are the store's own. */
  chunksIn(from: number, to: number): Chunk[] {
    const chunks: Chunk[] = [];
    for (let pos = from; pos < to; pos = this.#end) {
      this.#seek(pos);
      const isWhole = pos === this.#start && to >= this.#end;
      chunks.push(isWhole ? this.#chunk(this.#index) : new Chunk(this.piece(pos, to)));
    }
    return chunks;
  }

  /**
   * Whether a search can pass over a range without decoding it, because `clue` matches nowhere in it. The clue must
   * match only ASCII, and no line end. False also if there is nothing to decode, as the search itself is as quick then.
   */
  surelyLacks(from: number, to: number, clue: RegExp): boolean {
    const last = this.#chunks.length - 1;
    const chunks = this.#chunks.slice(this.#offsets.find(from, last), this.#offsets.find(to - 1, last) + 1);
    if (!chunks.some(({ needsDecoding }) => needsDecoding)) return false;
    // Only the seams are joined: joining the chunks would take longer than searching them.
    let before = '';
    for (const { stored } of chunks) {
      if (clue.test(stored) || clue.test(before + stored.slice(0, CLUE_LENGTH))) return false;
      before = (before + stored.slice(-CLUE_LENGTH)).slice(-CLUE_LENGTH);
    }
    return true;
  }

  /** Whether the text of these chunks is at `pos`. */
  holds(pos: number, chunks: readonly Chunk[]): boolean {
    if (pos + lengthOf(chunks) > this.length) return false;
    return chunks.every((chunk) => {
      const start = pos;
      pos += chunk.length;
      this.#seek(start);
      const isOwn = start === this.#start && chunk === this.#chunk(this.#index);
      return isOwn || this.slice(start, pos) === chunk.text;
    });
  }

  /** As `replace`, in a time that depends only on the number of chunks. */
  replaceChunks(from: number, to: number, added: readonly Chunk[]): void {
    const chunks = this.chunksIn(0, from);
    for (const chunk of added.concat(this.chunksIn(to, this.length))) appendChunk(chunks, chunk);
    this.#chunks = chunks.length > 0 ? chunks : [EMPTY];
    this.length = lengthOf(chunks);
    this.#forgetAfter(0);
    if (this.#breaks !== undefined) this.#breaks = this.#lines.before(chunks.length);
  }

  /** Reads the whole text the first time. `hasLine` and `estimatedLineCount` do not. */
  get lineCount(): number {
    return (this.#breaks ??= this.#lines.before(this.#chunks.length)) + 1;
  }

  /** Exact for a short text, and once `lineCount` was asked or line `seen` is near the end. */
  estimatedLineCount(seen: number): number {
    if (this.#breaks !== undefined) return this.lineCount;
    const sample = this.#lines.find(seen + 1000, this.#chunks.length - 1) + 16;
    if (sample >= this.#chunks.length) return this.lineCount;
    if (!this.#estimate || this.#estimate.sample < sample) {
      const lines = Math.ceil((this.#lines.before(sample) * this.length) / this.#offsets.before(sample)) + 1;
      this.#estimate = { lines, sample };
    }
    return this.#estimate.lines;
  }

  hasLine(line: number): boolean {
    if (line <= 0 || this.#breaks !== undefined) return line >= 0 && line <= (this.#breaks ?? 0);
    return this.#lines.find(line - 1, this.#chunks.length) < this.#chunks.length;
  }

  clampLine(line: number): number {
    return line <= 0 ? 0 : this.hasLine(line) ? line : this.lineCount - 1;
  }

  lineOf(pos: number): number {
    if (pos <= 0 || this.#breaks === 0) return 0;
    this.#seek(pos);
    const inChunk = countUpTo(this.#chunk(this.#index).lineStarts, pos - this.#start);
    return this.#lines.before(this.#index) + inChunk;
  }

  /** The end of the text for a line past the last. */
  lineStart(line: number): number {
    if (line <= 0) return 0;
    if (this.#breaks !== undefined && line > this.#breaks) return this.length;
    const index = this.#lines.find(line - 1, this.#chunks.length - 1);
    const offset = this.#chunk(index).lineStarts[line - 1 - this.#lines.before(index)];
    return offset === undefined ? this.length : this.#offsets.before(index) + offset;
  }

  /** Where the line's text ends, before its line end. */
  lineEnd(line: number): number {
    if (line < 0) return 0;
    if (!this.hasLine(line + 1)) return this.length;
    const next = this.lineStart(line + 1);
    return this.codeAt(next - 1) === LF && this.codeAt(next - 2) === CR ? next - 2 : next - 1;
  }

  /** The number of CR LF pairs that end at or before `pos`. */
  crlfsBefore(pos: number): number {
    this.#seek(pos);
    return this.#crlfs.before(this.#index) + this.#chunk(this.#index).crlfsBefore(pos - this.#start);
  }
}

/** The pieces of an edit, with its surroundings cut off so that the next edit nearby is cheap. */
function cutAround(head: string, text: string, tail: string): string[] {
  const cut = Math.max(0, head.length - NEAR);
  return [head.slice(0, cut), head.slice(cut), text, tail.slice(0, NEAR * 2), tail.slice(NEAR * 2)];
}
