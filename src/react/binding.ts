/** Keeps one window in step with the props of its element, and calls its handlers. */
import type { window } from '../index.js';
import type { Kind } from './kind.js';
import { defaultPropOf, isEventProp, notificationOf, snakeCase } from './names.js';
import { OptionSetter } from './options.js';
import { isSame, type AnyProps } from './snapshot.js';

/** What a binding needs of the app that it is in. */
export interface Dispatcher {
  /** True while the renderer itself changes windows. */
  readonly isQuiet: boolean;
  quietly(change: () => void): void;
  /** Runs a handler, and renders what it has changed before the next key is read. */
  handle<Result>(handler: () => Result): Result;
}

/** The notifications that reach handlers also when a render causes them. The rest would only echo the props. */
const HEARD_IN_RENDER = new Set(['focus', 'blur', 'marks_lost', 'input_validate']);

export class Binding {
  readonly #options: OptionSetter;
  /** The handler props that have a listener. */
  readonly #heard = new Set<string>();
  #props: AnyProps = {};
  /** What the value goes back to if its prop is removed and there is no `defaultValue`. */
  #start: { value: unknown } | undefined;
  /** What `value` last asked for, and what the control made of that. */
  #held: { asked: unknown; got: unknown } | undefined;

  constructor(
    readonly wnd: window,
    private readonly kind: Kind,
    private readonly dispatcher: Dispatcher,
  ) {
    this.#options = new OptionSetter(wnd, kind);
    if (kind.value) this.#listen(kind.value.event, () => this.#valueChanged());
  }

  /** Takes the props of a render, and those among them that are options and have changed. */
  update(props: AnyProps, options: readonly (readonly [prop: string, value: unknown])[]): void {
    const before = this.#props;
    this.#props = props;
    for (const prop in props) if (isEventProp(prop) && !this.#heard.has(prop)) this.#listenFor(prop);
    if (options.length > 0) {
      this.#options.apply(new Map(options.map(([prop, value]) => [snakeCase(prop), value])));
      this.contentChanged();
    }
    this.kind.update?.(this.wnd, props, before);
  }

  /** Has `holdValue` set the value again: a list with new items may now take an index that it refused before. */
  contentChanged(): void {
    if (this.#held) this.#held = { asked: Symbol('stale'), got: undefined };
  }

  /**
   * Gives a controlled control the value of its prop. An uncontrolled one gets its `defaultValue` at first, and again
   * when its `value` prop is removed.
   */
  holdValue(): void {
    const { wnd } = this;
    const rule = this.kind.value;
    if (!rule) return;
    const prop = rule.prop ?? 'value';
    const asked = this.#props[prop];
    const isFirst = !this.#start;
    this.#start ??= { value: 'default' in rule ? rule.default : rule.get(wnd) };
    const held = this.#held;
    this.#held = undefined;
    if (asked === undefined) {
      const first = this.#props[defaultPropOf(prop)];
      if (held || (isFirst && first !== undefined)) this.#set(first ?? this.#start.value);
    } else if (held && isSame(held.asked, asked) && isSame(held.got, rule.get(wnd))) this.#held = held;
    else this.#held = { asked, got: this.#set(asked) };
  }

  /** Sets the value if it differs, and returns the one that the control then has. */
  #set(value: unknown): unknown {
    const rule = this.kind.value;
    const now = rule?.get(this.wnd);
    if (isSame(now ?? null, value ?? null)) return now;
    rule?.set(this.wnd, value);
    return rule?.get(this.wnd);
  }

  #valueChanged(): unknown {
    const { onChange } = this.#props;
    try {
      if (typeof onChange !== 'function') return undefined;
      return this.dispatcher.handle((): unknown => onChange(this.kind.value?.get(this.wnd)));
    } finally {
      // A change that the app has not taken up is taken back.
      if (this.#held) this.dispatcher.quietly(() => this.holdValue());
    }
  }

  #listenFor(prop: string): void {
    this.#heard.add(prop);
    if (prop === 'onChange' && this.kind.value) return;
    const rule = this.kind.events?.[prop];
    this.#listen(rule?.event ?? notificationOf(prop), (...args) => {
      const handler = this.#props[prop];
      if (typeof handler !== 'function') return undefined;
      const given = rule?.argument ? [rule.argument(this.wnd)] : args.slice(args[0] === this.wnd ? 1 : 0);
      return this.dispatcher.handle((): unknown => handler(...given));
    });
  }

  #listen(notification: string, listener: (...args: unknown[]) => unknown): void {
    const heard = (...args: unknown[]): unknown =>
      this.dispatcher.isQuiet && !HEARD_IN_RENDER.has(notification) ? undefined : listener(...args);
    // Which notifications there are is known only to the types of each control.
    Reflect.apply(this.wnd.on, this.wnd, [notification, heard]);
  }
}
