import { clamp } from '../render/rect.js';
import { clusterAfter, clusterBefore } from './characters.js';
import type { Point, Ruler } from './ruler.js';
import { spot, type Spot } from './range.js';
import { countUpTo } from './sorted.js';

/** A line that is not wrapped remembers a point every so many columns. */
const STRIDE = 1024;

/** Breaks lines into rows. */
export interface Wrapping {
  /** The columns that a row may fill. */
  readonly width: number;
  /** The column at which the second and later rows of a line start. */
  indentOf(lineStart: number): number;
  /** Where the row that starts at `start` ends. It takes at least one cluster. */
  rowEnd(ruler: Ruler, start: Point, lineEnd: number): number;
}

/**
 * Where the characters of one line lie: on which row, at which column. It keeps a list of stops (the
 * starts of rows, or waypoints on one long row), found only as far as needed and kept up to an edit.
 * So work on a line of megabytes costs what it does on a short one.
 */
export class LineLayout {
  /** Offsets from the line's start. */
  readonly #stops = [0];
  readonly #columns = [0];
  #isComplete = false;
  /** Whether it is one short row with a cell for each code unit, as most lines are. Then nothing needs measuring. */
  #isPlain: boolean;

  constructor(
    readonly ruler: Ruler,
    readonly wrapping: Wrapping | undefined,
    public start: number,
    /** Before the line end. */
    public end: number,
  ) {
    this.#isPlain = !wrapping && end - start <= STRIDE && ruler.isPlain(start, end);
  }

  /** Drops what an edit at `pos` may have changed. A word can move up to the row before. */
  forgetFrom(pos: number): void {
    const kept = Math.max(1, countUpTo(this.#stops, pos - this.start) - 2);
    this.#stops.length = this.#columns.length = kept;
    this.#isComplete = false;
    this.#isPlain = false;
  }

  #stop(index: number): Point {
    return { pos: this.start + (this.#stops[index] ?? 0), x: this.#columns[index] ?? 0 };
  }

  #addStop(): boolean {
    if (this.#isComplete) return false;
    const { ruler, wrapping, end } = this;
    const last = this.#stop(this.#stops.length - 1);
    let next: Point;
    if (wrapping) {
      next = { pos: wrapping.rowEnd(ruler, last, end), x: this.#columns[1] ?? wrapping.indentOf(this.start) };
    } else if (end - last.pos <= STRIDE) next = { pos: end, x: 0 };
    else next = ruler.advance(last, Math.min(end, last.pos + STRIDE), Infinity);
    this.#isComplete = next.pos >= end;
    if (this.#isComplete) return false;
    this.#stops.push(next.pos - this.start);
    this.#columns.push(next.x);
    return true;
  }

  #stopBefore(values: number[], value: number): number {
    while ((values.at(-1) ?? 0) <= value && this.#addStop());
    return Math.max(0, countUpTo(values, value) - 1);
  }

  hasRow(row: number): boolean {
    if (!this.wrapping) return row === 0;
    while (this.#stops.length <= row && this.#addStop());
    return row < this.#stops.length;
  }

  /** Lays out the whole line. */
  get rowCount(): number {
    this.hasRow(Infinity);
    return this.wrapping ? this.#stops.length : 1;
  }

  /** Exact but for the part of a very long line that has not been laid out. */
  get estimatedRowCount(): number {
    const rest = this.end - this.#stop(this.#stops.length - 1).pos;
    if (!this.wrapping || rest < STRIDE * 4) return this.rowCount;
    return this.#stops.length + Math.floor(rest / this.wrapping.width);
  }

  /** In cells, as if not wrapped. For a very long line it is the number of code units. */
  get estimatedWidth(): number {
    const length = this.end - this.start;
    return this.#isPlain || length > STRIDE * 4
      ? length
      : this.ruler.advance(this.#stop(0), this.end, Infinity).x;
  }

  /** A position where a row breaks belongs to the later row. */
  rowOf(pos: number): number {
    return this.wrapping ? this.#stopBefore(this.#stops, pos - this.start) : 0;
  }

  rowStart(row: number): Point {
    return this.#stop(this.hasRow(row) ? row : 0);
  }

  rowEnd(row: number): number {
    return this.hasRow(row + 1) ? this.#stop(row + 1).pos : this.end;
  }

  /** The last position at which a caret shows on the row. */
  lastOnRow(row: number): number {
    return this.hasRow(row + 1) ? clusterBefore(this.ruler.doc.text, this.rowEnd(row)) : this.end;
  }

  xOf(pos: number): number {
    if (this.#isPlain) return clamp(pos, this.start, this.end) - this.start;
    const stop = this.#stop(this.#stopBefore(this.#stops, pos - this.start));
    return this.ruler.advance(stop, Math.min(pos, this.end), Infinity).x;
  }

  /** The start of the cluster that covers column `x`, or the row's end. */
  pointAt(row: number, x: number): Point {
    if (x <= 0 && !this.wrapping) return { pos: this.start, x: 0 };
    const stop = this.wrapping ? this.rowStart(row) : this.#stop(this.#stopBefore(this.#columns, x));
    return x <= stop.x ? stop : this.ruler.advance(stop, this.rowEnd(row), x);
  }

  /** The place for a caret that is nearest to column `x`; past the line's end, in virtual space. */
  spotAt(row: number, x: number): Spot {
    const point = this.pointAt(row, x);
    if (point.pos >= this.end) return spot(this.end, Math.max(0, x - point.x));
    if (x > point.x) {
      const next = this.ruler.advance(point, clusterAfter(this.ruler.doc.text, point.pos), Infinity);
      if (next.x - x < x - point.x) point.pos = next.pos;
    }
    return spot(Math.min(point.pos, this.lastOnRow(row)));
  }
}
