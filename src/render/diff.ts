import { plainWidth } from '../text/clusters.js';
import { MAX_CLUSTER_WIDTH } from '../text/width.js';
import { Cells, type ScrollHint } from './cells.js';
import { DEFAULT_COLOR, type Color } from './color.js';
import { CODE_MASK, glyphText, glyphWidth, PART_SHIFT, SPACE } from './glyph.js';
import { rect } from './rect.js';
import { LINK } from './style.js';

/** The steps that turn one frame into the next. */
export interface Changes {
  /** The bits of a style that make no difference on this terminal. */
  readonly unseenStyles: number;
  /** Moves rows; those that come into view are blank, in the default colours. Not every encoder can. */
  scroll?(hint: ScrollHint): void;
  /** Makes way for changes in one row. */
  beginRow(y: number): void;
  /** Comes before each glyph whose style has `LINK`. */
  link(address: string): void;
  /** A whole glyph, which may be wide. */
  glyph(x: number, glyph: number, fore: Color, back: Color, style: number): void;
  /** The glyphs from index `from` up to `to`, all of them ASCII, follow the last one in the same look. */
  moreGlyphs(glyphs: Int32Array, from: number, to: number): void;
  /** Spaces with no style. */
  blanks(x: number, count: number, back: Color): void;
}

const UNKNOWN = -1;
/** For fewer cells than this, looking at each is as quick as asking whether all are blank. */
const LONG_SPAN = 16;

/** Whether terminals disagree about how wide a glyph is. */
export function isDisputed(glyph: number): boolean {
  return plainWidth(glyph & CODE_MASK) === 0;
}

/** Remembers what one terminal shows, and finds what a new frame changes. It never changes a frame. */
export class FrameDiff {
  /** Its marks of what was written say where the terminal may be out of date. */
  readonly #shown: Cells;
  readonly #cols: number;

  /** For a terminal that has just been cleared, and has room for `cols` of the cells in a row. */
  constructor({ width, height }: Cells, cols: number) {
    this.#shown = new Cells(width, height);
    this.#cols = Math.min(width, cols);
  }

  /** Takes note of where a frame was written and scrolled, for a later `advance`. */
  skip(cells: Cells): void {
    cells.touchMoved();
    const { height, touchedFrom, touchedTo, scrollHint: hint } = cells;
    const shown = this.#shown;
    for (let y = 0; y < height; y++) shown.touch(y, touchedFrom[y] ?? 0, touchedTo[y] ?? 0);
    if (!hint) return;
    const earlier = shown.scrollHint;
    const sameRows = earlier?.top === hint.top && earlier.bottom === hint.bottom;
    shown.scrollHint = { ...hint, lines: hint.lines + (sameRows ? earlier.lines : 0) };
  }

