import type { Color } from '../../render/color.js';

/** What a cell shows. Numbers sort as numbers; the long form has a value to sort by, or a colour, of its own. */
export type TableCell =
  string | number | null | undefined | { text: string; sort?: string | number; color?: Color };

/** Gives the cells of the row with an index, from 1. */
export type RowSource = (index: number) => readonly TableCell[];

export function textOf(cell: TableCell): string {
  return typeof cell === 'object' && cell !== null ? cell.text : String(cell ?? '');
}

/** Text sorts in any case, and the numbers in it by their size. */
function sortKey(cell: TableCell): string | number {
  const value = typeof cell === 'object' && cell !== null ? (cell.sort ?? cell.text) : (cell ?? '');
  if (typeof value === 'number') return Number.isNaN(value) ? '' : value;
  return value.toLowerCase().replace(/\d+/g, (digits) => digits.padStart(16, '0'));
}

/** The rows, from 0, in the order of one column; numbers before text. Rows that are equal keep their order. */
export function sortedOrder(
  count: number,
  source: RowSource,
  column: number,
  descending: boolean,
): Uint32Array {
  const rows = Array.from({ length: count }, (_, row) => ({ row, key: sortKey(source(row + 1)[column]) }));
  const sign = descending ? -1 : 1;
  rows.sort(({ key: a }, { key: b }) => {
    if (typeof a !== typeof b) return typeof a === 'number' ? -sign : sign;
    return a === b ? 0 : a < b ? -sign : sign;
  });
  return Uint32Array.from(rows, ({ row }) => row);
}
