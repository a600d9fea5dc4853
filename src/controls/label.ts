import type { GDI } from '../render/gdi.js';
import type { rect } from '../render/rect.js';
import { textOf, type Text } from '../render/styled-text.js';
import { textWidth } from '../text/width.js';
import type { Description } from '../window/description.js';
import type { Measure } from '../window/geometry.js';
import { get_host } from '../window/host.js';
import { idOf, startWith, type Options } from '../window/options.js';
import { window, type Optional } from '../window/window.js';
import { plainPen, shownText } from './pens.js';

/** One row of text, in its parent's colours. It takes no focus. */
export class labelWindow extends window {
  /** Unless a layout places it, it is as wide as its text; in the positional form, as its first text. */
  constructor(parent: window, options?: Options<labelWindow>);
  constructor(parent: window, id?: Optional, x?: Optional, y?: Optional, label?: Text | null);
  constructor(
    parent: window,
    id?: Optional | Options<labelWindow>,
    x?: Optional,
    y?: Optional,
    label?: Text | null,
  ) {
    const text = textOf(label);
    super(parent, idOf(id), x, y, textWidth(String(text)), 1);
    super.set_text(text);
    super.set_want_focus(false);
    get_host(this).set_traits({ color: 'parent', bg_color: 'parent' });
    startWith(this, id);
  }

  override on_measure(_width?: number): Measure {
    return { width: textWidth(super.get_text()), height: 1, grows: 'none' };
  }

  override on_describe(): Description {
    return { role: 'label', name: this.get_text() };
  }

  override draw(gdi: GDI, _bounds: rect): void {
    plainPen(this, gdi);
    gdi.write(shownText(this), 0, 0);
  }
}
