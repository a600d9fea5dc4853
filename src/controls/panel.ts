import type { Description } from '../window/description.js';
import type { Handled } from '../window/handlers.js';
import { get_host } from '../window/host.js';
import { idOf, startWith, type Options } from '../window/options.js';
import { window, type Optional } from '../window/window.js';

/** A plain container in its parent's colours. It takes no focus, and passes its children's notifications on. */
export class panelWindow extends window {
  /** With no width or height, it takes that of its layout, or else what there is to spare. */
  constructor(parent: window, options?: Options<panelWindow>);
  constructor(parent: window, id?: Optional, x?: Optional, y?: Optional, width?: Optional, height?: Optional);
  constructor(
    parent: window,
    id?: Optional | Options<panelWindow>,
    x?: Optional,
    y?: Optional,
    width?: Optional,
    height?: Optional,
  ) {
    super(parent, idOf(id), x, y, width, height);
    super.set_want_focus(false);
    get_host(this).set_traits({ color: 'parent', bg_color: 'parent' });
    startWith(this, id);
  }

  override on_describe(): Description {
    const name = this.get_text();
    return { role: name === '' ? 'generic' : 'group', name };
  }

  override on_event(event: string, ...args: unknown[]): Handled {
    return this.get_parent()?.send_event(event, ...args) ?? false;
  }
}
