import { clamp, type rect } from '../render/rect.js';
import type { Size } from './geometry.js';
import { BAND, NODE, type WindowNode } from './tree/node.js';
import { startWith, type Options } from './options.js';
import { STAGE, window } from './window.js';

/**
 * A window that floats over all frames, as a menu, a drop-down list or a tooltip does. It never has the
 * focus, and is destroyed with its owner. Its position is in screen coordinates.
 */
export class overlayWindow extends window {
  readonly #owner: WindowNode;

  /** It has the theme's menu colours, and a shadow. Its errors are those of `owner`'s app. */
  constructor(owner: window, options?: Options<overlayWindow>) {
    if (!(owner instanceof window))
      throw new TypeError('An overlay needs its owner window as its first argument');
    super(owner.get_desktop());
    const node = this[NODE];
    this.#owner = owner[NODE];
    node.scope = this.#owner.scope;
    node.band = BAND.overlay;
    node.setTraits({ color: 'menu_text', bg_color: 'menu_back', shadow: true });
    node.wantFocus = false;
    node.restack(0);
    node.onDestroy(this.#owner.onDestroy(() => node.destroy()));
    startWith(this, options);
  }

  /** Goes below or beside a screen area; on the other side, or cut short, where the screen has no room. */
  place_near(anchor: rect, side: 'below' | 'beside', size: Size): void {
    const node = this[NODE];
    const screen = this[STAGE].root;
    const width = Math.min(size.width, screen.width);
    let height = Math.min(size.height, screen.height);
    let { x, y } = anchor;
    if (side === 'beside') x = x + anchor.width + width <= screen.width ? x + anchor.width : x - width;
    else {
      const roomBelow = screen.height - y - anchor.height;
      const below = height <= roomBelow || roomBelow >= y;
      height = Math.min(height, Math.max(3, below ? roomBelow : y));
      y = below ? y + anchor.height : y - height;
    }
    node.place(clamp(x, 0, screen.width - width), clamp(y, 0, screen.height - height), width, height);
  }

  /**
   * Takes all keys until it is destroyed, while the focus stays where it is. A click outside it, a
   * change of frame or of the screen's size, or the grab of an overlay that it does not own, destroys
   * it. With `owner_clickable`, a click on its owner goes there instead, as on a menu's bar.
   */
  grab_keys(options?: { owner_clickable?: boolean }): void {
    const node = this[NODE];
    if (!node.destroyed) this[STAGE].keyboard.grab(node, this.#owner, options?.owner_clickable ?? false);
  }
}
