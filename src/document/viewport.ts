import { clamp } from '../render/rect.js';
import { placeCaret, type CaretPolicy } from './caret-policy.js';
import type { Change } from './change.js';
import type { Rewrite } from './rewrite.js';
import type { Document } from './document.js';
import type { Layout } from './layout.js';
import { spot, type Spot } from './range.js';
import type { ShownLines } from './shown-lines.js';

/** One row on screen: a line, and which of its rows. Those of its text come before those under it. */
export interface Row {
  readonly line: number;
  readonly row: number;
}

/** The text that a viewport scrolls over, as it is laid out. */
interface ScrolledText {
  readonly doc: Document;
  readonly layout: Layout;
  readonly lines: ShownLines;
  shownLine(line: number, direction: number): number;
  /** Asks for a new frame. */
  touch(): void;
}

function compareRows(a: Row, b: Row): number {
  return a.line - b.line || a.row - b.row;
}

/**
 * The part of a document that is in sight. It is anchored in the text and moves row by row, so it
 * never needs to know how the rest of the document wraps, or how many lines there are.
 */
export class Viewport {
  /** The size of the text area, in cells. */
  width = 80;
  height = 24;
  /** The first column in sight. */
  left = 0;
  /** Whether scrolling stops when the last line reaches the bottom, and not the top. */
  endsAtLastLine = true;
  xPolicy: CaretPolicy = {};
  yPolicy: CaretPolicy = {};
  readonly #view: ScrolledText;
  #topPos = 0;
  #topRow = 0;
  /** What `rows` last gave while each line was one row. */
  #plainRows: readonly Row[] = [];

  constructor(view: ScrolledText) {
    this.#view = view;
  }

