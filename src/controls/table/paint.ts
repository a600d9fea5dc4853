/** How a table looks. */
import type { GDI } from '../../render/gdi.js';
import { ellipsize, textWidth } from '../../text/width.js';
import type { WindowNode } from '../../window/node.js';
import { looksDisabled, paintSelection, plainPen } from '../pen.js';
import { colorOf, textOf, type TableCell } from './cells.js';
import type { PlacedColumn } from './columns.js';

/** The cell at the left that shows a row's mark. */
export const GUTTER = 1;

/** The column that a table is sorted by, from 1 (0 for none), and the direction. */
export type Sort = [column: number, descending: boolean];

function writeCell(gdi: GDI, text: string, { x, width, align }: PlacedColumn, y: number): void {
  const shown = ellipsize(text, width);
  const spare = width - textWidth(shown);
  gdi.write(shown, GUTTER + x + (align === 'right' ? spare : align === 'center' ? spare >> 1 : 0), y);
}

/** `current` is the index, from 0, of the column that the keys act on. */
export function paintHeader(
  node: WindowNode,
  gdi: GDI,
  columns: readonly PlacedColumn[],
  current: number,
  [sorted, descending]: Sort,
): void {
  const { x, y } = node.scroll;
  const text = node.resolve(looksDisabled(node) ? 'disabled_text' : 'bar_text');
  gdi.set_style();
  gdi.set_colors(text, node.resolve('bar_back'));
  gdi.clear(x, y, node.width, 1);
  for (const column of columns) {
    const arrow = column.index + 1 === sorted ? (descending ? ' ↓' : ' ↑') : '';
    gdi.set_colors(text);
    gdi.set_style({ bold: true, underline: node.hasFocus && column.index === current });
    writeCell(gdi, ellipsize(column.title, column.width - arrow.length) + arrow, column, y);
    gdi.set_style();
    gdi.set_colors(node.resolve('menu_border'));
    gdi.write('│', GUTTER + column.x + column.width, y);
  }
}

export function paintRow(
  node: WindowNode,
  gdi: GDI,
  columns: readonly PlacedColumn[],
  {
    cells,
    y,
    current,
    marked,
  }: { cells: readonly TableCell[]; y: number; current: boolean; marked: boolean },
): void {
  const isPlain = !current && !looksDisabled(node);
  if (current) paintSelection(node, gdi, y);
  else plainPen(node, gdi);
  if (isPlain && marked) {
    gdi.set_style({ bold: true });
    gdi.set_colors(node.resolve('wnd_accent'));
  }
  if (marked) gdi.write('•', 0, y);
  const [fore] = gdi.get_colors();
  for (const column of columns) {
    const cell = cells[column.index];
    if (isPlain && !marked) gdi.set_colors(colorOf(cell) ?? fore);
    writeCell(gdi, textOf(cell), column, y);
  }
}
