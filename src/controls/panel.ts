import type { Handled } from '../window/handlers.js';
import { NODE } from '../window/node.js';
import { window, type Optional } from '../window/window.js';

/** A plain container in its parent's colours. It takes no focus, and passes its children's notifications on. */
export class panelWindow extends window {
  /** With no width or height, it takes that of its layout, or else what there is to spare. */
  constructor(
    parent: window,
    id?: Optional,
    x?: Optional,
    y?: Optional,
    width?: Optional,
    height?: Optional,
  ) {
    super(parent, id, x, y, width, height);
    const node = this[NODE];
    node.fore = node.back = undefined;
    node.wantFocus = false;
  }

  override on_event(event: string, ...args: unknown[]): Handled {
    return this.get_parent()?.send_event(event, ...args) ?? false;
  }
}
