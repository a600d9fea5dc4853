import type { Encoding, EncodingHost, Frame } from './encoding.js';
import { InlineEncoder } from './inline-encoder.js';
import { inlineModesFor, type Modes } from './modes.js';
import type { Leaving } from './terminal.js';
import { clearTimeout, setTimeout } from './timers.js';

/** So many prints in a row show at once. Those that follow within `BATCH_MS` share one frame. */
const PRINTS_AT_ONCE = 16;
const BATCH_MS = 20;
/** With this much printed and not sent, printing waits for the terminal, as it does in any other program. */
const MAX_UNSENT = 256 * 1024;

/** What is on the screen, as far as an inline viewer needs to know. */
export interface InlineContent {
  /** How many rows, from the top, have something in them. */
  readonly rows: number;
  /** The program is ending. Paints its last frame, and gives how many rows of that are to stay on the terminal. */
  finish(): number;
}

/** Shows the rows of the screen that are in use below the shell's prompt, and what the process prints above them. */
export class Inline implements Encoding {
  readonly modes: Modes;
  readonly #host: EncodingHost;
  readonly #content: InlineContent;
  readonly #encoder: InlineEncoder;
  #frame: Frame | undefined;
  /** What has been printed and not sent. A line waits here until it is whole. */
  #printed = '';
  /** Bytes that were encoded ahead of the next frame. */
  #ahead: Buffer[] = [];
  #batch: { prints: number; timer: NodeJS.Timeout } | undefined;

  constructor(host: EncodingHost, content: InlineContent) {
    this.#host = host;
    this.#content = content;
    this.modes = inlineModesFor(host.can);
    this.#encoder = new InlineEncoder(host.can);
  }

  enter(): string {
    this.#encoder.startHere();
    // A row's worth of spaces wraps only if the cursor is not at its start, so an unfinished line is spared.
    return `${' '.repeat(this.#host.terminal.cols)}\r\x1b[K${this.modes.enter}`;
  }

  leave(why: Leaving): string {
    clearTimeout(this.#batch?.timer);
    this.#batch = undefined;
    if (why === 'lost') this.#ahead = [];
    else this.keep(why === 'end' ? this.#content.finish() : 0);
    const last = Buffer.concat(this.#ahead.splice(0)).toString();
    const restore = this.modes.leave + this.#encoder.restoreCursorShape();
    const unfinishedLine = this.#printed;
    this.#printed = '';
    this.#encoder.startHere();
    return last + restore + unfinishedLine;
  }

  /** Leaves the top rows of the latest frame on the terminal, like printed text. The picture goes on below them. */
  keep(rows: number): void {
    if (rows > 0 && this.#frame) {
      // Drawn afresh, the rows end with their text. Spaces behind that would wrap in a narrower terminal.
      this.#encoder.forget();
      this.#ahead.push(Buffer.from(this.#encodeFrame(this.#frame)));
    }
    this.#ahead.push(Buffer.from(this.#encoder.keep(rows, this.#takeLines())));
  }

  forget(): void {
    this.#encoder.forget();
  }

  skip(frame: Frame): void {
    this.#frame = frame;
    this.#encoder.skip(frame.cells);
  }

  encode(frame: Frame): Uint8Array {
    this.#frame = frame;
    const bytes = this.#encodeFrame(frame);
    return this.#ahead.length === 0 ? bytes : Buffer.concat([...this.#ahead.splice(0), bytes]);
  }

  #encodeFrame({ cells, cursor }: Frame): Uint8Array {
    const rows = Math.min(this.#content.rows, cells.height, this.#host.terminal.rows);
    return this.#encoder.encode(cells, cursor, rows, this.#takeLines());
  }

  #takeLines(): string {
    const printed = this.#printed;
    const end = printed.lastIndexOf('\n') + 1;
    this.#printed = printed.slice(end);
    return printed.slice(0, end);
  }

  print(text: string): void {
    this.#printed += text;
    if (this.#printed.length > MAX_UNSENT) return this.#host.sendNow(() => this.#takeAll());
    if (!text.includes('\n')) return;
    this.#batch ??= { prints: 0, timer: setTimeout(() => this.#endBatch(), BATCH_MS) };
    if (++this.#batch.prints <= PRINTS_AT_ONCE) this.#host.flush();
  }

  #endBatch(): void {
    this.#batch = undefined;
    this.#host.flush();
  }

  /** The bytes for all that has been printed. They erase the picture, which the next frame brings back. */
  #takeAll(): Uint8Array {
    if (!this.#printed.includes('\n')) this.#printed += '\n';
    this.keep(0);
    this.#batch ??= { prints: 0, timer: setTimeout(() => this.#endBatch(), BATCH_MS) };
    return Buffer.concat(this.#ahead.splice(0));
  }
}
