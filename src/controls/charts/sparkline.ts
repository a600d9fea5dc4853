import type { GDI } from '../../render/gdi.js';
import type { rect } from '../../render/rect.js';
import { NODE } from '../../window/node.js';
import type { Optional, window } from '../../window/window.js';
import { listOf } from '../arguments.js';
import { columnOf } from './blocks.js';
import { chartWindow } from './chart.js';

const MAX_VALUES = 2000;

const newest = (values: readonly number[] | null | undefined): number[] =>
  listOf(values, 'The values').slice(-MAX_VALUES);

/** A column for each value, the newest at the right, with no axes. */
export class sparklineWindow extends chartWindow {
  #values: number[];

  /** It is one row high by default. */
  constructor(
    parent: window,
    id?: Optional,
    x?: Optional,
    y?: Optional,
    width?: Optional,
    height?: Optional,
    values?: readonly number[] | null,
  ) {
    const first = newest(values);
    super(parent, id, x, y, width, height || 1);
    this.#values = first;
  }

  /** Replaces the values. */
  set_values(values: readonly number[]): void {
    this.#values = newest(values);
    this[NODE].invalidate();
  }

  /** Adds a value. The oldest leaves at the left. */
  add_value(value: number): void {
    this.set_values([...this.#values, value]);
  }

  override draw(gdi: GDI, _bounds: rect): void {
    const { width, height, fore } = this[NODE];
    const values = this.#values.slice(-width);
    const { place } = this.scaleFor(values);
    // The lowest value still shows, as an eighth of a cell.
    const cells = values.map((value) =>
      Number.isFinite(value) ? 1 / 8 + place(value) * (height - 1 / 8) : 0,
    );
    gdi.set_colors(this.seriesColor(0, fore === undefined ? undefined : this.get_color()));
    for (let y = 0; y < height; y++)
      gdi.write(cells.map((top) => columnOf(top - (height - 1 - y))).join(''), width - cells.length, y);
  }
}
