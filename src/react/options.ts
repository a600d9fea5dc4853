/** Sets a window's options from props, and puts back the default of each one that is taken away. */
import { get_host, set_context_menu, set_tooltip, window, type MenuItems } from '../index.js';
import type { Kind, OptionRule } from './kind.js';
import { camelCase } from './names.js';
import { isSame } from './snapshot.js';
import { paintOf, type ColorProp } from './spans.js';

const colorRule = (trait: 'color' | 'bg_color'): OptionRule<window> => ({
  set(wnd, color: ColorProp) {
    const paint = color === 'parent' ? 'parent' : paintOf(color);
    get_host(wnd).set_traits({ [trait]: paint });
    // A field changes its background with the focus, so its setter must be told too.
    if (paint !== 'parent') wnd[`set_${trait}`](paint);
  },
});

const COMMON_RULES: Readonly<Record<string, OptionRule<window>>> = {
  x: { default: 0 },
  y: { default: 0 },
  enabled: { default: true },
  color: colorRule('color'),
  bg_color: colorRule('bg_color'),
  tooltip: { set: (wnd, text: string | null) => set_tooltip(wnd, text) },
  context_menu: { set: (wnd, items: MenuItems | null) => set_context_menu(wnd, items), default: null },
};

/** These options select or order a part of the content, so they are set after it. */
const CHOICES = ['sort', 'cur_sel', 'selection', 'selected'];

function read(wnd: window, option: string): unknown {
  const getter: unknown = Reflect.get(wnd, `get_${option}`);
  return typeof getter === 'function' ? getter.call(wnd) : undefined;
}

export class OptionSetter {
  readonly #defaults = new Map<string, unknown>();
  /** For each choice, what its prop asks for and what the control made of that. */
  readonly #choices = new Map<string, { asked: unknown; got: unknown }>();

  constructor(
    private readonly wnd: window,
    private readonly kind: Kind,
  ) {
    // A size of 0 leaves it to `on_measure`. A control that has none of its own asks for the size that it was made with.
    const measures = wnd.on_measure !== window.prototype.on_measure;
    this.#defaults.set('width', measures ? 0 : wnd.width).set('height', measures ? 0 : wnd.height);
    // The default colours are noted now. Later on, a field may have those of an error.
    const { color, bg_color } = get_host(wnd).traits;
    this.#defaults.set('color', color).set('bg_color', bg_color);
  }

  #ruleFor(option: string): OptionRule<window> | undefined {
    return this.kind.options?.[option] ?? COMMON_RULES[option];
  }

  /** For an option with no rule and no getter: a switch is off, a list is empty, and any other setter gets `null`. */
  #defaultOf(option: string, value: unknown): unknown {
    const rule = this.#ruleFor(option);
    if (rule && 'default' in rule) return rule.default;
    if (`get_${option}` in this.wnd) return read(this.wnd, option) ?? null;
    return typeof value === 'boolean' ? false : Array.isArray(value) ? [] : null;
  }

  /** Takes the options that have changed. One that is `undefined` has been taken away. */
  apply(changes: Map<string, unknown>): void {
    for (const [option, value] of changes) {
      if (!this.#defaults.has(option)) this.#defaults.set(option, this.#defaultOf(option, value));
      if (value === undefined) this.#choices.delete(option);
    }
    // A choice that the old content could not take is tried again, unless the user has since made another.
    for (const [option, { asked, got }] of this.#choices)
      if (!changes.has(option) && !isSame(asked, got) && isSame(got, read(this.wnd, option)))
        changes.set(option, asked);

    const valueOf = (option: string): unknown => changes.get(option) ?? this.#defaults.get(option);
    const names = [...changes.keys()];
    const choices = CHOICES.filter((option) => changes.has(option));
    const rules = Object.keys({ ...COMMON_RULES, ...this.kind.options });
    const ruled = rules.filter((option) => changes.has(option) && this.#ruleFor(option)?.set);
    const plain = names.filter((option) => !ruled.includes(option) && !choices.includes(option));
    this.#setOptions(plain, valueOf);
    for (const option of ruled) this.#ruleFor(option)?.set?.(this.wnd, valueOf(option));
    this.#setOptions(choices, valueOf);
    for (const option of choices) {
      const asked = changes.get(option);
      if (asked !== undefined) this.#choices.set(option, { asked, got: read(this.wnd, option) });
    }
  }

  #setOptions(names: readonly string[], valueOf: (option: string) => unknown): void {
    if (names.length === 0) return;
    try {
      this.wnd.set_options(Object.fromEntries(names.map((option) => [option, valueOf(option)])));
    } catch (error) {
      const [, rest] = (error instanceof TypeError && / has no option (.*)/.exec(error.message)) || [];
      throw rest
        ? new TypeError(`<${this.kind.name}> has no prop ${camelCase(rest)}`, { cause: error })
        : error;
    }
  }
}
