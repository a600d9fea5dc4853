/** Options: a window's setters, given as one object. */
import { nearestWord } from '../text/nearest-word.js';

/** The options that every window has, beside those of its setters. */
export interface WindowOptions {
  /** The left edge, where no layout places it. */
  x?: number | undefined;
  /** The top edge, where no layout places it. */
  y?: number | undefined;
  /** Its width, also in a layout. With 0 it has the width that it measures. */
  width?: number | undefined;
  /** Its height, also in a layout. With 0 it has the height that it measures. */
  height?: number | undefined;
  /** As `show`. */
  shown?: boolean | undefined;
  /** As `enable`. */
  enabled?: boolean | undefined;
  /** True gives it the focus. */
  focus?: boolean | undefined;
}

/** These setters do something other than set one value of the window. */
// prettier-ignore
const NOT_OPTIONS = [
  'options', 'parent', 'alarm', 'clipboard', 'colors', 'cursor_pos', 'scroll_org', 'scroll_size',
  'focus', 'focus_wnd', 'active_top_frame',
] as const;

type OptionName<Key, Setter> = Key extends `set_${infer Name}`
  ? Name extends (typeof NOT_OPTIONS)[number]
    ? never
    : Setter extends (value: never) => unknown
      ? Name
      : never
  : never;

/** The options of a window: `x`, `y`, `width`, `height`, and the name of each setter without its `set_`. */
export type Options<Window> = WindowOptions & {
  [Key in keyof Window as OptionName<Key, Window[Key]>]?: Window[Key] extends (value: infer Value) => unknown
    ? Value | undefined
    : never;
};

/** `Options`, for a window whose type is inferred. Only through the conditional form do functions among them get their parameters' types. */
export type OptionsOf<Window> = Options<Window> | (Window extends unknown ? Options<Window> : never);

const PLACE_OPTIONS = ['x', 'y', 'width', 'height'] as const;
const OTHER_METHODS = new Map([
  ['shown', 'show'],
  ['enabled', 'enable'],
  ['focus', 'set_focus'],
]);

const isPlace = (name: string): boolean => PLACE_OPTIONS.some((place) => place === name);

function methodFor(target: object, name: string): unknown {
  const method = OTHER_METHODS.get(name);
  if (method) return Reflect.get(target, method);
  return NOT_OPTIONS.some((other) => other === name) ? undefined : Reflect.get(target, `set_${name}`);
}

function optionNames(target: object): string[] {
  const names = new Set<string>([...PLACE_OPTIONS, ...OTHER_METHODS.keys()]);
  for (let level: object | null = target; level; level = Reflect.getPrototypeOf(level)) {
    for (const key of Object.getOwnPropertyNames(level)) {
      if (key.startsWith('set_') && typeof methodFor(target, key.slice(4)) === 'function')
        names.add(key.slice(4));
    }
  }
  return [...names].sort();
}

/** Throws for options that `target` does not have, before any of them is set. */
export function checkOptions(target: object, options: unknown): void {
  const kind = target.constructor.name;
  if (!isOptions(options)) throw new TypeError(`The options of a ${kind} must be an object`);
  for (const [name, value] of Object.entries(options)) {
    if (isPlace(name) && value != null && !Number.isFinite(value))
      throw new TypeError(`The ${name} of a ${kind} must be a number, not ${String(value)}`);
    if (isPlace(name) || typeof methodFor(target, name) === 'function') continue;
    const names = optionNames(target);
    const near = nearestWord(name, names);
    const help = near ? `Did you mean "${near}"?` : `It has: ${names.join(', ')}`;
    throw new TypeError(`A ${kind} has no option "${name}". ${help}`);
  }
}

const CONTENT = new Set(['text', 'items', 'rows', 'bars', 'series', 'values']);
const CHOICE = new Set(['value', 'selected', 'selection', 'checked']);

/** Settings come first, then the content, then the choice within it. So the order of the keys does not matter. */
function turnOf(name: string): number {
  if (CONTENT.has(name)) return 1;
  if (name === 'sort') return 2;
  if (CHOICE.has(name) || name.startsWith('cur_')) return 3;
  return name === 'focus' ? 4 : 0;
}

/** Calls the setter of each option that is not `undefined`. */
export function callSetters(target: object, options: object): void {
  const given = Object.entries(options).filter(([name, value]) => value !== undefined && !isPlace(name));
  for (const [name, value] of given.sort(([a], [b]) => turnOf(a) - turnOf(b))) {
    const method = methodFor(target, name);
    if (typeof method === 'function' && (name !== 'focus' || value)) method.call(target, value);
  }
}

export function isOptions(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** A constructor's second argument as the id of the positional form; nothing if it is the options. */
export function idOf(idOrOptions: number | object | null | undefined): number | undefined {
  return typeof idOrOptions === 'object' ? undefined : idOrOptions;
}

/**
 * Ends a constructor that has both forms: sets the options, if its second argument is that. After a
 * mistake in them no window is left behind.
 */
export function startWith(
  made: { set_options(options: object): void; destroy_wnd(): void },
  idOrOptions: number | object | null | undefined,
): void {
  if (typeof idOrOptions !== 'object' || idOrOptions === null) return;
  try {
    made.set_options(idOrOptions);
  } catch (error) {
    made.destroy_wnd();
    throw error;
  }
}
