import { codePointAround } from './characters.js';
import { isLineEndCode } from './line-ends.js';
import type { TextStore } from './text-store.js';

export type CharClass = 'space' | 'newline' | 'word' | 'punctuation';

function defaultClass(code: number): CharClass {
  if (isLineEndCode(code)) return 'newline';
  if (code <= 0x20) return 'space';
  const char = String.fromCodePoint(code);
  if (code < 0x80) return /\w/.test(char) ? 'word' : 'punctuation';
  if (/[\p{L}\p{N}\p{M}\p{Pc}\u200c\u200d]/u.test(char)) return 'word';
  return /[\p{Z}\p{C}]/u.test(char) ? 'space' : 'punctuation';
}

/** Where words begin and end in a text. A word is a run of characters of one class. */
export class Words {
  isAllOneWord = false;
  readonly #text: TextStore;
  #ascii: CharClass[] = [];
  readonly #others = new Map<number, CharClass>();

  constructor(text: TextStore) {
    this.#text = text;
  }

  classOf(code: number): CharClass {
    if (code < 0x80) return (this.#ascii[code] ??= defaultClass(code));
    return this.#others.get(code) ?? defaultClass(code);
  }

  classAt(pos: number): CharClass {
    return this.isAllOneWord ? 'word' : this.classOf(codePointAround(this.#text, pos));
  }

  resetClasses(): void {
    this.#ascii = [];
    this.#others.clear();
  }

  setClass(chars: string, kind: CharClass): void {
    for (const char of chars) {
      const code = char.codePointAt(0) ?? 0;
      if (code < 0x80) this.#ascii[code] = kind;
      else this.#others.set(code, kind);
    }
  }

  /** The ASCII characters of a class, and the others that were put in it. */
  charsOf(kind: CharClass): string {
    const codes = [...Array(0x80).keys(), ...this.#others.keys()];
    return String.fromCodePoint(...codes.filter((code) => this.classOf(code) === kind));
  }

  /** Goes on from `pos` over characters of one class; by default, of the first one's. */
  skip(pos: number, direction: number, kind?: CharClass): number {
    if (direction < 0) {
      kind ??= this.classAt(pos - 1);
      while (pos > 0 && this.classAt(pos - 1) === kind) pos--;
    } else {
      kind ??= this.classAt(pos);
      while (pos < this.#text.length && this.classAt(pos) === kind) pos++;
    }
    return pos;
  }

  nextStart(pos: number, direction: number): number {
    if (direction < 0) return this.skip(this.skip(pos, -1, 'space'), -1);
    return this.skip(this.skip(pos, 1), 1, 'space');
  }

  nextEnd(pos: number, direction: number): number {
    if (direction < 0) return this.skip(this.skip(pos, -1), -1, 'space');
    return this.skip(this.skip(pos, 1, 'space'), 1);
  }

  #isEdge(inside: number, outside: number): boolean {
    const kind = this.classAt(inside);
    return (kind === 'word' || kind === 'punctuation') && kind !== this.classAt(outside);
  }

  isStart(pos: number): boolean {
    return pos < this.#text.length && (pos <= 0 || this.#isEdge(pos, pos - 1));
  }

  isEnd(pos: number): boolean {
    return pos > 0 && (pos >= this.#text.length || this.#isEdge(pos - 1, pos));
  }

  isWord(from: number, to: number): boolean {
    return from < to && this.isStart(from) && this.isEnd(to);
  }
}
