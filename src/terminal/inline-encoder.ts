import type { Cells } from '../render/cells.js';
import { FrameDiff } from '../render/diff.js';
import { CellEncoder, type Cursor } from './encoder.js';

/** Erases the cursor's row and those below it. tmux would save the picture if `CSI J` came in the top left corner. */
const ERASE_DOWN = '\x1b[K\x1b[C\x1b[J\r';
const NO_CURSOR: Cursor = { x: 0, y: 0, visible: false };

/**
 * Draws the top rows of the cells wherever the terminal's cursor was, which need not be known. Row 0 is the
 * picture's first. Nothing here moves above that, so what the terminal held before is safe.
 */
export class InlineEncoder extends CellEncoder {
  /** How many rows of the terminal the picture has taken. */
  #height = 0;

  /** The terminal's cursor is at the start of an empty row, and no picture is ours any more. */
  startHere(): void {
    this.forget();
    this.x = this.y = this.#height = 0;
  }

  /** Shows `rows` rows, with whole lines of `printed` above them. The result is valid until the next call. */
  encode(cells: Cells, cursor: Cursor, rows: number, printed: string): Uint8Array {
    this.beginFrame();
    if (this.sent?.cells !== cells || printed !== '') {
      this.#eraseFrom(0);
      this.#print(printed);
      this.sent = { cells, diff: new FrameDiff(cells, cells.width) };
    }
    if (rows < this.#height) {
      this.sent.diff.erased(rows, this.#height - rows);
      this.#eraseFrom(rows);
    } else if (rows > this.#height) this.#reach(rows - 1);
    this.#height = rows;
    this.sent.diff.advance(cells, rows, this);
    // A terminal that is made narrower may wrap the rows anew. Only from the first is the way back certain.
    return this.endFrame(cursor.visible && cursor.y < rows ? cursor : NO_CURSOR);
  }

  /** Leaves the first `rows` rows to the terminal for good, erases the others, and starts again below them. */
  keep(rows: number, printed = ''): Uint8Array {
    this.beginFrame();
    this.#eraseFrom(Math.min(rows, this.#height));
    this.#print(printed);
    this.sent = undefined;
    this.y = 0;
    return this.endFrame(NO_CURSOR);
  }

  /** Moves to the start of a row, which scrolls the terminal if that is below its last. */
  #reach(row: number): void {
    this.showCursor(false);
    this.pen.reset(); // New rows take the pen's background.
    this.moveTo(0, row);
  }

  #eraseFrom(row: number): void {
    this.#reach(row);
    this.out.ascii(ERASE_DOWN);
    this.#height = 0;
  }

  #print(text: string): void {
    if (text === '') return;
    // The text may move the cursor and change modes, as it could if there were no picture.
    const lines = `\x1b[?7h${text.replace(/\r?\n/g, '\r\n')}\x1b[?7l\x1b[m\x1b[?25l`;
    this.out.reserve(Buffer.byteLength(lines) + 128);
    this.out.text(lines);
  }

  /** Goes down by line feeds. A move would stop at the last row of a terminal that has just shrunk, and we would lose count. */
  protected writeMove(x: number, y: number): void {
    const { out } = this;
    out.reserve(Math.abs(y - this.y) + 128);
    out.ascii('\r');
    if (y < this.y) out.csi(this.y - y, 'A');
    else out.ascii('\n'.repeat(y - this.y));
    if (x > 0) out.csi(x, 'C');
  }
}
