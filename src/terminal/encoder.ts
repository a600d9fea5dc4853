import type { Cells, ScrollHint } from '../render/cells.js';
import { DEFAULT_COLOR, type Color } from '../render/color.js';
import { FrameDiff, isDisputed, type Changes } from '../render/diff.js';
import { CODE_MASK, glyphText, glyphWidth, SPACE } from '../render/glyph.js';
import { FOCUS, SELECTION } from '../render/style.js';
import type { Capabilities } from './capabilities.js';
import { Output } from './output.js';
import { TerminalPen } from './pen.js';

export interface Cursor {
  readonly x: number;
  readonly y: number;
  readonly visible: boolean;
  /** As DECSCUSR numbers them; 0 is the terminal's own. */
  readonly shape?: number;
}

/** More than a cursor move, an SGR and one character take together. */
const CELL_BYTES = 128;
/** From this many spaces on, erasing them is shorter. */
const ERASE_FROM = 12;

// prettier-ignore
const ASCII_FORMS: [RegExp, string][] = [
  [/[─━═]/, '-'], [/[│┃║]/, '|'], [/[\u2500-\u257f]/, '+'], [/[\u2580-\u259f]/, '#'], [/[▲▴↑]/, '^'],
  [/[▼▾↓]/, 'v'], [/[◄◂←]/, '<'], [/[►▸→]/, '>'], [/[•●✓]/, '*'], [/[…·]/, '.'], [/×/, 'x'], [/[□▫○]/, 'o'], [/■/, '#'], [/≡/, '='],
];

/** Turns each frame into the bytes that take the terminal there from the last one. */
export class FrameEncoder implements Changes {
  readonly unseenStyles: number;
  readonly #can: Capabilities;
  readonly #out = new Output();
  readonly #pen: TerminalPen;
  #frame: { cells: Cells; diff: FrameDiff } | undefined;
  #row = 0;
  /** Where the terminal's cursor is; -1 if not known. */
  #x = -1;
  #y = -1;
  #cursorShown = false;

  constructor(can: Capabilities) {
    this.#can = can;
    this.unseenStyles = can.colors > 16 ? SELECTION | FOCUS : 0;
    this.#pen = new TerminalPen(this.#out, can);
  }

  /** Cells that it has not seen before start from a cleared screen. The result is valid until the next call. */
  encode(cells: Cells, cursor: Cursor): Uint8Array {
    const out = this.#out;
    out.length = 0;
    if (this.#can.xterm) out.ascii('\x1b[?2026h');
    const empty = out.length;
    if (this.#frame?.cells !== cells) {
      this.#frame = { cells, diff: new FrameDiff(cells.width, cells.height) };
      this.#pen.reset();
      out.ascii('\x1b[?25l\x1b[2J');
      this.#cursorShown = false;
      this.#x = this.#y = -1;
    }
    this.#frame.diff.advance(cells, this);
    out.reserve(CELL_BYTES);
    this.#row = cursor.y;
    this.#moveTo(cursor.x);
    this.#showCursor(cursor.visible);
    if (out.length === empty) out.length = 0;
    else if (this.#can.xterm) out.ascii('\x1b[?2026l');
    return out.bytes.subarray(0, out.length);
  }

  scroll({ top, bottom, lines }: ScrollHint): void {
    const out = this.#out;
    this.#showCursor(false);
    this.#pen.reset();
    out.ascii(`\x1b[${top + 1};${bottom}r\x1b[${top + 1}H`);
    out.csi(Math.abs(lines), lines > 0 ? 'M' : 'L');
    out.ascii('\x1b[r');
    this.#x = this.#y = -1;
  }

  beginRow(y: number): void {
    this.#row = y;
    this.#out.reserve(((this.#frame?.cells.width ?? 0) + 1) * CELL_BYTES);
  }

  glyph(x: number, glyph: number, fore: Color, back: Color, style: number): void {
    if (x !== this.#x || this.#row !== this.#y) this.#jumpTo(x);
    this.#pen.set(fore, back, style, false);
    if (glyph < 0x7f) {
      this.#out.byte(glyph);
      this.#x++;
    } else this.#writeUnicode(x, glyph);
  }

  blanks(x: number, count: number, back: Color): void {
    if (x !== this.#x || this.#row !== this.#y) this.#jumpTo(x);
    this.#pen.set(DEFAULT_COLOR, back, 0, true);
    if (count >= ERASE_FROM && this.#can.erasesInColor) this.#out.csi(count, 'X');
    else this.#writeSpaces(count);
  }

  #writeSpaces(count: number): void {
    for (let written = 0; written < count; written++) this.#out.byte(SPACE);
    this.#x += count;
  }

  #writeUnicode(x: number, glyph: number): void {
    const out = this.#out;
    const width = glyphWidth(glyph);
    if (!this.#can.unicode) {
      const text = glyphText(glyph);
      out.ascii((ASCII_FORMS.find(([pattern]) => pattern.test(text))?.[1] ?? '?').padEnd(width));
      this.#x += width;
    } else if (isDisputed(glyph)) {
      // Clear its cells in case the terminal draws it narrower, and trust nothing about where it ends.
      if (width > 1) {
        this.#writeSpaces(width);
        this.#moveTo(x);
      }
      const text = glyphText(glyph);
      out.reserve(text.length * 3 + (this.#frame?.cells.width ?? 0) * CELL_BYTES);
      out.text(text);
      this.#x = this.#y = -1;
    } else {
      out.character(glyph & CODE_MASK);
      this.#x += width;
    }
  }

  /** Hides the cursor when it leaves its row, for terminals that would show it flying about. */
  #jumpTo(x: number): void {
    if (this.#row !== this.#y) this.#showCursor(false);
    this.#moveTo(x);
  }

  #moveTo(x: number): void {
    const out = this.#out;
    if (this.#row === this.#y && x >= this.#x) {
      if (x > this.#x) out.csi(x - this.#x, 'C');
    } else {
      out.csi(this.#row + 1, ';');
      out.number(x + 1);
      out.ascii('H');
    }
    this.#x = x;
    this.#y = this.#row;
  }

  #showCursor(visible: boolean): void {
    if (visible !== this.#cursorShown) this.#out.ascii(visible ? '\x1b[?25h' : '\x1b[?25l');
    this.#cursorShown = visible;
  }
}
