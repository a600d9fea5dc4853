import type { Handled } from '../window/handlers.js';
import { NODE } from '../window/node.js';
import { window, type Optional } from '../window/window.js';
import { scrollByKey } from './rows.js';

/** The base of controls that show content in the theme's window colours. The movement keys scroll it. */
export class paneWindow extends window {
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
    node.fore = 'wnd_text';
    node.back = 'wnd_back';
    node.focusBack = 'wnd_focus';
  }

  override on_key(key: number, _ctrl: boolean, alt: boolean, _shift: boolean): Handled {
    return !alt && scrollByKey(this[NODE], key);
  }
}
