import { indentationOf, isBlankLine } from '../../document/indentation.js';
import type { Grammar, Language } from '../../syntax/languages.js';
import { sameState } from '../../syntax/mode.js';
import { COMMENT, HEADING, IDENTIFIER, REGEXP, STRING } from '../../syntax/token-styles.js';
import { MAX_LINE_READ, Tokenizer, type TokenizerState } from '../../syntax/tokenizer.js';
import {
  SC_FOLDLEVELBASE as BASE,
  SC_FOLDLEVELHEADERFLAG as HEADER,
  SC_FOLDLEVELNUMBERMASK as MAX_LEVEL,
  SC_FOLDLEVELWHITEFLAG as WHITE,
} from '../constants/marks.js';
import type { StyledText } from './styled-text.js';
import type { Vocabulary } from './vocabulary.js';

/** Where a lexer is at the start of a line. */
export interface LexState extends TokenizerState {
  /** The open brackets, or the rank of the last heading. */
  depth: number;
}

const level = (depth: number): number => Math.min(MAX_LEVEL, BASE + depth);

/** Gives one line after another its styles and its fold level. */
export class LineLexer {
  readonly #markup: StyledText;
  readonly #grammar: Grammar;
  readonly #vocabulary: Vocabulary;
  readonly #tokenizer: Tokenizer;

  constructor(markup: StyledText, grammar: Grammar, vocabulary: Vocabulary) {
    this.#markup = markup;
    this.#grammar = grammar;
    this.#vocabulary = vocabulary;
    this.#tokenizer = new Tokenizer(grammar, markup.doc);
  }

  start(): LexState {
    return { inner: this.#tokenizer.start().inner, depth: 0 };
  }

  copy(state: LexState): LexState {
    return { inner: this.#tokenizer.copy(state).inner, depth: state.depth };
  }

  same(a: LexState, b: LexState | undefined): boolean {
    return a.depth === b?.depth && sameState(a.inner, b.inner);
  }

  get embeds(): boolean {
    return this.#tokenizer.embeds;
  }

  /** As much of a line as is read. */
  #textOf(line: number): string {
    const { text } = this.#markup.doc;
    const start = text.lineStart(line);
    return text.slice(start, Math.min(text.lineEnd(line), start + MAX_LINE_READ));
  }

  /** The language at a position, given the state at the start of a line before it. It styles nothing. */
  languageAt(pos: number, knownLine: number, known: LexState): Language {
    const { text } = this.#markup.doc;
    const state = this.#tokenizer.copy(known);
    const line = text.lineOf(pos);
    for (let above = knownLine; above < line; above++) this.#tokenizer.read(this.#textOf(above), state);
    return this.#tokenizer.languageAt(pos - text.lineStart(line), this.#textOf(line), state);
  }

  /** Moves `state` on to the next line. */
  lex(line: number, state: LexState, folds: boolean): void {
    const { doc, styles } = this.#markup;
    const start = doc.text.lineStart(line);
    const text = this.#textOf(line);
    const before = state.depth;
    styles.fill(start, Math.min(doc.text.lineStart(line + 1), start + MAX_LINE_READ * 2), 0);
    let lowest = this.#tokenize(text, start, state);
    if (!folds) return;
    if (this.#grammar.folds === 'indent') return this.#foldByIndent(line);
    if (this.#grammar.folds === 'sections') {
      const isSection =
        this.#grammar.name === 'markdown'
          ? styles.get(start) === HEADING && text.startsWith('#')
          : text.startsWith('[');
      if (isSection) lowest = (state.depth = /^#*/.exec(text)?.[0].length || 1) - 1;
    }
    this.#markup.setLevel(line, state.depth > lowest ? level(lowest) | HEADER : level(before));
  }

  /** Styles a line's tokens. Gives the lowest depth of brackets that the line reaches. */
  #tokenize(text: string, start: number, state: LexState): number {
    const { styles } = this.#markup;
    const words = this.#vocabulary.styles;
    const countsBrackets = this.#grammar.folds === 'brackets';
    let lowest = state.depth;
    this.#tokenizer.read(text, state, (from, to, style) => {
      if (words.size > 0 && (style === IDENTIFIER || style === 0))
        style = words.get(text.slice(from, to)) ?? style;
      if (style !== 0) styles.fill(start + from, start + to, style);
      if (!countsBrackets || style === COMMENT || style === STRING || style === REGEXP) return;
      for (let index = from; index < to; index++) {
        const char = text[index];
        if (char === '{' || char === '[') state.depth++;
        else if (char === '}' || char === ']') {
          state.depth = Math.max(0, state.depth - 1);
          lowest = Math.min(lowest, state.depth);
        }
      }
    });
    return lowest;
  }

  /** A line settles whether the one with text before it heads a fold, and where blank lines between belong. */
  #foldByIndent(line: number): void {
    const markup = this.#markup;
    const { doc, levels } = markup;
    const isBlank = isBlankLine(doc.text, line);
    if (isBlank && doc.text.hasLine(line + 1)) return;
    const own = level(isBlank ? 0 : indentationOf(doc, line));
    // The line stays a header until the next line decides, or a shut fold would open in between.
    const isHeader = levels.isHeader(line) && doc.text.hasLine(line + 1);
    markup.setLevel(line, own | (isBlank ? WHITE : isHeader ? HEADER : 0));
    let above = line - 1;
    for (; above >= 0 && isBlankLine(doc.text, above); above--) markup.setLevel(above, own | WHITE);
    if (above >= 0)
      markup.setLevel(above, levels.depthOf(above) | (levels.depthOf(above) < own ? HEADER : 0));
  }
}
