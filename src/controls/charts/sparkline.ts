import type { GDI } from '../../render/gdi.js';
import type { rect } from '../../render/rect.js';
import type { Description } from '../../window/description.js';
import { get_host } from '../../window/host.js';
import { idOf, startWith, type Options } from '../../window/options.js';
import type { Optional, window } from '../../window/window.js';
import { listOf } from '../arguments.js';
import { columnOf } from './blocks.js';
import { chartWindow, drawAsFigures, summaryOf } from './chart.js';

const MAX_VALUES = 2000;

const newest = (values: readonly number[] | null | undefined): number[] =>
  listOf(values, 'The values').slice(-MAX_VALUES);

/** A column for each value, the newest at the right, with no axes. */
export class sparklineWindow extends chartWindow {
  #values: number[];

  /** It is one row high by default. */
  constructor(parent: window, options?: Options<sparklineWindow>);
  constructor(
    parent: window,
    id?: Optional,
    x?: Optional,
    y?: Optional,
    width?: Optional,
    height?: Optional,
    values?: readonly number[] | null,
  );
  constructor(
    parent: window,
    id?: Optional | Options<sparklineWindow>,
    x?: Optional,
    y?: Optional,
    width?: Optional,
    height?: Optional,
    values?: readonly number[] | null,
  ) {
    const first = newest(values);
    super(parent, idOf(id), x, y, width, height || 1);
    this.#values = first;
    startWith(this, id);
  }

  /** Replaces the values. */
  set_values(values: readonly number[]): void {
    this.#values = newest(values);
    this.invalidate();
  }

  /** Adds a value. The oldest leaves at the left. */
  add_value(value: number): void {
    this.set_values([...this.#values, value]);
  }

  override on_describe(): Description {
    return { role: 'img', name: this.get_text(), value: summaryOf(this.#values) };
  }

  override draw(gdi: GDI, _bounds: rect): void {
    if (drawAsFigures(this, gdi)) return;
    const { width, height } = this;
    const values = this.#values.slice(-width);
    const { place } = this.scaleFor(values);
    // The lowest value still shows, as an eighth of a cell.
    const cells = values.map((value) =>
      Number.isFinite(value) ? 1 / 8 + place(value) * (height - 1 / 8) : 0,
    );
    gdi.set_colors(
      this.seriesColor(0, get_host(this).traits.color === 'parent' ? undefined : this.get_color()),
    );
    for (let y = 0; y < height; y++)
      gdi.write(cells.map((top) => columnOf(top - (height - 1 - y))).join(''), width - cells.length, y);
  }
}
