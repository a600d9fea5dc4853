/** Hunks are stored in pages, so that millions of them never have to be copied. */
const PAGE_BITS = 7;
const PAGE_SIZE = 1 << PAGE_BITS;

/**
 * Where two versions of a list differ: in each hunk, a range of the old items gave way to a range of new
 * ones. The items are the code units of a text, or its lines. Hunks ascend, and may touch.
 */
export class Hunks {
  count = 0;
  /** How far the items after all hunks have moved. */
  shift = 0;
  /** Four numbers for each hunk: the two ends of one range, then of the other. */
  #pages: Int32Array[] = [];
  /** Which of the four is the start of the old range. */
  #oldColumn = 0;
  /** The hunk that was found last. Positions are mostly asked for in order. */
  #recent = 0;

  #cell(index: number, column: number): number {
    return this.#pages[index >> PAGE_BITS]?.[(index % PAGE_SIZE) * 4 + column] ?? 0;
  }

  oldFrom(index: number): number {
    return this.#cell(index, this.#oldColumn);
  }

  oldTo(index: number): number {
    return this.#cell(index, this.#oldColumn + 1);
  }

  newFrom(index: number): number {
    return this.#cell(index, 2 - this.#oldColumn);
  }

  newTo(index: number): number {
    return this.#cell(index, 3 - this.#oldColumn);
  }

  /** Adds a hunk that makes the list longer by `growth`. If it overlaps the last one, the two become one. */
  add(from: number, to: number, growth: number): void {
    const { shift } = this;
    const overlaps = this.count > 0 && from < this.oldTo(this.count - 1);
    const index = overlaps ? this.count - 1 : this.count++;
    const page = (this.#pages[index >> PAGE_BITS] ??= new Int32Array(PAGE_SIZE * 4));
    const row = (index % PAGE_SIZE) * 4;
    if (overlaps) to = Math.max(to, this.oldTo(index));
    else {
      page[row] = from;
      page[row + 2] = from + shift;
    }
    page[row + 1] = to;
    page[row + 3] = to + shift + growth;
    this.shift += growth;
  }

  /** The same hunks, from the new version back to the old. */
  inverted(): Hunks {
    const other = new Hunks();
    other.count = this.count;
    other.shift = 0 - this.shift;
    other.#pages = this.#pages;
    other.#oldColumn = 2 - this.#oldColumn;
    return other;
  }

  /** The first hunk that ends at `pos` or later; `count` if there is none. */
  reaching(pos: number): number {
    let low = 0;
    let high = this.count;
    const recent = this.#recent;
    if (recent > 0 && this.oldTo(recent - 1) < pos) low = recent;
    if (low + 16 < high && this.oldTo(low + 16) >= pos) high = low + 16;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.oldTo(middle) < pos) low = middle + 1;
      else high = middle;
    }
    return (this.#recent = low);
  }

  /**
   * Where an old position is in the new version. One that is inside a hunk, or at its edge, goes `before` the
   * hunk's new items or `after` them. `nearest` is as `before`, but the end of what was replaced stays an end.
   */
  map(pos: number, side: 'before' | 'after' | 'nearest'): number {
    let index = this.reaching(pos);
    if (index === this.count) return pos + this.shift;
    if (pos < this.oldFrom(index)) return pos + this.newFrom(index) - this.oldFrom(index);
    if (side === 'after') {
      while (index + 1 < this.count && this.oldFrom(index + 1) <= pos) index++;
      return this.newTo(index);
    }
    const staysAtEnd = side === 'nearest' && pos === this.oldTo(index) && pos > this.oldFrom(index);
    return staysAtEnd ? this.newTo(index) : this.newFrom(index);
  }
}
