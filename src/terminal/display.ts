import { Cells } from '../render/cells.js';
import { detectCapabilities, type Capabilities } from './capabilities.js';
import { FrameEncoder, type Cursor } from './encoder.js';
import type { InputEvent } from './events.js';
import { modesFor, type Modes } from './modes.js';
import { InputParser } from './parser.js';
import type { Terminal } from './terminal.js';

/** Terminals drop, or choke on, much longer OSC 52 strings. */
const MAX_COPY_BYTES = 750_000;

const OWN_SHAPE = '\x1b[0 q';

export interface DisplayListener {
  events(events: InputEvent[]): void;
  /** `cells` has been replaced by a blank buffer of the terminal's size. */
  reset(): void;
}

/** A terminal seen as cells and events instead of bytes. */
export class Display {
  readonly terminal: Terminal;
  readonly can: Capabilities;
  cells: Cells;
  readonly #modes: Modes;
  readonly #parser: InputParser;
  readonly #encoder: FrameEncoder;
  #silence: NodeJS.Timeout | undefined;
  #motionUsers = 0;
  #shape = 0;
  /** The cursor of a frame that was held back. */
  #owed: Cursor | undefined;
  #listener: DisplayListener | undefined;

  constructor(terminal: Terminal) {
    this.terminal = terminal;
    this.can = detectCapabilities(terminal.env);
    this.#modes = modesFor(this.can);
    this.cells = new Cells(terminal.cols, terminal.rows);
    this.#parser = new InputParser({ linux: this.can.linux });
    this.#encoder = new FrameEncoder(this.can);
  }

  open(listener: DisplayListener): void {
    this.#listener = listener;
    this.terminal.open(this.#modes, {
      input: (text) => this.#read(text, listener),
      reset: () => this.startAfresh(),
      caughtUp: () => this.#owed && this.present(this.#owed),
    });
  }

  /** Forgets what the terminal shows, so that the next frame is sent whole. */
  startAfresh(): void {
    this.cells = new Cells(this.terminal.cols, this.terminal.rows);
    if (this.#motionUsers > 0) this.#sendMotionMode();
    if (this.#shape !== 0) this.#shape = -1;
    this.#listener?.reset();
  }

  #read(text: string, listener: DisplayListener): void {
    clearTimeout(this.#silence);
    this.#silence = undefined;
    const events = this.#parser.feed(text);
    const { patience } = this.#parser;
    if (patience !== undefined) {
      // Timers run before input is polled. After a busy spell, let input that is waiting have its turn.
      const giveUp = (): void => {
        if (this.#silence === timer) listener.events(this.#parser.giveUp());
      };
      const timer = (this.#silence = setTimeout(() => setImmediate(giveUp), patience));
    }
    if (events.length > 0) listener.events(events);
  }

  /** Sends what changed in `cells`. On a slow link it waits, and only the last of the frames meanwhile is sent. */
  present(cursor: Cursor): void {
    this.#owed = this.terminal.isBehind ? cursor : undefined;
    if (this.#owed) return;
    this.#setShape(cursor.shape ?? 0);
    const bytes = this.#encoder.encode(this.cells, cursor);
    if (bytes.length > 0 && this.#listener) this.terminal.write(bytes);
  }

  #setShape(shape: number): void {
    if (shape === this.#shape) return;
    this.#shape = shape;
    // Only now, as resetting the shape would also undo one that the user's shell has set.
    if (this.can.xterm && !this.#modes.leave.endsWith(OWN_SHAPE)) this.#modes.leave += OWN_SHAPE;
    this.#send(`\x1b[${shape} q`);
  }

  /** Puts text on the system's clipboard, if the terminal allows that. */
  copy(text: string): void {
    if (Buffer.byteLength(text) <= MAX_COPY_BYTES)
      this.#send(`\x1b]52;c;${Buffer.from(text).toString('base64')}\x07`);
  }

  /** Asks for reports of the pointer's movement, until the result is called. */
  trackMotion(): () => void {
    if (this.#motionUsers++ === 0) this.#sendMotionMode();
    return () => {
      if (--this.#motionUsers === 0) this.#sendMotionMode();
    };
  }

  #sendMotionMode(): void {
    this.#send(this.#motionUsers > 0 ? '\x1b[?1003h' : '\x1b[?1003l\x1b[?1002h');
  }

  #send(xtermSequence: string): void {
    if (this.#listener && this.can.xterm) this.terminal.write(Buffer.from(xtermSequence));
  }

  close(): void {
    clearTimeout(this.#silence);
    this.#silence = undefined;
    this.#listener = undefined;
    this.terminal.close();
  }
}
