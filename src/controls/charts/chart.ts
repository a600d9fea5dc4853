import { colors, type Color } from '../../render/color.js';
import { NODE } from '../../window/node.js';
import { window, type Optional } from '../../window/window.js';

const FURTHER_COLORS = [colors.orange, colors.lime, colors.magenta, colors.cyan, colors.red];

/** A number in a few characters: `1.23k`. */
export function shortNumber(value: number): string {
  const thousands = Math.min(
    4,
    Math.max(0, Math.floor(Math.log10(Math.abs(Number(value.toPrecision(3)))) / 3)),
  );
  return Number((value / 1000 ** thousands).toPrecision(3)) + ' kMGT'.charAt(thousands).trim();
}

/** The base of the charts. They take their parent's colours and no focus, and leave out what is not a finite number. */
export abstract class chartWindow extends window {
  #min: Optional;
  #max: Optional;

  constructor(
    parent: window,
    id?: Optional,
    x?: Optional,
    y?: Optional,
    width?: Optional,
    height?: Optional,
  ) {
    super(parent, id, x, y, width, height);
    const node = this[NODE];
    node.fore = node.back = undefined;
    node.wantFocus = false;
  }

  /** Fixes the ends of the scale. One that is left out follows the values. */
  set_range(min?: Optional, max?: Optional): void {
    [this.#min, this.#max] = [min, max];
    this[NODE].invalidate();
  }

  /** @internal The ends of the scale, which are never the same, and a value's place on it from 0 to 1. */
  protected scaleFor(values: readonly number[]): { min: number; max: number; place(value: number): number } {
    const finite = values.filter(Number.isFinite);
    const min = this.#min ?? finite.reduce((least, value) => Math.min(least, value), finite[0] ?? 0);
    const highest = this.#max ?? finite.reduce((most, value) => Math.max(most, value), min);
    const max = highest > min ? highest : min + Math.max(1, Math.abs(min));
    return { min, max, place: (value) => Math.max(0, Math.min(1, (value - min) / (max - min))) };
  }

  /** @internal */
  protected seriesColor(index: number): Color {
    return (
      FURTHER_COLORS[(index % (FURTHER_COLORS.length + 1)) - 1] ?? this[NODE].subtleColor('frame_accent')
    );
  }
}
