import { countUpTo } from './sorted.js';

/** Running totals of the sizes of a list's items, worked out only as far as they are asked for. */
export class Totals {
  readonly #before = [0];
  #known = 1;

  constructor(readonly sizeOf: (index: number) => number) {}

  forgetAfter(index: number): void {
    if (this.#known > index + 1) this.#known = index + 1;
  }

  /** The total of the items before `index`. */
  before(index: number): number {
    const totals = this.#before;
    for (; this.#known <= index; this.#known++) {
      totals[this.#known] = (totals[this.#known - 1] ?? 0) + this.sizeOf(this.#known - 1);
    }
    return totals[index] ?? 0;
  }

  /** The last of the indexes up to `last` that has at most `total` before it. */
  find(total: number, last: number): number {
    while (this.#known <= last && this.before(this.#known - 1) <= total) this.before(this.#known);
    return countUpTo(this.#before, total, Math.min(this.#known, last + 1)) - 1;
  }
}
