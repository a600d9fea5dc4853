import type { Color } from '../../render/color.js';
import type { GDI } from '../../render/gdi.js';
import type { rect } from '../../render/rect.js';
import { ellipsize } from '../../text/width.js';
import { wrap_size } from '../../text/wrap.js';
import type { Description } from '../../window/description.js';
import type { Measure } from '../../window/geometry.js';
import { idOf, startWith, type Options } from '../../window/options.js';
import type { Optional, window } from '../../window/window.js';
import { listOf, wrong } from '../arguments.js';
import { plainPen } from '../pens.js';
import { barOf } from './blocks.js';
import { chartWindow, drawAsFigures, shortNumber } from './chart.js';

/** One bar of a chart. */
export interface ChartBar {
  /** Shown before it. */
  label: string;
  /** It may be negative. */
  value: number;
  /** The theme's accent by default. */
  color?: Color;
}

function checked(bars: readonly ChartBar[] | null | undefined): ChartBar[] {
  return listOf(bars, 'The bars').map((bar) => {
    if (typeof bar?.label !== 'string') throw wrong('A bar', 'an object with a label and a value', bar);
    return { ...bar };
  });
}

const figureOf = (value: number): string => (Number.isFinite(value) ? shortNumber(value) : '-');

/** A row for each bar: its label, the bar, which starts at zero, and its value. It scrolls if they do not fit. */
export class barChartWindow extends chartWindow {
  readonly #givenSize: { width: number; height: number };
  #bars: ChartBar[] = [];

  /** With no height, a layout gives it a row for each bar. */
  constructor(parent: window, options?: Options<barChartWindow>);
  constructor(
    parent: window,
    id?: Optional,
    x?: Optional,
    y?: Optional,
    width?: Optional,
    height?: Optional,
    bars?: readonly ChartBar[] | null,
  );
  constructor(
    parent: window,
    id?: Optional | Options<barChartWindow>,
    x?: Optional,
    y?: Optional,
    width?: Optional,
    height?: Optional,
    bars?: readonly ChartBar[] | null,
  ) {
    const first = checked(bars);
    super(parent, idOf(id), x, y, width, height || first.length);
    this.#givenSize = { width: width ?? 0, height: height ?? 0 };
    this.#take(first);
    startWith(this, id);
  }

  /** Replaces the bars. */
  set_bars(bars: readonly ChartBar[]): void {
    this.#take(checked(bars));
  }

  #take(bars: ChartBar[]): void {
    this.#bars = bars;
    super.set_scroll_size(0, bars.length);
    super.invalidate();
    super.remeasure();
  }

  override on_measure(): Measure {
    const { width, height } = this.#givenSize;
    return { width, height: height || this.#bars.length, grows: width ? 'none' : 'width' };
  }

  override on_describe(): Description {
    const figures = this.#bars.map(({ label, value }) => `${label} ${figureOf(value)}`);
    return { role: 'img', name: this.get_text(), value: figures.join(', ') || 'no values' };
  }

  override draw(gdi: GDI, bounds: rect): void {
    if (drawAsFigures(this, gdi)) return;
    const bars = this.#bars;
    const numbers = bars.map(({ value }) => figureOf(value));
    const labelWidth = Math.min(wrap_size(bars.map((bar) => bar.label))[0], Math.floor(this.width / 3));
    const room = this.get_client_size()[0] - labelWidth - wrap_size(numbers)[0] - 2;
    const { place } = this.scaleFor([0, ...bars.map((bar) => bar.value)]);
    const zero = Math.round(place(0) * room);
    bars.slice(bounds.y, bounds.y + bounds.height).forEach(({ label, value, color }, offset) => {
      const y = bounds.y + offset;
      const number = numbers[y] ?? '';
      plainPen(this, gdi);
      gdi.write(ellipsize(label, labelWidth), 0, y);
      gdi.write(number, this.get_client_size()[0] - number.length, y);
      if (!Number.isFinite(value)) return;
      const end = place(value) * room;
      gdi.set_colors(this.seriesColor(0, color));
      if (value >= 0) gdi.write(barOf(end - zero), labelWidth + 1 + zero, y);
      else gdi.write(barOf(zero - Math.round(end)), labelWidth + 1 + Math.round(end), y);
    });
  }
}
