import { Cells } from '../render/cells.js';
import type { Capabilities } from './capabilities.js';
import type { Cursor } from './encoder.js';
import type { EncodingFactory } from './encoding.js';
import type { InputEvent } from './events.js';
import { fullScreen } from './full-screen.js';
import type { Terminal } from './terminal.js';
import { setImmediate } from './timers.js';
import { Viewer, type ViewerListener } from './viewer.js';

export interface DisplayListener {
  events(events: InputEvent[]): void;
  /** A viewer is about to take its terminal over. */
  joining?(viewer: Viewer): void;
  /** `cells` has been replaced by a blank buffer, perhaps of another size, and `can` may have changed. */
  reset(): void;
  /** The process printed something that would have been written over the screen. */
  printed(text: string): void;
}

const isPointerMove = (event: InputEvent): boolean => event.type === 'mouse' && event.action === 'move';

/**
 * One screen of cells, and the viewers that show it. There may be any number of them, also none.
 * The viewer that was last used leads: the screen has its size, and is painted for its capabilities.
 */
export class Display {
  cells: Cells;
  /** In the order of their last use, so the leader is last. */
  #viewers: Viewer[] = [];
  /** When the last viewer has gone, it stays the leader until another comes. */
  #leader: Viewer;
  /** The viewer whose input is being handled, or was last. */
  #asker: Viewer;
  /** Input may wait in a queue. So wherever it changes from one viewer to another, that event's viewer is noted here. */
  readonly #firstEvents = new WeakMap<InputEvent, Viewer>();
  #lastSender: Viewer | undefined;
  /** The cursor of the latest frame; undefined until `cells` have been painted. */
  #cursor: Cursor | undefined;
  #motionUsers = 0;
  #listener: DisplayListener | undefined;

  readonly #viewerListener: ViewerListener = {
    events: this.#receive.bind(this),
    reset: (viewer) => this.#welcome(viewer),
    wantsFrame: () => this.#presentAgain(),
    printed: (text) => this.#listener?.printed(text),
  };

  /** The terminal becomes the first viewer, and is left alone until `open`. */
  constructor(terminal: Terminal, encoding: EncodingFactory = fullScreen) {
    this.#leader = this.#asker = new Viewer(terminal, encoding, this.#viewerListener);
    this.cells = new Cells(terminal.cols, terminal.rows);
  }

  get viewers(): readonly Viewer[] {
    return this.#viewers;
  }

  /** The viewer that was last used. */
  get leader(): Viewer {
    return this.#leader;
  }

  get terminal(): Terminal {
    return this.#leader.terminal;
  }

  get can(): Capabilities {
    return this.#leader.can;
  }

  /** Whether some viewer serves a screen reader. */
  get hasScreenReader(): boolean {
    return this.#viewers.some((viewer) => viewer.accessibility !== 'off');
  }

  open(listener: DisplayListener): void {
    this.#listener = listener;
    this.#viewers = [this.#leader];
    listener.joining?.(this.#leader);
    this.#leader.open();
  }

  /** Shows the screen on one more terminal, which counts as a use of it. */
  attach(terminal: Terminal, encoding: EncodingFactory = fullScreen): Viewer {
    if (!this.#listener) throw new Error('A viewer can only be attached to a display that is open');
    const viewer = new Viewer(terminal, encoding, this.#viewerListener);
    if (!this.#viewers.includes(this.#asker)) this.#asker = viewer;
    this.#viewers = [...this.#viewers, viewer];
    this.#listener.joining?.(viewer);
    viewer.open();
    this.#welcome(viewer);
    return viewer;
  }

  /** Gives a viewer's terminal back. If it led, the one that was used before it leads. */
  detach(viewer: Viewer): void {
    if (!this.#listener || !this.#viewers.includes(viewer)) return;
    this.#viewers = this.#viewers.filter((other) => other !== viewer);
    viewer.close();
    const next = this.#viewers.at(-1);
    if (next) this.#follow(next);
    // Windows that kept still for a screen reader may move again.
    if (viewer.accessibility !== 'off') this.#replaceCells();
  }

  /** Makes a viewer the leader, and starts a new screen if that needs another size or look. */
  #follow(viewer: Viewer): void {
    const { can } = this;
    if (viewer !== this.#leader) {
      this.#viewers = [...this.#viewers.filter((other) => other !== viewer), viewer];
      this.#leader = viewer;
    }
    const { cols, rows } = viewer.terminal;
    const fits = cols === this.cells.width && rows === this.cells.height;
    if (!fits || !paintsAlike(can, viewer.can)) this.#replaceCells();
  }

  /** Gives a whole frame to a viewer that is new, was resized, or is back from a suspend. */
  #welcome(viewer: Viewer): void {
    if (!this.#viewers.includes(viewer)) return;
    this.#follow(viewer);
    this.#presentAgain();
  }

  #receive(viewer: Viewer, events: InputEvent[]): void {
    // A pointer that only passes over another terminal does not take the screen away from its user.
    if (viewer !== this.#leader) {
      if (events.every(isPointerMove) || !this.#viewers.includes(viewer)) return;
      this.#follow(viewer);
    }
    if (viewer !== this.#lastSender && events[0]) this.#firstEvents.set(events[0], viewer);
    this.#lastSender = viewer;
    this.#listener?.events(events);
  }

  /** To be told of each event as its handling starts, so that `asker` is right. */
  handling(event: InputEvent): void {
    this.#asker = this.#firstEvents.get(event) ?? this.#asker;
  }

  /** The viewer whose input is being handled, or was last; undefined if it has gone. */
  get asker(): Viewer | undefined {
    return this.#viewers.includes(this.#asker) ? this.#asker : undefined;
  }

  /** Has everything painted again, and sent whole to every viewer. */
  startAfresh(): void {
    for (const viewer of this.#viewers) viewer.forget();
    this.#replaceCells();
  }

  #replaceCells(): void {
    this.cells = new Cells(this.terminal.cols, this.terminal.rows);
    this.#cursor = undefined;
    this.#listener?.reset();
  }

  /** Sends what changed in `cells` to each viewer that can take it now. The others get it when they can. */
  present(cursor: Cursor): void {
    this.#cursor = cursor;
    const frame = { cells: this.cells, cursor, tracksMotion: this.#motionUsers > 0 };
    for (const viewer of this.#viewers) viewer.present(frame);
    frame.cells.forgetChanges();
  }

  #presentAgain(): void {
    if (this.#cursor) this.present(this.#cursor);
  }

  /** Puts text on the system's clipboard of the viewer that asked for it. */
  copy(text: string): void {
    this.asker?.copy(text);
  }

  /** Asks for reports of the pointer's movement, until the result is called. */
  trackMotion(): () => void {
    if (this.#motionUsers++ === 0) this.#presentSoon();
    return () => {
      if (--this.#motionUsers === 0) this.#presentSoon();
    };
  }

  /** For a change that may come with no frame. Not at once, as the cells may be half painted. */
  #presentSoon(): void {
    setImmediate(() => this.#presentAgain());
  }

  /** Gives every terminal back. */
  close(): void {
    if (!this.#listener) return;
    this.#listener = undefined;
    // They stay attached meanwhile, as an inline viewer has its last picture painted while it closes.
    for (const viewer of this.#viewers) viewer.close();
    this.#viewers = [];
  }
}

/** Whether windows, which choose their marks and shadows by these, look the same on two terminals. */
function paintsAlike(one: Capabilities, other: Capabilities): boolean {
  return one.colors === other.colors && one.unicode === other.unicode && one.xterm === other.xterm;
}
