/** A program's output as lines, for a screen reader. */
import type { IMarker, Terminal as Xterm } from '@xterm/headless';

/** Tells the lines that the cursor has left behind from the one that it is in. Wrapped rows count as one line. */
export class NewLines {
  /** The first row that has not been given out. It moves with the text, and is disposed when that is dropped. */
  #next: IMarker | undefined;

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

  /** The whole lines since the last call. A full-screen program has none. */
  take(): string {
    if (this.xterm.buffer.active.type === 'alternate') return '';
    const end = this.#startOfCursorLine;
    const text = this.#text(Math.max(0, this.#next?.line ?? 0), end);
    this.skip();
    return text;
  }

  /** Passes over the lines so far. */
  skip(): void {
    if (this.xterm.buffer.active.type === 'alternate') return;
    this.#next?.dispose();
    this.#next = this.xterm.registerMarker(this.#startOfCursorLine - this.#cursorRow);
  }
}
