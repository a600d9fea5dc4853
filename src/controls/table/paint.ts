/** How a table looks. */
import { blend } from '../../render/color.js';
import type { GDI } from '../../render/gdi.js';
import { ellipsizeText, type Text } from '../../render/styled-text.js';
import { textWidth } from '../../text/width.js';
import { get_host } from '../../window/host.js';
import type { window } from '../../window/window.js';
import { canShade, plainPen } from '../pens.js';
import { colorsOf, keepsColors, paintCurrentRow, rowText } from '../row-colors.js';
import { colorOf, contentOf, type GivenCell } from './cells.js';
import type { PlacedColumn } from './columns.js';

/** The cell at the left that shows a row's mark. */
export const GUTTER = 1;
/** How much of the text colour is mixed into the background of a stripe. */
const STRIPE_SHADE = 0.06;

/** The column that a table is sorted by, from 1 (0 for none), and the direction. */
export type Sort = [column: number, descending: boolean];

/** `suffix` follows the text, and is never cut off. */
function writeCell(gdi: GDI, text: Text, { x, width, align }: PlacedColumn, y: number, suffix = ''): void {
  const shown = ellipsizeText(text, width - suffix.length);
  const used = textWidth(String(shown));
  const spare = Math.max(0, width - used - suffix.length);
  const left = GUTTER + x + (align === 'right' ? spare : align === 'center' ? spare >> 1 : 0);
  gdi.write(shown, left, y);
  if (suffix) gdi.write(suffix.slice(-width), left + used, y);
}

/** `current` is the index, from 0, of the column that the keys act on. */
export function paintHeader(
  table: window,
  gdi: GDI,
  columns: readonly PlacedColumn[],
  current: number,
  [sorted, descending]: Sort,
): void {
  const host = get_host(table);
  const [x, y] = table.get_scroll_org();
  const text = host.color(host.looks_disabled ? 'disabled_text' : 'bar_text');
  gdi.set_style();
  gdi.set_colors(text, host.color('bar_back'));
  gdi.clear(x, y, table.width, 1);
  for (const column of columns) {
    const arrow = column.index + 1 === sorted ? (descending ? ' ↓' : ' ↑') : '';
    gdi.set_colors(text);
    gdi.set_style({ bold: true, underline: host.has_focus && column.index === current });
    writeCell(gdi, rowText(table, column.title), column, y, arrow);
    gdi.set_style();
    gdi.set_colors(host.color('menu_border'));
    gdi.write('│', GUTTER + column.x + column.width, y);
  }
}

interface ShownRow {
  cells: readonly GivenCell[];
  y: number;
  current: boolean;
  marked: boolean;
  striped: boolean;
}

export function paintRow(
  table: window,
  gdi: GDI,
  columns: readonly PlacedColumn[],
  { cells, y, current, marked, striped }: ShownRow,
): void {
  const host = get_host(table);
  const isEnabled = !host.looks_disabled;
  if (current) {
    const colors = cells.flatMap((cell) => [colorOf(cell) ?? [], colorsOf(contentOf(cell), table)].flat());
    paintCurrentRow(table, gdi, y, colors);
  } else plainPen(table, gdi);
  if (striped && !current && canShade(table)) {
    gdi.set_colors(undefined, blend(table.get_bg_color(), table.get_color(), STRIPE_SHADE));
    gdi.clear(table.get_scroll_org()[0], y, table.width, 1);
  }
  if (marked && isEnabled && !current) {
    gdi.set_style({ bold: true });
    gdi.set_colors(host.color('wnd_accent'));
  }
  if (marked) gdi.write('•', 0, y);
  const [fore] = gdi.get_colors();
  const isColored = keepsColors(table, current);
  for (const column of columns) {
    const cell = cells[column.index];
    if (isColored) gdi.set_colors(colorOf(cell) ?? fore);
    writeCell(gdi, rowText(table, contentOf(cell), current), column, y);
  }
}
