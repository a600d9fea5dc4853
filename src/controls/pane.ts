import type { GDI } from '../render/gdi.js';
import { ellipsizeText, textOf, type Text } from '../render/styled-text.js';
import { textWidth } from '../text/width.js';
import type { Handled } from '../window/handlers.js';
import { get_host } from '../window/host.js';
import { idOf, startWith, type Options } from '../window/options.js';
import { window, type Optional } from '../window/window.js';
import { underlineFocus } from './pens.js';
import { scrollByKey } from './row-keys.js';

/** The method that draws a pane while it is empty. A symbol, so that no member of a subclass can collide with it. */
export const DRAW_EMPTY = Symbol('drawEmpty');

/** The base of controls that show content in the theme's window colours. The movement keys scroll it. */
export class paneWindow extends window {
  #banner: Text = '';

  /** With no width or height, it takes what a layout has to spare. */
  constructor(parent: window, options?: Options<paneWindow>);
  constructor(parent: window, id?: Optional, x?: Optional, y?: Optional, width?: Optional, height?: Optional);
  constructor(
    parent: window,
    id?: Optional | Options<paneWindow>,
    x?: Optional,
    y?: Optional,
    width?: Optional,
    height?: Optional,
  ) {
    super(parent, idOf(id), x, y, width, height);
    get_host(this).set_traits({ color: 'wnd_text', bg_color: 'wnd_back', focus_bg_color: 'wnd_focus' });
    startWith(this, id);
  }

  /** The hint that shows while it is empty. */
  get_banner(): string {
    return String(this.#banner);
  }

  /** Sets a hint that shows while it is empty, such as "No matches". */
  set_banner(text?: Text | null): void {
    this.#banner = textOf(text);
    this.invalidate();
  }

  /** @internal Draws the banner in the middle of what is left below `header` rows. */
  protected [DRAW_EMPTY](gdi: GDI, header = 0): void {
    const [x] = this.get_scroll_org();
    const [clientWidth, clientHeight] = this.get_client_size();
    const text = ellipsizeText(this.#banner, clientWidth);
    underlineFocus(this, gdi, 0);
    gdi.set_style();
    gdi.set_colors(get_host(this).muted_color('wnd_dim'));
    gdi.write(
      text,
      x + ((clientWidth - textWidth(String(text))) >> 1),
      header + ((clientHeight - header - 1) >> 1),
    );
  }

  override on_key(key: number, _ctrl: boolean, alt: boolean, _shift: boolean): Handled {
    return !alt && scrollByKey(this, key);
  }
}
