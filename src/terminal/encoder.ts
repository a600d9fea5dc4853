import type { Cells, ScrollHint } from '../render/cells.js';
import { DEFAULT_COLOR, type Color } from '../render/color.js';
import { FrameDiff, isDisputed, type Changes } from '../render/diff.js';
import { CODE_MASK, glyphText, glyphWidth, SPACE } from '../render/glyph.js';
import { FOCUS, LINK, SELECTION } from '../render/style.js';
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

/** The size of a terminal, as it is at the moment of asking. */
export interface TerminalSize {
  readonly cols: number;
  readonly rows: number;
}

/** Writes changed cells and the cursor. A subclass says how the terminal's cursor gets from row to row. */
export abstract class CellEncoder implements Changes {
  readonly unseenStyles: number;
  protected readonly can: Capabilities;
  protected readonly out = new Output();
  protected readonly pen: TerminalPen;
  /** Where the terminal's cursor is. `x` is -1 if that is not known. */
  protected x = -1;
  protected y = 0;
  /** The cells that the terminal shows, and what it has been sent of them. */
  protected sent: { cells: Cells; diff: FrameDiff } | undefined;
  #row = 0;
  /** Undefined if it is not known. */
  #cursorShown: boolean | undefined;
  /** -1 if it is not known. */
  #shape = 0;
  #frameStart = 0;

  constructor(can: Capabilities) {
    this.can = can;
    this.unseenStyles = (can.colors > 16 ? SELECTION | FOCUS : 0) | (can.links ? 0 : LINK);
    this.pen = new TerminalPen(this.out, can);
  }

  /** Moves the terminal's cursor from `this.x`, `this.y` to anywhere. */
  protected abstract writeMove(x: number, y: number): void;

