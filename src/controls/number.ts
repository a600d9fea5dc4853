import type { GDI } from '../render/gdi.js';
import type { rect } from '../render/rect.js';
import type { Handled } from '../window/handlers.js';
import { NODE } from '../window/node.js';
import { window, type Optional } from '../window/window.js';
import { inputWindow } from './edit/input.js';
import { Scale, type NumberRange } from './number-range.js';
import { plainPen } from './pen.js';

const BUTTONS = ' - + ';

/** A field for a number. Up, Down, the page keys, the wheel and its two buttons step it. */
export class numberWindow extends window {
  declare readonly notifications: { value_change: [number: numberWindow] };
  #scale: Scale;
  readonly #field: inputWindow;
  #value: number;

  /** It is 12 cells wide by default, and takes any whole number. */
  constructor(
    parent: window,
    id?: Optional,
    x?: Optional,
    y?: Optional,
    width?: Optional,
    value?: Optional,
    range?: NumberRange | null,
  ) {
    const scale = new Scale(range, Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER);
    const first = scale.fit(value ?? 0);
    super(parent, id, x, y, width || 12, 1);
    const node = this[NODE];
    this.#scale = scale;
    this.#value = first;
    const field = (this.#field = new inputWindow(
      this,
      0,
      0,
      0,
      node.width - BUTTONS.length,
      scale.format(first),
    ));
    node.fore = 'button_text';
    node.back = 'button_back';
    node.wantFocus = false;
    node.snug = true;
    node.arrange = () => field.move(0, 0, node.width - BUTTONS.length, 1);
    node.onFocusInside = () => field.set_sel(0, -1);
    node.onKeyInside = ({ key, ctrl, alt }) => !ctrl && !alt && this.#step(scale.changeFor(key));
    field.on_char = (char, code) =>
      !/[\d.,+-]/.test(char) || inputWindow.prototype.on_char.call(field, char, code);
    field.on_scroll_wheel = (direction) => this.on_scroll_wheel(direction);
    field.on('input_edit', () => this.#readField());
    for (const event of ['input_change', 'input_enter'] as const)
      field.on(event, () => this.set_value(this.#typed ?? this.#value));
  }

  get #typed(): number | undefined {
    const text = this.#field.get_text().trim().replace(',', '.');
    return text !== '' && Number.isFinite(Number(text)) ? Number(text) : undefined;
  }

  /** Text that is no allowed number is marked, and the value stays the last that was. */
  #readField(): void {
    const typed = this.#typed;
    const allowed = typed !== undefined && this.#scale.fit(typed) === typed;
    this.#field.set_error(!allowed);
    if (!allowed || typed === this.#value) return;
    this.#value = typed;
    this.notify('value_change', this);
  }

  #step(change: number | undefined): boolean {
    if (change !== undefined) this.set_value((this.#typed ?? this.#value) + change);
    return change !== undefined;
  }

  /** The last allowed number that it held. */
  get_value(): number {
    return this.#value;
  }

  /** Sets the number, or the nearest that is allowed. A change sends `value_change`. */
  set_value(value: number): void {
    this.#field.set_text(this.#scale.format(this.#scale.fit(value)));
    this.#readField();
  }

  /** Changes the range; what is left out stays. The value moves into it. */
  set_range(min?: Optional, max?: Optional, step?: Optional): void {
    this.#scale = this.#scale.with({ min, max, step });
    this.set_value(this.#value);
  }

  override get_text(): string {
    return this.#field.get_text();
  }

  /** As if the text were typed. */
  override set_text(text?: string | null): void {
    this.#field.set_text(text);
  }

  override set_focus(): boolean {
    return this.#field.set_focus();
  }

  override draw(gdi: GDI, _bounds: rect): void {
    plainPen(this[NODE], gdi);
    gdi.write(BUTTONS, this.width - BUTTONS.length, 0);
  }

  override on_left_click(x: number, _y: number, _count: number): Handled {
    this.set_focus();
    return this.#step(x >= this.width - 2 ? this.#scale.step : -this.#scale.step);
  }

  override on_scroll_wheel(direction: number): Handled {
    return this.#field[NODE].hasFocus && this.#step(-direction * this.#scale.step);
  }
}
