import type { GDI } from '../render/gdi.js';
import type { rect } from '../render/rect.js';
import { keys } from '../terminal/keys.js';
import type { Description } from '../window/description.js';
import type { Handled } from '../window/handlers.js';
import { get_host } from '../window/host.js';
import { idOf, startWith, type Options } from '../window/options.js';
import { window, type Optional } from '../window/window.js';
import { rangeOf, Scale, type NumberRange } from './number-range.js';
import { labelPen, plainPen } from './pens.js';

/** A knob on a line, with its value beside it. It moves by the arrow and page keys, a click or a drag. */
export class sliderWindow extends window {
  declare readonly notifications: { value_change: [slider: sliderWindow] };
  readonly #host = get_host(this);
  #scale: Scale;
  #value: number;

  /** It is 24 cells wide, and the range 0 to 100, by default. */
  constructor(parent: window, options?: Options<sliderWindow>);
  constructor(
    parent: window,
    id?: Optional,
    x?: Optional,
    y?: Optional,
    width?: Optional,
    value?: Optional,
    range?: NumberRange | null,
  );
  constructor(
    parent: window,
    id?: Optional | Options<sliderWindow>,
    x?: Optional,
    y?: Optional,
    width?: Optional,
    value?: Optional,
    range?: NumberRange | null,
  ) {
    const scale = new Scale(typeof id === 'object' && id?.range ? rangeOf(id.range) : range, 0, 100);
    const first = scale.fit(value ?? scale.min);
    super(parent, idOf(id), x, y, width || 24, 1);
    this.#host.set_traits({ color: 'parent', bg_color: 'parent' });
    this.#scale = scale;
    this.#value = first;
    startWith(this, id);
  }

  /** The column of the line's last cell. */
  get #end(): number {
    const scale = this.#scale;
    return Math.max(
      1,
      this.width - 2 - Math.max(scale.format(scale.min).length, scale.format(scale.max).length),
    );
  }

  /** The number that it is set to. */
  get_value(): number {
    return this.#value;
  }

  /** Sets the number, or the nearest that is allowed. A change sends `value_change`. */
  set_value(value: number): void {
    const fitted = this.#scale.fit(value);
    if (fitted === this.#value) return;
    this.#value = fitted;
    this.invalidate();
    this.notify('value_change', this);
  }

  /** Changes the range, given as numbers or as one object. What is left out stays. The value moves into it. */
  set_range(min?: Optional | NumberRange, max?: Optional, step?: Optional): void {
    this.#scale = this.#scale.with(rangeOf(min, max, step));
    this.set_value(this.#value);
    this.invalidate();
  }

  override on_describe(): Description {
    return { role: 'slider', name: this.get_text(), value: this.#scale.format(this.#value) };
  }

  override draw(gdi: GDI, _bounds: rect): void {
    const { min, max } = this.#scale;
    const knob = Math.round(((this.#value - min) / (max - min || 1)) * this.#end);
    const label = this.#scale.format(this.#value);
    labelPen(this, gdi);
    gdi.write(label, this.width - label.length, 0);
    plainPen(this, gdi);
    gdi.set_colors(this.#host.muted_color('frame_border'));
    gdi.write('─'.repeat(this.#end + 1), 0, 0);
    gdi.set_colors(
      this.#host.looks_disabled ? this.#host.color('disabled_text') : this.#host.muted_color('frame_accent'),
    );
    gdi.write(`${'━'.repeat(knob)}●`, 0, 0);
    this.set_cursor_pos(knob, 0);
    if (!this.#host.has_focus) return;
    gdi.set_colors(this.#host.color('selected_text'), this.#host.color('selected_back'));
    gdi.write('●', knob, 0);
  }

  override on_key(key: number, ctrl: boolean, alt: boolean, _shift: boolean): Handled {
    const scale = this.#scale;
    const change = scale.changeFor(
      key === keys.KEY_RIGHT ? keys.KEY_UP : key === keys.KEY_LEFT ? keys.KEY_DOWN : key,
    );
    const value =
      key === keys.KEY_HOME ? scale.min : key === keys.KEY_END ? scale.max : change && this.#value + change;
    if (value === undefined || ctrl || alt) return false;
    this.set_value(value);
    return true;
  }

  override on_left_click(x: number, y: number, count: number): Handled {
    void super.on_left_click(x, y, count);
    return x > this.#end || this.on_left_drag(x, y);
  }

  /** Only with the focus, so that scrolling past it changes nothing. */
  override on_scroll_wheel(direction: number, _x: number, _y: number): Handled {
    if (this.#host.has_focus) this.set_value(this.#value - direction * this.#scale.step);
    return this.#host.has_focus;
  }

  override on_left_drag(x: number, _y: number): Handled {
    const { min, max, step } = this.#scale;
    this.set_value(x >= this.#end ? max : min + Math.round(((x / this.#end) * (max - min)) / step) * step);
    return true;
  }
}
