/** Text that has been laid out in rows, and places in it. */
import type { Text } from '../../render/styled-text.js';
import { clusterEnd, clusterStart } from '../../text/clusters.js';
import { fittingEnd, textWidth } from '../../text/width.js';

export interface TextRow {
  readonly text: Text;
  /** What is copied, if that is not what shows. Up to `to`, each character has the same index in both. */
  readonly copied?: string | undefined;
  /** The part that can be selected. What is around it is decoration, such as the bar of a quotation. */
  readonly from: number;
  readonly to: number;
  /** What stands between it and the row above in copied text: a line break, or what wrapping took out. */
  readonly separator: string;
}

/** What a text view shows. */
export interface TextRows {
  readonly count: number;
  /** The column at which each row starts. */
  readonly margin: number;
  /** If a tab shows as several spaces, how many. The `copied` of a row then has a tab for each of them. */
  readonly tabWidth?: number;
  at(y: number): TextRow;
  /** For rows that hold two texts side by side: makes the one at this column the one to select from. */
  chooseSide?(x: number): void;
}

export const EMPTY_ROW: TextRow = { text: '', from: 0, to: 0, separator: '\n' };

/** A place between two characters: a row, and an index into its text. */
export interface Place {
  readonly row: number;
  readonly index: number;
}

export type PlaceRange = readonly [start: Place, end: Place];

export const START: Place = { row: 0, index: 0 };
/** After all text, however much more comes. */
export const END: Place = { row: Infinity, index: Infinity };

export function comparePlaces(a: Place, b: Place): number {
  return a.row === b.row ? Math.sign(a.index - b.index) || 0 : Math.sign(a.row - b.row);
}

/** One of the lines that `wrapRanges` has cut a text into, as a row. `copied` is as long as the text. */
export function wrappedRow(
  text: Text,
  ranges: readonly (readonly [number, number])[],
  index: number,
  copied = String(text),
): TextRow {
  const [start = 0, end = 0] = ranges[index] ?? [];
  const above = ranges[index - 1];
  const dropped = above ? copied.slice(above[1], start) : '\n';
  return {
    text: text.slice(start, end),
    copied: copied.slice(start, end),
    from: 0,
    to: end - start,
    separator: /[\r\n]/.test(dropped) ? '\n' : dropped,
  };
}

/** The nearest place that can be selected. */
export function clampPlace(rows: TextRows, { row, index }: Place): Place {
  const y = Math.max(0, Math.min(rows.count - 1, row));
  const { from, to } = rows.at(y);
  return { row: y, index: row < y ? from : row > y ? to : Math.max(from, Math.min(to, index)) };
}

/** The place before the character that shows at a column. */
export function placeAt(rows: TextRows, x: number, y: number): Place {
  if (y < 0 || y >= rows.count) return clampPlace(rows, { row: y, index: 0 });
  return clampPlace(rows, { row: y, index: fittingEnd(String(rows.at(y).text), x - rows.margin) });
}

export function columnOf(rows: TextRows, { row, index }: Place): number {
  return rows.margin + textWidth(String(rows.at(row).text).slice(0, index));
}

/** The place one character on or back; undefined at the edge of the text. */
export function stepPlace(rows: TextRows, { row, index }: Place, step: 1 | -1): Place | undefined {
  const { text, from, to } = rows.at(row);
  if (step > 0 && index < to) return { row, index: clusterEnd(String(text), index) };
  if (step < 0 && index > from) return { row, index: clusterStart(String(text), index) };
  const next = row + step;
  if (next < 0 || next >= rows.count) return undefined;
  return clampPlace(rows, { row: next, index: step > 0 ? 0 : Infinity });
}

/** A path or an address is one word, without the punctuation that ends its sentence. */
const WORD = /[^\s()[\]{}<>'"`,;|│]*[^\s()[\]{}<>'"`,;|│.:!?]|\s+|[^]/gu;

/** The word at a place, or the white space or the sign there. */
export function wordAt(rows: TextRows, { row, index }: Place): PlaceRange {
  const { text, from, to } = rows.at(row);
  let start = from;
  let end = from;
  for (const match of String(text).slice(from, to).matchAll(WORD)) {
    start = from + match.index;
    end = start + match[0].length;
    if (end > index) break;
  }
  return [
    { row, index: start },
    { row, index: end },
  ];
}

/** The line at a place, with all the rows that it is wrapped over. */
export function lineAt(rows: TextRows, { row }: Place): PlaceRange {
  let first = row;
  let last = row;
  while (first > 0 && rows.at(first).separator !== '\n') first--;
  while (last + 1 < rows.count && rows.at(last + 1).separator !== '\n') last++;
  return [clampPlace(rows, { row: first, index: 0 }), clampPlace(rows, { row: last, index: Infinity })];
}

/** The part of a row that a range covers, as indexes into its text. */
export function partOf(
  { from, to }: TextRow,
  y: number,
  [start, end]: PlaceRange,
): [from: number, to: number] {
  if (y < start.row || y > end.row) return [from, from];
  return [y === start.row ? Math.max(from, start.index) : from, y === end.row ? Math.min(to, end.index) : to];
}

/** The text of a range, in which wrapped lines are whole again. */
export function textBetween(rows: TextRows, range: PlaceRange): string {
  const [start, end] = range;
  const parts: string[] = [];
  for (let y = start.row; y <= end.row && y < rows.count; y++) {
    const row = rows.at(y);
    if (y > start.row) parts.push(row.separator);
    parts.push((row.copied ?? String(row.text)).slice(...partOf(row, y, range)));
  }
  return parts.join('');
}

/** The text of a range as it is copied, with one tab wherever the source has one. */
export function copiedBetween(rows: TextRows, range: PlaceRange): string {
  const text = textBetween(rows, range);
  return rows.tabWidth ? text.replace(new RegExp(`\t{1,${rows.tabWidth}}`, 'g'), '\t') : text;
}

/** The place that has `length` code units of `textBetween` between `start` and itself. */
export function placeAfter(rows: TextRows, start: Place, length: number): Place {
  let left = length;
  for (let y = start.row; y < rows.count; y++) {
    const row = rows.at(y);
    const from = y === start.row ? Math.max(row.from, start.index) : row.from;
    if (y > start.row) left -= row.separator.length;
    if (left <= row.to - from) return { row: y, index: from + Math.max(0, left) };
    left -= row.to - from;
  }
  return clampPlace(rows, END);
}
