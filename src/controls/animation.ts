import type { WindowNode } from '../window/node.js';

const FRAME_MS = 100;

/** Steps a control's picture on. It is wound up by drawing, so a control that does not show costs nothing. */
export class Animation {
  #step = 0;
  #timer: NodeJS.Timeout | undefined;

  constructor(private readonly node: WindowNode) {
    node.onDestroy(() => clearTimeout(this.#timer));
  }

  /** The number of the picture to draw now. Another repaint follows. */
  next(): number {
    this.#timer ??= setTimeout(() => {
      this.#timer = undefined;
      this.#step++;
      this.node.invalidate();
    }, FRAME_MS);
    return this.#step;
  }
}
