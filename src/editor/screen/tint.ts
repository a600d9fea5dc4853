import type { RowCells } from '../../controls/edit/row-cells.js';
import { blend, contrast, readableOn, type Color } from '../../render/color.js';

/** Text with less contrast than this on its tinted background turns black or white. */
const LEGIBLE = 2.5;

/** Lays a colour over the background of some cells. An `alpha` of 255 or more is opaque. */
export function tint(cells: RowCells, from: number, to: number, color: Color, alpha: number): void {
  const { fores, backs } = cells;
  let [oldFore, oldBack, fore, back] = [-1, -1, 0, 0];
  for (let cell = Math.max(0, from); cell < to && cell < cells.width; cell++) {
    if (backs[cell] !== oldBack || fores[cell] !== oldFore) {
      oldFore = fores[cell] ?? 0;
      oldBack = backs[cell] ?? 0;
      back = alpha >= 255 ? color : blend(oldBack, color, alpha / 255);
      const isLost = alpha > 64 && contrast(oldFore, back) < LEGIBLE && contrast(oldFore, oldBack) >= LEGIBLE;
      fore = isLost ? readableOn(back, oldFore) : oldFore;
    }
    fores[cell] = fore;
    backs[cell] = back;
  }
}
