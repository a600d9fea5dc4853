/** A program's output as lines, for a screen reader. */
import type { IMarker, Terminal as Xterm } from '@xterm/headless';

/** Tells the lines that the cursor has left behind from the one that it is in. Wrapped rows count as one line. */
export class NewLines {
  /** The rows before this have been given out. It moves with the text, and its line is -1 once that is dropped. */
  #mark: IMarker | undefined;
  #rowsPastMark = 0;

  constructor(private readonly xterm: Xterm) {}

  get #cursorRow(): number {
    const { baseY, cursorY } = this.xterm.buffer.normal;
    return baseY + cursorY;
  }

  get #startOfCursorLine(): number {
    let row = this.#cursorRow;
    while (row > 0 && this.xterm.buffer.normal.getLine(row)?.isWrapped) row--;
    return row;
  }

  /** The rows from `first` up to `end`, with a line break after each whole line. */
  #text(first: number, end: number): string {
    const buffer = this.xterm.buffer.normal;
    let text = '';
    for (let row = first; row < end; row++) {
      const cells = buffer.getLine(row)?.translateToString(true) ?? '';
      text += buffer.getLine(row + 1)?.isWrapped ? cells : `${cells.trimEnd()}\n`;
    }
    return text;
  }

  /** The cursor's line. Blanks at its end count as far as the cursor, so that a typed space shows. */
  get current(): string {
    const buffer = this.xterm.buffer.normal;
    const row = buffer.getLine(this.#cursorRow);
    const before = row?.translateToString(false, 0, buffer.cursorX) ?? '';
    const after = row?.translateToString(true, buffer.cursorX).trimEnd() ?? '';
    return this.#text(this.#startOfCursorLine, this.#cursorRow) + before + after;
  }

  /** The whole lines since the last call. What a full-screen program draws is none of them. */
  take(): string {
    const first = Math.max(0, this.#mark?.line ?? 0) + this.#rowsPastMark;
    this.skip();
    return this.#text(first, this.#startOfCursorLine);
  }

  /** Passes over the lines so far. */
  skip(): void {
    // No mark can be set in the normal buffer while the alternate one shows.
    if (this.xterm.buffer.active.type === 'normal') {
      this.#mark?.dispose();
      this.#mark = this.xterm.registerMarker(this.#startOfCursorLine - this.#cursorRow);
    }
    this.#rowsPastMark = this.#startOfCursorLine - Math.max(0, this.#mark?.line ?? 0);
  }
}
