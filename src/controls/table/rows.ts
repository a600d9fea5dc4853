import { listOf } from '../arguments.js';
import { sortedOrder, type RowSource, type TableCell } from './cells.js';

/**
 * A table's rows: their order on the screen, and which are marked. A "line" is a place on the screen
 * and a "row" a place in the source, both from 0. Until a sort or a mark, it stores nothing for each row.
 */
export class Rows {
  count = 0;
  #source: RowSource = () => [];
  #order: Uint32Array | undefined;
  #marks: Uint8Array | undefined;

  /** Marks stay on the rows that still exist. */
  reset(count: number, source: RowSource): void {
    const old = this.#marks;
    this.count = count;
    this.#source = source;
    this.#order = undefined;
    if (old) (this.#marks = new Uint8Array(count)).set(old.subarray(0, count));
  }

  sort(column: number | undefined, descending: boolean): void {
    this.#order =
      column === undefined
        ? undefined
        : sortedOrder(this.count, (row) => this.cellsOf(row)[column], descending);
  }

  rowAt(line: number): number {
    return this.#order?.[line] ?? line;
  }

  lineOf(row: number): number {
    return this.#order ? this.#order.indexOf(row) : row;
  }

  cellsOf(row: number): readonly TableCell[] {
    return listOf(this.#source(row + 1), "A table's row");
  }

  cellsAt(line: number): readonly TableCell[] {
    return this.cellsOf(this.rowAt(line));
  }

  isMarked(line: number): boolean {
    return this.#marks?.[this.rowAt(line)] === 1;
  }

  /** Marks or unmarks the lines from one to another, both included and in either order. */
  mark(from: number, to: number, on: boolean): void {
    const marks = (this.#marks ??= new Uint8Array(this.count));
    for (let line = Math.min(from, to); line <= Math.max(from, to); line++)
      marks[this.rowAt(line)] = on ? 1 : 0;
  }

  /** Marks these rows and no others. Gives whether any was marked before. */
  markOnly(rows: readonly number[]): boolean {
    const had = this.#marks?.includes(1) ?? false;
    const marks = (this.#marks = rows.length > 0 ? new Uint8Array(this.count) : undefined);
    if (marks) for (const row of rows) marks[row] = 1;
    return had;
  }

  /** In the order of the screen. */
  get marked(): number[] {
    const rows = [];
    if (this.#marks)
      for (let line = 0; line < this.count; line++) if (this.isMarked(line)) rows.push(this.rowAt(line));
    return rows;
  }
}
