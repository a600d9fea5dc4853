import type { Color } from '../../render/color.js';
import { StyledText, textOf, type Text } from '../../render/styled-text.js';
import { naturalKey } from '../natural-order.js';

/**
 * What a cell shows, which may also be styled text. Numbers sort as numbers; the long form has a value
 * to sort by, or a colour, of its own.
 */
export type TableCell =
  string | number | null | undefined | { text: string; sort?: string | number; color?: Color };

/** A cell as a table takes it: the text of the long form may be styled too. */
export type GivenCell = TableCell | LongCell;

interface LongCell {
  text: Text;
  sort?: string | number;
  color?: Color;
}

/** Gives the cells of the row with an index, from 1. */
export type RowSource = (index: number) => readonly TableCell[];

const isLong = (cell: GivenCell): cell is LongCell =>
  typeof cell === 'object' && cell !== null && 'text' in cell;

/** What a cell shows. */
export function contentOf(cell: GivenCell): Text {
  return cell instanceof StyledText ? cell : textOf(isLong(cell) ? cell.text : cell);
}

export function plainTextOf(cell: GivenCell): string {
  return String(contentOf(cell));
}

export function colorOf(cell: GivenCell): Color | undefined {
  return isLong(cell) ? cell.color : undefined;
}

const isReadable = (cell: GivenCell): cell is TableCell =>
  !isLong(cell) || !(cell.text instanceof StyledText);

/** A row as apps read it back, where the `text` of a cell is always a string. */
export function readableRow(cells: readonly GivenCell[]): readonly TableCell[] {
  if (cells.every(isReadable)) return cells;
  return cells.map((cell) => (isReadable(cell) ? cell : { ...cell, text: String(cell.text) }));
}

/** A key that is one of the row's cells counts by its text, as each refresh makes the cell anew. */
export function keyFromCell(key: unknown, cells: readonly TableCell[]): unknown {
  const cell = typeof key === 'object' ? cells.find((other) => other === key) : undefined;
  return isLong(cell) ? cell.text : key;
}

function sortKey(cell: GivenCell): string | number {
  const value = isLong(cell) ? (cell.sort ?? cell.text) : cell;
  if (typeof value === 'number') return Number.isNaN(value) ? '' : value;
  return naturalKey(String(value ?? ''));
}

/**
 * The rows, from 0, in the order of their cells; numbers before text. Rows that are equal keep their order.
 * `guess` has every row once, in an order that may be nearly right, which is then much quicker to finish.
 */
export function sortedOrder(
  count: number,
  cellOf: (row: number) => GivenCell,
  descending: boolean,
  guess?: number[],
): Uint32Array {
  const keys = Array.from({ length: count }, (_, row) => sortKey(cellOf(row)));
  const sign = descending ? -1 : 1;
  const compare = (first: number, second: number): number => {
    const a = keys[first] ?? '';
    const b = keys[second] ?? '';
    if (typeof a !== typeof b) return typeof a === 'number' ? -sign : sign;
    return a === b ? first - second : a < b ? -sign : sign;
  };
  return new Uint32Array((guess ?? keys.map((_, row) => row)).sort(compare));
}
