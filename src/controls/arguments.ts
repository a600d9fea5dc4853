/** Checks of what apps pass to controls. Constructors run them first, so that a mistake leaves no window behind. */
import { StyledText, type Text } from '../render/styled-text.js';

function shown(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'function') return 'a function';
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

/** The error for a value that is not what `what` must be. */
export function wrong(what: string, wanted: string, value: unknown): TypeError {
  return new TypeError(`${what} must be ${wanted}, not ${shown(value)}`);
}

/** An array; an empty one if it is left out. */
export function listOf<Item>(items: readonly Item[] | null | undefined, what: string): readonly Item[] {
  const given: unknown = items;
  if (given != null && !Array.isArray(given)) throw wrong(what, 'an array', given);
  return items ?? [];
}

/** As `listOf`, with each item made a string. */
export function stringsOf(items: readonly string[] | null | undefined, what: string): string[] {
  return Array.from(listOf(items, what), String);
}

/** As `stringsOf`, but styled text stays styled. */
export function textsOf(items: readonly Text[] | null | undefined, what: string): Text[] {
  return [...listOf(items, what)].map(itemText);
}

/** An item of a list as text. Unlike a label, one that is `null` or `undefined` shows as that word. */
export function itemText(item: Text): Text {
  return isText(item) ? item : String(item);
}

export function isText(value: unknown): value is Text {
  return typeof value === 'string' || value instanceof StyledText;
}

/** A callback that may be left out. */
export function optionalFunction<Callback>(
  given: Callback | null | undefined,
  what: string,
): Callback | undefined {
  if (given != null && typeof given !== 'function') throw wrong(what, 'a function', given);
  return given ?? undefined;
}

export function finiteNumber(value: number, what: string): number {
  if (!Number.isFinite(value)) throw wrong(what, 'a finite number', value);
  return value;
}

/** The nearest index from 0 (none, as is one that is left out) to `count`. */
export function indexUpTo(count: number, index: number | null | undefined): number {
  if (index != null && (typeof index !== 'number' || Number.isNaN(index)))
    throw wrong('An index', 'a number', index);
  return Math.max(0, Math.min(count, Math.floor(index ?? 0)));
}
