import type { Change } from '../../document/change.js';
import type { Rewrite } from '../../document/rewrite.js';
import { isBlankLine } from '../../document/indentation.js';
import { SC_DOCUMENTOPTION_STYLES_NONE, SC_MOD_CHANGESTYLE } from '../constants/text.js';
import type { Grammar, Language } from '../../syntax/languages.js';
import { LineLexer, type LexState } from './line-lexer.js';
import type { StyledText } from './styled-text.js';
import { Vocabulary } from './vocabulary.js';

/** The lexer's state is kept at every `STRIDE`th line, and at each of the `NEAR` lines before the last one lexed. */
const STRIDE = 128;
const NEAR = 200;
/** A script that reads a style has the text lexed up to there, if that is no further than so many code units. */
const LOOK_AHEAD = 4096;
const MAX_CATCH_UP = 100_000;
const MAX_CATCH_UP_FOR_LANGUAGE = 2 ** 20;

/** `container` leaves styling to a script, and `null` to nobody. */
export type Lexer = Grammar | 'container' | 'null';

/** Keeps a document's styles and fold levels up with its text, as far down as they are asked for. */
export class Lexing {
  readonly vocabulary = new Vocabulary();
  readonly properties = new Map<string, string>();
  /** Asks a script to style up to a position. */
  readonly containers = new Set<(pos: number) => void>();
  readonly #markup: StyledText;
  #lexer: Lexer = 'container';
  #lines: LineLexer | undefined;
  #checkpoints: LexState[] = [];
  readonly #recentStates = new Map<number, LexState>();
  /** Set while only one line has been edited. If the state after it is unchanged, the styles up to line `end` still hold. */
  #editedLine: { line: number; end: number } | undefined;
  /** The first line that is not lexed. */
  #next = 0;
  #isBusy = false;

  constructor(markup: StyledText) {
    this.#markup = markup;
  }

  get lexer(): Lexer {
    return this.#lexer;
  }

