/** The columns and rows of a table. */
import { BOLD } from '../../render/style.js';
import { PLAIN_FORMAT, StyledText, type StyledRun } from '../../render/styled-text.js';
import { wrapRanges } from '../../text/wrap.js';
import type { Alignment } from './pieces.js';

/** The columns are fitted to so many rows. A later row widens one only into spare room, which moves no row above it. */
export const FITTED_ROWS = 100;
const NARROWEST = 4;
const DIVIDER = ' │ ';

export const totalWidth = (widths: readonly number[]): number =>
  widths.reduce((sum, width) => sum + width + DIVIDER.length, -DIVIDER.length);

/** The widths of the columns for some rows. Where `room` is short, the widest give way, and their cells wrap. */
export function fitColumns(rows: readonly (readonly StyledText[])[], room: number): number[] {
  const needed = (rows[0] ?? []).map((_, x) =>
    rows.reduce((most, cells) => Math.max(most, cells[x]?.width ?? 0), 1),
  );
  const cutTo = (most: number): number[] => needed.map((width) => Math.min(width, most));
  let most = Math.min(room, Math.max(...needed));
  while (most > NARROWEST && totalWidth(cutTo(most)) > room) most--;
  return cutTo(most);
}

/** The widths of the columns with one more row, after the `FITTED_ROWS`. */
export function widenColumns(
  widths: readonly number[],
  cells: readonly StyledText[],
  room: number,
): readonly number[] {
  let spare = room - totalWidth(widths);
  if (spare <= 0 || cells.every((cell, x) => cell.width <= (widths[x] ?? 0))) return widths;
  return widths.map((width, x) => {
    const more = Math.max(0, Math.min(spare, (cells[x]?.width ?? 0) - width));
    spare -= more;
    return width + more;
  });
}

/** How many lines a row takes. */
export function rowHeight(cells: readonly StyledText[], widths: readonly number[]): number {
  return cells.reduce((most, { text, width }, x) => {
    const room = widths[x] ?? 1;
    return width <= room && !text.includes('\n') ? most : Math.max(most, wrapRanges(text, room).length);
  }, 1);
}

const dim = (text: string): StyledRun => ({ ...PLAIN_FORMAT, fore: 'wnd_dim', text });

export const headerRule = (widths: readonly number[]): StyledRun[] => [
  dim(widths.map((width) => '─'.repeat(width)).join('─┼─')),
];

/** One line of a row. */
export function rowLine(
  cells: readonly StyledText[],
  columns: { widths: readonly number[]; alignments: readonly Alignment[] },
  line: number,
  isHeader: boolean,
): StyledRun[] {
  return columns.widths.flatMap((width, x) => {
    const text = cells[x]?.wrap(width)[line] ?? new StyledText([]);
    const spare = Math.max(0, width - text.width);
    const alignment = columns.alignments[x];
    const before = alignment === 'right' ? spare : alignment === 'center' ? spare >> 1 : 0;
    return [
      dim((x > 0 ? DIVIDER : '') + ' '.repeat(before)),
      ...(isHeader ? text.runs.map((run) => ({ ...run, style: run.style | BOLD })) : text.runs),
      dim(x + 1 < columns.widths.length ? ' '.repeat(spare - before) : ''),
    ];
  });
}
