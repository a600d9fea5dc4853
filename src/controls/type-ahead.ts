import { escapeRegExp } from '../text/escape-regexp.js';

/** After so long a pause, a letter starts a new word. */
const PAUSE_MS = 1000;

/** Rows that can be searched. They count from 0. */
export interface TextRows {
  count(): number;
  textOf(row: number): string;
}

/** Finds rows by the start of their text, or else of a later word in it, in any case, as it is typed. */
export class TypeAhead {
  readonly #rows: TextRows;
  #typed = '';
  #typedAt = 0;

  constructor(rows: TextRows) {
    this.#rows = rows;
  }

  get #word(): string {
    return Date.now() - this.#typedAt <= PAUSE_MS ? this.#typed : '';
  }

  #firstRow(from: number, fits: (text: string) => boolean): number | undefined {
    const count = this.#rows.count();
    for (let step = 0; step < count; step++) {
      const row = (from + step) % count;
      if (fits(this.#rows.textOf(row))) return row;
    }
    return undefined;
  }

  #search(prefix: string, from: number): number | undefined {
    return this.#firstRow(from, (text) => text.trimStart().slice(0, prefix.length).toLowerCase() === prefix);
  }

  /** Finds `jis` in `Shift_JIS`. One letter is too little to go by, as most rows have a word that starts with it. */
  #searchWords(typed: string, from: number): number | undefined {
    if (typed.length < 2) return undefined;
    const word = new RegExp(`[^\\p{L}\\p{N}]${escapeRegExp(typed)}`, 'iu');
    return this.#firstRow(from, (text) => word.test(text));
  }

  /** Whether a space goes on with the word being typed, as in "New York". If not, it is free for other work. */
  takesSpace(row: number): boolean {
    return this.#word !== '' && this.#search(`${this.#word} `, Math.max(0, row)) !== undefined;
  }

  /** The row to go to from `row`, if one fits. One letter repeated steps through the rows that start with it. */
  find(char: string, row: number): number | undefined {
    if (char < ' ' || (char === ' ' && !this.takesSpace(row))) {
      this.reset();
      return undefined;
    }
    const letter = char.toLowerCase();
    const typed = this.#word + letter;
    let found = typed === letter ? undefined : this.#search(typed, Math.max(0, row));
    if (typed.replaceAll(letter, '') === '') found ??= this.#search(letter, row + 1);
    this.#typed = typed;
    this.#typedAt = Date.now();
    found ??= this.#searchWords(typed, Math.max(0, row));
    return found;
  }

  /** Another key has ended the word. */
  reset(): void {
    this.#typed = '';
  }
}