  /** Reports the changes in the first `rows` rows, and takes them as shown. */
  advance(next: Cells, rows: number, changes: Changes): void {
    const shown = this.#shown;
    const { width, touchedFrom, touchedTo } = shown;
    if (next.scrollHint ?? next.moved ?? shown.scrollHint) this.#followScroll(next, rows, changes);
    for (let y = 0; y < next.height; y++) {
      if (next.touchedTo[y] === 0 && touchedTo[y] === 0) continue;
      shown.touch(y, next.touchedFrom[y] ?? 0, next.touchedTo[y] ?? 0);
      const from = touchedFrom[y] ?? 0;
      const to = touchedTo[y] ?? 0;
      if (from >= to || y >= rows) continue;
      touchedFrom[y] = width;
      touchedTo[y] = 0;
      changes.beginRow(y);
      // A write may have broken, or completed, a wide glyph just outside it.
      const reach = MAX_CLUSTER_WIDTH - 1;
      const left = Math.max(0, from - reach);
      const right = Math.min(this.#cols, to + reach);
      // A row is seldom blank before and after, unless all of it was written.
      if (to - from < width || !this.#compareBlankRow(next, y, left, right, changes))
        this.#compareRow(next, y * width, left, right, changes);
    }
  }

  /** Has the terminal scroll as the frame's hint says, if that saves work. */
  #followScroll(next: Cells, rows: number, changes: Changes): void {
    const shown = this.#shown;
    const moved = this.#movedAlike(next);
    if (!moved && (next.scrollHint ?? next.moved)) this.skip(next);
    const hint = moved ? next.scrollHint : shown.scrollHint;
    shown.scrollHint = undefined;
    if (hint && changes.scroll && hint.bottom <= rows && this.#savesWork(next, hint)) {
      this.#scroll(hint, moved);
      changes.scroll(hint);
    } else next.touchMoved();
  }

  /** The area of a frame that will be right without being compared, if the terminal follows the frame's scroll hint. */
  #movedAlike({ moved, scrollHint: hint }: Cells): rect | undefined {
    if (!moved || !hint || this.#shown.scrollHint || this.#shown.isTouched(hint.top, hint.bottom))
      return undefined;
    const { area, lines } = moved;
    return lines === hint.lines && area.y === hint.top && area.y + area.height === hint.bottom
      ? area
      : undefined;
  }

  /** Takes note that the terminal has erased `count` rows from `top` on. */
  erased(top: number, count: number): void {
    this.#shown.fill(new rect(0, top, this.#shown.width, count), SPACE, DEFAULT_COLOR, DEFAULT_COLOR, 0);
  }

  /**
   * Most rows of most screens are empty, and at the start V8 has yet to make a loop over their cells quick.
   * Does the work of `#compareRow` for a span that is blank and was blank, and gives whether this is one.
   */
  #compareBlankRow(next: Cells, y: number, from: number, to: number, changes: Changes): boolean {
    const shown = this.#shown;
    const start = y * shown.width + from;
    const end = start + to - from;
    if (to - from < LONG_SPAN || !isBlank(next, start, end) || !isBlank(shown, start, end)) return false;
    const back = next.backs[start] ?? 0;
    if (back === shown.backs[start]) return true;
    shown.backs.fill(back, start, end);
    changes.blanks(from, to - from, back);
    return true;
  }

  #compareRow(next: Cells, row: number, from: number, to: number, changes: Changes): void {
    const { glyphs, fores, backs, styles } = next;
    const cols = this.#cols;
    const { glyphs: oldGlyphs, fores: oldFores, backs: oldBacks, styles: oldStyles } = this.#shown;
    const seenStyles = ~changes.unseenStyles;
    let blanks = 0;
    let blankBack = 0;
    let x = from;
    for (; x < to; x++) {
      const at = row + x;
      let glyph = glyphs[at] ?? SPACE;
      // What is left of a partly covered glyph shows as spaces.
      if (glyph > CODE_MASK && !isWhole(glyphs, row, cols, x, glyph)) glyph = SPACE;
      const style = (styles[at] ?? 0) & seenStyles;
      const back = backs[at] ?? 0;
      const blank = glyph === SPACE && style === 0;
      const fore = fores[at] ?? 0;
      const same =
        glyph === oldGlyphs[at] &&
        (blank || fore === oldFores[at]) &&
        back === oldBacks[at] &&
        style === oldStyles[at] &&
        (style < LINK || next.links?.[at] === this.#shown.links?.[at]);
      if (blanks > 0 && (same || !blank || back !== blankBack)) {
        changes.blanks(x - blanks, blanks, blankBack);
        blanks = 0;
      }
      if (same) continue;
      oldGlyphs[at] = glyph;
      oldFores[at] = fore;
      oldBacks[at] = back;
      oldStyles[at] = style;
      if (style >= LINK) {
        const address = next.links?.[at] ?? '';
        this.#shown.setLink(at, at + 1, address);
        changes.link(address);
      }
      if (blank) {
        blanks++;
        blankBack = back;
      } else if (glyph >> PART_SHIFT === 0) {
        changes.glyph(x, glyph, fore, back, style);
        if (glyph < 0x7f && fores[at + 1] === fore && style < LINK)
          x += this.#sendRun(next, at, row + to, style, changes);
        if (glyph < 0x7f || !isDisputed(glyph)) continue;
        // The terminal may draw each code point apart, over the cells that follow. Send those again.
        const spill = Math.min(cols, x + glyphText(glyph).length * 2);
        oldGlyphs.fill(UNKNOWN, at + glyphWidth(glyph), row + spill);
        to = Math.max(to, spill);
      }
    }
    if (blanks > 0) changes.blanks(x - blanks, blanks, blankBack);
  }