  get top(): Row {
    const { doc, lines, layout } = this.#view;
    const line = doc.text.lineOf(this.#topPos);
    if (this.#topRow === 0 && lines.areAllPlain) return { line, row: 0 };
    const shown = this.#view.shownLine(line, 1);
    if (shown !== line || this.#topRow === 0) return { line: shown, row: 0 };
    if (layout.ofLine(line).hasRow(this.#topRow)) return { line, row: this.#topRow };
    return { line, row: Math.min(this.#topRow, layout.ofLine(line).rowCount + lines.rowsUnder(line) - 1) };
  }

  track(change: Change | Rewrite): void {
    this.#topPos = change.map(this.#topPos);
  }

  /** Whether each line is one row. */
  #isPlain(): boolean {
    return this.#view.lines.areAllPlain && !this.#view.layout.wrapping;
  }

  #rowCount(line: number): number {
    const { lines, layout } = this.#view;
    return (layout.wrapping ? layout.ofLine(line).rowCount : 1) + lines.rowsUnder(line);
  }

  /** The row after or before `from`, or undefined at the document's edge. */
  neighbour({ line, row }: Row, direction: number): Row | undefined {
    const { lines, layout } = this.#view;
    if (direction > 0) {
      const wraps = layout.wrapping && layout.ofLine(line).hasRow(row + 1);
      if (wraps || row + 1 < this.#rowCount(line)) return { line, row: row + 1 };
    } else if (row > 0) return { line, row: row - 1 };
    const next = lines.nearest(line + direction, direction);
    if (next < 0) return undefined;
    return { line: next, row: direction > 0 ? 0 : this.#rowCount(next) - 1 };
  }

  /** The row `count` rows further down (up if negative), or the one at the document's edge. */
  step(from: Row, count: number): Row {
    if (this.#isPlain()) return { line: this.#view.doc.text.clampLine(from.line + count), row: 0 };
    for (let left = Math.abs(count); left > 0; left--) {
      const next = this.neighbour(from, Math.sign(count));
      if (!next) break;
      from = next;
    }
    return from;
  }

  /** The rows from `from` down to `to`, negative if that is above; at most `limit` either way. */
  distance(from: Row, to: Row, limit: number): number {
    if (this.#isPlain()) return clamp(to.line - from.line, -limit, limit);
    if (compareRows(from, to) > 0) return -this.distance(to, from, limit);
    let count = 0;
    for (let row: Row | undefined = from; row && compareRows(row, to) < 0 && count < limit; count++) {
      row = this.neighbour(row, 1);
    }
    return count;
  }

  /** The rows in sight, from the top. As a rule it gives the same list again if they are the same. */
  rows(): readonly Row[] {
    const rows: Row[] = [];
    const { top } = this;
    if (this.#isPlain()) {
      const first = top.line;
      const count = this.height < 1 ? 0 : this.#view.doc.text.clampLine(first + this.height - 1) - first + 1;
      if (count === this.#plainRows.length && first === this.#plainRows[0]?.line) return this.#plainRows;
      for (let index = 0; index < count; index++) rows.push({ line: first + index, row: 0 });
      return (this.#plainRows = rows);
    }
    let row = this.#view.lines.nearest(top.line, 1) < 0 ? undefined : top;
    for (; row && rows.length < this.height; row = this.neighbour(row, 1)) rows.push(row);
    return rows;
  }

  /** For a position in a hidden line, the nearest row above that shows. */
  rowAt(pos: number): Row {
    const { doc, layout } = this.#view;
    const line = doc.text.lineOf(pos);
    if (this.#isPlain()) return { line, row: 0 };
    const shown = this.#view.shownLine(line, -1);
    return { line: shown, row: shown === line && layout.wrapping ? layout.ofLine(line).rowOf(pos) : 0 };
  }

  /** The place for a caret nearest to column `x` of a row. */
  spotOn({ line, row }: Row, x: number): Spot {
    const layout = this.#view.layout.ofLine(line);
    return layout.hasRow(row) ? layout.spotAt(row, x) : spot(layout.end);
  }

  /** The place nearest to a cell of the text area, which may lie outside it. */
  spotAt(x: number, y: number): Spot {
    return this.spotOn(this.step(this.top, y), x + this.left);
  }

  scrollTo(top: Row): void {
    if (this.endsAtLastLine) {
      const spare = this.height - 1 - this.distance(top, this.step(top, this.height - 1), this.height);
      if (spare > 0) top = this.step(top, -spare);
    }
    const pos = this.#view.doc.text.lineStart(top.line);
    if (pos === this.#topPos && top.row === this.#topRow) return;
    this.#topPos = pos;
    this.#topRow = top.row;
    this.#view.touch();
  }

  scrollBy(rows: number): void {
    if (rows <= 0 && this.#topPos === 0 && this.#topRow === 0 && this.#view.lines.areAllPlain) return;
    this.scrollTo(this.step(this.top, rows));
  }

  /** The number of the top row, counted from the start of the document. */
  get topNumber(): number {
    const { line, row } = this.top;
    return this.#view.lines.firstRowOf(line) + row;
  }

  set topNumber(number: number) {
    const { lines, doc } = this.#view;
    const line = this.#view.shownLine(doc.text.clampLine(lines.lineAtRow(Math.max(0, number))), 1);
    this.scrollTo(this.step({ line, row: 0 }, Math.max(0, number - lines.firstRowOf(line))));
  }

  scrollToColumn(left: number): void {
    this.left = this.#view.layout.wrapping ? 0 : Math.max(0, left);
    this.#view.touch();
  }

  /** Scrolls as the policies say to bring a place into sight. */
  reveal(place: Spot, xPolicy = this.xPolicy, yPolicy = this.yPolicy): void {
    if (this.width < 1 || this.height < 1) return;
    const row = this.rowAt(place.pos);
    const y = this.distance(this.top, row, this.height);
    const wantedY = placeCaret(yPolicy, y, this.height, 'y');
    if (wantedY !== y) this.scrollTo(this.step(row, -wantedY));
    if (this.#view.layout.wrapping) return;
    const x = this.#view.layout.xOf(place);
    // A caret that comes back near the start of a line shows that start.
    const isNearStart = x < this.left && x < this.width / 2 && !xPolicy.strict;
    const left = isNearStart ? 0 : x - placeCaret(xPolicy, x - this.left, this.width, 'x');
    if (left !== this.left) this.scrollToColumn(left);
  }
}
