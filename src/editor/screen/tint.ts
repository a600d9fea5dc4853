import type { RowCells } from '../../controls/edit/row-cells.js';
import { blend, contrast, DEFAULT_COLOR, readableOn, type Color } from '../../render/color.js';

/** Text with less contrast than this on its tinted background turns black or white. */
const LEGIBLE = 2.5;

/** Lays a colour over the background of some cells. An `alpha` of 255 or more is opaque. */
export function tint(cells: RowCells, from: number, to: number, color: Color, alpha: number): void {
  if (color === DEFAULT_COLOR && alpha < 255) return;
  const { fores, backs } = cells;
  to = Math.min(to, cells.width);
  for (let start = Math.max(0, from), end = start; start < to; start = end) {
    const fore = fores[start] ?? 0;
    const old = backs[start] ?? 0;
    while (++end < to && backs[end] === old && fores[end] === fore);
    const back = alpha >= 255 ? color : blend(old, color, alpha / 255);
    backs.fill(back, start, end);
    // The terminal's own background is mixed as if it were black, so on a light one even a faint tint is dark.
    const isAtRisk =
      old === DEFAULT_COLOR ||
      (alpha > 64 && contrast(fore, back) < LEGIBLE && contrast(fore, old) >= LEGIBLE);
    if (isAtRisk) fores.fill(readableOn(back, fore), start, end);
  }
}
