import { ansi, ansiIndex, contrast, DEFAULT_COLOR, fromHex, toHex, type Color } from '../render/color.js';
import { nearestOf16, nearestOf256 } from '../render/quantize.js';
import * as style from '../render/style.js';
import type { Capabilities } from './capabilities.js';
import type { Output } from './output.js';

/** A colour as the terminal takes it: this, a palette index, or `TRUE_COLOR + 0xRRGGBB`. */
const DEFAULT = -1;
const NOT_ASKED = -1;
const TRUE_COLOR = 0x1000000;
const MAX_CACHED = 4096;
const SINGLE_UNDERLINE = 1 << style.UNDERLINE_SHIFT;
const HIGHLIGHTS = style.SELECTION | style.FOCUS;
// prettier-ignore
const ATTRIBUTES = [[style.BOLD, 1], [style.DIM, 2], [style.ITALIC, 3], [style.INVERSE, 7], [style.STRIKE, 9]] as const;

/** Many terminals show bold text of the first eight colours in the bright ones, which turns black into grey. */
function fadesInBold(fore: number, back: number): boolean {
  if (fore < 0 || fore > 7 || back === DEFAULT) return false;
  const behind = back < TRUE_COLOR ? ansi(back) : fromHex(back - TRUE_COLOR);
  return contrast(ansi(fore + 8), behind) < Math.min(4.5, contrast(ansi(fore), behind));
}

/** The look that the terminal is writing in. Changes it with the shortest SGR that the terminal understands. */
export class TerminalPen {
  readonly #out: Output;
  readonly #can: Capabilities;
  readonly #nearest = new Map<Color, number>();
  #fore = DEFAULT;
  #back = DEFAULT;
  #style = 0;
  #link = '';
  // What `set` was last given: most cells look like the one before.
  #askedFore = NOT_ASKED;
  #askedBack = NOT_ASKED;
  #askedLook = 0;

  constructor(out: Output, can: Capabilities) {
    this.#out = out;
    this.#can = can;
  }

  reset(): void {
    this.#out.ascii('\x1b[m');
    this.#askedBack = NOT_ASKED;
    this.#fore = this.#back = DEFAULT;
    this.#style = 0;
  }

  /** Makes the text that follows a link; with '', no link. */
  setLink(address: string): void {
    if (address === this.#link) return;
    this.#link = address;
    // With an id, the parts of a link that were written at different times light up together.
    this.#out.ascii(`\x1b]8;${address && 'id=w'};${address}\x1b\\`);
  }

  /** With `blank`, only spaces follow, so the text colour may stay as it is. */
  set(foreColor: Color, backColor: Color, look: number, blank: boolean): void {
    if (backColor === this.#askedBack && look === this.#askedLook && (blank || foreColor === this.#askedFore))
      return;
    this.#askedFore = blank ? NOT_ASKED : foreColor;
    this.#askedBack = backColor;
    this.#askedLook = look;
    if (look >= style.LINK) look -= style.LINK;
    else if (this.#link !== '') this.setLink('');
    let back = this.#convert(backColor);
    let fore = blank ? this.#fore : this.#convert(foreColor);
    if (this.#can.colors <= 16 && !blank)
      [fore, back] = this.#keepApart(foreColor, backColor, fore, back, look);
    if (look !== 0) look = this.#supported(look);
    if (look & style.BOLD && fadesInBold(fore, back)) look &= ~style.BOLD;
    if (fore === this.#fore && back === this.#back && look === this.#style) return;

    const out = this.#out;
    out.beginSequence();
    if (look !== this.#style) this.#writeStyle(look);
    if (fore !== this.#fore) this.#writeColor(30, (this.#fore = fore));
    if (back !== this.#back) this.#writeColor(40, (this.#back = back));
    out.bytes[out.length - 1] = 0x6d; // The last separator becomes `m`.
  }

  /** With 16 colours or fewer, the ones that told text from background, or selected from plain, may have become the same. */
  #keepApart(
    foreColor: Color,
    backColor: Color,
    fore: number,
    back: number,
    look: number,
  ): [fore: number, back: number] {
    const isSelected = (look & style.SELECTION) !== 0;
    if (isSelected && ansiIndex(backColor) !== back && (back % 8 === 0 || back % 8 === 7)) back = 4;
    // A pair that the terminal has is shown as it was asked for. But a selection lies under text of any colour.
    const isAsAsked = ansiIndex(foreColor) === fore && ansiIndex(backColor) === back;
    if (isSelected || (!isAsAsked && foreColor !== backColor)) fore = this.#legible(fore, back);
    // Among eight colours a grey becomes black, which the terminal's own background may be too.
    if (fore === 0 && back === DEFAULT && nearestOf16(foreColor) !== 0) fore = DEFAULT;
    return [fore, back];
  }

  #convert(color: Color): number {
    const { colors } = this.#can;
    if (colors >= 256 && color >> 8 === 1) return color & 0xff;
    if (colors === 0 || color === DEFAULT_COLOR) return DEFAULT;
    if (colors > 256) return TRUE_COLOR + toHex(color);
    let index = this.#nearest.get(color);
    if (index === undefined) {
      index = colors === 256 ? nearestOf256(color) : nearestOf16(color) % colors;
      if (this.#nearest.size >= MAX_CACHED) this.#nearest.clear();
      this.#nearest.set(color, index);
    }
    return index;
  }

  #legible(fore: number, back: number): number {
    if (fore === DEFAULT || back === DEFAULT || contrast(ansi(fore), ansi(back)) >= 3) return fore;
    const white = this.#can.colors - 1;
    return contrast(ansi(white), ansi(back)) > contrast(ansi(0), ansi(back)) ? white : 0;
  }

  #supported(look: number): number {
    const { colors, italic, styledUnderline } = this.#can;
    if (!italic) look &= ~style.ITALIC;
    if (colors === 0 && look & style.SELECTION) look |= style.INVERSE;
    if (colors <= 16 && look & style.FOCUS)
      look = (look & ~style.UNDERLINE_MASK) | SINGLE_UNDERLINE | style.BOLD;
    const plain = look & (SINGLE_UNDERLINE - 1) & ~HIGHLIGHTS;
    const underline = look & style.UNDERLINE_MASK;
    if (underline === 0) return plain;
    if (!styledUnderline) return plain | SINGLE_UNDERLINE;
    return colors === 0 ? plain | underline : look & ~HIGHLIGHTS;
  }

  #writeStyle(look: number): void {
    if (this.#style !== 0) {
      this.#out.parameter(0);
      this.#fore = this.#back = DEFAULT;
    }
    this.#style = look;
    for (const [bit, code] of ATTRIBUTES) if (look & bit) this.#out.parameter(code);
    const underline = (look & style.UNDERLINE_MASK) >> style.UNDERLINE_SHIFT;
    if (underline > 0) this.#out.ascii(underline === 1 ? '4;' : `4:${underline};`);
    const lineColor = look >> style.UNDERLINE_COLOR_SHIFT;
    if (lineColor > 0) this.#out.ascii(`58:5:${lineColor - 1};`);
  }

  #writeColor(base: 30 | 40, color: number): void {
    if (color < 16)
      return this.#out.parameter(base + (color === DEFAULT ? 9 : color < 8 ? color : color + 52));
    if (color < TRUE_COLOR) {
      this.#out.ascii(base === 30 ? '38;5;' : '48;5;');
      return this.#out.parameter(color);
    }
    this.#out.ascii(base === 30 ? '38;2;' : '48;2;');
    for (let shift = 16; shift >= 0; shift -= 8) this.#out.parameter((color >> shift) & 0xff);
  }
}
