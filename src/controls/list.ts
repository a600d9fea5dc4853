import type { GDI } from '../render/gdi.js';
import type { rect } from '../render/rect.js';
import type { Text } from '../render/styled-text.js';
import { keys } from '../terminal/keys.js';
import type { Description } from '../window/description.js';
import type { Handled } from '../window/handlers.js';
import { get_host } from '../window/host.js';
import { idOf, startWith, type Options } from '../window/options.js';
import type { Paint } from '../window/theme.js';
import type { Optional, Switch, window } from '../window/window.js';
import { indexUpTo, itemText, optionalFunction } from './arguments.js';
import { CurrentRow } from './current-row.js';
import { ListItems, type ItemKey, type ListItem } from './list-items.js';
import { DRAW_EMPTY, paneWindow } from './pane.js';
import { plainPen, underlineFocus } from './pens.js';
import { colorsOf, paintCurrentRow, rowText } from './row-colors.js';
import { scrollByKey } from './row-keys.js';

/** Where a list keeps its items, for the check list. */
export const ITEMS = Symbol('items');

type Given = Paint | null;

/** The options of a list. Its items tell the type of the values that they carry. */
export type ListOptions<List, Data> = Options<List> & { items?: readonly ListItem<Data>[] | undefined };

/**
 * A list of strings, one of which may be selected; each may carry a value. Indexes count from 1, and
 * one that is left out means the selected item. Typing the start of an item selects it.
 */
