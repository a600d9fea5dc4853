import { breaksOf, lengthOf, textOf, type Chunk } from './chunk.js';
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
  readonly length: number;
  readonly #store: TextStore;
  readonly #before: number;
  readonly #after: number;
  #breaks: number | undefined;

  /** Made before the store changes. What is loaded at the end, or deleted, may be given as chunks, which stay undecoded. */
  constructor(
    store: TextStore,
    readonly kind: 'insert' | 'delete',
    readonly pos: number,
    readonly content: string | readonly Chunk[],
    readonly origin: Origin,
  ) {
    this.length = typeof content === 'string' ? content.length : lengthOf(content);
    this.#store = store;
    this.#before = store.codeAt(pos - 1);
    this.#after = store.codeAt(kind === 'insert' ? pos : this.end);
    this.clearsAll = kind === 'delete' && this.length === store.length;
  }

  get text(): string {
    return typeof this.content === 'string' ? this.content : textOf(this.content);
  }

  /** The text, or if it was given as chunks, that of the first (0) or the last (-1). The others need not be decoded. */
  #edge(index: 0 | -1): string {
    return typeof this.content === 'string' ? this.content : (this.content.at(index)?.text ?? '');
  }

  get end(): number {
    return this.pos + this.length;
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
    return this.#before === CR && this.#edge(0).startsWith('\n');
  }

  /** Whether the text ends with the CR of an LF after it. */
  get endsInCrlf(): boolean {
    return this.#after === LF && this.#edge(-1).endsWith('\r');
  }

  /** Negative for a deletion. Counted on demand, so that loading a file does not read it. */
  get linesAdded(): number {
    const { content } = this;
    if (this.#breaks === undefined) {
      this.#breaks = typeof content === 'string' ? scanLineEnds(content) : breaksOf(content);
      if (this.#before === CR || this.#after === LF)
        this.#breaks += Number(this.partsCrlf) - Number(this.startsInCrlf) - Number(this.endsInCrlf);
    }
    return this.kind === 'insert' ? this.#breaks : 0 - this.#breaks;
  }

  /** Where `pos` is afterwards. Text inserted just there comes after it. */
  map(pos: number): number {
    if (pos <= this.pos) return pos;
    return this.kind === 'insert' ? pos + this.length : Math.max(this.pos, pos - this.length);
  }
}
