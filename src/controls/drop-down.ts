import type { GDI } from '../render/gdi.js';
import { clamp, type rect } from '../render/rect.js';
import { keys } from '../terminal/keys.js';
import { ellipsize } from '../text/width.js';
import { wrap_size } from '../text/wrap.js';
import type { Handled } from '../window/handlers.js';
import { NODE } from '../window/node.js';
import { window, type Optional } from '../window/window.js';
import { isPressKey } from './button.js';
import { pickList } from './pick-list.js';
import { rowAfterKey, TypeAhead } from './rows.js';

/** Shows one item of a list, which a click, Enter, Space or Alt+Down opens. The arrow keys and typing choose too. */
export class dropDownWindow extends window {
  declare readonly notifications: { selection_change: [drop_down: dropDownWindow] };
  #items: string[];
  #selected: number;
  #open: pickList | undefined;
  readonly #typeAhead = new TypeAhead();

  /** With no width it fits its items. `selected` counts from 1; 0 is none. */
  constructor(
    parent: window,
    id?: Optional,
    x?: Optional,
    y?: Optional,
    width?: Optional,
    items: readonly string[] = [],
    selected?: Optional,
  ) {
    super(parent, id, x, y, width || wrap_size(items)[0] + 4, 1);
    const node = this[NODE];
    node.fore = 'input_text';
    node.back = 'input_back';
    node.focusBack = 'input_focus';
    node.onDestroy(() => this.#open?.destroy_wnd());
    this.#items = items.map(String);
    this.#selected = clamp(selected ?? 1, 0, items.length);
  }

  /** Replaces the items, and chooses one: by default the first. It sends nothing. */
  set_items(items: readonly string[], selected?: Optional): void {
    this.#open?.destroy_wnd();
    this.#items = items.map(String);
    this.#selected = clamp(selected ?? 1, 0, items.length);
    this[NODE].invalidate();
  }

  /** How many items it has. */
  count(): number {
    return this.#items.length;
  }

  /** An item's string; by default the chosen one's. */
  get_string(index?: Optional): string | undefined {
    return this.#items[(index ?? this.#selected) - 1];
  }

  /** The index of the chosen item, from 1; 0 if there is none. */
  get_cur_sel(): number {
    return this.#selected;
  }

  /** Chooses an item. A change sends `selection_change`, and gives true. */
  set_cur_sel(index?: Optional): boolean {
    const wanted = clamp(Math.floor(index ?? 0) || 0, 0, this.#items.length);
    if (wanted === this.#selected) return false;
    this.#selected = wanted;
    this[NODE].invalidate();
    this.notify('selection_change', this);
    return true;
  }

  #drop(): void {
    const node = this[NODE];
    if (this.#items.length === 0) return;
    const open = (this.#open = new pickList(node, this.#items, (index) => {
      open.destroy_wnd();
      this.set_cur_sel(index);
    }));
    const { list } = open;
    const followSelection = (): void =>
      open.set_cursor_pos(1, list.get_cur_sel() - 1 - list.get_scroll_org()[1]);
    list.on('selection_change', followSelection);
    list.set_cur_sel(this.#selected || 1);
    open.on_char = (char, code) => list.on_char(char, code);
    open.on_key = (key, ctrl, alt, shift) => {
      if (key !== keys.KEY_ESCAPE && key !== keys.KEY_TAB) return list.on_key(key, ctrl, alt, shift);
      open.destroy_wnd();
      return true;
    };
    node.stage.keyboard.grab(open[NODE], () => open.destroy_wnd());
  }

  override draw(gdi: GDI, _bounds: rect): void {
    const node = this[NODE];
    if (!node.enabled) gdi.set_colors(node.resolve('disabled_text'));
    if (node.hasFocus) gdi.set_style({ bold: true, highlight: 'focus' });
    gdi.clear(0, 0, node.width, 1);
    gdi.write(ellipsize(this.get_string() ?? '', node.width - 3), 1, 0);
    gdi.write('▾', node.width - 2, 0);
  }

  override on_key(key: number, ctrl: boolean, alt: boolean, _shift: boolean): Handled {
    if (key === keys.KEY_SPACE && this.#typeAhead.isTyping) return false;
    if (isPressKey(key, ctrl, alt) || (alt && key === keys.KEY_DOWN)) {
      this.#drop();
      return true;
    }
    const row = ctrl || alt ? undefined : rowAfterKey(key, this.#selected - 1, this.#items.length, 10);
    if (row !== undefined) this.set_cur_sel(row + 1);
    return row !== undefined;
  }

  override on_char(char: string, _code: number): Handled {
    const row = this.#typeAhead.find(
      char,
      this.#selected - 1,
      this.#items.length,
      (at) => this.#items[at] ?? '',
    );
    return row !== undefined && this.set_cur_sel(row + 1);
  }

  override on_left_click(x: number, y: number, count: number): Handled {
    void super.on_left_click(x, y, count);
    this.#drop();
    return true;
  }
}