  set lexer(lexer: Lexer) {
    if (lexer === this.#lexer) return;
    this.#lexer = lexer;
    this.#lines = undefined;
    this.#markup.unstyle();
    this.restart(0);
    this.#markup.reportRange(SC_MOD_CHANGESTYLE, 0, this.#markup.doc.text.length);
  }

  /** The language in use, if it is one of ours. */
  get grammar(): Grammar | undefined {
    const isOff = this.#markup.options & SC_DOCUMENTOPTION_STYLES_NONE;
    return typeof this.#lexer === 'string' || isOff ? undefined : this.#lexer;
  }

  get isLoaded(): boolean {
    return this.#lines !== undefined;
  }

  /** Whether it is lexing now, so that a callback which asks for more gets none. */
  get isBusy(): boolean {
    return this.#isBusy;
  }

  /** Has everything from `pos` on styled again. */
  restart(pos: number): void {
    this.#markup.endStyled = Math.min(this.#markup.endStyled, pos);
    this.#editedLine = undefined;
    this.#next = Math.min(this.#next, this.#markup.doc.text.lineOf(pos));
  }

  track(change: Change | Rewrite): void {
    if (!this.#lines) return;
    if (change.kind === 'rewrite') return this.restart(change.pos);
    const { text } = this.#markup.doc;
    const end = this.#editedLine?.end ?? this.#next;
    // This comes before `change.line`, which would count every line up to a change at the end of a large file.
    if (change.pos > text.lineStart(end + 1)) return;
    const { line } = change;
    const staysOnLine =
      change.linesAdded === 0 && !change.startsInCrlf && line === (this.#editedLine?.line ?? line);
    this.#editedLine = staysOnLine && line < end ? { line, end } : undefined;
    this.#next = Math.min(this.#next, line);
  }

  /** Whether styles and fold levels are right through `line`. */
  isDoneThrough(line: number): boolean {
    return this.#next > line || !this.#markup.doc.text.hasLine(this.#next);
  }

  /** For a script that reads styles or levels: lexes through the line after `pos`, unless that takes long. */
  catchUp(pos: number): void {
    const { doc, endStyled } = this.#markup;
    if (!this.grammar || pos + LOOK_AHEAD < endStyled || pos > endStyled + MAX_CATCH_UP) return;
    let line = doc.text.lineOf(pos) + 1;
    // The next line with text settles whether this one heads a fold.
    while (doc.text.hasLine(line) && isBlankLine(doc.text, line)) line++;
    this.styleThrough(line);
  }

  /** Styles through `line`, but stops at the time `deadline` of `performance.now()`. */
  styleThrough(line: number, deadline = Infinity): void {
    const { grammar } = this;
    const { doc, endStyled } = this.#markup;
    if (this.#isBusy) return;
    this.#isBusy = true;
    try {
      if (grammar) {
        if (!this.isDoneThrough(line))
          this.#run((this.#lines ??= new LineLexer(this.#markup, grammar, this.vocabulary)), line, deadline);
      } else if (this.#lexer === 'container' && endStyled < doc.text.lineStart(line + 1)) {
        const end = doc.text.lineStart(line + 1);
        for (const ask of this.containers) if (this.#markup.endStyled < end) ask(end);
      }
    } finally {
      this.#isBusy = false;
    }
  }

  /** The language in force at a position. Far below what has been lexed, that is taken to be the document's. */
  languageAt(pos: number): Language | undefined {
    const { grammar } = this;
    if (!grammar || pos > this.#markup.endStyled + MAX_CATCH_UP_FOR_LANGUAGE) return grammar;
    const lines = (this.#lines ??= new LineLexer(this.#markup, grammar, this.vocabulary));
    if (!lines.embeds) return grammar;
    const line = this.#markup.doc.text.lineOf(pos);
    this.styleThrough(line);
    const index = Math.floor(line / STRIDE);
    const known = this.#checkpoints[index];
    return known ? lines.languageAt(pos, index * STRIDE, known) : grammar;
  }

  /** Styles towards the end of the text until `deadline`. Says whether a language has more to do. */
  styleSome(deadline: number): boolean {
    this.styleThrough(Infinity, deadline);
    return this.grammar !== undefined && !this.#isBusy && !this.isDoneThrough(Infinity);
  }

  /** The nearest line at or before the next one whose state is known, with a copy of that state. */
  #resume(lines: LineLexer): [line: number, state: LexState] {
    const next = this.#next;
    if (!this.#editedLine) {
      for (const line of this.#recentStates.keys()) if (line > next) this.#recentStates.delete(line);
      this.#checkpoints.length = Math.min(this.#checkpoints.length, Math.floor(next / STRIDE) + 1);
    }
    const near = this.#recentStates.get(next);
    const index = Math.min(this.#checkpoints.length - 1, Math.floor(next / STRIDE));
    const far = this.#checkpoints[index];
    if (next === 0 || !far) return [0, lines.start()];
    return near ? [next, lines.copy(near)] : [index * STRIDE, lines.copy(far)];
  }

  #run(lines: LineLexer, last: number, deadline: number): void {
    const markup = this.#markup;
    const { text } = markup.doc;
    const folds = this.properties.get('fold') !== '0';
    const resumed = this.#resume(lines);
    const state = resumed[1];
    let line = resumed[0];
    const from = text.lineStart(line);
    let skipTo: number | undefined;
    for (; text.hasLine(line); line++) {
      const edited = this.#editedLine;
      // The line with text after the edited one is lexed too, as it settles that one's fold.
      if (edited && line > edited.line + 1 && !isBlankLine(text, line - 1)) {
        this.#editedLine = undefined;
        if (line < edited.end && lines.same(state, this.#recentStates.get(line))) skipTo = edited.end;
        if (skipTo !== undefined) break;
      }
      if (line % STRIDE === 0) this.#checkpoints[line / STRIDE] = lines.copy(state);
      const stops = line > last || (line > this.#next && line % 8 === 0 && performance.now() > deadline);
      if (stops || line > last - NEAR) this.#recentStates.set(line, lines.copy(state));
      else this.#recentStates.delete(line);
      if (stops) break;
      lines.lex(line, state, folds);
    }
    this.#editedLine = undefined;
    this.#next = skipTo ?? line;
    markup.endStyled = text.lineStart(this.#next);
    if (this.#recentStates.size > NEAR * 4) {
      for (const other of this.#recentStates.keys())
        if (Math.abs(other - line) > NEAR) this.#recentStates.delete(other);
    }
    markup.reportRange(SC_MOD_CHANGESTYLE, from, Math.max(from, text.lineStart(line) - 1));
    if (!this.isDoneThrough(last) && skipTo !== undefined) this.#run(lines, last, deadline);
  }
}
