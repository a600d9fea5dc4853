import { countWhile } from '../../document/sorted.js';
import { blend, contrast, readableOn, type Color } from '../../render/color.js';
import { asStyled, StyledText, type StyledRun, type Text } from '../../render/styled-text.js';
import { textWidth } from '../../text/width.js';
import { wrapRanges } from '../../text/wrap.js';
import { EMPTY_ROW, wrappedRow, type TextRow, type TextRows } from '../text-view/rows.js';
import {
  cutOf,
  dropOverwritten,
  emptyLine,
  formatAfter,
  isEmpty,
  MAX_LINE_LENGTH,
  plainText,
  shownText,
  type Line,
} from './line.js';

/** Programs choose colours for a terminal's background. One that would vanish on ours is made lighter or darker. */
function visibleOn(back: Color, run: StyledRun): StyledRun {
  if (typeof run.fore !== 'number' || run.back !== undefined || contrast(run.fore, back) >= 2) return run;
  return { ...run, fore: blend(run.fore, readableOn(back, back), 0.45) };
}

const MAX_KEPT_LINES = 400;

/** A line as it shows on a background, and where it is wrapped at a width. */
interface LaidOut {
  text: Text;
  background: Color;
  wrapWidth: number;
  ranges: [start: number, end: number][];
}

/** The lines that a log holds, and the rows that they take. */
export class LogLines implements TextRows {
  readonly margin = 0;
  /** The cells of the widest line so far. */
  widest = 0;
  /** The colour that the lines are shown on. */
  background: Color = 0;
  /** The lines that have ended. Those before `#first` have been dropped, and are cleared out in batches. */
  #closed: Line[] = [];
  #first = 0;
  #open = emptyLine();
  #openRows = 0;
  /** 0 if lines are not wrapped. */
  #wrapWidth = 0;
  /** A cache of the closed lines that were drawn lately. Most are drawn again after each new line. */
  readonly #lately = new Map<Line, LaidOut>();

  get lineCount(): number {
    return this.#closed.length - this.#first + (isEmpty(this.#open) ? 0 : 1);
  }

  get count(): number {
    return this.#wrapWidth === 0 ? this.lineCount : this.#open.top + this.#openRows - this.#line(0).top;
  }

  get wrapWidth(): number {
    return this.#wrapWidth;
  }

  /** The lines without their colours. */
  get text(): string {
    return Array.from({ length: this.lineCount }, (_, index) => plainText(this.#line(index))).join('\n');
  }

  #line(index: number): Line {
    return this.#closed[this.#first + index] ?? this.#open;
  }

  /** The index of the line that a row belongs to. */
  lineOfRow(y: number): number {
    if (this.#wrapWidth === 0) return y;
    const top = y + this.#line(0).top;
    return Math.max(0, countWhile(this.lineCount, (index) => this.#line(index).top <= top) - 1);
  }

  /** The first row of a line. */
  rowOfLine(index: number): number {
    return this.#wrapWidth === 0 ? index : this.#line(index).top - this.#line(0).top;
  }

  at(y: number): TextRow {
    if (y >= this.count) return EMPTY_ROW;
    const index = this.lineOfRow(y);
    const line = this.#line(index);
    const { text, ranges } = this.#laidOut(line);
    const plain = String(text);
    const separator = line.isRest ? '' : '\n';
    if (this.#wrapWidth === 0) return { text, from: 0, to: plain.length, separator };
    const part = y - this.rowOfLine(index);
    const row = wrappedRow(text, ranges, part);
    return part === 0 ? { ...row, separator } : row;
  }

  #laidOut(line: Line): LaidOut {
    const known = this.#lately.get(line);
    if (known?.background === this.background && known.wrapWidth === this.#wrapWidth) return known;
    const { background, wrapWidth } = this;
    let text = shownText(line);
    if (typeof text !== 'string') text = new StyledText(text.runs.map((run) => visibleOn(background, run)));
    const laidOut = {
      text,
      background,
      wrapWidth,
      ranges: wrapWidth > 0 ? wrapRanges(String(text), wrapWidth) : [],
    };
    if (this.#lately.size >= MAX_KEPT_LINES) this.#lately.clear();
    if (line !== this.#open) this.#lately.set(line, laidOut);
    return laidOut;
  }

  clear(): void {
    this.#lately.clear();
    this.#closed = [];
    this.#first = 0;
    this.#open = emptyLine();
    this.#openRows = 0;
    this.widest = 0;
  }

  /** Adds output. A string may end in the middle of an escape sequence. */
  append(text: Text): void {
    let start = 0;
    for (const part of String(text).split('\n')) {
      if (start > 0) this.#closeLine(this.#open.raw.length, false);
      if (typeof text === 'string') this.#extend(part);
      else this.#extendStyled(text.slice(start, start + part.replace(/\r$/, '').length));
      start += part.length + 1;
    }
    this.#openRows = isEmpty(this.#open) ? 0 : this.#measure(this.#open);
  }

  #extend(raw: string): void {
    this.#open.raw += raw;
    dropOverwritten(this.#open);
    while (this.#open.raw.length > MAX_LINE_LENGTH) this.#closeLine(cutOf(this.#open.raw), true);
  }

  #extendStyled(text: StyledText): void {
    if (text.text === '') return;
    if ((this.#open.head?.text.length ?? 0) > MAX_LINE_LENGTH) this.#closeLine(this.#open.raw.length, true);
    const open = this.#open;
    open.head = new StyledText([...asStyled(shownText(open)).runs, ...text.runs]);
    open.format = formatAfter(open.raw, open.format);
    open.raw = '';
  }

  /** Gives the rows that a line takes. */
  #measure(line: Line): number {
    const plain = plainText(line);
    const width = textWidth(plain);
    this.widest = Math.max(this.widest, width);
    return this.#wrapWidth > 0 && width > this.#wrapWidth ? wrapRanges(plain, this.#wrapWidth).length : 1;
  }

  #closeLine(length: number, goesOn: boolean): void {
    const line = this.#open;
    const rest = line.raw.slice(length);
    line.raw = line.raw.slice(0, length);
    this.#closed.push(line);
    const format = formatAfter(line.raw, line.format);
    this.#open = { head: undefined, raw: rest, format, isRest: goesOn, top: line.top + this.#measure(line) };
  }

  /** Drops the oldest lines until there are `most`. Gives how many rows have gone. */
  keep(most: number): number {
    const excess = this.lineCount - most;
    if (excess <= 0) return 0;
    const rows = this.rowOfLine(excess);
    this.#first += excess;
    if (this.#first > most) {
      this.#closed = this.#closed.slice(this.#first);
      this.#first = 0;
    }
    return rows;
  }

  /** Wraps the lines at a width; 0 for not at all. */
  wrapAt(width: number): void {
    this.#wrapWidth = width;
    if (width === 0) return;
    let top = 0;
    for (const line of this.#closed.slice(this.#first)) {
      line.top = top;
      top += this.#measure(line);
    }
    this.#open.top = top;
    this.#openRows = isEmpty(this.#open) ? 0 : this.#measure(this.#open);
  }
}
