import { setTimeout as sleep } from 'node:timers/promises';
import { keyBytes, mouseBytes, pasteBytes, type MouseReport } from '../terminal/input-bytes.js';
import { parseChord } from '../terminal/keys.js';
import { linesSaid } from './said.js';
import type { Cell, Point, Screen } from './screen.js';
import { toSvg } from './svg.js';

const DEFAULT_TIMEOUT_MS = 15_000;
const POLL_MS = 5;
/** Longer than programs wait to see whether an Escape starts a sequence. */
const ESCAPE_GAP_MS = 60;

/** A place on the screen, or text that is on it or soon will be. */
export type Target = string | RegExp | Point | readonly [x: number, y: number];

export interface ClickOptions {
  button?: 'left' | 'right' | 'middle';
  /** 2 for a double click. */
  count?: number;
  ctrl?: boolean;
  alt?: boolean;
  shift?: boolean;
}

/** The program under test. */
export interface Subject {
  readonly pid: number | undefined;
  /** Undefined while it runs. */
  readonly exitCode: number | undefined;
  readonly output: string;
  write(text: string): void;
  resize(cols: number, rows: number): void;
  /** Settles when it has had its chance to answer the input so far. */
  settle(): Promise<void>;
  /** Throws an error that the program has had since the last call, if the test is to fail for those. */
  rethrow?(): void;
  /** Left out where the program's windows cannot be seen from outside. */
  unnamedControls?(): string[];
  close(): Promise<void>;
}

const BUTTONS = { left: 1, right: 2, middle: 3 };

/** A user at a terminal. `launch` and `spawn` each give one. Positions count from 0. */
export class Driver {
  readonly #subject: Subject;
  readonly #screen: Screen;

  /** @internal */
  constructor(subject: Subject, screen: Screen) {
    this.#subject = subject;
    this.#screen = screen;
  }

  /** The id of a spawned process, for sending it signals. */
  get pid(): number | undefined {
    return this.#subject.pid;
  }

  /** Sends bytes as they are. */
  async write(bytes: string): Promise<void> {
    this.#subject.write(bytes);
    await this.#subject.settle();
    await this.#screen.drained();
    this.#subject.rethrow?.();
  }

  /** Types text. A line break is Enter. */
  async type(text: string): Promise<void> {
    await this.write(text.replace(/\r?\n/g, '\r'));
  }

