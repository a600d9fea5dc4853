import type { GDI } from '../render/gdi.js';
import { ellipsizeText } from '../render/styled-text.js';
import { keys } from '../terminal/keys.js';
import { textWidth } from '../text/width.js';
import type { Description } from '../window/description.js';
import type { Measure } from '../window/geometry.js';
import type { Handled } from '../window/handlers.js';
import { get_host } from '../window/host.js';
import { startWith, type Options } from '../window/options.js';
import type { Switch, window } from '../window/window.js';
import { isPressKey } from './button.js';
import { panelWindow } from './panel.js';
import { labelPen, shownText } from './pens.js';

/** The width of the arrow and the space after it. The body is indented by the same. */
const INDENT = 2;

/** A title, which is its text, over a body that a click, Enter or Space shows and hides. It starts closed. */
export class collapsibleWindow extends panelWindow {
  declare readonly notifications: { expanded_change: [collapsible: collapsibleWindow] };
  /** Put the content in here. */
  readonly body: panelWindow = new panelWindow(this, { width: 0, height: 0, shown: false });
  readonly #host = get_host(this);

  constructor(parent: window, options?: Options<collapsibleWindow>) {
    super(parent);
    this.set_want_focus(true);
    startWith(this, options);
  }

  /** Whether its body shows. */
  get_expanded(): boolean {
    return !get_host(this.body).is_hidden;
  }

  /** Shows its body, or with `false` hides it. A change sends `expanded_change`. */
  set_expanded(on?: Switch): void {
    if (this.get_expanded() === (on !== false)) return;
    if (this.#host.has_focus_inside) this.set_focus();
    this.body.show(on);
    this.invalidate();
    this.#host.emit('expanded_change', this);
  }

  override on_measure(width?: number): Measure {
    const title = textWidth(this.get_text()) + INDENT;
    if (!this.get_expanded()) return { width: title, height: 1, grows: 'none' };
    const body = get_host(this.body).measure(width === undefined ? width : Math.max(0, width - INDENT));
    return { width: Math.max(title, body.width + INDENT), height: body.height + 1, grows: body.grows };
  }

  override on_arrange(): void {
    this.body.move(INDENT, 1, this.width - INDENT, this.height - 1);
    for (let index = 1, child; (child = this.get_child(index)); index++) {
      if (child.x === 0 && child.y === 0 && child.is_shown())
        throw new Error('A window covers the title of a collapsibleWindow. Make its content in its body');
    }
  }

  override on_describe(): Description {
    return { role: 'button', name: this.get_text(), state: [this.get_expanded() ? 'expanded' : 'collapsed'] };
  }

  override draw(gdi: GDI): void {
    labelPen(this, gdi);
    if (this.#host.has_focus) gdi.set_colors(this.#host.muted_color('frame_accent'));
    gdi.write(this.get_expanded() ? '▾' : '▸', 0, 0);
    gdi.write(ellipsizeText(shownText(this), this.width - INDENT), INDENT, 0);
  }

  override on_key(key: number, ctrl: boolean, alt: boolean, _shift: boolean): Handled {
    if (isPressKey(key, ctrl, alt)) this.set_expanded(!this.get_expanded());
    else if (key === keys.KEY_LEFT || key === keys.KEY_RIGHT) this.set_expanded(key === keys.KEY_RIGHT);
    else return false;
    return true;
  }

  override on_left_click(x: number, y: number, count: number): Handled {
    if (y > 0) return false;
    void super.on_left_click(x, y, count);
    this.set_expanded(!this.get_expanded());
    return true;
  }
}
