import type { GDI } from '../render/gdi.js';
import type { rect } from '../render/rect.js';
import type { Chord } from '../terminal/keys.js';
import type { Description } from '../window/description.js';
import type { Handled } from '../window/handlers.js';
import { get_host } from '../window/host.js';
import { idOf, startWith, type Options } from '../window/options.js';
import { window, type Optional, type Switch } from '../window/window.js';
import { inputWindow } from './edit/input.js';
import { rangeOf, Scale, type NumberRange } from './number-range.js';
import { plainPen } from './pens.js';

const BUTTONS = ' - + ';

/** A field for a number. Up, Down, the page keys, the wheel and its two buttons step it. */
export class numberWindow extends window {
  declare readonly notifications: { value_change: [number: numberWindow] };
  readonly #host = get_host(this);
  #scale: Scale;
  readonly #field: inputWindow;
  #value: number;
  #corrects = true;

  /** It is 12 cells wide by default, and takes any whole number. */
  constructor(parent: window, options?: Options<numberWindow>);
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
    id?: Optional | Options<numberWindow>,
    x?: Optional,
    y?: Optional,
    width?: Optional,
    value?: Optional,
    range?: NumberRange | null,
  ) {
    const scale = new Scale(range, Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER);
    const first = scale.fit(value ?? 0);
    super(parent, idOf(id), x, y, width || 12, 1);
    this.#scale = scale;
    this.#value = first;
    const field = new inputWindow(this, 0, 0, 0, (width || 12) - BUTTONS.length, scale.format(first));
    this.#field = field;
    this.#host.set_traits({ color: 'button_text', bg_color: 'button_back', keeps_width: true });
    super.set_want_focus(false);
    // The field has the focus, so it is what a screen reader asks.
    field.on_describe = () => this.#host.describe();
    field.on_char = (char, code) =>
      !/[\d.,+-]/.test(char) || inputWindow.prototype.on_char.call(field, char, code);
    field.on_scroll_wheel = (direction) => this.on_scroll_wheel(direction);
    field.on('input_edit', () => this.#readField());
    for (const event of ['input_change', 'input_enter'] as const) field.on(event, () => this.#finishTyping());
    startWith(this, id);
  }

  get #typed(): number | undefined {
    const text = this.#field.get_text().trim().replace(',', '.');
    return text !== '' && Number.isFinite(Number(text)) ? Number(text) : undefined;
  }

  /** Text that is not an allowed number is marked as wrong, and the last allowed value stays. */
  #readField(): void {
    const typed = this.#typed;
    const allowed = typed !== undefined && this.#scale.fit(typed) === typed;
    this.#field.set_error(!allowed);
    if (!allowed || typed === this.#value) return;
    this.#value = typed;
    this.notify('value_change', this);
  }

  #finishTyping(): void {
    if (this.#corrects || !this.#field.get_error()) this.set_value(this.#typed ?? this.#value);
  }

  #step(change: number | undefined): boolean {
    if (change !== undefined) this.set_value((this.#typed ?? this.#value) + change);
    return change !== undefined;
  }

  /** The last allowed number that it held. */
  get_value(): number {
    return this.#value;
  }

  /** Why its text is not an allowed number; undefined if it is one. */
  get_problem(): string | undefined {
    return this.#scale.problemWith(this.#typed);
  }

  /** Enter, or leaving it, turns a wrong text into the nearest allowed number. With `false` the text stays, and is marked. */
  set_auto_correct(on?: Switch): void {
    this.#corrects = on !== false;
  }

  /** Sets the number, or the nearest that is allowed. A change sends `value_change`. */
  set_value(value: number): void {
    this.#field.set_text(this.#scale.format(this.#scale.fit(value)));
    this.#readField();
  }

  /** Changes the range, given as numbers or as one object. What is left out stays. The value moves into it. */
  set_range(min?: Optional | NumberRange, max?: Optional, step?: Optional): void {
    this.#scale = this.#scale.with(rangeOf(min, max, step));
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

  override on_arrange(): void {
    this.#field.move(0, 0, this.width - BUTTONS.length, 1);
  }

  override on_focus_inside(): void {
    this.#field.set_sel(0, -1);
  }

  override on_key_inside({ key, ctrl, alt }: Chord): boolean {
    return !ctrl && !alt && this.#step(this.#scale.changeFor(key));
  }

  override on_describe(): Description {
    return {
      role: 'spinbutton',
      value: this.#field.get_text(),
      state: this.#field.get_error() ? ['invalid'] : [],
      detail: this.#scale.problemWith(this.#typed),
    };
  }

  override draw(gdi: GDI, _bounds: rect): void {
    plainPen(this, gdi);
    gdi.write(BUTTONS, this.width - BUTTONS.length, 0);
  }

  override on_left_click(x: number, _y: number, _count: number): Handled {
    this.set_focus();
    return this.#step(x >= this.width - 2 ? this.#scale.step : -this.#scale.step);
  }

  override on_scroll_wheel(direction: number): Handled {
    return this.#host.has_focus_inside && this.#step(-direction * this.#scale.step);
  }
}
