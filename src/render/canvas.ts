import { clusterEnd, plainWidth } from '../text/clusters.js';
import { clusterWidth } from '../text/width.js';
import type { Cells } from './cells.js';
import { colors, type Color } from './color.js';
import { glyphOf, PART_SHIFT, SPACE, WIDTH_SHIFT } from './glyph.js';
import { intersection, rect } from './rect.js';
import { LINK } from './style.js';

/** One row of cells that was built elsewhere. */
export type CellRow = Pick<Cells, 'glyphs' | 'fores' | 'backs' | 'styles' | 'width'> &
  Partial<Pick<Cells, 'links'>>;

function partOf({ glyphs, fores, backs, styles }: CellRow, from: number, to: number): CellRow {
  return {
    glyphs: glyphs.subarray(from, to),
    fores: fores.subarray(from, to),
    backs: backs.subarray(from, to),
    styles: styles.subarray(from, to),
    width: to - from,
  };
}

/** A pen over a cell buffer: puts text and blanks at screen positions, inside a clipping rectangle. */
export class Canvas {
  fore: Color = colors.black;
  back: Color = colors.white;
  style = 0;
  /** What text links to, as `linkAddress` gives it. */
  link: string | undefined;
  // The edges of all that was painted. Four numbers, because this runs for every write.
  #left = Infinity;
  #top = Infinity;
  #right = -Infinity;
  #bottom = -Infinity;

  constructor(public cells: Cells) {}

  /** The area painted so far. */
  get painted(): rect {
    if (this.#right < this.#left) return new rect();
    return new rect(this.#left, this.#top, this.#right - this.#left, this.#bottom - this.#top);
  }

  set painted(area: rect) {
    this.#left = this.#top = Infinity;
    this.#right = this.#bottom = -Infinity;
    this.addPainted(area);
  }

  addPainted(area: rect): void {
    if (!area.is_empty()) this.#grow(area.x, area.y, area.x + area.width, area.y + area.height);
  }

  #grow(left: number, top: number, right: number, bottom: number): void {
    if (left < this.#left) this.#left = left;
    if (top < this.#top) this.#top = top;
    if (right > this.#right) this.#right = right;
    if (bottom > this.#bottom) this.#bottom = bottom;
  }

  /** Writes one row of text. Gives the column after it, or one past the clip where it is cut off. */
  text(text: string, x: number, y: number, clip: rect): number {
    const left = clip.x;
    const right = left + clip.width;
    if (y < clip.y || y >= clip.y + clip.height) return right;
    const { cells, fore, back, link } = this;
    const style = link === undefined ? this.style : this.style | LINK;
    const { glyphs, fores, backs, styles } = cells;
    const row = y * cells.width;
    const from = x > left ? x : left;
    for (let index = 0; index < text.length && x < right;) {
      let glyph = text.charCodeAt(index);
      const following = index + 1 < text.length ? text.charCodeAt(index + 1) : SPACE;
      // Nothing below U+0300 joins the character before it.
      let width: number = glyph >= SPACE && glyph < 0x7f ? 1 : plainWidth(glyph);
      if (width !== 0 && (following < 0x300 || plainWidth(following) !== 0)) {
        glyph |= (width - 1) << WIDTH_SHIFT;
        index++;
      } else {
        const cluster = text.slice(index, (index = clusterEnd(text, index)));
        width = clusterWidth(cluster);
        if (width > 0) glyph = glyphOf(cluster, width);
      }
      for (let part = 0; part < width; part++, x++) {
        if (x < left || x >= right) continue;
        glyphs[row + x] = glyph | (part << PART_SHIFT);
        fores[row + x] = fore;
        backs[row + x] = back;
        styles[row + x] = style;
      }
    }
    const to = x < right ? x : right;
    if (from < to) {
      if (link !== undefined) cells.setLink(row + from, row + to, link);
      cells.touch(y, from, to);
      this.#grow(from, y, to, y + 1);
    }
    return x;
  }

  /** Fills an area with a character that takes one cell, such as a piece of a border. */
  repeat(char: string, area: rect, clip: rect): void {
    const visible = intersection(area, clip);
    this.cells.fill(visible, char.charCodeAt(0), this.fore, this.back, this.style);
    this.addPainted(visible);
  }

  copy(row: CellRow, x: number, y: number, clip: rect): void {
    const from = Math.max(x, clip.x);
    const to = Math.min(x + row.width, clip.x + clip.width);
    if (from >= to || y < clip.y || y >= clip.y + clip.height) return;
    const { cells } = this;
    const start = y * cells.width;
    const shown = to - from === row.width ? row : partOf(row, from - x, to - x);
    cells.glyphs.set(shown.glyphs, start + from);
    cells.fores.set(shown.fores, start + from);
    cells.backs.set(shown.backs, start + from);
    cells.styles.set(shown.styles, start + from);
    if (row.links)
      for (let at = from; at < to; at++) cells.setLink(start + at, start + at + 1, row.links[at - x]);
    cells.touch(y, from, to);
    this.#grow(from, y, to, y + 1);
  }

  /** Fills an area with spaces on `back`. */
  blank(area: rect, clip: rect, back: Color = this.back): void {
    const visible = area === clip ? area : intersection(area, clip);
    this.cells.fill(visible, SPACE, this.fore, back, this.style);
    this.addPainted(visible);
  }
}
