/** What a list holds. Rows count from 0. */
import { StyledText, type Text } from '../render/styled-text.js';
import { itemText, listOf } from './arguments.js';
import { comparableKey, matchKeys } from './row-identity.js';

/** An item of a list: its text, or its text with the value that it carries. */
export type ListItem<Data = unknown> = Text | { text: Text; data: Data };

/** Returns the key that identifies an item across refreshes. */
export type ItemKey<Data> = (text: string, data: Data | undefined) => unknown;

const carriesData = <Data>(item: ListItem<Data>): item is { text: Text; data: Data } =>
  typeof item === 'object' &&
  item !== null &&
  !(item instanceof StyledText) &&
  'text' in item &&
  'data' in item;

export class ListItems<Data> {
  texts: Text[] = [];
  /** It ends at the last item that carries a value, as most long lists carry none. */
  data: (Data | undefined)[] = [];
  /** The rows that are checked, in a check list. */
  checked = new Set<number>();
  keyOf: ItemKey<Data> | undefined;
  /** Called after items are added, removed or moved, with the keys (or else the strings) of the removed checked ones. */
  onChange: ((lostChecks: unknown[]) => void) | undefined;
  #lostChecks: unknown[] = [];

  get count(): number {
    return this.texts.length;
  }

  stringAt(row: number): string | undefined {
    return this.texts[row]?.toString();
  }

  #keyFor(text: Text, data: Data | undefined): unknown {
    return this.keyOf ? comparableKey(this.keyOf(String(text), data)) : String(text);
  }

  /** Call it before the items change. `rowNow` gives -1 for one that goes. */
  #moveChecks(rowNow: (old: number) => number): void {
    if (this.checked.size === 0) return;
    const rows = [...this.checked];
    this.#lostChecks = rows
      .filter((row) => rowNow(row) < 0)
      .map((row) => this.#keyFor(this.texts[row] ?? '', this.data[row]));
    this.checked = new Set(rows.map(rowNow).filter((row) => row >= 0));
  }

  /** Calls `onChange`. The list does so once it has caught up with a change. */
  announce(): void {
    this.onChange?.(this.#lostChecks.splice(0));
  }

  append(text: Text, data: Data | undefined): void {
    this.texts.push(typeof text === 'string' ? text : itemText(text));
    if (data !== undefined) this.data[this.texts.length - 1] = data;
  }

  /** This and the changes below give the new row of each old one; -1 for one that has gone. */
  insert(at: number, text: Text, data: Data | undefined): (old: number) => number {
    const rowNow = (old: number): number => (old < at ? old : old + 1);
    this.#moveChecks(rowNow);
    this.texts.splice(at, 0, itemText(text));
    if (at < this.data.length) this.data.splice(at, 0, undefined);
    if (data !== undefined) this.data[at] = data;
    return rowNow;
  }

  remove(at: number): (old: number) => number {
    const rowNow = (old: number): number => (old === at ? -1 : old < at ? old : old - 1);
    this.#moveChecks(rowNow);
    this.texts.splice(at, 1);
    this.data.splice(at, 1);
    return rowNow;
  }

  /** Without keys, every old item counts as gone. */
  replace(items: readonly ListItem<Data>[]): (old: number) => number {
    const data: (Data | undefined)[] = [];
    const texts = Array.from(listOf(items, 'The items'), (item, row) => {
      if (!carriesData(item)) return itemText(item);
      data[row] = item.data;
      return itemText(item.text);
    });
    const matches =
      this.keyOf &&
      matchKeys(
        this.texts.map((text, row) => this.#keyFor(text, this.data[row])),
        texts.map((text, row) => this.#keyFor(text, data[row])),
      );
    const rowNow = (old: number): number => matches?.[old] ?? -1;
    this.#moveChecks(rowNow);
    this.texts = texts;
    this.data = data;
    return rowNow;
  }

  /** Sorts by code units. */
  sort(descending: boolean): (old: number) => number {
    const items = this.texts.map((text, row) => ({ text, plain: String(text), data: this.data[row], row }));
    items.sort((a, b) => (a.plain === b.plain ? 0 : a.plain < b.plain !== descending ? -1 : 1));
    const rowsNow = new Int32Array(items.length);
    items.forEach(({ row }, now) => (rowsNow[row] = now));
    const rowNow = (old: number): number => rowsNow[old] ?? -1;
    this.#moveChecks(rowNow);
    this.texts = items.map((item) => item.text);
    if (this.data.length > 0) this.data = items.map((item) => item.data);
    return rowNow;
  }
}
