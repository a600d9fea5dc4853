import type { Color } from '../render/color.js';
import type { GDI } from '../render/gdi.js';
import { clamp, type rect } from '../render/rect.js';
import { keys } from '../terminal/keys.js';
import { HT_CLIENT } from '../window/constants.js';
import type { Handled } from '../window/handlers.js';
import { NODE, repaint, type Paint } from '../window/node.js';
import type { Optional, Switch } from '../window/window.js';
import { paneWindow } from './pane.js';
import { invalidateRow, paintSelection, resetPen, rowAfterKey, scrollByKey, TypeAhead } from './rows.js';

type Given = Color | null;

/**
 * A list of strings, one of which may be selected; each may carry a value. Indexes count from 1, and
 * one that is left out means the selected item. Typing the start of an item selects it.
 */
export class listWindow<Data = unknown> extends paneWindow {
  declare readonly notifications: {
    selection_change: [list: listWindow<Data>];
    list_click: [list: listWindow<Data>];
    list_double_click: [list: listWindow<Data>];
  };
  #strings: string[] = [];
  /** No longer than it must be: most long lists carry no data. */
  #data: (Data | undefined)[] = [];
  #selected = 0;
  #selectedFore: Paint | undefined;
  #selectedBack: Paint | undefined;
  #lastEnter = { index: 0, time: 0 };
  readonly #typeAhead = new TypeAhead();

  /** How many items it has. */
  count(): number {
    return this.#strings.length;
  }

  #has(index: number): boolean {
    return Number.isInteger(index) && index >= 1 && index <= this.#strings.length;
  }

  #contentChanged(): void {
    const node = this[NODE];
    node.invalidate();
    node.scroll.setContentSize(node.scroll.contentWidth, this.#strings.length);
  }

  #select(index: number): void {
    const node = this[NODE];
    invalidateRow(node, this.#selected - 1);
    invalidateRow(node, index - 1);
    this.#selected = index;
    node.setCursor(0, Math.max(0, index - 1));
  }

  /** The selected item has a new index, or is another item. */
  #selectionMoved(index: number): void {
    this.#select(index);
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
    this.#strings = [];
    this.#data = [];
    this.#contentChanged();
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
    invalidateRow(this[NODE], index - 1);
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
    const wanted = clamp(Math.floor(index ?? 0) || 0, 0, this.#strings.length);
    const changed = wanted !== this.#selected;
    this.#select(wanted);
    if (make_visible !== false) this.ensure_visible();
    if (changed) this.notify('selection_change', this);
    return changed;
  }

  /** Scrolls an item into view. */
  ensure_visible(index?: Optional): void {
    const { scroll } = this[NODE];
    index ??= this.#selected;
    if (this.#has(index) && scroll.clientHeight > 0) scroll.reveal(scroll.x, index - 1);
  }

  /** Sets its colours. One that is left out stays. */
  set_colors(
    text?: Given,
    background?: Given,
    focus?: Given,
    selected_text?: Given,
    selected_back?: Given,
  ): void {
    const node = this[NODE];
    node.fore = repaint(node.fore, text);
    node.back = repaint(node.back, background);
    node.focusBack = repaint(node.focusBack, focus);
    this.#selectedFore = repaint(this.#selectedFore, selected_text);
    this.#selectedBack = repaint(this.#selectedBack, selected_back);
    node.invalidate();
  }

  /** @internal For lists that follow other colours of the theme. */
  setSelectionPaints(fore: Paint, back: Paint): void {
    this.#selectedFore = fore;
    this.#selectedBack = back;
  }

  /** Draws one item at row `index - 1`, with the pen already set. Override it for richer rows. */
  draw_item(gdi: GDI, index: number): void {
    gdi.write(this.#strings[index - 1] ?? '', 0, index - 1);
  }

  override draw(gdi: GDI, bounds: rect): void {
    const node = this[NODE];
    const last = Math.min(this.#strings.length, bounds.y + bounds.height);
    const [fore, back] = [node.enabled ? node.foreColor : node.resolve('disabled_text'), node.backColor];
    for (let row = bounds.y; row < last; row++) {
      const selected = row === this.#selected - 1;
      if (selected) paintSelection(node, gdi, row, this.#selectedFore, this.#selectedBack);
      else gdi.set_colors(fore, back);
      this.draw_item(gdi, row + 1);
      if (selected) resetPen(node, gdi);
    }
    // With no selection to mark, the focus would not show without colours.
    if (this.#selected === 0 && node.hasFocus && node.stage.display.can.colors <= 16) {
      gdi.set_style({ highlight: 'focus' });
      gdi.clear(0, 0, node.width, 1);
      if (this.#has(1)) this.draw_item(gdi, 1);
    }
  }

  /** The movement keys select; with Ctrl they scroll. Enter is a click on the selected item. */
  override on_key(key: number, ctrl: boolean, alt: boolean, _shift: boolean): Handled {
    const node = this[NODE];
    if (alt) return false;
    if (ctrl) return scrollByKey(node, key);
    const row = rowAfterKey(key, this.#selected - 1, this.#strings.length, node.scroll.clientHeight);
    if (row === undefined && (key !== keys.KEY_ENTER || this.#selected === 0)) return false;
    this.#typeAhead.reset();
    if (row !== undefined) this.set_cur_sel(row + 1);
    else {
      const [last, time] = [this.#lastEnter, Date.now()];
      const double =
        last.index === this.#selected && time - last.time <= node.stage.theme.double_click * 1000;
      this.#lastEnter = { index: double ? 0 : this.#selected, time };
      this.notify(double ? 'list_double_click' : 'list_click', this);
    }
    return true;
  }

  override on_char(char: string, _code: number): Handled {
    const row = this.#typeAhead.find(
      char,
      this.#selected - 1,
      this.#strings.length,
      (at) => this.#strings[at] ?? '',
    );
    if (row !== undefined) this.set_cur_sel(row + 1);
    return row !== undefined;
  }

  override on_left_click(x: number, y: number, count: number): Handled {
    const index = y + this[NODE].scroll.y + 1;
    if (super.on_left_click(x, y, count) || this.hit_test(x, y) !== HT_CLIENT || !this.#has(index))
      return true;
    this.set_cur_sel(index);
    this.notify(count % 2 === 0 ? 'list_double_click' : 'list_click', this);
    return true;
  }

  /** A touch is a click. */
  on_touch(x: number, y: number): Handled {
    return this.on_left_click(x, y, 1);
  }
}
