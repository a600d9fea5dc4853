import { listOf } from '../arguments.js';
import { comparableKey, matchKeys } from '../row-identity.js';
import { keyFromCell, readableRow, sortedOrder, type GivenCell, type TableCell } from './cells.js';

/** Returns the key that identifies a row across refreshes. `index` counts from 1. */
export type RowKey = (row: readonly TableCell[], index: number) => unknown;

/** Where a table's rows come from. `cellsOf` takes an index from 1. */
export interface Source {
  readonly count: number;
  readonly cellsOf: (index: number) => readonly GivenCell[];
}

/** What an update did to the records of a table that has keys. */
export interface Moves {
  /** The line that the record of an old line is on now; -1 if it has gone. */
  lineNow: (old: number) => number;
  /** The keys of the marked records that have gone. */
  lostMarks: unknown[];
}

const cellsIn = (source: Source, row: number): readonly GivenCell[] =>
  listOf(source.cellsOf(row + 1), "A table's row");

function keysOf(source: Source, keyOf: RowKey): unknown[] {
  const keys = [];
  for (let row = 0; row < source.count; row++) {
    const cells = readableRow(cellsIn(source, row));
    keys.push(comparableKey(keyFromCell(keyOf(cells, row + 1), cells)));
  }
  return keys;
}

/** The new rows in the order that their records had, and then those of new records. */
function carriedOver(oldOrder: Uint32Array, rowsNow: Int32Array, count: number): number[] {
  const order = [];
  const isListed = new Uint8Array(count);
  for (const old of oldOrder) {
    const row = rowsNow[old] ?? -1;
    if (row < 0) continue;
    order.push(row);
    isListed[row] = 1;
  }
  for (let row = 0; row < count; row++) if (!isListed[row]) order.push(row);
  return order;
}

/** The line of each row, from the row of each line. */
function linesOf(order: Uint32Array): Uint32Array {
  const lines = new Uint32Array(order.length);
  order.forEach((row, line) => (lines[row] = line));
  return lines;
}

/**
 * A table's rows: their order on the screen, and which are marked. A "line" is a place on the screen
 * and a "row" a place in the source, both from 0. Until a sort, a mark or a key, it stores nothing for each row.
 */
export class Rows {
  source: Source = { count: 0, cellsOf: () => [] };
  #order: Uint32Array | undefined;
  #marks: Uint8Array | undefined;
  #keyOf: RowKey | undefined;
  /** They are kept because an app may change its rows in place before it says so. */
  #keys: unknown[] = [];

  get count(): number {
    return this.source.count;
  }

  setKey(keyOf: RowKey | undefined): void {
    this.#keys = keyOf ? keysOf(this.source, keyOf) : [];
    this.#keyOf = keyOf;
  }

  /**
   * Reads a source, sorted by a column (from 0) if one is given. With keys, marks follow their records and the
   * moves are given. Without, marks stay on their row numbers. If the app's code throws, nothing has changed.
   */
  update(source: Source, column: number | undefined, descending: boolean): Moves | undefined {
    const keys = this.#keyOf && keysOf(source, this.#keyOf);
    const rowsNow = keys && matchKeys(this.#keys, keys);
    const guess = rowsNow && this.#order && carriedOver(this.#order, rowsNow, source.count);
    const order =
      column === undefined
        ? undefined
        : sortedOrder(source.count, (row) => cellsIn(source, row)[column], descending, guess);
    const oldKeys = this.#keys;
    const oldOrder = this.#order;
    const oldMarks = this.#marks;
    const marks = oldMarks && new Uint8Array(source.count);
    this.source = source;
    this.#keys = keys ?? [];
    this.#order = order;
    this.#marks = marks;
    if (!rowsNow) {
      if (oldMarks) marks?.set(oldMarks.subarray(0, source.count));
      return undefined;
    }

    const lostMarks: unknown[] = [];
    oldMarks?.forEach((isMarked, old) => {
      const row = rowsNow[old] ?? -1;
      if (isMarked && row < 0) lostMarks.push(oldKeys[old]);
      else if (isMarked && marks) marks[row] = 1;
    });
    const lines = order && linesOf(order);
    const lineNow = (old: number): number => {
      const row = rowsNow[oldOrder?.[old] ?? old] ?? -1;
      return lines?.[row] ?? row;
    };
    return { lineNow, lostMarks };
  }

  rowAt(line: number): number {
    return this.#order?.[line] ?? line;
  }

  lineOf(row: number): number {
    return this.#order ? this.#order.indexOf(row) : row;
  }

  cellsOf(row: number): readonly GivenCell[] {
    return cellsIn(this.source, row);
  }

  cellsAt(line: number): readonly GivenCell[] {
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
