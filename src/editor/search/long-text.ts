import { TextStore } from '../../document/text-store.js';
import type { Subject } from './regex/matcher.js';

/** A part of a document that is too long to copy into one string between two frames. It shares the chunks, so later edits do not change it. */
export class LongText implements Subject {
  readonly #store = new TextStore();

  constructor(text: TextStore, from: number, to: number) {
    this.#store.append(text.chunksIn(from, to));
  }

  get length(): number {
    return this.#store.length;
  }

  slice(from: number, to: number): string {
    return this.#store.slice(from, to);
  }

  codePointAt(index: number): number | undefined {
    return index < 0 ? undefined : this.slice(index, index + 2).codePointAt(0);
  }
}