export class listWindow<Data = unknown> extends paneWindow {
  declare readonly notifications: {
    /** Another item is selected, or the selected one has another index. */
    selection_change: [list: listWindow<Data>];
    /** A click on an item, or Enter. */
    list_click: [list: listWindow<Data>];
    /** The second of two quick clicks, or of two quick Enters. */
    list_double_click: [list: listWindow<Data>];
    /** Enter or a double click, as in a table or a tree. WIN has no such event, so it is sent only if `on` asks. */
    item_activate: [list: listWindow<Data>, index: number];
  };
  readonly #host = get_host(this);
  readonly #items = new ListItems<Data>();
  /** @internal */
  readonly [ITEMS] = this.#items;
  #selectedFore: Paint | undefined;
  #selectedBack: Paint | undefined;
  /**
   * Whether items are being added to a list that already has its scroll bar. Each would only make the content one row
   * higher, so that is put off until the next paint, or until something depends on the height.
   */
  #isFilling = false;
  #lastEnter = { index: 0, time: 0 };
  readonly #current = new CurrentRow(this, {
    count: () => this.#items.count,
    textOf: (row) => this.#items.stringAt(row) ?? '',
  });

  /** It starts empty. With no width or height, it takes what a layout has to spare. */
  constructor(parent: window, options?: ListOptions<listWindow<Data>, Data>);
  constructor(parent: window, id?: Optional, x?: Optional, y?: Optional, width?: Optional, height?: Optional);
  constructor(
    parent: window,
    id?: Optional | ListOptions<listWindow<Data>, Data>,
    x?: Optional,
    y?: Optional,
    width?: Optional,
    height?: Optional,
  ) {
    super(parent, idOf(id), x, y, width, height);
    startWith(this, id);
  }

  get #selected(): number {
    return this.#current.row + 1;
  }

  /** How many items it has. */
  count(): number {
    return this.#items.count;
  }

  #has(index: number): boolean {
    return Number.isInteger(index) && index >= 1 && index <= this.#items.count;
  }

  #contentChanged(): void {
    this.invalidate();
    super.set_scroll_size(undefined, this.#items.count);
  }

  /**
   * Runs a change of the items, which gives the new row of each old one. The selection follows its item, and so,
   * with keys, does the scroll position. If the item has gone, `otherwise` is selected, or with keys the nearest.
   */
  #change(change: () => (old: number) => number, otherwise: () => number = () => -1): void {
    this.#endFilling();
    const old = this.#current.row;
    const restorePlace = this.#items.keyOf && this.#current.notePlace();
    const rowNow = change();
    const same = old < 0 ? -1 : rowNow(old);
    this.#contentChanged();
    const row = restorePlace?.(rowNow) ?? (old >= 0 && same < 0 ? otherwise() : same);
    this.#current.place(row);
    this.#items.announce();
    if (row !== old || row !== same) this.notify('selection_change', this);
  }

  /** Inserts an item; at the end if the index is left out or out of range. */
  add_string(str: Text, data?: Data, index?: Optional): void {
    if (index != null && this.#has(index))
      return this.#change(() => this.#items.insert(index - 1, str, data));
    const items = this.#items;
    items.append(str, data);
    if (!this.#isFilling) {
      this.#contentChanged();
      this.#isFilling = super.has_scroll_bars()[0];
      if (this.#isFilling) this.#host.before_paint(this.#endFilling);
    }
    items.onChange?.([]);
  }

  readonly #endFilling = (): void => {
    if (!this.#isFilling) return;
    this.#isFilling = false;
    this.#contentChanged();
  };

  /** Removes an item. If it was selected, the next one is. False if there is no such item. */
  remove_string(index: number): boolean {
    if (!this.#has(index)) return false;
    this.#change(
      () => this.#items.remove(index - 1),
      () => Math.min(index, this.#items.count) - 1,
    );
    return true;
  }

  /** Removes all items. */
  reset_content(): void {
    this.#replace([]);
  }

  /** Replaces all items. None is then selected, unless `set_row_key` lets the selection follow its record. */
  set_items(items: readonly ListItem<Data>[]): void {
    this.#replace(items);
  }

  #replace(items: readonly ListItem<Data>[]): void {
    this.#change(() => {
      const rowNow = this.#items.replace(items);
      if (!this.#items.keyOf) this.set_scroll_org(0, 0);
      return rowNow;
    });
  }

  /**
   * Sets the function that identifies an item across `set_items`, such as `(text) => text` or `(_, data) => data.id`.
   * The selection and the scroll position then stay with their records.
   */
  set_row_key(key?: ItemKey<Data> | null): void {
    this.#items.keyOf = optionalFunction(key, 'A row key');
  }

  /** An item's string. */
  get_string(index?: Optional): string | undefined {
    return this.#items.stringAt((index ?? this.#selected) - 1);
  }

  /** As `get_string`, but with its colours and links if the item is styled text. */
  get_styled_string(index?: Optional): Text | undefined {
    return this.#items.texts[(index ?? this.#selected) - 1];
  }

  /** Changes an item's string. False if there is no such item. */
  set_string(str: Text, index?: Optional): boolean {
    index ??= this.#selected;
    if (!this.#has(index)) return false;
    this.#items.texts[index - 1] = itemText(str);
    this.#current.invalidate(index - 1);
    this.#items.onChange?.([]);
    return true;
  }

  /** The value that an item carries. */
  get_data(index?: Optional): Data | undefined {
    return this.#items.data[(index ?? this.#selected) - 1];
  }

  /** Changes the value that an item carries. False if there is no such item. */
  set_data(data: Data | undefined, index?: Optional): boolean {
    index ??= this.#selected;
    if (this.#has(index)) this.#items.data[index - 1] = data;
    return this.#has(index);
  }

  /** The first item after `from` that starts with `str`, or with `exact` equals it; 0 if there is none. */
  find(str: string, from?: Optional, exact?: Switch): number {
    const matches = (item: Text, row: number): boolean =>
      row >= (from ?? 0) && (exact ? String(item) === str : String(item).startsWith(str));
    return this.#items.texts.findIndex(matches) + 1;
  }

  /** Sorts the items by their code units. The selected item stays selected. */
  sort(descending?: Switch): void {
    this.#change(() => this.#items.sort(Boolean(descending)));
  }

  /** The index of the selected item, or 0. */
  get_cur_sel(): number {
    return this.#selected;
  }

  /** Selects an item (0 for none) and, unless told not to, scrolls to it. Gives whether that is a change. */
  set_cur_sel(index?: Optional, make_visible?: Switch): boolean {
    const changed = this.#current.place(indexUpTo(this.#items.count, index) - 1);
    if (make_visible !== false) this.ensure_visible();
    if (changed) this.notify('selection_change', this);
    return changed;
  }

  /** Scrolls an item into view. */
  ensure_visible(index?: Optional): void {
    index ??= this.#selected;
    this.#endFilling();
    if (this.#has(index)) this.#current.reveal(index - 1);
  }

  override get_scroll_size(): [width: number, height: number] {
    return [super.get_scroll_size()[0], this.#items.count];
  }

  override set_scroll_org(x?: Optional, y?: Optional): void {
    this.#endFilling();
    super.set_scroll_org(x, y);
  }

  /** Sets the width of its content, for a bar to scroll long items with. The height is always its items'. */
  override set_scroll_size(width?: Optional, _height?: Optional): void {
    super.set_scroll_size(width, this.#items.count);
  }

  /** Sets its colours, each of which may be the name of a theme colour. One that is left out stays. */
  set_colors(
    text?: Given,
    background?: Given,
    focus?: Given,
    selected_text?: Given,
    selected_back?: Given,
  ): void {
    // This throws for an invalid colour.
    for (const paint of [selected_text, selected_back]) if (paint != null) this.#host.color(paint);
    this.#host.set_traits({ color: text, bg_color: background, focus_bg_color: focus });
    this.#selectedFore = selected_text ?? this.#selectedFore;
    this.#selectedBack = selected_back ?? this.#selectedBack;
    super.invalidate();
  }

  /** Draws one item at row `index - 1`, with the pen already set. Override it for richer rows. */
  draw_item(gdi: GDI, index: number): void {
    gdi.write(rowText(this, this.#items.texts[index - 1] ?? '', index === this.#selected), 0, index - 1);
  }

  override on_arrange(): void {
    this.#endFilling();
    this.#current.resized();
  }

  /** Draws only the rows that come into view. With no selection the top row shows the focus, so all are drawn. */
  override on_scrolled(dx: number, dy: number): boolean {
    if (dx === 0) this.#host.repaint_scrolled(dy, this.#current.row >= 0);
    return dx === 0;
  }

  override on_describe(): Description {
    const value = this.count() === 0 ? this.get_banner() : this.get_string();
    return { role: 'listbox', name: this.get_text(), value, position: this.#current.position };
  }

  override draw(gdi: GDI, bounds: rect): void {
    const last = Math.min(this.#items.count, bounds.y + bounds.height);
    const current = this.#current.row;
    for (let row = bounds.y; row < last; row++) {
      if (row === current) {
        const colors = colorsOf(this.#items.texts[row] ?? '', this);
        paintCurrentRow(this, gdi, row, colors, this.#selectedFore, this.#selectedBack);
      } else plainPen(this, gdi);
      if (current < 0) underlineFocus(this, gdi, row);
      this.draw_item(gdi, row + 1);
    }
    plainPen(this, gdi);
    if (this.#items.count === 0) this[DRAW_EMPTY](gdi);
  }

  #clicked(double: boolean, activates: boolean): void {
    const index = this.#selected;
    this.notify(double ? 'list_double_click' : 'list_click', this);
    if (activates && this.#host.has_listener('item_activate')) this.notify('item_activate', this, index);
  }

  /** The movement keys select; with Ctrl they scroll. Enter is a click on the selected item. */
  override on_key(key: number, ctrl: boolean, alt: boolean, _shift: boolean): Handled {
    if (alt || ctrl) return !alt && scrollByKey(this, key);
    const row = this.#current.afterKey(key);
    if (row !== undefined) this.set_cur_sel(row + 1);
    else if (key === keys.KEY_ENTER && this.#selected > 0) {
      const last = this.#lastEnter;
      const time = Date.now();
      const double =
        last.index === this.#selected && time - last.time <= this.get_theme().double_click * 1000;
      this.#lastEnter = { index: double ? 0 : this.#selected, time };
      this.#clicked(double, true);
    } else return false;
    return true;
  }

  override on_char(char: string, _code: number): Handled {
    const row = this.#current.typeAhead.find(char, this.#current.row);
    if (row !== undefined) this.set_cur_sel(row + 1);
    return row !== undefined;
  }

  override on_left_click(x: number, y: number, count: number): Handled {
    void super.on_left_click(x, y, count);
    const row = this.#current.at(x, y);
    if (row === undefined) return true;
    this.set_cur_sel(row + 1);
    this.#clicked(count % 2 === 0, count % 2 === 0);
    return true;
  }

  /** Selects the item, and leaves the click to a context menu. */
  override on_right_click(x: number, y: number, _count: number): Handled {
    const row = this.#current.at(x, y);
    this.set_focus();
    if (row !== undefined) this.set_cur_sel(row + 1);
    return false;
  }

  /** A touch is a click. */
  on_touch(x: number, y: number): Handled {
    return this.on_left_click(x, y, 1);
  }
}
