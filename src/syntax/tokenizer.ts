import { grammarNamed, type Grammar, type Language } from './languages.js';
import { LineStream } from './line-stream.js';
import { copyState, readToken, type Mode } from './mode.js';
import { styleOfToken } from './token-styles.js';

/** The rest of a longer line stays plain, so that a key in it costs little. */
export const MAX_LINE_READ = 2000;

/** Where a tokenizer is at the start of a line. */
export interface TokenizerState {
  inner: unknown;
}

/** Told of each token of a line. `style` is an index of `TOKEN_STYLES`. */
export type TokenListener = (from: number, to: number, style: number) => void;

/** Cuts the lines of a text, one after the other, into tokens. Making one loads its language. */
export class Tokenizer {
  readonly #mode: Mode;

  /** `tabs` is read for each line, so it may be an object that changes. */
  constructor(
    private readonly grammar: Grammar,
    private readonly tabs: { readonly tabWidth: number; readonly indent: number } = {
      tabWidth: 4,
      indent: 4,
    },
  ) {
    this.#mode = grammar.load();
  }

  get #indentUnit(): number {
    return this.tabs.indent || this.tabs.tabWidth;
  }

  /** The state before the first line. */
  start(): TokenizerState {
    return { inner: this.#mode.startState?.(this.#indentUnit) ?? {} };
  }

  copy({ inner }: TokenizerState): TokenizerState {
    return { inner: copyState(this.#mode, inner) };
  }

  /** Whether other languages may stand inside this one. */
  get embeds(): boolean {
    return this.#mode.embeddedAt !== undefined;
  }

  /** Reads a line, without its line end, and moves `state` on to the next. */
  read(line: string, state: TokenizerState, listener?: TokenListener): void {
    // What a long line opens, its unread rest most likely closes. So it leaves the state as it was.
    this.#readUpTo(Infinity, line, line.length < MAX_LINE_READ ? state : this.copy(state), listener);
  }

  /** The language in force at an index of a line, with the comment marks that hold there. `state` is used up. */
  languageAt(index: number, line: string, state: TokenizerState): Language {
    const stream = this.#readUpTo(index, line, state);
    const { name = this.grammar.name, comment } = this.#mode.embeddedAt?.(state.inner, stream) ?? {};
    const language = grammarNamed(name) ?? this.grammar;
    return comment ? { ...language, comment } : language;
  }

  #readUpTo(index: number, line: string, state: TokenizerState, listener?: TokenListener): LineStream {
    const stream = new LineStream(line.slice(0, MAX_LINE_READ), this.tabs.tabWidth, this.#indentUnit);
    try {
      if (line === '') this.#mode.blankLine?.(state.inner, stream.indentUnit);
      for (; !stream.eol() && stream.pos < index; stream.start = stream.pos) {
        const from = stream.pos;
        const token = readToken(this.#mode, stream, state.inner);
        listener?.(from, stream.pos, token ? styleOfToken(token) : 0);
      }
    } catch {
      // Some modes trip over odd text. That may cost colours, but never an edit.
      state.inner = this.start().inner;
    }
    return stream;
  }
}