  /** The next frame starts from a cleared terminal. */
  forget(): void {
    this.sent = undefined;
    this.#cursorShown = undefined;
    if (this.#shape !== 0) this.#shape = -1;
  }

  /** Takes note of a frame that is not sent. */
  skip(cells: Cells): void {
    if (this.sent?.cells === cells) this.sent.diff.skip(cells);
  }

  /** Empty unless the shape was changed, as resetting it would also undo one that the user's shell has set. */
  restoreCursorShape(): string {
    const changed = this.#shape !== 0;
    this.#shape = 0;
    return changed ? '\x1b[0 q' : '';
  }

  protected beginFrame(): void {
    this.out.length = 0;
    if (this.can.xterm) this.out.ascii('\x1b[?2026h');
    this.#frameStart = this.out.length;
  }

  /** Places the cursor, and gives the frame's bytes. They are valid until the next frame begins. */
  protected endFrame({ x, y, visible, shape = 0 }: Cursor): Uint8Array {
    const { out, can } = this;
    out.reserve(CELL_BYTES);
    this.pen.setLink('');
    if (x !== this.x || y !== this.y) this.moveTo(x, y);
    if (shape !== this.#shape && can.xterm) out.csi((this.#shape = shape), ' q');
    if (visible !== this.#cursorShown) this.showCursor(visible);
    if (out.length === this.#frameStart) out.length = 0;
    else if (can.xterm) out.ascii('\x1b[?2026l');
    return out.bytes.subarray(0, out.length);
  }

  beginRow(y: number): void {
    this.#row = y;
    this.#reserveRow(0);
  }

  #reserveRow(extra: number): void {
    this.out.reserve(extra + ((this.sent?.cells.width ?? 0) + 1) * CELL_BYTES);
  }

  link(address: string): void {
    this.#reserveRow(address.length);
    this.pen.setLink(address);
  }

  glyph(x: number, glyph: number, fore: Color, back: Color, style: number): void {
    if (x !== this.x || this.#row !== this.y) this.#jumpTo(x);
    this.pen.set(fore, back, style, false);
    if (glyph < 0x7f) {
      this.out.byte(glyph);
      this.x++;
    } else this.#writeUnicode(x, glyph);
  }

  moreGlyphs(glyphs: Int32Array, from: number, to: number): void {
    const { out } = this;
    out.bytes.set(glyphs.subarray(from, to), out.length);
    out.length += to - from;
    this.x += to - from;
  }

  blanks(x: number, count: number, back: Color): void {
    if (x !== this.x || this.#row !== this.y) this.#jumpTo(x);
    this.pen.set(DEFAULT_COLOR, back, 0, true);
    if (count >= ERASE_FROM && this.can.erasesInColor) this.out.csi(count, 'X');
    else this.#writeSpaces(count);
  }

  #writeSpaces(count: number): void {
    for (let written = 0; written < count; written++) this.out.byte(SPACE);
    this.x += count;
  }

  #writeUnicode(x: number, glyph: number): void {
    const { out } = this;
    const width = glyphWidth(glyph);
    if (!this.can.unicode) {
      const text = glyphText(glyph);
      out.ascii((ASCII_FORMS.find(([pattern]) => pattern.test(text))?.[1] ?? '?').padEnd(width));
      this.x += width;
    } else if (isDisputed(glyph)) {
      // Clear its cells in case the terminal draws it narrower, and trust nothing about where it ends.
      if (width > 1) {
        this.#writeSpaces(width);
        this.moveTo(x, this.#row);
      }
      const text = glyphText(glyph);
      this.#reserveRow(text.length * 3);
      out.text(text);
      this.x = -1;
    } else {
      out.character(glyph & CODE_MASK);
      this.x += width;
    }
  }

  /** Hides the cursor when it leaves its row, for terminals that would show it flying about. */
  #jumpTo(x: number): void {
    if (this.#row !== this.y) this.showCursor(false);
    this.moveTo(x, this.#row);
  }

  protected moveTo(x: number, y: number): void {
    if (y !== this.y || x < this.x || this.x < 0) this.writeMove(x, y);
    else if (x > this.x) this.out.csi(x - this.x, 'C');
    this.x = x;
    this.y = y;
  }

  protected showCursor(visible: boolean): void {
    if (visible !== this.#cursorShown) this.out.ascii(visible ? '\x1b[?25h' : '\x1b[?25l');
    this.#cursorShown = visible;
  }
}

/** Turns each frame into the bytes that take the whole of a terminal there from the last one. */
export class FrameEncoder extends CellEncoder {
  readonly #size: TerminalSize;

  /** Cells beyond the terminal's size are left out. */
  constructor(can: Capabilities, size: TerminalSize = { cols: Infinity, rows: Infinity }) {
    super(can);
    this.#size = size;
  }

  /** Cells that it has not seen before start from a cleared screen. The result is valid until the next call. */
  encode(cells: Cells, cursor: Cursor): Uint8Array {
    const { cols, rows } = this.#size;
    this.beginFrame();
    if (this.sent?.cells !== cells) {
      this.sent = { cells, diff: new FrameDiff(cells, cols) };
      this.pen.reset();
      this.showCursor(false);
      this.out.ascii('\x1b[2J');
      this.x = -1;
    }
    this.sent.diff.advance(cells, Math.min(rows, cells.height), this);
    return this.endFrame(cursor.x < cols && cursor.y < rows ? cursor : { x: 0, y: 0, visible: false });
  }

  scroll({ top, bottom, lines }: ScrollHint): void {
    const { out } = this;
    this.showCursor(false);
    this.pen.reset();
    out.ascii(`\x1b[${top + 1};${bottom}r\x1b[${top + 1}H`);
    out.csi(Math.abs(lines), lines > 0 ? 'M' : 'L');
    out.ascii('\x1b[r');
    this.x = -1;
  }

  protected writeMove(x: number, y: number): void {
    this.out.csi(y + 1, ';');
    this.out.number(x + 1);
    this.out.ascii('H');
  }
}
