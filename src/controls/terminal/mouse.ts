import { keyBytes, mouseBytes, type MouseReport } from '../../terminal/input-bytes.js';
import { keys } from '../../terminal/keys.js';
import { get_host, type Host } from '../../window/host.js';
import type { window } from '../../window/window.js';
import type { TerminalScreen } from './screen.js';

type Action = MouseReport['action'];

const CLICKS: Action[] = ['down', 'up', 'wheel-up', 'wheel-down'];
/** What each of xterm's mouse modes reports. */
const REPORTED: Record<string, readonly Action[]> = {
  x10: ['down'],
  vt200: CLICKS,
  drag: [...CLICKS, 'drag'],
  any: [...CLICKS, 'drag', 'move'],
};
const LINES_PER_NOTCH = 3;

/** The mouse in a terminal: it is the program's if that has asked for it, and else, or with Shift, it selects. */
export class TerminalMouse {
  /** Who has the press that is under way. */
  #pressOwner: 'program' | 'selection' | undefined;
  #stopHovering: (() => void) | undefined;

  readonly #host: Host;

  constructor(
    private readonly wnd: window,
    private readonly screen: TerminalScreen,
    private readonly send: (bytes: string) => void,
  ) {
    this.#host = get_host(wnd);
    screen.onShown = () => this.#watchHovering(this.#reported.includes('move'));
  }

  get #reported(): readonly Action[] {
    const { live, xterm } = this.screen;
    const { viewportY, baseY } = xterm.buffer.active;
    return (live && viewportY === baseY && REPORTED[xterm.modes.mouseTrackingMode]) || [];
  }

  #watchHovering(on: boolean): void {
    if (on === (this.#stopHovering !== undefined)) return;
    this.#stopHovering?.();
    this.#stopHovering = undefined;
    if (!on) return;
    const { wnd } = this;
    this.#stopHovering = this.#host.watch_input(
      ({ type, x, y }, under) => {
        if (type === 'move' && under === wnd && wnd.is_enabled())
          this.#report('move', ...wnd.screen_to_wnd(x, y));
      },
      { moves: true },
    );
  }

  #report(action: Action, x: number, y: number, button?: number): boolean {
    if (!this.#reported.includes(action)) return false;
    const { ctrl = false, alt = false } = this.#host.input ?? {};
    const { screen } = this;
    const place = screen.placeAt(x, y);
    const row = Math.max(0, place.y - screen.xterm.buffer.active.baseY);
    this.send(mouseBytes({ action, button, x: place.x, y: row, ctrl, alt }, screen.sgrMouse));
    return true;
  }

  /** False leaves the click to the window. */
  press(button: number, x: number, y: number, count: number): boolean {
    const { screen } = this;
    if (!this.#host.input?.shift && this.#report('down', x, y, button)) {
      this.#pressOwner = 'program';
      screen.deselect();
      return true;
    }
    this.#pressOwner = button === 1 ? 'selection' : undefined;
    if (button !== 1) return false;
    screen.deselect();
    screen.selection.begin(screen.placeAt(x, y), count === 1 ? 'cell' : count === 2 ? 'word' : 'line');
    screen.show();
    return true;
  }

  drag(button: number, x: number, y: number): void {
    const { screen } = this;
    if (this.#pressOwner === 'program') this.#report('drag', x, y, button);
    if (this.#pressOwner !== 'selection') return;
    const place = screen.placeAt(x, y);
    screen.selection.extend(place);
    this.#host.reveal(0, place.y);
    screen.show();
  }

  /** Gives whether this ends the making of a selection. */
  release(button: number, x: number, y: number): boolean {
    const owner = this.#pressOwner;
    this.#pressOwner = undefined;
    if (owner === 'program') this.#report('up', x, y, button);
    return owner === 'selection';
  }

  /** False leaves the wheel to the scrollback. A full-screen program has none, and gets arrow keys. */
  wheel(direction: number, x: number, y: number): boolean {
    if (this.#report(direction < 0 ? 'wheel-up' : 'wheel-down', x, y)) return true;
    const { live, xterm } = this.screen;
    if (!live || xterm.buffer.active.type === 'normal') return false;
    const arrow = { key: direction < 0 ? keys.KEY_UP : keys.KEY_DOWN, ctrl: false, alt: false, shift: false };
    this.send(keyBytes(arrow, this.screen.keyModes).repeat(LINES_PER_NOTCH));
    return true;
  }
}
