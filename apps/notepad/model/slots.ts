/** Indicator and marker numbers, handed out so that no two users collide. */

export const BOOKMARK = 20;
export const BOOKMARK_MASK = 1 << BOOKMARK;

/** Notepad's own indicators: matches in sight, Mark All, and the range of "in selection". */
export const INDICATOR = { match: 42, mark: 43, scope: 8 };

/** A range of numbers. */
class Slots {
  readonly #taken = new Set<number>();

  constructor(
    private readonly what: string,
    private readonly first: number,
    private readonly last: number,
  ) {}

  /** Gives the first of `count` numbers in a row. Throws if there are not that many. */
  allocate(count = 1): number {
    if (!Number.isInteger(count) || count < 1) throw new TypeError(`Cannot allocate ${count} ${this.what}`);
    for (let start = this.first; start + count - 1 <= this.last; start++) {
      const numbers = Array.from({ length: count }, (_, offset) => start + offset);
      if (numbers.some((number) => this.#taken.has(number))) continue;
      for (const number of numbers) this.#taken.add(number);
      return start;
    }
    throw new RangeError(`There are not ${count} free ${this.what} in a row`);
  }

  release(start: number, count = 1): void {
    for (let number = start; number < start + count; number++) this.#taken.delete(number);
  }
}

export const freeIndicators = (): Slots => new Slots('indicators', INDICATOR.scope + 1, INDICATOR.match - 1);
export const freeMarkers = (): Slots => new Slots('markers', 0, BOOKMARK - 1);
