import type { TextStore } from './text-store.js';

/** Which lines a view shows, and how the rows that they take are numbered from the top. */
export interface ShownLines {
  /** Whether every line shows, with nothing between. */
  readonly areAllPlain: boolean;
  /** The first line that shows, from `line` on in `direction`; -1 if there is none. */
  nearest(line: number, direction: number): number;
  /** The rows under a line that hold none of its text. */
  rowsUnder(line: number): number;
  firstRowOf(line: number): number;
  lineAtRow(row: number): number;
  /** For a scroll bar. It must be quick, so it may be rough far from line `seen`. */
  estimatedRowCount(seen: number): number;
}

/** Each line on one row. */
export function everyLine(text: () => TextStore): ShownLines {
  return {
    areAllPlain: true,
    nearest: (line) => (text().hasLine(line) ? line : -1),
    rowsUnder: () => 0,
    firstRowOf: (line) => line,
    lineAtRow: (row) => row,
    estimatedRowCount: (seen) => text().estimatedLineCount(seen),
  };
}