  /** Sends the changed ASCII text that follows the cell at `first` in the same look, as most of a row of text does. Gives its length. */
  #sendRun(next: Cells, first: number, limit: number, seenStyle: number, changes: Changes): number {
    const { glyphs, fores, backs, styles } = next;
    const { glyphs: oldGlyphs, fores: oldFores, backs: oldBacks, styles: oldStyles } = this.#shown;
    const fore = fores[first] ?? 0;
    const back = backs[first] ?? 0;
    const style = styles[first];
    let at = first + 1;
    for (; at < limit && fores[at] === fore && backs[at] === back && styles[at] === style; at++) {
      const glyph = glyphs[at] ?? SPACE;
      if (glyph >= 0x7f || (glyph === oldGlyphs[at] && back === oldBacks[at])) break;
      // Several spaces may be shorter to erase.
      if (glyph === SPACE && glyphs[at + 1] === SPACE) break;
      oldGlyphs[at] = glyph;
      oldFores[at] = fore;
      oldBacks[at] = back;
      oldStyles[at] = seenStyle;
    }
    if (at > first + 1) changes.moreGlyphs(glyphs, first + 1, at);
    return at - first - 1;
  }

  /** Judges by a sample of the cells whether more of them match after the scroll than before. */
  #savesWork(next: Cells, { top, bottom, lines }: ScrollHint): boolean {
    if (top < 0 || lines === 0 || Math.abs(lines) >= bottom - top) return false;
    const { glyphs, width } = next;
    const shown = this.#shown.glyphs;
    const shift = lines * width;
    const end = (bottom - Math.max(0, lines)) * width;
    let gain = 0;
    for (let at = (top - Math.min(0, lines)) * width; at < end; at += 7) {
      if (glyphs[at] === shown[at + shift]) gain++;
      if (glyphs[at] === shown[at]) gain--;
    }
    return gain > 4;
  }

  /** Every row that scrolls must be compared, except for its part in `alike`. */
  #scroll({ top, bottom, lines }: ScrollHint, alike: rect | undefined): void {
    const shown = this.#shown;
    const { width } = shown;
    const [target, source] = lines > 0 ? [top, top + lines] : [top - lines, top];
    const kept = bottom - top - Math.abs(lines);
    for (const plane of [shown.glyphs, shown.fores, shown.backs, shown.styles, shown.links]) {
      plane?.copyWithin(target * width, source * width, (source + kept) * width);
    }
    this.erased(lines > 0 ? top + kept : top, Math.abs(lines));
    const from = alike?.x === 0 ? alike.width : 0;
    const to = alike && alike.x + alike.width === width ? alike.x : width;
    if (from < to) for (let y = top; y < bottom; y++) shown.touch(y, from, to);
  }
}

/** Whether the entries from `start` up to `end` are all the same: then each equals the one after it. */
function isUniform(plane: Int32Array, start: number, end: number): boolean {
  const bytesFrom = (index: number): Uint8Array =>
    new Uint8Array(
      plane.buffer,
      index * plane.BYTES_PER_ELEMENT,
      (end - start - 1) * plane.BYTES_PER_ELEMENT,
    );
  return Buffer.compare(bytesFrom(start), bytesFrom(start + 1)) === 0;
}

/** Whether the cells from `start` up to `end` are spaces with no style, on one colour. */
function isBlank({ glyphs, backs, styles }: Cells, start: number, end: number): boolean {
  if (glyphs[start] !== SPACE || glyphs[end - 1] !== SPACE || styles[start] !== 0) return false;
  return isUniform(glyphs, start, end) && isUniform(backs, start, end) && isUniform(styles, start, end);
}

/** Whether all the cells of the wide glyph that has a part at `x` are in place. */
function isWhole(glyphs: Int32Array, row: number, cols: number, x: number, glyph: number): boolean {
  const start = x - (glyph >> PART_SHIFT);
  const first = glyph & ((1 << PART_SHIFT) - 1);
  const count = glyphWidth(glyph);
  if (start < 0 || start + count > cols) return false;
  for (let part = 0; part < count; part++) {
    if (glyphs[row + start + part] !== (first | (part << PART_SHIFT))) return false;
  }
  return true;
}
