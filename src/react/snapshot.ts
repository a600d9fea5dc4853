/**
 * Components write arrays, objects and functions inline, so those are new at each render. A control must be told
 * only of real changes, as a setter may close a menu or start a check again.
 */
import { StyledText } from '../index.js';

export type AnyProps = Readonly<Record<string, unknown>>;

type Callable = (...args: unknown[]) => unknown;

const isCallable = (value: unknown): value is Callable => typeof value === 'function';

const isPlainObject = (value: unknown): value is AnyProps =>
  typeof value === 'object' && value !== null && Reflect.getPrototypeOf(value) === Object.prototype;

/** Stands for a function. The control keeps `proxy`, which calls the function of the latest render. */
class Forwarder {
  readonly proxy: Callable;

  constructor(public latest: Callable) {
    this.proxy = new Proxy(latest, { apply: (_, self, args: unknown[]) => this.latest.apply(self, args) });
  }
}

/** The app gets an item's `data` back from the control, so it must stay the app's own object. */
const isItemData = (owner: AnyProps, key: string): boolean =>
  key === 'data' && (typeof owner.text === 'string' || owner.text instanceof StyledText);

/**
 * A deep copy, so that a change made in place shows too. Each function in it becomes a `Forwarder`, and is added to
 * `forwarders`. Without that list a function is kept, and so another function counts as a change.
 */
function copyOf(value: unknown, copies: Map<object, object>, forwarders: Forwarder[] | undefined): unknown {
  if (isCallable(value) && forwarders) {
    const forwarder = new Forwarder(value);
    forwarders.push(forwarder);
    return forwarder;
  }
  if (Array.isArray(value)) return value.map((item) => copyOf(item, copies, forwarders));
  if (!isPlainObject(value)) return value;
  const known = copies.get(value);
  if (known) return known;
  const copy: Record<string, unknown> = {};
  copies.set(value, copy);
  for (const key in value)
    copy[key] = copyOf(value[key], copies, isItemData(value, key) ? undefined : forwarders);
  return copy;
}

/** The value with proxies for its functions. Parts without a function, and an item's `data`, stay the app's own objects. */
function withProxies(value: unknown, copy: unknown, seen: Set<object>): unknown {
  if (copy instanceof Forwarder) return copy.proxy;
  if (Array.isArray(value) && Array.isArray(copy)) {
    const items = value.map((item, index) => withProxies(item, copy[index], seen));
    return items.every((item, index) => item === value[index]) ? value : items;
  }
  if (!isPlainObject(value) || !isPlainObject(copy) || seen.has(value)) return value;
  seen.add(value);
  const entries = Object.entries(value).map(
    ([key, part]) => [key, isItemData(value, key) ? part : withProxies(part, copy[key], seen)] as const,
  );
  return entries.every(([key, part]) => part === value[key]) ? value : Object.fromEntries(entries);
}

/** Compares a value with a copy, and points the copy's forwarders at the value's functions. */
function matches(copy: unknown, value: unknown, compared: Map<object, object>): boolean {
  if (Object.is(copy, value)) return true;
  if (copy instanceof Forwarder) {
    if (isCallable(value)) copy.latest = value;
    return isCallable(value);
  }
  if (Array.isArray(copy)) {
    const isAsLong = Array.isArray(value) && value.length === copy.length;
    return isAsLong && copy.every((item, index) => matches(item, value[index], compared));
  }
  if (copy instanceof StyledText || copy instanceof Date)
    return process.getBuiltinModule('node:util').isDeepStrictEqual(copy, value);
  if (!isPlainObject(copy) || !isPlainObject(value)) return false;
  if (compared.get(copy) === value) return true;
  compared.set(copy, value);
  const keys = Object.keys(copy);
  const others = Object.keys(value);
  return (
    keys.length === others.length &&
    keys.every((key, index) => key === others[index] && matches(copy[key], value[key], compared))
  );
}

/** Whether two values have the same content. */
export const isSame = (one: unknown, other: unknown): boolean =>
  Object.is(one, other) || matches(one, other, new Map());

/** One prop, as it was last given to the control. */
export class Snapshot {
  /** What the control gets. */
  readonly given: unknown;
  readonly hasFunctions: boolean;
  readonly #copy: unknown;
  #latest: unknown;

  constructor(value: unknown) {
    const forwarders: Forwarder[] = [];
    this.#latest = value;
    this.#copy = typeof value === 'string' ? value : copyOf(value, new Map(), forwarders);
    this.hasFunctions = forwarders.length > 0;
    this.given = this.hasFunctions ? withProxies(value, this.#copy, new Set()) : value;
  }

  /** Takes the prop of a later render. False if it differs in more than its functions: then it needs a new snapshot. */
  follow(value: unknown): boolean {
    const isAlike = Object.is(value, this.#latest) || isSame(this.#copy, value);
    this.#latest = value;
    return isAlike;
  }
}