  /** Presses keys one after the other: `'enter'`, `'ctrl+s'`, `'shift+f3'`. */
  async press(...names: string[]): Promise<void> {
    for (const name of names) {
      const { kitty, xterm } = this.#screen;
      const bytes = keyBytes(parseChord(name), {
        kitty,
        applicationCursor: xterm.modes.applicationCursorKeysMode,
      });
      await this.write(bytes);
      if (bytes === '\x1b') await sleep(ESCAPE_GAP_MS).then(() => this.#screen.drained());
    }
  }

  /** Pastes text, as the terminal's own paste key does. */
  async paste(text: string): Promise<void> {
    await this.write(pasteBytes(text, this.#screen.xterm.modes.bracketedPasteMode));
  }

  async #locate(target: Target): Promise<Point> {
    if (typeof target !== 'string' && !(target instanceof RegExp))
      return 'x' in target ? target : { x: target[0], y: target[1] };
    await this.#until(() => this.find(target) !== undefined, describe(target), DEFAULT_TIMEOUT_MS);
    const { x = 0, y = 0 } = this.find(target) ?? {};
    return { x, y };
  }

  #mouse(...reports: MouseReport[]): Promise<void> {
    return this.write(reports.map((report) => mouseBytes(report, this.#screen.sgrMouse)).join(''));
  }

  /** Clicks a place, or the first cell of some text. */
  click(target: Target, options?: ClickOptions): Promise<void>;
  click(x: number, y: number, options?: ClickOptions): Promise<void>;
  async click(target: Target | number, second?: ClickOptions | number, third?: ClickOptions): Promise<void> {
    const point = typeof target === 'number' ? { x: target, y: Number(second) } : await this.#locate(target);
    const { button = 'left', count = 1, ...held } = (typeof second === 'number' ? third : second) ?? {};
    const report = { ...point, ...held, button: BUTTONS[button] };
    await this.#mouse(
      ...Array.from({ length: count * 2 }, (_, step): MouseReport => ({
        ...report,
        action: step % 2 ? 'up' : 'down',
      })),
    );
  }

  /** Presses a button at one place, moves, and lets go at another. */
  async drag(
    from: Target,
    to: Target,
    { button = 'left', ...held }: Omit<ClickOptions, 'count'> = {},
  ): Promise<void> {
    const start = await this.#locate(from);
    const end = await this.#locate(to);
    const report = { ...held, button: BUTTONS[button] };
    await this.#mouse(
      { ...report, ...start, action: 'down' },
      { ...report, ...end, action: 'drag' },
      { ...report, ...end, action: 'up' },
    );
  }

  /** Turns the wheel over a place: down by so many notches, or up if negative. */
  async wheel(target: Target, notches: number): Promise<void> {
    const report: MouseReport = {
      ...(await this.#locate(target)),
      action: notches < 0 ? 'wheel-up' : 'wheel-down',
    };
    await this.#mouse(...Array.from({ length: Math.abs(notches) }, () => report));
  }

  /** Moves the pointer to a place, with no button held. */
  async hover(target: Target): Promise<void> {
    await this.#mouse({ ...(await this.#locate(target)), action: 'move' });
  }

  /** Resizes the terminal. */
  async resize(cols: number, rows: number): Promise<void> {
    await this.#screen.drained();
    this.#screen.resize(cols, rows);
    this.#subject.resize(cols, rows);
    await this.write('');
  }

  async #until(test: () => unknown, wanted: string, timeout: number): Promise<void> {
    const deadline = Date.now() + timeout;
    for (;;) {
      const { exitCode } = this.#subject;
      await this.#screen.drained();
      this.#subject.rethrow?.();
      // Half a frame is not what the user sees.
      if ((!this.#screen.xterm.modes.synchronizedOutputMode || exitCode !== undefined) && test()) return;
      if (exitCode !== undefined || Date.now() > deadline) {
        const cause =
          exitCode === undefined
            ? `Timed out after ${timeout} ms`
            : `The program exited with ${exitCode} while`;
        throw new Error(`${cause} waiting for ${wanted}. The screen:\n${this.screen().trimEnd()}`);
      }
      await sleep(POLL_MS);
    }
  }

  /** Waits until the screen has some text, matches a pattern, or passes a test. A time-out prints the screen. */
  async wait_for(
    wanted: string | RegExp | ((screen: string) => unknown),
    options: { timeout?: number } = {},
  ): Promise<void> {
    const test = (screen: string): unknown =>
      typeof wanted === 'function'
        ? wanted(screen)
        : typeof wanted === 'string'
          ? screen.includes(wanted)
          : screen.search(wanted) >= 0;
    await this.#until(() => test(this.screen()), describe(wanted), options.timeout ?? DEFAULT_TIMEOUT_MS);
  }

  /** Waits until the program has ended. Gives its exit code; 128 + the number of a signal that killed it. */
  async wait_for_exit(options: { timeout?: number } = {}): Promise<number> {
    await this.#until(
      () => this.#subject.exitCode !== undefined,
      'the exit',
      options.timeout ?? DEFAULT_TIMEOUT_MS,
    );
    await this.#screen.drained();
    return this.#subject.exitCode ?? 0;
  }

  /** The screen's rows, without the spaces at their ends. */
  screen(): string {
    return this.#screen.text;
  }

  /** The character and look of one cell. */
  cell(x: number, y: number): Cell {
    return this.#screen.cell(x, y);
  }

  /** Where some text first is, reading from the top. */
  find(text: string | RegExp): Point | undefined {
    return this.#screen.find(text);
  }

  /** The terminal's cursor. */
  cursor(): Point & { visible: boolean } {
    const { xterm, cursorVisible, cols } = this.#screen;
    return {
      x: Math.min(xterm.buffer.active.cursorX, cols - 1),
      y: xterm.buffer.active.cursorY,
      visible: cursorVisible,
    };
  }

  /** The screen as an SVG picture. */
  screenshot(): string {
    return toSvg(this.#screen, this.cursor());
  }

  /** The last text that the program put on the system's clipboard. */
  clipboard(): string | undefined {
    return this.#screen.clipboard;
  }

  /** Everything that the program has written, escape sequences included. */
  output(): string {
    return this.#subject.output;
  }

  /**
   * The lines that a screen reader has been given so far, by a program in linear mode: start it with
   * `env: { WIN_ACCESSIBILITY: 'linear' }`.
   */
  said(): string[] {
    if (this.#screen.xterm.buffer.active.type === 'alternate')
      throw new Error("Nothing is said outside linear mode. Add env: { WIN_ACCESSIBILITY: 'linear' }");
    return linesSaid(this.output());
  }

  /**
   * The controls that show, take the focus, and have no name for a screen reader, each with its class and place.
   * Name one with a label beside it, a banner or `set_accessible_name`. It works in any mode, but only with `launch`.
   */
  unnamed_controls(): string[] {
    if (!this.#subject.unnamedControls)
      throw new Error('unnamed_controls needs a program from launch, not spawn');
    return this.#subject.unnamedControls();
  }

  /** Ends the program without asking it, and removes its temporary folder. */
  async close(): Promise<void> {
    await this.#subject.close();
    await this.#screen.drained();
    this.#subject.rethrow?.();
  }
}

function describe(wanted: unknown): string {
  return typeof wanted === 'string' ? JSON.stringify(wanted) : String(wanted);
}
