import type { Change } from './change.js';
import type { Range } from './range.js';

/**
 * Edits at many ranges, from the first to the last. Moving all of them at each edit would take the square
 * of their number, so those ahead are moved only when an edit reaches them, or their turn comes.
 */
export class Sweep {
  /** The ranges before this index are where they belong. The others have yet to move by `#shift`. */
  #settled = 0;
  #shift = 0;

  /** The ranges are in order. */
  constructor(private readonly ranges: readonly Range[]) {}

  run(edit: (range: Range) => void): void {
    try {
      for (const [index, range] of this.ranges.entries()) {
        this.#settleWhile(() => this.#settled <= index);
        edit(range);
      }
    } finally {
      this.#settleWhile(() => true);
    }
  }

  track(change: Change): void {
    const isInsertion = change.kind === 'insert';
    this.#settleWhile((next) => next.start.pos + this.#shift <= (isInsertion ? change.pos : change.end));
    for (let index = this.#settled - 1; (this.ranges[index]?.end.pos ?? -1) >= change.pos; index--)
      this.ranges[index]?.track(change);
    this.#shift += isInsertion ? change.length : -change.length;
  }

  #settleWhile(test: (next: Range) => boolean): void {
    for (let next; (next = this.ranges[this.#settled]) && test(next); this.#settled++)
      next.shift(this.#shift);
  }
}
