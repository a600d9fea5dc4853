import { CR, LF, scanLineEnds } from './line-ends.js';
import type { TextStore } from './text-store.js';

/** What made a change: a new edit, the history, or text that was read from elsewhere. */
export type Origin = 'edit' | 'undo' | 'redo' | 'load';

/** One insertion or deletion, as a document's watchers see it. It is valid only while they are told. */
export class Change {
  /** Whether it is the first, and the last, of its undo step; and whether that step has several. */
  isFirst = false;
  isLast = false;
  isOneOfMany = false;
  /** Whether it deletes the whole text. */
  readonly clearsAll: boolean;
  readonly #store: TextStore;
  readonly #before: number;
  readonly #after: number;
  #breaks: number | undefined;

  /** Made before the store changes. */
  constructor(
    store: TextStore,
    readonly kind: 'insert' | 'delete',
    readonly pos: number,
    readonly text: string,
    readonly origin: Origin,
  ) {
    this.#store = store;
    this.#before = store.codeAt(pos - 1);
    this.#after = store.codeAt(kind === 'insert' ? pos : this.end);
    this.clearsAll = kind === 'delete' && text.length === store.length;
  }

  get end(): number {
    return this.pos + this.text.length;
  }

  get line(): number {
    return this.#store.lineOf(this.pos);
  }

  /** Whether the text lies between a CR and an LF, which are one line end without it. */
  get partsCrlf(): boolean {
    return this.#before === CR && this.#after === LF;
  }

  /** Whether the text starts with the LF of a CR before it. */
  get startsInCrlf(): boolean {
    return this.#before === CR && this.text.charCodeAt(0) === LF;
  }

  /** Whether the text ends with the CR of an LF after it. */
  get endsInCrlf(): boolean {
    return this.#after === LF && this.text.charCodeAt(this.text.length - 1) === CR;
  }

  /** Negative for a deletion. Counted on demand, so that loading a file does not read it. */
  get linesAdded(): number {
    this.#breaks ??=
      scanLineEnds(this.text) + Number(this.partsCrlf) - Number(this.startsInCrlf) - Number(this.endsInCrlf);
    return this.kind === 'insert' ? this.#breaks : 0 - this.#breaks;
  }

  /** Where `pos` is afterwards. Text inserted just there comes after it. */
  map(pos: number): number {
    if (pos <= this.pos) return pos;
    return this.kind === 'insert' ? pos + this.text.length : Math.max(this.pos, pos - this.text.length);
  }
}
