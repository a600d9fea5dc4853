import { plainWidth } from '../text/clusters.js';
import { MAX_CLUSTER_WIDTH } from '../text/width.js';
import { Cells, type ScrollHint } from './cells.js';
import { DEFAULT_COLOR, type Color } from './color.js';
import { CODE_MASK, glyphText, glyphWidth, PART_SHIFT, SPACE } from './glyph.js';
import { rect } from './rect.js';

/** The steps that turn one frame into the next. */
export interface Changes {
  /** The bits of a style that make no difference on this terminal. */
  readonly unseenStyles: number;
  /** Moves rows; those that come into view are blank, in the default colours. */
  scroll(hint: ScrollHint): void;
  /** Makes way for changes in one row. */
  beginRow(y: number): void;
  /** A whole glyph, which may be wide. */
  glyph(x: number, glyph: number, fore: Color, back: Color, style: number): void;
  /** Spaces with no style. */
  blanks(x: number, count: number, back: Color): void;
}

const UNKNOWN = -1;

/** Whether terminals disagree about how wide a glyph is. */
export function isDisputed(glyph: number): boolean {
  return plainWidth(glyph & CODE_MASK) === 0;
}

/** Remembers what the terminal shows, and finds what a new frame changes. */
export class FrameDiff {
  readonly #shown: Cells;

  /** For a terminal that has just been cleared. */
  constructor(width: number, height: number) {
    this.#shown = new Cells(width, height);
  }

  /** Reports the changes in the cells that were written, and takes them as shown. */
  advance(next: Cells, changes: Changes): void {
    if (next.scrollHint && this.#savesWork(next, next.scrollHint))
      this.#scroll(next, next.scrollHint, changes);
    next.scrollHint = undefined;
    const { width, touchedFrom, touchedTo } = next;
    for (let y = 0; y < next.height; y++) {
      const from = touchedFrom[y] ?? 0;
      const to = touchedTo[y] ?? 0;
      if (from >= to) continue;
      touchedFrom[y] = width;
      touchedTo[y] = 0;
      changes.beginRow(y);
      // A write may have broken, or completed, a wide glyph just outside it.
      const reach = MAX_CLUSTER_WIDTH - 1;
      this.#compareRow(next, y * width, Math.max(0, from - reach), Math.min(width, to + reach), changes);
    }
  }

  #compareRow(next: Cells, row: number, from: number, to: number, changes: Changes): void {
    const { glyphs, fores, backs, styles, width } = next;
    const { glyphs: oldGlyphs, fores: oldFores, backs: oldBacks, styles: oldStyles } = this.#shown;
    const seenStyles = ~changes.unseenStyles;
    let blanks = 0;
    let blankBack = 0;
    let x = from;
    for (; x < to; x++) {
      const at = row + x;
      let glyph = glyphs[at] ?? SPACE;
      // What is left of a partly covered glyph shows as spaces.
      if (glyph > CODE_MASK && !isWhole(next, row, x, glyph)) glyph = SPACE;
      const style = (styles[at] ?? 0) & seenStyles;
      const back = backs[at] ?? 0;
      const blank = glyph === SPACE && style === 0;
      const fore = blank ? DEFAULT_COLOR : (fores[at] ?? 0);
      const same =
        glyph === oldGlyphs[at] && fore === oldFores[at] && back === oldBacks[at] && style === oldStyles[at];
      if (blanks > 0 && (same || !blank || back !== blankBack)) {
        changes.blanks(x - blanks, blanks, blankBack);
        blanks = 0;
      }
      if (same) continue;
      oldGlyphs[at] = glyph;
      oldFores[at] = fore;
      oldBacks[at] = back;
      oldStyles[at] = style;
      if (blank) {
        blanks++;
        blankBack = back;
      } else if (glyph >> PART_SHIFT === 0) {
        changes.glyph(x, glyph, fore, back, style);
        if (glyph < 0x7f || !isDisputed(glyph)) continue;
        // The terminal may draw each code point apart, over the cells that follow. Send those again.
        const spill = Math.min(width, x + glyphText(glyph).length * 2);
        oldGlyphs.fill(UNKNOWN, at + glyphWidth(glyph), row + spill);
        to = Math.max(to, spill);
      }
    }
    if (blanks > 0) changes.blanks(x - blanks, blanks, blankBack);
  }

  /** Judges by a sample of the cells whether more of them match after the scroll than before. */
  #savesWork(next: Cells, { top, bottom, lines }: ScrollHint): boolean {
    if (top < 0 || bottom > next.height || lines === 0 || Math.abs(lines) >= bottom - top) return false;
    const [glyphs, shown, width] = [next.glyphs, this.#shown.glyphs, next.width];
    const shift = lines * width;
    const end = (bottom - Math.max(0, lines)) * width;
    let gain = 0;
    for (let at = (top - Math.min(0, lines)) * width; at < end; at += 7) {
      if (glyphs[at] === shown[at + shift]) gain++;
      if (glyphs[at] === shown[at]) gain--;
    }
    return gain > 4;
  }

  #scroll(next: Cells, hint: ScrollHint, changes: Changes): void {
    const { top, bottom, lines } = hint;
    const shown = this.#shown;
    const { width } = shown;
    const [target, source] = lines > 0 ? [top, top + lines] : [top - lines, top];
    const kept = bottom - top - Math.abs(lines);
    for (const plane of [shown.glyphs, shown.fores, shown.backs, shown.styles]) {
      plane.copyWithin(target * width, source * width, (source + kept) * width);
    }
    const exposed = new rect(0, lines > 0 ? top + kept : top, width, Math.abs(lines));
    shown.fill(exposed, SPACE, DEFAULT_COLOR, DEFAULT_COLOR, 0);
    for (let y = top; y < bottom; y++) next.touch(y, 0, width);
    changes.scroll(hint);
  }
}

/** Whether all the cells of the wide glyph that has a part at `x` are in place. */
function isWhole({ glyphs, width }: Cells, row: number, x: number, glyph: number): boolean {
  const start = x - (glyph >> PART_SHIFT);
  const first = glyph & ((1 << PART_SHIFT) - 1);
  const count = glyphWidth(glyph);
  if (start < 0 || start + count > width) return false;
  for (let part = 0; part < count; part++) {
    if (glyphs[row + start + part] !== (first | (part << PART_SHIFT))) return false;
  }
  return true;
}
