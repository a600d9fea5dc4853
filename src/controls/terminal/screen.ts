import { channels, DEFAULT_COLOR, type Color } from '../../render/color.js';
import { clamp } from '../../render/rect.js';
import { Emulator } from '../../terminal/emulator.js';
import type { KeyModes } from '../../terminal/input-bytes.js';
import { get_host, type Host } from '../../window/host.js';
import type { window } from '../../window/window.js';
import { run_outside_app } from '../../window/outside-app.js';
import { ScrollArea } from '../scroll-area.js';
import { NewLines } from './new-lines.js';
import { Selection, type Place } from './selection.js';

/** Output that keeps coming is shown this often. */
const FRAME_MS = 16;
/** A program may hold a frame back for this long, to finish it. */
const MAX_HOLD_MS = 200;
/** Out of a full-screen program's modes, for one that ended without leaving them. */
const PLAIN_MODES = '\x1b[!p\x1b[?1000l\x1b[?1006l\x1b[?2026l\x1b[0 q';

/** A colour as xterm reports it. */
const colorReport = (color: Color): string =>
  `rgb:${channels(color)
    .map((part) => part.toString(16).padStart(2, '0').repeat(2))
    .join('/')}`;

/** A window before its layout has no size, and a program needs one. */
const sizeOf = ({ width, height }: window): [cols: number, rows: number] =>
  width > 0 && height > 0 ? [Math.max(2, width), height] : [80, 24];

/** The emulator of a `terminalWindow`. It keeps the window's size, scroll position and cursor in step. */
export class TerminalScreen extends Emulator {
  readonly selection = new Selection(this.xterm);
  readonly newLines = new NewLines(this.xterm);
  /** Whether the keys move the selection, and so the cursor is at its end. */
  selectingByKeys = false;
  /** Whether a program is there to take keys and the mouse. */
  live = false;
  /** Told after the window has caught up with the emulator. */
  onShown: (() => void) | undefined;
  readonly #window: window;
  readonly #host: Host;
  readonly #area: ScrollArea;
  #shownAt = 0;
  #timer: NodeJS.Timeout | undefined;
  /** The window is being scrolled to where the emulator is, and not by the user. */
  #isCatchingUp = false;

  constructor(wnd: window, scrollback: number) {
    super(...sizeOf(wnd), scrollback);
    this.#window = wnd;
    this.#host = get_host(wnd);
    this.#area = new ScrollArea(wnd);
    const { xterm } = this;
    xterm.onWriteParsed(() => this.#showSoon());
    xterm.buffer.onBufferChange(() => this.deselect());
    xterm.parser.registerCsiHandler({ intermediates: ' ', final: 'q' }, ([shape]) => {
      this.#host.set_traits({ cursor_shape: Number(shape) });
      return true;
    });
    // By these, vim and others tell a dark theme from a light one.
    for (const [code, color] of [
      [10, () => wnd.get_color()],
      [11, () => wnd.get_bg_color()],
    ] as const) {
      xterm.parser.registerOscHandler(code, (data) => {
        // The real terminal's own colours are not known, and no answer is better than a wrong one.
        if (data === '?' && color() !== DEFAULT_COLOR)
          xterm.input(`\x1b]${code};${colorReport(color())}\x1b\\`, false);
        return true;
      });
    }
    this.#host.add_cleanup(() => clearTimeout(this.#timer));
  }

  /** To be called when the window's scroll origin has moved. */
  scrolled(): void {
    if (this.#isCatchingUp) return;
    this.xterm.scrollToLine(this.#area.top);
    this.show();
  }

  get keyModes(): KeyModes {
    return { applicationCursor: this.xterm.modes.applicationCursorKeysMode, kitty: false };
  }

  /** `done` is called when the data has been read. */
  write(data: string | Uint8Array, done?: () => void): void {
    // The emulator's timers are not the app's, to be cleared with it.
    run_outside_app(() => this.xterm.write(data, done));
  }

  /** Makes it fit for the next program, with the text so far in view or in the scrollback. */
  resetModes(): void {
    this.write((this.xterm.buffer.active.type === 'alternate' ? '\x1b[?1049l' : '') + PLAIN_MODES);
  }

  /** Takes the window's size. Gives whether that is a change. */
  fit(): boolean {
    const { xterm } = this;
    const [cols, rows] = sizeOf(this.#window);
    if (this.#window.width * this.#window.height === 0 || (cols === xterm.cols && rows === xterm.rows))
      return false;
    this.deselect();
    xterm.resize(cols, rows);
    this.show();
    return true;
  }

  /** The cell of the buffer that is nearest to a position in the window. */
  placeAt(x: number, y: number): Place {
    const { viewportY, length } = this.xterm.buffer.active;
    return { x: clamp(x, 0, this.xterm.cols - 1), y: clamp(viewportY + y, 0, length - 1) };
  }

  /** The first cell of the buffer, and the last of its last row that is not blank. */
  get extent(): [first: Place, last: Place] {
    const buffer = this.xterm.buffer.active;
    let y = buffer.length - 1;
    while (y > 0 && buffer.getLine(y)?.translateToString(true).trim() === '') y--;
    return [
      { x: 0, y: 0 },
      { x: this.xterm.cols - 1, y },
    ];
  }

  deselect(): void {
    if (this.selection.head) this.#area.invalidate();
    this.selection.clear();
    this.selectingByKeys = false;
  }

  /** Goes back to the program's screen, as typing does. */
  backToEnd(): void {
    const { viewportY, baseY } = this.xterm.buffer.active;
    if (viewportY === baseY && !this.selection.head && !this.selectingByKeys) return;
    this.deselect();
    this.xterm.scrollToBottom();
    this.show();
  }

  #showSoon(): void {
    const held = this.xterm.modes.synchronizedOutputMode;
    if (held && this.#timer) return;
    const wait = held ? MAX_HOLD_MS : this.#shownAt + FRAME_MS - performance.now();
    clearTimeout(this.#timer);
    if (wait > 0) this.#timer = setTimeout(() => this.show(), wait);
    else this.show();
  }

  /** Brings the window up to date. */
  show(): void {
    const area = this.#area;
    const { viewportY, baseY, cursorX, cursorY, length } = this.xterm.buffer.active;
    clearTimeout(this.#timer);
    this.#timer = undefined;
    if (this.#host.is_destroyed) return;
    this.#shownAt = performance.now();
    this.#isCatchingUp = true;
    // The bar lies over the last column, and only while the user looks back: the program's width is constant.
    this.#host.set_traits({ scroll_bars: viewportY < baseY ? 'vertical' : 'none' });
    area.setContentSize(0, length);
    area.scrollTo(0, viewportY);
    this.#isCatchingUp = false;
    const head = this.selectingByKeys ? this.selection.head : undefined;
    if (head) area.setCursor(head.x, head.y, true);
    else
      area.setCursor(
        Math.min(cursorX, this.xterm.cols - 1),
        baseY + cursorY,
        this.live && this.cursorVisible,
      );
    area.invalidate();
    if (this.#host.terminal.screen_reader) this.#host.announce_appended(this.newLines.take());
    else this.newLines.skip();
    this.onShown?.();
  }
}
