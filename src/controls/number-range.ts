import { clamp } from '../render/rect.js';
import { keys } from '../terminal/keys.js';
import { finiteNumber } from './arguments.js';

/** The numbers that a control allows. */
export interface NumberRange {
  /** The least value. */
  min?: number;
  /** The greatest value. */
  max?: number;
  /** 1 by default. Values have no more decimal places than this has. */
  step?: number;
}

type GivenRange = { [Key in keyof NumberRange]?: number | null | undefined };

/** The arguments of `set_range`, which are a range or its parts. */
export function rangeOf(
  min: NumberRange | number | null | undefined,
  max?: number | null,
  step?: number | null,
): GivenRange {
  if (Array.isArray(min)) throw new TypeError('A range is { min, max }, and not an array');
  return typeof min === 'object' && min !== null ? min : { min, max, step };
}

const decimalsOf = (value: number): number => {
  const [digits = '', exponent] = value.toExponential().split('e');
  return clamp((digits.split('.')[1]?.length ?? 0) - Number(exponent), 0, 20);
};

/** A `NumberRange` with its defaults filled in, and its arithmetic. */
export class Scale {
  readonly min: number;
  readonly max: number;
  readonly step: number;
  readonly #decimals: number;

  constructor(range: GivenRange | null | undefined, defaultMin: number, defaultMax: number) {
    const step = (this.step = range?.step ?? 1);
    this.min = finiteNumber(range?.min ?? defaultMin, 'min');
    this.max = finiteNumber(range?.max ?? defaultMax, 'max');
    if (!(this.min <= this.max))
      throw new RangeError(`min (${this.min}) must not be above max (${this.max})`);
    if (!(step > 0 && Number.isFinite(step)))
      throw new RangeError(`step must be a number above 0, not ${step}`);
    this.#decimals = Math.max(...[step, this.min, this.max].map(decimalsOf));
  }

  /** The same range, with the parts that are given changed. */
  with({ min, max, step }: GivenRange): Scale {
    return new Scale({ min, max, step: step ?? this.step }, this.min, this.max);
  }

  /** The nearest value that is allowed. */
  fit(value: number): number {
    return Number(this.format(clamp(finiteNumber(value, 'The value'), this.min, this.max))) || 0;
  }

  /** Why a number is not allowed; undefined if it is. */
  problemWith(value: number | undefined): string | undefined {
    if (value === undefined) return 'This must be a number';
    if (value < this.min) return `The least allowed is ${this.format(this.min)}`;
    if (value > this.max) return `The most allowed is ${this.format(this.max)}`;
    if (this.fit(value) === value) return undefined;
    return this.#decimals === 0 ? 'This must be a whole number' : `Round this to ${this.format(value)}`;
  }

  format(value: number): string {
    return value.toFixed(this.#decimals);
  }

  /** How far Up, Down, PageUp and PageDown change a value; undefined for other keys. */
  changeFor(key: number): number | undefined {
    const steps = { [keys.KEY_UP]: 1, [keys.KEY_DOWN]: -1, [keys.KEY_PAGEUP]: 10, [keys.KEY_PAGEDOWN]: -10 }[
      key
    ];
    return steps && steps * this.step;
  }
}
