import { indentationOf, indentSize, isBlankLine } from '../../document/indentation.js';
import {
  SC_FOLDLEVELBASE as BASE,
  SC_FOLDLEVELHEADERFLAG as HEADER,
  SC_FOLDLEVELNUMBERMASK as MAX_LEVEL,
  SC_FOLDLEVELWHITEFLAG as WHITE,
} from '../constants/marks.js';
import type { Markup } from '../markup/markup.js';
import type { Grammar } from './languages.js';
import { LineStream } from './line-stream.js';
import { copyState, sameState, type Mode } from './mode.js';
import { COMMENT, HEADING, IDENTIFIER, REGEXP, STRING, styleOfToken } from './token-styles.js';

/** The rest of a longer line stays plain, so that a key in it costs little. */
const MAX_LEXED = 2000;
/** A mode may look at a token several times before it moves on, but not for ever. */
const MAX_TRIES = 10;

/** Where a lexer is at the start of a line. */
export interface LexState {
  inner: unknown;
  /** The open brackets, or the rank of the last heading. */
  depth: number;
}

const level = (depth: number): number => Math.min(MAX_LEVEL, BASE + depth);

/** Gives one line after another its styles and its fold level. */
export class LineLexer {
  readonly #markup: Markup;
  readonly #grammar: Grammar;
  readonly #mode: Mode;

  constructor(markup: Markup, grammar: Grammar) {
    this.#markup = markup;
    this.#grammar = grammar;
    this.#mode = grammar.load();
  }

  start(): LexState {
    return { inner: this.#mode.startState?.(indentSize(this.#markup.doc)) ?? {}, depth: 0 };
  }

  copy({ inner, depth }: LexState): LexState {
    return { inner: copyState(this.#mode, inner), depth };
  }

  same(a: LexState, b: LexState | undefined): boolean {
    return a.depth === b?.depth && sameState(a.inner, b.inner);
  }

  /** Moves `state` on to the next line. */
  lex(line: number, state: LexState, folds: boolean): void {
    const { doc, styles } = this.#markup;
    const start = doc.text.lineStart(line);
    const text = doc.text.slice(start, Math.min(doc.text.lineEnd(line), start + MAX_LEXED));
    const before = state.depth;
    let lowest = before;
    styles.fill(start, Math.min(doc.text.lineStart(line + 1), start + MAX_LEXED * 2), 0);
    try {
      lowest = this.#tokenize(text, start, state);
    } catch {
      // Some modes trip over odd text. That must cost colours, never an edit.
      state.inner = this.start().inner;
    }
    if (!folds) return;
    if (this.#grammar.folds === 'indent') return this.#foldByIndent(line);
    if (this.#grammar.folds === 'sections') {
      const isSection =
        this.#grammar.name === 'markdown' ? styles.get(start) === HEADING : text.startsWith('[');
      if (isSection) lowest = (state.depth = /^#*/.exec(text)?.[0].length || 1) - 1;
    }
    this.#markup.setLevel(line, state.depth > lowest ? level(lowest) | HEADER : level(before));
  }

  /** Gives the fewest brackets that were open on the way. */
  #tokenize(text: string, start: number, state: LexState): number {
    const { doc, styles, lexing } = this.#markup;
    const stream = new LineStream(text, doc.tabWidth, indentSize(doc));
    const words = lexing.vocabulary.styles;
    const countsBrackets = this.#grammar.folds === 'brackets';
    let lowest = state.depth;
    if (text === '') this.#mode.blankLine?.(state.inner, stream.indentUnit);
    for (; !stream.eol(); stream.start = stream.pos) {
      let token: ReturnType<Mode['token']>;
      for (let tries = 0; tries < MAX_TRIES && stream.pos <= stream.start; tries++) {
        token = this.#mode.token(stream, state.inner);
      }
      stream.pos = Math.min(text.length, Math.max(stream.pos, stream.start + 1));
      let style = token ? styleOfToken(token) : 0;
      if (words.size > 0 && (style === IDENTIFIER || style === 0))
        style = words.get(stream.current()) ?? style;
      if (style !== 0) styles.fill(start + stream.start, start + stream.pos, style);
      if (!countsBrackets || style === COMMENT || style === STRING || style === REGEXP) continue;
      for (let index = stream.start; index < stream.pos; index++) {
        const char = text[index];
        if (char === '{' || char === '[') state.depth++;
        else if (char === '}' || char === ']')
          lowest = Math.min(lowest, (state.depth = Math.max(0, state.depth - 1)));
      }
    }
    return lowest;
  }

  /** A line settles whether the one with text before it heads a fold, and where blank lines between belong. */
  #foldByIndent(line: number): void {
    const markup = this.#markup;
    const { doc, levels } = markup;
    const isBlank = isBlankLine(doc.text, line);
    if (isBlank && doc.text.hasLine(line + 1)) return;
    const own = level(isBlank ? 0 : indentationOf(doc, line));
    // Its own flag waits for the next line, so that a shut fold does not open for a moment.
    const isHeader = levels.isHeader(line) && doc.text.hasLine(line + 1);
    markup.setLevel(line, own | (isBlank ? WHITE : isHeader ? HEADER : 0));
    let above = line - 1;
    for (; above >= 0 && isBlankLine(doc.text, above); above--) markup.setLevel(above, own | WHITE);
    if (above >= 0)
      markup.setLevel(above, levels.depthOf(above) | (levels.depthOf(above) < own ? HEADER : 0));
  }
}
