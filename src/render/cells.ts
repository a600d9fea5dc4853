import { DEFAULT_COLOR, type Color } from './color.js';
import { SPACE } from './glyph.js';
import type { rect } from './rect.js';

/** Rows whose content moved up by `lines` (down if negative) since the last frame. */
export interface ScrollHint {
  top: number;
  bottom: number;
  lines: number;
}

/** A screenful of cells, row by row in four parallel arrays, and which of them were written. */
export class Cells {
  readonly glyphs: Int32Array;
  readonly fores: Int32Array;
  readonly backs: Int32Array;
  readonly styles: Int32Array;
  /** The addresses of the cells whose style has `LINK`; the other entries mean nothing. Made for the first link. */
  links: (string | undefined)[] | undefined;
  /** For each row, the span of columns written since the last frame. */
  readonly touchedFrom: Int32Array;
  readonly touchedTo: Int32Array;
  /** Only a hint: it may make the next frame shorter, and cannot make it wrong. */
  scrollHint: ScrollHint | undefined;
  /**
   * An area whose rows `shift` has moved up by `lines`, as they were in the last frame. It does not count as written,
   * as a terminal that scrolls alike has it right. Whoever cannot make use of that calls `touchMoved` first.
   */
  moved: { area: rect; lines: number } | undefined;

  constructor(
    readonly width: number,
    readonly height: number,
  ) {
    const size = width * height;
    this.glyphs = new Int32Array(size).fill(SPACE);
    this.fores = new Int32Array(size).fill(DEFAULT_COLOR);
    this.backs = new Int32Array(size).fill(DEFAULT_COLOR);
    this.styles = new Int32Array(size);
    this.touchedFrom = new Int32Array(height);
    this.touchedTo = new Int32Array(height).fill(width);
  }

  /** Notes that columns `from` up to `to` of a row were written. */
  touch(y: number, from: number, to: number): void {
    if (from < (this.touchedFrom[y] ?? 0)) this.touchedFrom[y] = from;
    if (to > (this.touchedTo[y] ?? 0)) this.touchedTo[y] = to;
  }

  /** Whether anything was written in the rows from `top` up to `bottom`. */
  isTouched(top: number, bottom: number): boolean {
    for (let y = top; y < bottom; y++) if ((this.touchedTo[y] ?? 0) > 0) return true;
    return false;
  }

  /** Counts what was moved as written. */
  touchMoved(): void {
    if (!this.moved) return;
    const { x, y, width, height } = this.moved.area;
    for (let row = y; row < y + height; row++) this.touch(row, x, x + width);
    this.moved = undefined;
  }

  /** Gives an address to the cells from index `start` up to `end`, whose styles must have `LINK`. */
  setLink(start: number, end: number, address: string | undefined): void {
    (this.links ??= new Array<string | undefined>(this.glyphs.length)).fill(address, start, end);
  }

  /** Ends a frame: from here on nothing counts as written or scrolled. */
  forgetChanges(): void {
    this.touchedFrom.fill(this.width);
    this.touchedTo.fill(0);
    this.scrollHint = this.moved = undefined;
  }

  /** Fills an area, which must lie on the screen. */
  fill(area: rect, glyph: number, fore: Color, back: Color, style: number): void {
    const { glyphs, fores, backs, styles } = this;
    const { x, width } = area;
    for (let y = area.y, bottom = y + area.height; y < bottom; y++) {
      const start = y * this.width + x;
      if (width === 1) {
        glyphs[start] = glyph;
        fores[start] = fore;
        backs[start] = back;
        styles[start] = style;
      } else {
        glyphs.fill(glyph, start, start + width);
        fores.fill(fore, start, start + width);
        backs.fill(back, start, start + width);
        styles.fill(style, start, start + width);
      }
      this.touch(y, x, x + width);
    }
  }

  /** Moves the rows of an area up by `lines`, or down. Those that are left behind stay as they are. */
  shift(area: rect, lines: number): void {
    const { x, y, width, height } = area;
    this.touchMoved();
    const wasWritten = this.isTouched(y, y + height);
    const kept = height - Math.abs(lines);
    for (let step = 0; step < kept; step++) {
      const row = lines > 0 ? y + step : y + height - 1 - step;
      const to = row * this.width + x;
      const from = to + lines * this.width;
      this.glyphs.copyWithin(to, from, from + width);
      this.fores.copyWithin(to, from, from + width);
      this.backs.copyWithin(to, from, from + width);
      this.styles.copyWithin(to, from, from + width);
      this.links?.copyWithin(to, from, from + width);
    }
    this.moved = { area, lines };
    if (wasWritten) this.touchMoved();
  }

  /** Changes both colours of each cell in an area, which must lie on the screen. The terminal's own background is left, with its text. */
  recolor(area: rect, change: (color: Color) => Color): void {
    for (let y = area.y; y < area.y + area.height; y++) {
      for (let i = y * this.width + area.x, end = i + area.width; i < end; i++) {
        if (this.backs[i] === DEFAULT_COLOR) continue;
        this.fores[i] = change(this.fores[i] ?? 0);
        this.backs[i] = change(this.backs[i] ?? 0);
      }
      this.touch(y, area.x, area.x + area.width);
    }
  }
}
