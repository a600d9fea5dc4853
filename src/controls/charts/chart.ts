import { blend, colors, contrast, DEFAULT_COLOR, readableOn, type Color } from '../../render/color.js';
import type { GDI } from '../../render/gdi.js';
import { wrap } from '../../text/wrap.js';
import { get_host } from '../../window/host.js';
import { window, type Optional } from '../../window/window.js';
import { finiteNumber } from '../arguments.js';
import { rangeOf } from '../number-range.js';

const FURTHER_COLORS = [colors.orange, colors.lime, colors.magenta, colors.cyan, colors.red];

/** A number in a few characters: `1.23k`. */
export function shortNumber(value: number, digits = 3): string {
  const size = Math.abs(value);
  if (size >= 1e15 || (size > 0 && size < 1e-4)) return Number(value.toPrecision(digits)).toExponential();
  const thousands = Math.min(
    4,
    Math.max(0, Math.floor(Math.log10(Math.abs(Number(value.toPrecision(digits)))) / 3)),
  );
  return Number((value / 1000 ** thousands).toPrecision(digits)) + ' kMGT'.charAt(thousands).trim();
}

/** A run of values in words, for `on_describe`. */
export function summaryOf(values: readonly number[]): string {
  const finite = values.filter(Number.isFinite);
  const latest = finite.at(-1);
  if (latest === undefined) return 'no values';
  const lowest = finite.reduce((least, value) => Math.min(least, value));
  const highest = finite.reduce((most, value) => Math.max(most, value));
  return `latest ${shortNumber(latest)}, lowest ${shortNumber(lowest)}, highest ${shortNumber(highest)}`;
}

/** For a screen reader, writes a chart's figures in place of its picture. Gives whether it did. */
export function drawAsFigures(chart: window, gdi: GDI): boolean {
  if (!get_host(chart).terminal.screen_reader) return false;
  const lines = (chart.on_describe().value ?? '').split('; ').flatMap((part) => wrap(part, chart.width));
  lines.forEach((line, row) => gdi.write(line, 0, row));
  return true;
}

/** The base of the charts. They take their parent's colours and no focus, and leave out what is not a finite number. */
export abstract class chartWindow extends window {
  readonly #host = get_host(this);
  #min: Optional;
  #max: Optional;

  /** With no width or height, it takes what a layout has to spare. */
  constructor(
    parent: window,
    id?: Optional,
    x?: Optional,
    y?: Optional,
    width?: Optional,
    height?: Optional,
  ) {
    super(parent, id, x, y, width, height);
    this.#host.set_traits({ color: 'parent', bg_color: 'parent' });
    super.set_want_focus(false);
  }

  /** Fixes the ends of the scale, given as numbers or as one object. One that is left out follows the values. */
  set_range(least?: Optional | { min?: number; max?: number }, most?: Optional): void {
    const { min, max } = rangeOf(least, most);
    if (min != null) finiteNumber(min, 'min');
    if (max != null) finiteNumber(max, 'max');
    if (min != null && max != null && min > max)
      throw new RangeError(`min (${min}) must not be above max (${max})`);
    this.#min = min;
    this.#max = max;
    this.invalidate();
  }

  /** @internal The ends of the scale, which are never the same, and a value's place on it from 0 to 1. */
  protected scaleFor(values: readonly number[]): { min: number; max: number; place(value: number): number } {
    const finite = values.filter(Number.isFinite);
    const min = this.#min ?? finite.reduce((least, value) => Math.min(least, value), finite[0] ?? 0);
    const highest = this.#max ?? finite.reduce((most, value) => Math.max(most, value), min);
    const max = highest > min ? highest : min + Math.max(1, Math.abs(min));
    return { min, max, place: (value) => Math.max(0, Math.min(1, (value - min) / (max - min))) };
  }

  /** @internal The colour of a series or bar: its own, or one that shows on the background. */
  protected seriesColor(index: number, own?: Color): Color {
    if (this.#host.looks_disabled) return this.#host.color('disabled_text');
    const further = FURTHER_COLORS[(index % (FURTHER_COLORS.length + 1)) - 1];
    if (own !== undefined || further === undefined) return own ?? this.#host.muted_color('frame_accent');
    // These colours are light, so it is on a light terminal that its own background could hide them.
    const back = this.get_bg_color() === DEFAULT_COLOR ? colors.white : this.get_bg_color();
    return contrast(further, back) >= 3 ? further : blend(further, readableOn(back, back), 0.4);
  }
}
