/** Checks of what callers pass, as most are scripts with no compiler. */
import { isThemeColour, toBgr, type Colour } from '../display/colour.js';

/** Gives the value to use, or throws a TypeError that names `what`. */
export type Check<Value> = (value: unknown, what: string) => Value;

export function refuse(value: unknown, what: string, wanted: string): never {
  const given =
    typeof value === 'string'
      ? JSON.stringify(value.slice(0, 40))
      : typeof value === 'object' && value
        ? 'an object'
        : typeof value === 'function'
          ? 'a function'
          : String(value);
  throw new TypeError(`${what} must be ${wanted}, not ${given}`);
}

export const int: Check<number> = (value, what) =>
  typeof value === 'number' && Number.isInteger(value) ? value : refuse(value, what, 'a whole number');

export const str: Check<string> = (value, what) =>
  typeof value === 'string' ? value : refuse(value, what, 'a string');

export const bool: Check<boolean> = (value, what) =>
  typeof value === 'boolean' ? value : refuse(value, what, 'true or false');

/** Every form of a fixed colour comes out as a number. */
export const colour: Check<Colour> = (value, what) =>
  toBgr(value) ??
  (isThemeColour(value)
    ? value
    : refuse(value, what, 'a colour: 0xBBGGRR, [r, g, b], "#rrggbb" or the name of a theme colour'));

export const pattern: Check<string | RegExp> = (value, what) =>
  typeof value === 'string' || value instanceof RegExp ? value : refuse(value, what, 'a string or a RegExp');

/** Only the compiler can check what a function takes. */
export function func<Fn extends (...args: never[]) => unknown>(value: unknown, what: string): Fn {
  const isFunction = (given: unknown): given is Fn => typeof given === 'function';
  return isFunction(value) ? value : refuse(value, what, 'a function');
}

export function optional<Value>(check: Check<Value>): Check<Value | undefined> {
  return (value, what) => (value == null ? undefined : check(value, what));
}

/** A whole number, brought into a range. */
export function between(low: number, high: number): Check<number> {
  return (value, what) => Math.max(low, Math.min(high, int(value, what)));
}

/** The number of cells that a margin, an indent or a tab can have. */
export const cells = between(0, 1000);

/** From 0, which is clear, to 255. One more is `SC_ALPHA_NOALPHA`. */
export const alpha = between(0, 256);

/** 32 bits, with or without a sign. */
export const mask: Check<number> = (value, what) => int(value, what) | 0;

export const ints: Check<readonly number[]> = (value, what) =>
  Array.isArray(value) && value.every((each): each is number => Number.isInteger(each))
    ? value
    : refuse(value, what, 'a list of whole numbers');

/** Two whole numbers. `wanted` is what an error calls them. */
export const pair =
  (wanted: string): Check<readonly [number, number]> =>
  (value, what) =>
    Array.isArray(value) ? [int(value[0], what), int(value[1], what)] : refuse(value, what, wanted);

export const pairs: Check<readonly (readonly [number, number])[]> = (value, what) => {
  const wanted = 'a list of pairs';
  const check = pair(wanted);
  return Array.isArray(value) ? value.map((each) => check(each, what)) : refuse(value, what, wanted);
};
