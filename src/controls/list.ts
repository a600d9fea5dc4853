import type { GDI } from '../render/gdi.js';
import type { rect } from '../render/rect.js';
import { keys } from '../terminal/keys.js';
import type { Description } from '../window/description.js';
import type { Handled } from '../window/handlers.js';
import { get_host } from '../window/host.js';
import { idOf, startWith, type Options } from '../window/options.js';
import type { Paint } from '../window/theme.js';
import type { Optional, Switch, window } from '../window/window.js';
import { indexUpTo, stringsOf } from './arguments.js';
import { CurrentRow } from './current-row.js';
import { paneWindow } from './pane.js';
import { paintSelection, plainPen, underlineFocus } from './pens.js';
import { scrollByKey } from './row-keys.js';

type Given = Paint | null;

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
  #strings: string[] = [];
  /** It ends at the last item that carries a value, as most long lists carry none. */
  #data: (Data | undefined)[] = [];
  #selectedFore: Paint | undefined;
  #selectedBack: Paint | undefined;
  #lastEnter = { index: 0, time: 0 };
  readonly #current = new CurrentRow(this, {
    count: () => this.#strings.length,
    textOf: (row) => this.#strings[row] ?? '',
  });

  /** It starts empty. With no width or height, it takes what a layout has to spare. */
  constructor(parent: window, options?: Options<listWindow<Data>>);
  constructor(parent: window, id?: Optional, x?: Optional, y?: Optional, width?: Optional, height?: Optional);
  constructor(
    parent: window,
    id?: Optional | Options<listWindow<Data>>,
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
    return this.#strings.length;
  }

  #has(index: number): boolean {
    return Number.isInteger(index) && index >= 1 && index <= this.#strings.length;
  }

  #contentChanged(): void {
    this.invalidate();
    super.set_scroll_size(undefined, this.#strings.length);
  }

  /** The selected item has a new index, or is another item. */
  #selectionMoved(index: number): void {
    this.#current.place(index - 1);
    this.notify('selection_change', this);
  }

  /** Inserts an item; at the end if the index is left out or out of range. */
  add_string(str: string, data?: Data, index?: Optional): void {
    const inserts = index != null && this.#has(index);
    if (inserts) {
      this.#strings.splice(index - 1, 0, String(str));
      if (index <= this.#data.length) this.#data.splice(index - 1, 0, undefined);
    } else this.#strings.push(String(str));
    if (data !== undefined) this.#data[(inserts ? index : this.#strings.length) - 1] = data;
    this.#contentChanged();
    if (inserts && index <= this.#selected) this.#selectionMoved(this.#selected + 1);
  }

  /** Removes an item. If it was selected, the next one is. False if there is no such item. */
  remove_string(index: number): boolean {
    if (!this.#has(index)) return false;
    this.#strings.splice(index - 1, 1);
    this.#data.splice(index - 1, 1);
    this.#contentChanged();
    if (index < this.#selected) this.#selectionMoved(this.#selected - 1);
    else if (index === this.#selected) this.#selectionMoved(Math.min(index, this.#strings.length));
    return true;
  }

  /** Removes all items. */
  reset_content(): void {
    this.#replace([]);
  }

  /** Replaces all items with these strings, of which none is selected. */
  set_items(items: readonly string[]): void {
    this.#replace(stringsOf(items, 'The items'));
  }

  #replace(strings: string[]): void {
    this.#strings = strings;
    this.#data = [];
    this.#contentChanged();
    this.set_scroll_org(0, 0);
    if (this.#selected !== 0) this.#selectionMoved(0);
  }

  /** An item's string. */
  get_string(index?: Optional): string | undefined {
    return this.#strings[(index ?? this.#selected) - 1];
  }

  /** Changes an item's string. False if there is no such item. */
  set_string(str: string, index?: Optional): boolean {
    index ??= this.#selected;
    if (!this.#has(index)) return false;
    this.#strings[index - 1] = String(str);
    this.#current.invalidate(index - 1);
    return true;
  }

  /** The value that an item carries. */
  get_data(index?: Optional): Data | undefined {
    return this.#data[(index ?? this.#selected) - 1];
  }

  /** Changes the value that an item carries. False if there is no such item. */
  set_data(data: Data | undefined, index?: Optional): boolean {
    index ??= this.#selected;
    if (this.#has(index)) this.#data[index - 1] = data;
    return this.#has(index);
  }

  /** The first item after `from` that starts with `str`, or with `exact` equals it; 0 if there is none. */
  find(str: string, from?: Optional, exact?: Switch): number {
    const matches = (item: string, row: number): boolean =>
      row >= (from ?? 0) && (exact ? item === str : item.startsWith(str));
    return this.#strings.findIndex(matches) + 1;
  }

  /** Sorts the items by their code units. The selected item stays selected. */
  sort(descending?: Switch): void {
    const items = this.#strings.map((text, row) => ({ text, data: this.#data[row], index: row + 1 }));
    items.sort((a, b) => (a.text === b.text ? 0 : a.text < b.text !== Boolean(descending) ? -1 : 1));
    this.#strings = items.map((item) => item.text);
    if (this.#data.length > 0) this.#data = items.map((item) => item.data);
    this.#contentChanged();
    const selected = items.findIndex((item) => item.index === this.#selected) + 1;
    if (selected !== this.#selected) this.#selectionMoved(selected);
  }

  /** The index of the selected item, or 0. */
  get_cur_sel(): number {
    return this.#selected;
  }

  /** Selects an item (0 for none) and, unless told not to, scrolls to it. Gives whether that is a change. */
  set_cur_sel(index?: Optional, make_visible?: Switch): boolean {
    const changed = this.#current.place(indexUpTo(this.#strings.length, index) - 1);
    if (make_visible !== false) this.ensure_visible();
    if (changed) this.notify('selection_change', this);
    return changed;
  }

  /** Scrolls an item into view. */
  ensure_visible(index?: Optional): void {
    index ??= this.#selected;
    if (this.#has(index)) this.#current.reveal(index - 1);
  }

  /** Sets the width of its content, for a bar to scroll long items with. The height is always its items'. */
  override set_scroll_size(width?: Optional, _height?: Optional): void {
    super.set_scroll_size(width, this.#strings.length);
  }

  /** Sets its colours, each of which may be the name of a theme colour. One that is left out stays. */
  set_colors(
    text?: Given,
    background?: Given,
    focus?: Given,
    selected_text?: Given,
    selected_back?: Given,
  ): void {
    // This throws for a colour that is none.
    for (const paint of [selected_text, selected_back]) if (paint != null) this.#host.color(paint);
    this.#host.set_traits({ color: text, bg_color: background, focus_bg_color: focus });
    this.#selectedFore = selected_text ?? this.#selectedFore;
    this.#selectedBack = selected_back ?? this.#selectedBack;
    super.invalidate();
  }

  /** Draws one item at row `index - 1`, with the pen already set. Override it for richer rows. */
  draw_item(gdi: GDI, index: number): void {
    gdi.write(this.#strings[index - 1] ?? '', 0, index - 1);
  }

  override on_arrange(): void {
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
    const last = Math.min(this.#strings.length, bounds.y + bounds.height);
    const current = this.#current.row;
    for (let row = bounds.y; row < last; row++) {
      if (row === current) paintSelection(this, gdi, row, this.#selectedFore, this.#selectedBack);
      else plainPen(this, gdi);
      if (current < 0) underlineFocus(this, gdi, row);
      this.draw_item(gdi, row + 1);
    }
    plainPen(this, gdi);
    if (this.#strings.length === 0) this.drawEmpty(gdi);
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
