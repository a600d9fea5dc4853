/** The text that a window has drawn. It is all that can be known of one that does not describe itself. */
import type { Cells } from '../render/cells.js';
import { glyphText, PART_SHIFT } from '../render/glyph.js';
import type { WindowNode } from '../window/tree/node.js';
import { spokenLines } from './wording.js';

/** The rows of a window that have text, without the cells of its children and its scroll bars. */
export function drawnLines(node: WindowNode, cells: Cells): string[] {
  const area = node.visibleRect;
  if (area.is_empty()) return [];
  const right = Math.min(area.x + area.width, node.screenX + node.scroll.clientWidth, cells.width);
  const bottom = Math.min(area.y + area.height, node.screenY + node.scroll.clientHeight, cells.height);
  const children = node.children.filter((child) => child.shown).map((child) => child.screenRect);
  const lines: string[] = [];
  for (let y = Math.max(0, area.y); y < bottom; y++) {
    const covers = children.filter((child) => y >= child.y && y < child.y + child.height);
    let row = '';
    for (let x = Math.max(0, area.x); x < right; x++) {
      const glyph = cells.glyphs[y * cells.width + x] ?? 0;
      if (covers.some((child) => child.contains(x, y))) row += ' ';
      // A wide character is in each of its cells, with the number of the part.
      else if (((glyph >> PART_SHIFT) & 3) === 0) row += glyphText(glyph);
    }
    lines.push(...spokenLines(row));
  }
  // A frame's title has been said as its name.
  const title = spokenLines(node.nearestFrame?.node.text ?? '').join();
  return lines.filter((line) => line !== title);
}
