import type { Description } from '../window/description.js';
import type { Measure, Size } from '../window/geometry.js';
import type { Handled } from '../window/handlers.js';
import { get_host } from '../window/host.js';
import { window, type Optional } from '../window/window.js';
import { indexUpTo, stringsOf } from './arguments.js';
import { rowAfterKey } from './row-keys.js';
import { TypeAhead } from './type-ahead.js';

const PAGE_ROWS = 10;

/** The base of the radio group and the drop-down: a few strings, of which one is chosen. Indexes count from 1. */
export abstract class choiceWindow extends window {
  readonly #host = get_host(this);
  readonly #sizeFor: (items: readonly string[]) => Size;
  #items: string[];
  #selected: number;
  readonly #typeAhead = new TypeAhead({
    count: () => this.#items.length,
    textOf: (row) => this.#items[row] ?? '',
  });

  /** @internal */
  constructor(
    parent: window,
    [id, x, y]: readonly Optional[],
    items: readonly string[] | null | undefined,
    selected: Optional,
    sizeFor: (items: readonly string[]) => Size,
  ) {
    const strings = stringsOf(items, 'The items');
    const first = indexUpTo(strings.length, selected ?? 1);
    const { width, height } = sizeFor(strings);
    super(parent, id, x, y, width, height);
    this.#items = strings;
    this.#selected = first;
    this.#sizeFor = sizeFor;
  }

  /** Its items. */
  get_items(): string[] {
    return [...this.#items];
  }

  /** Replaces the items, and chooses one: by default the first. Another choice sends `selection_change`. */
  set_items(items: readonly string[], selected?: Optional): void {
    const strings = stringsOf(items, 'The items');
    const oldIndex = this.#selected;
    const oldString = this.get_string();
    const oldSize = this.#host.measure();
    this.#selected = indexUpTo(strings.length, selected ?? 1);
    this.#items = strings;
    // It goes on fitting its items, unless it has been given another size.
    if (oldSize.width === this.width && oldSize.height === this.height) {
      const { width, height } = this.#host.measure();
      this.move(undefined, undefined, width, height);
    }
    this.invalidate();
    this.remeasure();
    if (this.#selected !== oldIndex || this.get_string() !== oldString) this.notify('selection_change', this);
  }

  /** How many items it has. */
  count(): number {
    return this.#items.length;
  }

  /** An item's string; by default the chosen one's. */
  get_string(index?: Optional): string | undefined {
    return this.#items[(index ?? this.#selected) - 1];
  }

  /** The index of the chosen item; 0 if there is none. */
  get_cur_sel(): number {
    return this.#selected;
  }

  /** Chooses an item; 0 for none. A change sends `selection_change`, and gives true. */
  set_cur_sel(index?: Optional): boolean {
    const wanted = indexUpTo(this.#items.length, index);
    if (wanted === this.#selected) return false;
    this.#selected = wanted;
    this.invalidate();
    this.notify('selection_change', this);
    return true;
  }

  /** @internal Whether a space is part of what is being typed. */
  protected isTypingSpace(): boolean {
    return this.#typeAhead.takesSpace(this.#selected - 1);
  }

  override on_measure(): Measure {
    return { ...this.#sizeFor(this.#items), grows: 'none' };
  }

  override on_describe(): Description {
    const position = this.#selected > 0 ? { index: this.#selected, count: this.#items.length } : undefined;
    return { role: 'listbox', name: this.get_text(), value: this.get_string(), position };
  }

  override on_key(key: number, ctrl: boolean, alt: boolean, _shift: boolean): Handled {
    const row = rowAfterKey(key, this.#selected - 1, this.#items.length, PAGE_ROWS);
    if (row === undefined || ctrl || alt) return false;
    this.#typeAhead.reset();
    this.set_cur_sel(row + 1);
    return true;
  }

  override on_char(char: string, _code: number): Handled {
    const row = this.#typeAhead.find(char, this.#selected - 1);
    if (row !== undefined) this.set_cur_sel(row + 1);
    return row !== undefined;
  }
}
