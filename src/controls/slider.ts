import type { GDI } from '../render/gdi.js';
import type { rect } from '../render/rect.js';
import { keys } from '../terminal/keys.js';
import type { Handled } from '../window/handlers.js';
import { NODE } from '../window/node.js';
import { window, type Optional } from '../window/window.js';
import { Scale, type NumberRange } from './number-range.js';
import { labelPen, looksDisabled, plainPen } from './pen.js';

/** A knob on a line, with its value beside it. It moves by the arrow and page keys, a click or a drag. */
export class sliderWindow extends window {
  declare readonly notifications: { value_change: [slider: sliderWindow] };
  #scale: Scale;
  #value: number;

  /** It is 24 cells wide, and the range 0 to 100, by default. */
  constructor(
    parent: window,
    id?: Optional,
    x?: Optional,
    y?: Optional,
    width?: Optional,
    value?: Optional,
    range?: NumberRange | null,
  ) {
    const scale = new Scale(range, 0, 100);
    const first = scale.fit(value ?? scale.min);
    super(parent, id, x, y, width || 24, 1);
    this[NODE].fore = this[NODE].back = undefined;
    this.#scale = scale;
    this.#value = first;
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
    this[NODE].invalidate();
    this.notify('value_change', this);
  }

  /** Changes the range; what is left out stays. The value moves into it. */
  set_range(min?: Optional, max?: Optional, step?: Optional): void {
    this.#scale = this.#scale.with({ min, max, step });
    this.set_value(this.#value);
    this[NODE].invalidate();
  }

  override draw(gdi: GDI, _bounds: rect): void {
    const node = this[NODE];
    const { min, max } = this.#scale;
    const knob = Math.round(((this.#value - min) / (max - min || 1)) * this.#end);
    const label = this.#scale.format(this.#value);
    labelPen(node, gdi);
    gdi.write(label, node.width - label.length, 0);
    plainPen(node, gdi);
    gdi.set_colors(node.subtleColor('frame_border'));
    gdi.write('─'.repeat(this.#end + 1), 0, 0);
    gdi.set_colors(looksDisabled(node) ? node.resolve('disabled_text') : node.subtleColor('frame_accent'));
    gdi.write(`${'━'.repeat(knob)}●`, 0, 0);
    node.setCursor(knob, 0);
    if (!node.hasFocus) return;
    gdi.set_colors(node.resolve('selected_text'), node.resolve('selected_back'));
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
    if (this[NODE].hasFocus) this.set_value(this.#value - direction * this.#scale.step);
    return this[NODE].hasFocus;
  }

  override on_left_drag(x: number, _y: number): Handled {
    const { min, max, step } = this.#scale;
    this.set_value(x >= this.#end ? max : min + Math.round(((x / this.#end) * (max - min)) / step) * step);
    return true;
  }
}
