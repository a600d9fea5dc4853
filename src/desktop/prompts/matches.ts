/** Filtering a list that may be very long, and may still be growing. */

/** The ranks, from the best: the whole text, its start, the start of a word, any substring, and scattered letters. */
const RANKS = 5;
const NO_MATCH = -1;
/** The clock is read after so many items. */
const ITEMS_PER_CHECK = 512;

const fold = (text: string): string => text.normalize().toLowerCase();

function rankOf(text: string, query: string, letters: readonly string[]): number {
  let from = 0;
  for (const letter of letters) {
    from = text.indexOf(letter, from) + letter.length;
    if (from < letter.length) return NO_MATCH;
  }
  let at = text.indexOf(query);
  if (at < 0) return 4;
  if (at === 0) return text.length === query.length ? 0 : 1;
  while (at > 0 && /[\p{L}\p{N}]/u.test(text.charAt(at - 1))) at = text.indexOf(query, at + 1);
  return at > 0 ? 2 : 3;
}

/** The items that have the letters of a query in order. Better matches come first, and equal ones in their own order. */
export class Matches {
  readonly #labels: readonly string[];
  readonly #query: string;
  readonly #letters: string[];
  /** The indexes of the matching labels, by rank. */
  readonly #ranks: number[][] = Array.from({ length: RANKS }, () => []);
  #searched = 0;

  /** `labels` may grow later. Nothing is found until `search`. */
  constructor(labels: readonly string[], query: string) {
    this.#labels = labels;
    this.#query = fold(query).trim();
    this.#letters = [...this.#query.replace(/\s/g, '')];
  }

  get isComplete(): boolean {
    return this.#query === '' || this.#searched === this.#labels.length;
  }

  get count(): number {
    if (this.#query === '') return this.#labels.length;
    return this.#ranks.reduce((sum, rank) => sum + rank.length, 0);
  }

  /** Searches on, for about `ms` milliseconds at most. */
  search(ms: number): void {
    const deadline = performance.now() + ms;
    while (!this.isComplete) {
      const rank = rankOf(fold(this.#labels[this.#searched] ?? ''), this.#query, this.#letters);
      if (rank !== NO_MATCH) this.#ranks[rank]?.push(this.#searched);
      if (++this.#searched % ITEMS_PER_CHECK === 0 && performance.now() > deadline) return;
    }
  }

  /** The index of the label that is in a row of the result. */
  at(row: number): number | undefined {
    if (this.#query === '') return row >= 0 && row < this.#labels.length ? row : undefined;
    for (const rank of this.#ranks) {
      if (row < rank.length) return rank[row];
      row -= rank.length;
    }
    return undefined;
  }

  /** The row that a matching label is in now. Better matches that are found later push it down. */
  rowOf(index: number): number {
    if (this.#query === '') return index;
    const rank = rankOf(fold(this.#labels[index] ?? ''), this.#query, this.#letters);
    const above = this.#ranks.slice(0, rank).reduce((sum, better) => sum + better.length, 0);
    return above + (this.#ranks[rank]?.indexOf(index) ?? 0);
  }
}
