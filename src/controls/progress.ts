import type { GDI } from '../render/gdi.js';
import { clamp, type rect } from '../render/rect.js';
import { textOf, type Text } from '../render/styled-text.js';
import { textWidth } from '../text/width.js';
import type { Description } from '../window/description.js';
import type { Measure } from '../window/geometry.js';
import { get_host } from '../window/host.js';
import { idOf, startWith, type Options } from '../window/options.js';
import { window, type Optional, type Switch } from '../window/window.js';
import { Animation } from './animation.js';
import { wrong } from './arguments.js';
import { barOf } from './charts/blocks.js';
import { canShade, plainPen, shownText } from './pens.js';

const PERCENT_WIDTH = 5;
const SPINNER = '⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏';

/** Rounded down, so that 100% means done. */
const percentOf = (value: number): string => `${Math.floor(value * 100 + 1e-9)}%`;

/** A bar that shows how much of some work is done, with the percentage. It takes no focus. */
export class progressWindow extends window {
  readonly #host = get_host(this);
  readonly #animation = new Animation(this);
  #value: number | undefined = 0;

  /** It starts at 0, and is 24 cells wide by default. */
  constructor(parent: window, options?: Options<progressWindow>);
  constructor(parent: window, id?: Optional, x?: Optional, y?: Optional, width?: Optional);
  constructor(
    parent: window,
    id?: Optional | Options<progressWindow>,
    x?: Optional,
    y?: Optional,
    width?: Optional,
  ) {
    super(parent, idOf(id), x, y, width || 24, 1);
    this.#host.set_traits({ color: 'parent', bg_color: 'parent' });
    super.set_want_focus(false);
    startWith(this, id);
  }

  /** The part that is done, from 0 to 1; undefined if that is not known. */
  get_value(): number | undefined {
    return this.#value;
  }

  /** Sets the part that is done, from 0 to 1. With none, a block runs to and fro. */
  set_value(value?: Optional): void {
    if (value != null && typeof value !== 'number') throw wrong('The value', 'a number from 0 to 1', value);
    // 0 of 0 bytes is NaN.
    this.#value = value == null ? undefined : clamp(value || 0, 0, 1);
    this.invalidate();
  }

  override on_describe(): Description {
    const name = this.get_text();
    return this.#value === undefined
      ? { role: 'progressbar', name, state: ['busy'] }
      : { role: 'progressbar', name, value: percentOf(this.#value) };
  }

  override draw(gdi: GDI, _bounds: rect): void {
    const value = this.#value;
    const labelled = value !== undefined && this.width >= PERCENT_WIDTH * 2;
    const length = this.width - (labelled ? PERCENT_WIDTH : 0);
    plainPen(this, gdi);
    if (labelled) gdi.write(percentOf(value).padStart(PERCENT_WIDTH), length, 0);
    gdi.set_colors(
      this.#host.color(this.#host.looks_disabled ? 'disabled_text' : 'wnd_accent'),
      this.#host.color('input_back'),
    );
    gdi.write((canShade(this) ? ' ' : '░').repeat(length), 0, 0);
    if (value !== undefined) return gdi.write(barOf(value * length), 0, 0);
    const block = Math.ceil(length / 5);
    const travel = Math.max(1, length - block);
    gdi.write(barOf(block), travel - Math.abs((this.#animation.next() % (2 * travel)) - travel), 0);
  }
}

/** A turning mark before a label, for work of unknown length. It takes no focus. */
export class spinnerWindow extends window {
  readonly #host = get_host(this);
  readonly #animation = new Animation(this);
  #spinning = true;

  /** It starts spinning, and is two cells wider than its label. */
  constructor(parent: window, options?: Options<spinnerWindow>);
  constructor(parent: window, id?: Optional, x?: Optional, y?: Optional, label?: Text | null);
  constructor(
    parent: window,
    id?: Optional | Options<spinnerWindow>,
    x?: Optional,
    y?: Optional,
    label?: Text | null,
  ) {
    const text = textOf(label);
    // With no width, it takes the one that it measures once the options have given it a label.
    super(parent, idOf(id), x, y, typeof id === 'object' && id !== null ? 0 : textWidth(String(text)) + 2, 1);
    super.set_text(text);
    this.#host.set_traits({ color: 'parent', bg_color: 'parent' });
    super.set_want_focus(false);
    startWith(this, id);
  }

  /** Whether it spins. */
  get_spinning(): boolean {
    return this.#spinning;
  }

  /** Starts it, or with `false` stops it and takes the mark away. */
  set_spinning(on?: Switch): void {
    this.#spinning = on !== false;
    this.invalidate();
  }

  override on_measure(): Measure {
    return { width: textWidth(super.get_text()) + 2, height: 1 };
  }

  override on_describe(): Description {
    return { role: 'status', name: this.get_text(), state: this.#spinning ? ['busy'] : [] };
  }

  override draw(gdi: GDI, _bounds: rect): void {
    plainPen(this, gdi);
    gdi.write(shownText(this), 2, 0);
    if (!this.#spinning) return;
    const { symbols, screen_reader } = this.#host.terminal;
    const marks = screen_reader ? '*' : symbols ? SPINNER : '|/-\\';
    gdi.set_colors(this.#host.muted_color('frame_accent'));
    gdi.write(marks.charAt(this.#animation.next() % marks.length), 0, 0);
  }
}
