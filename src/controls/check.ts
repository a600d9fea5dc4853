import type { GDI } from '../render/gdi.js';
import type { rect } from '../render/rect.js';
import { textOf, type Text } from '../render/styled-text.js';
import { textWidth } from '../text/width.js';
import type { Description } from '../window/description.js';
import type { Measure } from '../window/geometry.js';
import type { Handled } from '../window/handlers.js';
import { get_host } from '../window/host.js';
import { idOf, startWith, type Options } from '../window/options.js';
import type { Paint } from '../window/theme.js';
import { window, type Optional, type Switch } from '../window/window.js';
import { isPressKey } from './button.js';
import { hasFewColors, labelPen, shownText } from './pens.js';

type Given = Paint | null;

/** A check box, toggled by a click, Enter or Space. */
export class checkWindow extends window {
  declare readonly notifications: { check_change: [check: checkWindow] };
  readonly #host = get_host(this);
  #checked: boolean;
  #box: Record<'text' | 'back' | 'focus', Paint> = {
    text: 'check_text',
    back: 'check_back',
    focus: 'check_focus',
  };

  /** It is two cells wider than its label, which is its `text`. */
  constructor(parent: window, options?: Options<checkWindow>);
  constructor(
    parent: window,
    id?: Optional,
    x?: Optional,
    y?: Optional,
    label?: Text | null,
    checked?: Switch,
  );
  constructor(
    parent: window,
    id?: Optional | Options<checkWindow>,
    x?: Optional,
    y?: Optional,
    label?: Text | null,
    checked?: Switch,
  ) {
    const text = textOf(label);
    // With no width, it takes the one that it measures once the options have given it a label.
    super(parent, idOf(id), x, y, typeof id === 'object' && id !== null ? 0 : textWidth(String(text)) + 2, 1);
    super.set_text(text);
    this.#host.set_traits({ color: 'parent', bg_color: 'parent' });
    this.#checked = Boolean(checked);
    startWith(this, id);
  }

  /** Whether it is checked. */
  get_checked(): boolean {
    return this.#checked;
  }

  /** Checks it, or with `false` clears it. A change sends `check_change`. */
  set_checked(on?: Switch): void {
    if (this.#checked === (on !== false)) return;
    this.#checked = on !== false;
    this.invalidate();
    this.notify('check_change', this);
  }

  /** Sets the colours of the label, then those of the box. One that is left out stays. */
  set_colors(
    text?: Given,
    back?: Given,
    focus?: Given,
    check_text?: Given,
    check_back?: Given,
    check_focus?: Given,
  ): void {
    const box = {
      text: check_text ?? this.#box.text,
      back: check_back ?? this.#box.back,
      focus: check_focus ?? this.#box.focus,
    };
    // This throws for an invalid colour.
    for (const paint of Object.values(box)) this.#host.color(paint);
    this.#host.set_traits({ color: text, bg_color: back, focus_bg_color: focus });
    this.#box = box;
    this.invalidate();
  }

  override on_measure(): Measure {
    return { width: textWidth(super.get_text()) + 2, height: 1 };
  }

  override on_describe(): Description {
    return { role: 'checkbox', name: this.get_text(), state: this.#checked ? ['checked'] : [] };
  }

  override draw(gdi: GDI, _bounds: rect): void {
    labelPen(this, gdi);
    gdi.write(shownText(this), 2, 0);
    gdi.set_colors(
      this.#host.color(this.#host.looks_disabled ? 'disabled_text' : this.#box.text),
      this.#host.color(this.#host.has_focus ? this.#box.focus : this.#box.back),
    );
    // With few colours the box's background may not show, so a line stands for the empty box.
    gdi.set_style({ bold: true, underline: hasFewColors(this) });
    gdi.write(this.#checked ? 'x' : ' ', 0, 0);
  }

  override on_key(key: number, ctrl: boolean, alt: boolean, _shift: boolean): Handled {
    if (!isPressKey(key, ctrl, alt)) return false;
    this.set_checked(!this.#checked);
    return true;
  }

  override on_left_click(x: number, y: number, count: number): Handled {
    void super.on_left_click(x, y, count);
    this.set_checked(!this.#checked);
    return true;
  }
}
