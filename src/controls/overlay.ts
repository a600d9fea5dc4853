/** Windows that float over all frames: menus, drop-down lists, toasts and tooltips. */
import type { GDI } from '../render/gdi.js';
import { clamp, type rect } from '../render/rect.js';
import { BAND, NODE, type Size, type WindowNode } from '../window/tree/node.js';
import { window } from '../window/window.js';

export class overlayWindow extends window {
  /** Its errors are those of `owner`'s app. */
  constructor(owner: WindowNode) {
    super(owner.stage.shell.desktop);
    const node = this[NODE];
    node.scope = owner.scope;
    node.band = BAND.overlay;
    node.fore = 'menu_text';
    node.back = 'menu_back';
    node.shadow = true;
    node.wantFocus = false;
    node.restack(0);
  }

  /** After a resize, what it was placed near may be elsewhere. */
  onScreenResize(action: () => void): void {
    this.want_event('term_resize');
    this.on_event = (event) => void (event === 'term_resize' && action());
  }

  /** Draws a line along its edge, and leaves the pen in that colour. */
  drawBorder(gdi: GDI): void {
    gdi.set_colors(this.get_colors().menu_border);
    gdi.draw_border(0, 0, this.width, this.height, 'round');
  }

  /** Goes below or beside a screen area; on the other side, or cut short, where the screen has no room. */
  placeNear(anchor: rect, side: 'below' | 'beside', size: Size): void {
    const node = this[NODE];
    const screen = node.stage.root;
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
}
