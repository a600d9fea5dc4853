/** Wrapping in an `editWindow` that has no `Editor`. */
import { LineLayout, type Wrapping } from '../../document/line-layout.js';
import { everyLine, type ShownLines } from '../../document/shown-lines.js';
import { countWhile } from '../../document/sorted.js';
import type { TextView } from '../../document/text-view.js';
import { wrappedRowEnd } from '../../document/word-wrap.js';

/** A row leaves a column for the caret and one for the scroll bar, so that a bar which appears moves no word. */
const SPARE_COLUMNS = 2;
/** The rows of a longer text are not counted but estimated. That affects only the scroll bar. */
const MAX_COUNTED_LENGTH = 20_000;

/** Wraps at the words, for a window that is as wide as `windowWidth` says at the time. */
export function wordWrapping(windowWidth: () => number): Wrapping {
  return {
    get width() {
      return Math.max(1, windowWidth() - SPARE_COLUMNS);
    },
    indentOf: () => 0,
    rowEnd(ruler, start, lineEnd) {
      return wrappedRowEnd(ruler, start, lineEnd, this.width, 'word');
    },
  };
}

/** The rows that a view's text takes in a window of some width; `most` if it takes more. */
export function countRows({ doc: { text }, layout }: TextView, windowWidth: number, most: number): number {
  const wrapping = wordWrapping(() => windowWidth);
  let rows = 0;
  for (let line = 0; rows < most && text.hasLine(line); line++) {
    const lineLayout = new LineLayout(layout.ruler, wrapping, text.lineStart(line), text.lineEnd(line));
    rows += lineLayout.hasRow(most) ? most : lineLayout.rowCount;
  }
  return Math.min(rows, most);
}

/** Numbers the rows of a view whose lines are all shown, and wrapped. */
export function wrappedLines(view: TextView): ShownLines {
  const firstRowOf = (line: number): number => {
    const { doc, layout } = view;
    // The estimate takes rows to be half full. Too few would put the end out of the wheel's reach.
    if (doc.text.length > MAX_COUNTED_LENGTH)
      return line + Math.floor((2 * doc.text.lineStart(line)) / (layout.wrapping?.width ?? Infinity));
    let rows = 0;
    for (let above = 0; above < line; above++) rows += layout.ofLine(above).rowCount;
    return rows;
  };
  return {
    ...everyLine(() => view.doc.text),
    firstRowOf,
    lineAtRow(row) {
      return Math.max(0, countWhile(view.doc.text.lineCount, (line) => firstRowOf(line) <= row) - 1);
    },
    estimatedRowCount() {
      const last = view.doc.text.lineCount - 1;
      return firstRowOf(last) + view.layout.ofLine(last).estimatedRowCount;
    },
  };
}
