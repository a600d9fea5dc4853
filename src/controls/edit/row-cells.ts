import type { LineLayout } from '../../document/line-layout.js';
import type { Visitor } from '../../document/ruler.js';
import { countUpTo } from '../../document/sorted.js';
import type { Color } from '../../render/color.js';
import { glyphOf, PART_SHIFT, SPACE } from '../../render/glyph.js';
import { clusterEnd } from '../../text/clusters.js';
import { clusterWidth } from '../../text/width.js';

/** One row of cells, built up in layers before it is drawn. */
export class RowCells implements Visitor {
  readonly glyphs: Int32Array;
  readonly fores: Int32Array;
  readonly backs: Int32Array;
  readonly styles: Int32Array;
  /** For each cell up to `used`, the position of what it shows; -1 in the indent of a wrapped row. */
  readonly positions: Int32Array;
  used = 0;
  /** The range of the text that is in sight. */
  from = 0;
  to = 0;
  /** The cell after the line's last character, or -1 if the line goes on. Less if it is scrolled off. */
  endCell = -1;
  endsLine = false;
  /** The cells that show something else than their character. */
  substituted: [from: number, to: number][] = [];
  #left = 0;

  constructor(readonly width: number) {
    this.glyphs = new Int32Array(width);
    this.fores = new Int32Array(width);
    this.backs = new Int32Array(width);
    this.styles = new Int32Array(width);
    this.positions = new Int32Array(width);
  }

  clear(fore: Color, back: Color, style: number): void {
    this.glyphs.fill(SPACE);
    this.fores.fill(fore);
    this.backs.fill(back);
    this.styles.fill(style);
    this.used = this.from = this.to = 0;
    this.endsLine = false;
    this.substituted = [];
  }

  /** Takes the text of a row, from column `left` on. */
  load(layout: LineLayout, row: number, left: number): void {
    const start = layout.pointAt(row, left);
    this.#left = left;
    this.positions.fill(-1, 0, Math.max(0, start.x - left));
    // Further than the edge, so that a tab or a wide glyph that crosses it is partly drawn.
    const end = layout.ruler.advance(start, layout.rowEnd(row), left + this.width + 64, this);
    this.from = start.pos;
    this.to = end.pos;
    this.endsLine = end.pos >= layout.end;
    this.endCell = this.endsLine ? end.x - left : -1;
    this.used = Math.max(0, Math.min(this.width, end.x - left));
  }

  plain(pos: number, x: number, text: string): void {
    const first = x - this.#left;
    const count = Math.min(text.length, this.width - first);
    for (let index = Math.max(0, -first); index < count; index++) {
      this.glyphs[first + index] = text.charCodeAt(index);
      this.positions[first + index] = pos + index;
    }
  }

  cluster(pos: number, x: number, width: number, shown: string, source: string): void {
    const first = x - this.#left;
    if (shown !== source && source !== '\t') this.substituted.push([first, first + width]);
    this.positions.fill(pos, Math.max(0, first), Math.max(0, first + width));
    this.write(first, shown);
  }

  /** Puts text in the cells from `cell` on, and gives the cell after it. */
  write(cell: number, text: string): number {
    for (let index = 0; index < text.length;) {
      const code = text.charCodeAt(index);
      if (code >= SPACE && code < 0x7f && !(text.charCodeAt(index + 1) >= 0x7f)) {
        if (cell >= 0 && cell < this.width) this.glyphs[cell] = code;
        index++;
        cell++;
        continue;
      }
      const cluster = text.slice(index, (index = clusterEnd(text, index)));
      const width = clusterWidth(cluster);
      if (width > 0 && cell >= 0 && cell + width <= this.width) {
        const glyph = glyphOf(cluster, width);
        for (let part = 0; part < width; part++) this.glyphs[cell + part] = glyph | (part << PART_SHIFT);
      }
      cell += width;
    }
    return cell;
  }

  /** The first cell that shows `pos` or something after it. */
  cellOf(pos: number): number {
    return countUpTo(this.positions, pos - 1, this.used);
  }

  /** Changes the cells from `from` up to `to`. A colour that is undefined stays; `style` is added. */
  paint(from: number, to: number, fore: Color | undefined, back: Color | undefined, style = 0): void {
    from = Math.max(0, from);
    to = Math.min(this.width, to);
    if (from >= to) return;
    if (fore !== undefined) this.fores.fill(fore, from, to);
    if (back !== undefined) this.backs.fill(back, from, to);
    if (style !== 0)
      for (let cell = from; cell < to; cell++) this.styles[cell] = (this.styles[cell] ?? 0) | style;
  }
}
