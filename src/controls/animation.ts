import { get_host } from '../window/host.js';
import type { window } from '../window/window.js';

const FRAME_MS = 100;

/** Counts the frames of a control's animation. Only drawing starts the timer, so a hidden control costs nothing. */
export class Animation {
  #step = 0;
  #timer: NodeJS.Timeout | undefined;

  constructor(private readonly wnd: window) {
    get_host(wnd).add_cleanup(() => clearTimeout(this.#timer));
  }

  /** The number of the picture to draw now. Another repaint follows, unless a screen reader would hear it. */
  next(): number {
    if (get_host(this.wnd).terminal.screen_reader) return this.#step;
    this.#timer ??= setTimeout(() => {
      this.#timer = undefined;
      this.#step++;
      this.wnd.invalidate();
    }, FRAME_MS);
    return this.#step;
  }
}
