import type { Color } from '../../render/color.js';
import type { GDI } from '../../render/gdi.js';
import type { rect } from '../../render/rect.js';
import { ellipsize } from '../../text/width.js';
import { wrap_size } from '../../text/wrap.js';
import { NODE } from '../../window/node.js';
import type { Optional, window } from '../../window/window.js';
import { listOf, wrong } from '../arguments.js';
import { plainPen } from '../pen.js';
import { barOf } from './blocks.js';
import { chartWindow, shortNumber } from './chart.js';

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

/** A row for each bar: its label, the bar, which starts at zero, and its value. It scrolls if they do not fit. */
export class barChartWindow extends chartWindow {
  #bars: ChartBar[] = [];

  /** With no height, a layout gives it a row for each bar. */
  constructor(
    parent: window,
    id?: Optional,
    x?: Optional,
    y?: Optional,
    width?: Optional,
    height?: Optional,
    bars?: readonly ChartBar[] | null,
  ) {
    const first = checked(bars);
    super(parent, id, x, y, width, height || first.length);
    this[NODE].measure = () => ({ width: width ?? 0, height: height || this.#bars.length });
    this[NODE].grows = (axis) => axis === 'width' && !width;
    this.#take(first);
  }

  /** Replaces the bars. */
  set_bars(bars: readonly ChartBar[]): void {
    this.#take(checked(bars));
  }

  #take(bars: ChartBar[]): void {
    const node = this[NODE];
    this.#bars = bars;
    node.scroll.setContentSize(0, bars.length);
    node.invalidate();
    node.remeasure();
  }

  override draw(gdi: GDI, bounds: rect): void {
    const node = this[NODE];
    const bars = this.#bars;
    const numbers = bars.map(({ value }) => (Number.isFinite(value) ? shortNumber(value) : '-'));
    const labelWidth = Math.min(wrap_size(bars.map((bar) => bar.label))[0], Math.floor(node.width / 3));
    const room = node.scroll.clientWidth - labelWidth - wrap_size(numbers)[0] - 2;
    const { place } = this.scaleFor([0, ...bars.map((bar) => bar.value)]);
    const zero = Math.round(place(0) * room);
    bars.slice(bounds.y, bounds.y + bounds.height).forEach(({ label, value, color }, offset) => {
      const y = bounds.y + offset;
      const number = numbers[y] ?? '';
      plainPen(node, gdi);
      gdi.write(ellipsize(label, labelWidth), 0, y);
      gdi.write(number, node.scroll.clientWidth - number.length, y);
      if (!Number.isFinite(value)) return;
      const end = place(value) * room;
      gdi.set_colors(this.seriesColor(0, color));
      if (value >= 0) gdi.write(barOf(end - zero), labelWidth + 1 + zero, y);
      else gdi.write(barOf(zero - Math.round(end)), labelWidth + 1 + Math.round(end), y);
    });
  }
}
