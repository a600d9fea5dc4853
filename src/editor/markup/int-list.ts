import type { Hunks } from '../../document/hunks.js';

export type Cells = Int32Array | Uint8Array;

const ZEROS = new Uint8Array(2 ** 14);

function isZeroBlock({ buffer, byteOffset, BYTES_PER_ELEMENT }: Cells, index: number): boolean {
  return Buffer.from(buffer, byteOffset + index * BYTES_PER_ELEMENT, ZEROS.length).equals(ZEROS);
}

/** Copies cells in the way that is quicker for their number. */
function copy(source: Cells, from: number, end: number, target: Cells, to: number): void {
  if (end - from < 64) while (from < end) target[to++] = source[from++] ?? 0;
  else target.set(source.subarray(from, end), to);
}

/** The first index from `from` on whose cell is not 0, or else the number of cells. */
function skipZeros(cells: Cells, from: number): number {
  const blockLength = ZEROS.length / cells.BYTES_PER_ELEMENT;
  for (let index = from; index < cells.length; index++) {
    if (cells[index] !== 0) return index;
    // The system compares a block of memory many times as fast.
    const isAtBlock = index > from + 64 && index % blockLength === 0 && index + blockLength <= cells.length;
    if (isAtBlock && isZeroBlock(cells, index)) index += blockLength - 1;
  }
  return cells.length;
}

/**
 * A number for each line or character, in a typed array with a gap at the last edit. It takes room only
 * up to the last index that was set; beyond that every value is 0.
 */
export class IntList {
  length = 0;
  #cells: Cells;
  #gap = 0;
  readonly #make: new (length: number) => Cells;

  constructor(make: new (length: number) => Cells) {
    this.#make = make;
    this.#cells = new make(0);
  }

  #slot(index: number): number {
    return index < this.#gap ? index : index + this.#cells.length - this.length;
  }

  get(index: number): number {
    return index < 0 || index >= this.length ? 0 : (this.#cells[this.#slot(index)] ?? 0);
  }

  set(index: number, value: number): void {
    if (index < this.length) this.#cells[this.#slot(index)] = value;
    else this.fill(index, index + 1, value);
  }

  fill(from: number, to: number, value: number): void {
    if (value === 0) to = Math.min(to, this.length);
    if (from >= to) return;
    if (to > this.length) this.#open(this.length, to - this.length, 0);
    const gap = this.#gap;
    if (from < gap) this.#cells.fill(value, from, Math.min(to, gap));
    if (to > gap) this.#cells.fill(value, this.#slot(Math.max(from, gap)), this.#slot(to - 1) + 1);
  }

  /** The cells of a range, to be read and written directly until the list next changes. The list grows to hold them. */
  span(from: number, to: number): Cells {
    if (to > this.length) this.#open(this.length, to - this.length, 0);
    if (from < this.#gap && this.#gap < to) this.#moveGap(to);
    const start = this.#slot(from);
    return this.#cells.subarray(start, start + to - from);
  }

  insert(at: number, count: number, value = 0): void {
    if (at < this.length) this.#open(at, count, value);
    else this.fill(at, at + count, value);
  }

  remove(at: number, count: number): void {
    if (at >= this.length) return;
    this.#moveGap(at);
    this.length -= Math.min(count, this.length - at);
  }

  /**
   * Moves the values as `hunks` say. In a hunk, as many old values as there is room for go on, and `dropped`
   * is told of the others that are not 0, with the nearest index left. A new index takes the `inherited` bits
   * of the value after its hunk.
   */
  remap(hunks: Hunks, inherited = 0, dropped?: (value: number, nearest: number) => void): void {
    const { length } = this;
    if (length === 0 || hunks.count === 0) return;
    const old = this.span(0, length);
    const cells = new this.#make(hunks.map(length, 'after'));
    let from = 0;
    let to = 0;
    for (let index = 0, nextSet = 0; index < hunks.count && hunks.oldFrom(index) < length; index++) {
      // Most lists are mostly 0, and hunks among zeros need no work.
      nextSet = skipZeros(old, Math.max(nextSet, from));
      if (nextSet > hunks.oldTo(index) + 16) {
        index = hunks.reaching(nextSet) - 1;
        from = hunks.oldTo(index);
        to = hunks.newTo(index);
        continue;
      }
      const oldTo = Math.min(length, hunks.oldTo(index));
      const newFrom = hunks.newFrom(index);
      const newTo = hunks.newTo(index);
      const kept = Math.min(oldTo - hunks.oldFrom(index), newTo - newFrom);
      const keptEnd = hunks.oldFrom(index) + kept;
      copy(old, Math.max(from, nextSet), keptEnd, cells, to + Math.max(0, nextSet - from));
      for (let gone = Math.max(keptEnd, nextSet); dropped && gone < oldTo; gone++)
        if (old[gone] !== 0) dropped(old[gone] ?? 0, Math.max(newFrom, newTo - 1));
      const value = oldTo < length ? (old[oldTo] ?? 0) & inherited : 0;
      if (value !== 0) cells.fill(value, newFrom + kept, newTo);
      from = oldTo;
      to = newTo;
    }
    copy(old, from, length, cells, to);
    this.#cells = cells;
    this.length = this.#gap = cells.length;
  }

  clear(): void {
    this.#cells = new this.#make(0);
    this.length = this.#gap = 0;
  }

  /** The first index from `from` on, in `direction` and below `end`, whose value has (or lacks) a bit of `mask`; else -1. */
  find(from: number, direction: number, mask: number, has: boolean, end = Infinity): number {
    const cells = this.#cells;
    const gap = this.#gap;
    const length = this.length;
    const gapSize = cells.length - length;
    if (from >= length && !has) return from;
    if (direction < 0) from = Math.min(from, length - 1);
    const limit = end < length ? end : length;
    for (let index = from; index >= 0 && index < limit; index += direction) {
      if ((((cells[index < gap ? index : index + gapSize] ?? 0) & mask) !== 0) === has) return index;
    }
    return has || direction < 0 || from < 0 || end <= length ? -1 : length;
  }

  #moveGap(to: number): void {
    const size = this.#cells.length - this.length;
    if (to < this.#gap) this.#cells.copyWithin(to + size, to, this.#gap);
    else this.#cells.copyWithin(this.#gap, this.#gap + size, to + size);
    this.#gap = to;
  }

  #open(at: number, count: number, value: number): void {
    this.#moveGap(at);
    const old = this.#cells;
    if (old.length < this.length + count) {
      this.#cells = new this.#make(Math.ceil((this.length + count) * 1.5) + 64);
      this.#cells.set(old.subarray(0, at));
      this.#cells.set(old.subarray(old.length - (this.length - at)), this.#cells.length - (this.length - at));
    }
    this.#cells.fill(value, at, at + count);
    this.#gap += count;
    this.length += count;
  }
}
