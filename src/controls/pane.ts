import type { GDI } from '../render/gdi.js';
import { ellipsize, textWidth } from '../text/width.js';
import type { Handled } from '../window/handlers.js';
import { NODE } from '../window/node.js';
import { window, type Optional } from '../window/window.js';
import { underlineFocus } from './pen.js';
import { scrollByKey } from './row-keys.js';

/** The base of controls that show content in the theme's window colours. The movement keys scroll it. */
export class paneWindow extends window {
  #banner = '';

  /** With no width or height, it takes what a layout has to spare. */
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

  /** The hint that shows while it is empty. */
  get_banner(): string {
    return this.#banner;
  }

  /** Sets a hint that shows while it is empty, such as "No matches". */
  set_banner(text?: string | null): void {
    this.#banner = String(text ?? '');
    this[NODE].invalidate();
  }

  /** @internal What it shows with no content, under so many rows of header. */
  protected drawEmpty(gdi: GDI, header = 0): void {
    const node = this[NODE];
    const { x, clientWidth, clientHeight } = node.scroll;
    const text = ellipsize(this.#banner, clientWidth);
    underlineFocus(node, gdi, 0);
    gdi.set_style();
    gdi.set_colors(node.subtleColor('wnd_dim'));
    gdi.write(text, x + ((clientWidth - textWidth(text)) >> 1), header + ((clientHeight - header - 1) >> 1));
  }

  override on_key(key: number, _ctrl: boolean, alt: boolean, _shift: boolean): Handled {
    return !alt && scrollByKey(this[NODE], key);
  }
}
