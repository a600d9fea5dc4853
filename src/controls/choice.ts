import type { Text } from '../render/styled-text.js';
import type { Description } from '../window/description.js';
import type { Measure, Size } from '../window/geometry.js';
import type { Handled } from '../window/handlers.js';
import { get_host } from '../window/host.js';
import { window, type Optional } from '../window/window.js';
import { indexUpTo, textsOf } from './arguments.js';
import { rowText } from './row-colors.js';
import { rowAfterKey } from './row-keys.js';
import { TypeAhead } from './type-ahead.js';

/** A symbol, so that it cannot clash with a method of an app's subclass. */
export const SHOWN_ITEM = Symbol('shown item');

const PAGE_ROWS = 10;

/** The base of the radio group and the drop-down: a few strings, of which one is chosen. Indexes count from 1. */
export abstract class choiceWindow extends window {
  readonly #host = get_host(this);
  readonly #sizeFor: (items: readonly string[]) => Size;
  #items: Text[];
  #selected: number;
  readonly #typeAhead = new TypeAhead({
    count: () => this.#items.length,
    textOf: (row) => String(this.#items[row] ?? ''),
  });

  /** @internal */
  constructor(
    parent: window,
    [id, x, y]: readonly Optional[],
    items: readonly Text[] | null | undefined,
    selected: Optional,
    sizeFor: (items: readonly string[]) => Size,
  ) {
    const texts = textsOf(items, 'The items');
    const first = indexUpTo(texts.length, selected ?? 1);
    const { width, height } = sizeFor(texts.map(String));
    super(parent, id, x, y, width, height);
    this.#items = texts;
    this.#selected = first;
    this.#sizeFor = sizeFor;
  }

  /** Its items. */
  get_items(): string[] {
    return this.#items.map(String);
  }

  /** Replaces the items, and chooses one: by default the first. Another choice sends `selection_change`. */
  set_items(items: readonly Text[], selected?: Optional): void {
    const texts = textsOf(items, 'The items');
    const oldIndex = this.#selected;
    const oldString = this.get_string();
    const oldSize = this.#host.measure();
    this.#selected = indexUpTo(texts.length, selected ?? 1);
    this.#items = texts;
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
    return this.#items[(index ?? this.#selected) - 1]?.toString();
  }

  /** @internal An item to draw: its styled text, or else what `get_string` gives, which a subclass may change. */
  [SHOWN_ITEM](index: number): Text {
    const item = this.#items[index - 1];
    return typeof item === 'object' ? rowText(this, item) : (this.get_string(index) ?? '');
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
    return { ...this.#sizeFor(this.#items.map(String)), grows: 'none' };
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
