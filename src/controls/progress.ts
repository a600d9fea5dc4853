import type { GDI } from '../render/gdi.js';
import { clamp, type rect } from '../render/rect.js';
import { textWidth } from '../text/width.js';
import { NODE } from '../window/node.js';
import { window, type Optional, type Switch } from '../window/window.js';
import { Animation } from './animation.js';
import { wrong } from './arguments.js';
import { barOf } from './charts/blocks.js';
import { hasFewColors, looksDisabled, plainPen } from './pen.js';

const PERCENT_WIDTH = 5;
const SPINNER = '⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏';

/** A bar that shows how much of some work is done, with the percentage. It takes no focus. */
export class progressWindow extends window {
  readonly #animation = new Animation(this[NODE]);
  #value: number | undefined = 0;

  /** It starts at 0, and is 24 cells wide by default. */
  constructor(parent: window, id?: Optional, x?: Optional, y?: Optional, width?: Optional) {
    super(parent, id, x, y, width || 24, 1);
    const node = this[NODE];
    node.fore = node.back = undefined;
    node.wantFocus = false;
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
    this[NODE].invalidate();
  }

  override draw(gdi: GDI, _bounds: rect): void {
    const node = this[NODE];
    const value = this.#value;
    const labelled = value !== undefined && node.width >= PERCENT_WIDTH * 2;
    const length = node.width - (labelled ? PERCENT_WIDTH : 0);
    plainPen(node, gdi);
    // Rounded down, so that 100% means done.
    if (labelled) gdi.write(`${Math.floor(value * 100 + 1e-9)}%`.padStart(PERCENT_WIDTH), length, 0);
    gdi.set_colors(
      node.resolve(looksDisabled(node) ? 'disabled_text' : 'wnd_accent'),
      node.resolve('input_back'),
    );
    gdi.write((hasFewColors(node) ? '░' : ' ').repeat(length), 0, 0);
    if (value !== undefined) return gdi.write(barOf(value * length), 0, 0);
    const block = Math.ceil(length / 5);
    const travel = Math.max(1, length - block);
    gdi.write(barOf(block), travel - Math.abs((this.#animation.next() % (2 * travel)) - travel), 0);
  }
}

/** A turning mark before a label, for work of unknown length. It takes no focus. */
export class spinnerWindow extends window {
  readonly #animation = new Animation(this[NODE]);
  #spinning = true;

  /** It starts spinning, and is two cells wider than its label. */
  constructor(parent: window, id?: Optional, x?: Optional, y?: Optional, label?: string | null) {
    const text = String(label ?? '');
    super(parent, id, x, y, textWidth(text) + 2, 1);
    const node = this[NODE];
    node.text = text;
    node.fore = node.back = undefined;
    node.wantFocus = false;
    node.measure = () => ({ width: textWidth(node.text) + 2, height: 1 });
  }

  /** Whether it spins. */
  get_spinning(): boolean {
    return this.#spinning;
  }

  /** Starts it, or with `false` stops it and takes the mark away. */
  set_spinning(on?: Switch): void {
    this.#spinning = on !== false;
    this[NODE].invalidate();
  }

  override draw(gdi: GDI, _bounds: rect): void {
    const node = this[NODE];
    plainPen(node, gdi);
    gdi.write(this.get_text(), 2, 0);
    if (!this.#spinning) return;
    const marks = node.stage.display.can.xterm && node.stage.display.can.unicode ? SPINNER : '|/-\\';
    gdi.set_colors(node.subtleColor('frame_accent'));
    gdi.write(marks.charAt(this.#animation.next() % marks.length), 0, 0);
  }
}
