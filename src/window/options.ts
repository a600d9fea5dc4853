/** Options: a window's setters, given as one object. */
import { nearestWord } from '../text/nearest-word.js';
import { NODE, type WindowNode } from './tree/node.js';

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

/** These are no options where the setter also takes which item or column is meant. With one argument they are. */
const OF_ONE_ITEM = ['string', 'data', 'column_width'] as const;

type UnlessTakesTwo<Name, Setter> = Setter extends (...args: infer Args) => unknown
  ? 2 extends Args['length']
    ? never
    : Name
  : never;

type OptionName<Key, Setter> = Key extends `set_${infer Name}`
  ? Name extends (typeof NOT_OPTIONS)[number]
    ? never
    : Setter extends (value: never) => unknown
      ? Name extends (typeof OF_ONE_ITEM)[number]
        ? UnlessTakesTwo<Name, Setter>
        : Name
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

/** Its class, as in "an inputWindow". */
function kindOf(target: object): string {
  const name = target.constructor.name || 'window';
  return `${/^[aeiou]/i.test(name) ? 'an' : 'a'} ${name}`;
}

function methodFor(target: object, name: string): unknown {
  const method = OTHER_METHODS.get(name);
  if (method) return Reflect.get(target, method);
  if (NOT_OPTIONS.some((other) => other === name)) return undefined;
  const setter: unknown = Reflect.get(target, `set_${name}`);
  const takesTwo = typeof setter === 'function' && setter.length > 1;
  return takesTwo && OF_ONE_ITEM.some((other) => other === name) ? undefined : setter;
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

/** Options by the names that other toolkits have for them. */
const ALSO_CALLED: Record<string, readonly string[]> = {
  banner: ['placeholder', 'hint'],
  text: ['label', 'title', 'value', 'content'],
  items: ['options', 'choices'],
  enabled: ['disabled'],
  shown: ['visible', 'hidden'],
  focus: ['focused', 'autofocus', 'autoFocus', 'auto_focus'],
  color: ['fg', 'foreground'],
  bg_color: ['bg', 'background', 'backgroundColor', 'background_color'],
  cur_sel: ['selected', 'selectedIndex', 'selected_index'],
  row_key: ['key'],
  mask_char: ['mask', 'password'],
  range: ['min', 'max', 'step'],
};

/** Throws for options that `target` does not have, before any of them is set. */
export function checkOptions(target: object, options: unknown): void {
  const kind = kindOf(target);
  if (!isOptions(options)) throw new TypeError(`The options of ${kind} must be an object`);
  for (const [name, value] of Object.entries(options)) {
    if (isPlace(name) && value != null && !Number.isFinite(value))
      throw new TypeError(`The ${name} of ${kind} must be a number, not ${String(value)}`);
    if (isPlace(name) || typeof methodFor(target, name) === 'function') continue;
    const names = optionNames(target);
    const near =
      names.find((known) => Object.hasOwn(ALSO_CALLED, known) && ALSO_CALLED[known]?.includes(name)) ??
      nearestWord(name, names);
    const help = near ? `Did you mean "${near}"?` : `It has: ${names.join(', ')}`;
    throw new TypeError(`${kind.replace('a', 'A')} has no option "${name}". ${help}`);
  }
}

const CONTENT = new Set(['text', 'items', 'rows', 'bars', 'series', 'values']);
const CHOICE = new Set(['value', 'selected', 'selection', 'checked', 'sel', 'modified']);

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

/** @internal A window that is being made. */
interface Made {
  readonly [NODE]: WindowNode;
  set_options(options: object): void;
  destroy_wnd(): void;
}

function tooEarly(made: Made, cause?: unknown): TypeError {
  return new TypeError(
    `The options of ${kindOf(made)} were set before its fields existed. Give its class a constructor that calls super(parent) and ends with this.set_options(options)`,
    { cause },
  );
}

/**
 * A subclass's fields are made after its base's constructor has ended, and so overwrite what its setters
 * stored in them. That makes a property enumerable, which an assignment does not, and is thus found out.
 */
function reportIfOverwritten(made: Made, stored: readonly string[]): void {
  for (const name of stored) Reflect.defineProperty(made, name, { enumerable: false });
  made[NODE].beforePaint(() => {
    const isLost = Object.keys(made).some((name) => stored.includes(name));
    for (const name of stored)
      if (Object.hasOwn(made, name)) Reflect.defineProperty(made, name, { enumerable: true });
    if (isLost) throw tooEarly(made);
  });
}

/**
 * @internal Ends a constructor that has both forms: sets the options, if its second argument is that. After a
 * mistake in them no window is left behind.
 */
export function startWith(made: Made, idOrOptions: number | object | null | undefined): void {
  if (typeof idOrOptions !== 'object' || idOrOptions === null) return;
  const before = Object.keys(made).length;
  try {
    made.set_options(idOrOptions);
  } catch (error) {
    made.destroy_wnd();
    const lacksField =
      error instanceof TypeError &&
      /private (member|field|method)|^Receiver must be an instance/.test(error.message);
    throw lacksField ? tooEarly(made, error) : error;
  }
  const stored = Object.keys(made).slice(before);
  if (stored.length > 0) reportIfOverwritten(made, stored);
}
