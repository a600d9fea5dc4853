import { contrast, type Color } from '../render/color.js';
import type { GDI } from '../render/gdi.js';
import type { rect } from '../render/rect.js';
import { textOf, type Text } from '../render/styled-text.js';
import { keys } from '../terminal/keys.js';
import { textWidth } from '../text/width.js';
import { ID_CLOSE } from '../window/constants.js';
import type { Description } from '../window/description.js';
import type { Measure } from '../window/geometry.js';
import type { Handled } from '../window/handlers.js';
import { get_host } from '../window/host.js';
import { idOf, startWith, type Options } from '../window/options.js';
import { window, type Optional } from '../window/window.js';
import { hasFewColors, plainPen, shownText } from './pens.js';

/** Whether a key works a button or a check box. */
export function isPressKey(key: number, ctrl: boolean, alt: boolean): boolean {
  return (key === keys.KEY_ENTER || key === keys.KEY_SPACE) && !ctrl && !alt;
}

/** A push button, worked by a click, Enter or Space. */
export class buttonWindow extends window {
  declare readonly notifications: { btn_click: [button: buttonWindow] };

  readonly #host = get_host(this);

  /** It is as wide as its label, which is its `text`. */
  constructor(parent: window, options?: Options<buttonWindow>);
  constructor(parent: window, id?: Optional, x?: Optional, y?: Optional, label?: Text | null);
  constructor(
    parent: window,
    id?: Optional | Options<buttonWindow>,
    x?: Optional,
    y?: Optional,
    label?: Text | null,
  ) {
    const text = textOf(label);
    super(parent, idOf(id), x, y, textWidth(String(text)), 1);
    super.set_text(text);
    this.#host.set_traits({
      color: 'button_text',
      bg_color: 'button_back',
      focus_bg_color: 'button_focus',
      keeps_width: true,
    });
    startWith(this, id);
  }

  /** Sets its colours. One that is left out stays. */
  set_colors(text?: Color | null, back?: Color | null, focus?: Color | null): void {
    this.#host.set_traits({ color: text, bg_color: back, focus_bg_color: focus });
  }

  override on_measure(): Measure {
    return { width: textWidth(super.get_text()), height: 1 };
  }

  override on_describe(): Description {
    return { role: 'button', name: this.get_text().trim() };
  }

  override draw(gdi: GDI, _bounds: rect): void {
    const host = this.#host;
    plainPen(this, gdi);
    // Grey cannot be read on every theme's buttons. Where it cannot, a disabled button takes its parent's background.
    // With few colours, text with a contrast under 3 would be made black or white, and so look enabled.
    if (host.looks_disabled && contrast(...gdi.get_colors()) < (hasFewColors(this) ? 3 : 2)) {
      gdi.set_colors(undefined, this.get_parent()?.get_bg_color());
      gdi.clear(0, 0, this.width, this.height);
    }
    if (host.has_focus) {
      if (host.traits.color === 'button_text') gdi.set_colors(host.color('button_focus_text'));
      gdi.set_style({ bold: true, highlight: 'focused-selection' });
    }
    const label = shownText(this);
    const x = Math.max(0, (this.width - textWidth(String(label))) >> 1);
    const y = (this.height - 1) >> 1;
    gdi.write(label, x, y);
    this.set_cursor_pos(x, y);
  }

  override on_key(key: number, ctrl: boolean, alt: boolean, _shift: boolean): Handled {
    if (!isPressKey(key, ctrl, alt)) return false;
    this.notify('btn_click', this);
    return true;
  }

  override on_left_click(x: number, y: number, count: number): Handled {
    void super.on_left_click(x, y, count);
    this.notify('btn_click', this);
    return true;
  }
}

/** A one-cell button with the id `ID_CLOSE`, which sends `frame_close` to its frame. */
export class closeButtonWindow extends buttonWindow {
  /** It shows the theme's `close_btn`. */
  constructor(parent: window, options?: Options<closeButtonWindow>);
  constructor(parent: window, x?: Optional, y?: Optional);
  constructor(parent: window, x?: Optional | Options<closeButtonWindow>, y?: Optional) {
    super(parent, ID_CLOSE, typeof x === 'object' ? 0 : x, y, 'x');
    get_host(this).set_traits({ color: 'close_text', bg_color: 'close_back', focus_bg_color: 'close_focus' });
    startWith(this, x);
  }

  override on_describe(): Description {
    return { role: 'button', name: 'Close' };
  }

  override get_text(): string {
    return this.get_theme().close_btn;
  }

  override notify(name: string, ...args: unknown[]): void {
    if (name === 'btn_click') void this.get_parent_frame()?.send_event('frame_close');
    else super.notify(name, ...args);
  }
}
