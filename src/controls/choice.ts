import type { Handled } from '../window/handlers.js';
import { NODE } from '../window/node.js';
import { window, type Optional } from '../window/window.js';
import { indexUpTo, stringsOf } from './arguments.js';
import { rowAfterKey } from './row-keys.js';
import { TypeAhead } from './type-ahead.js';

const PAGE_ROWS = 10;

/** The base of the radio group and the drop-down: a few strings, of which one is chosen. Indexes count from 1. */
export abstract class choiceWindow extends window {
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
    sizeFor: (items: readonly string[]) => [width: number, height: number],
  ) {
    const strings = stringsOf(items, 'The items');
    const first = indexUpTo(strings.length, selected ?? 1);
    super(parent, id, x, y, ...sizeFor(strings));
    this.#items = strings;
    this.#selected = first;
    const node = this[NODE];
    node.grows = () => false;
    node.measure = () => {
      const [width, height] = sizeFor(this.#items);
      return { width, height };
    };
  }

  /** Its items. */
  get_items(): string[] {
    return [...this.#items];
  }

  /** Replaces the items, and chooses one: by default the first. Another choice sends `selection_change`. */
  set_items(items: readonly string[], selected?: Optional): void {
    const node = this[NODE];
    const [strings, oldIndex, oldString] = [stringsOf(items, 'The items'), this.#selected, this.get_string()];
    const fitted = node.measure?.();
    this.#selected = indexUpTo(strings.length, selected ?? 1);
    this.#items = strings;
    // It goes on fitting its items, unless the app or a layout has given it a size.
    if (fitted?.width === node.width && fitted.height === node.height && !node.parent?.layout?.places(node))
      this.move(undefined, undefined, node.measure?.().width, node.measure?.().height);
    node.invalidate();
    node.remeasure();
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
    this[NODE].invalidate();
    this.notify('selection_change', this);
    return true;
  }

  /** @internal Whether a space is part of what is being typed. */
  protected isTypingSpace(): boolean {
    return this.#typeAhead.takesSpace(this.#selected - 1);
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
