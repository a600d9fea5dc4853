import type { Color } from '../../render/color.js';
import { naturalKey } from '../natural-order.js';

/** What a cell shows. Numbers sort as numbers; the long form has a value to sort by, or a colour, of its own. */
export type TableCell =
  string | number | null | undefined | { text: string; sort?: string | number; color?: Color };

/** Gives the cells of the row with an index, from 1. */
export type RowSource = (index: number) => readonly TableCell[];

const isLong = (cell: TableCell): cell is Extract<TableCell, object> =>
  typeof cell === 'object' && cell !== null && 'text' in cell;

export function textOf(cell: TableCell): string {
  return String((isLong(cell) ? cell.text : cell) ?? '');
}

export function colorOf(cell: TableCell): Color | undefined {
  return isLong(cell) ? cell.color : undefined;
}

function sortKey(cell: TableCell): string | number {
  const value = isLong(cell) ? (cell.sort ?? cell.text) : cell;
  if (typeof value === 'number') return Number.isNaN(value) ? '' : value;
  return naturalKey(String(value ?? ''));
}

/** The rows, from 0, in the order of their cells; numbers before text. Rows that are equal keep their order. */
export function sortedOrder(
  count: number,
  cellOf: (row: number) => TableCell,
  descending: boolean,
): Uint32Array {
  const keys = Array.from({ length: count }, (_, row) => sortKey(cellOf(row)));
  const sign = descending ? -1 : 1;
  const compare = (first: number, second: number): number => {
    const [a = '', b = ''] = [keys[first], keys[second]];
    if (typeof a !== typeof b) return typeof a === 'number' ? -sign : sign;
    return a === b ? 0 : a < b ? -sign : sign;
  };
  return new Uint32Array(keys.map((_, row) => row).sort(compare));
}
