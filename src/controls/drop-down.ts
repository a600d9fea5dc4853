import type { GDI } from '../render/gdi.js';
import type { rect } from '../render/rect.js';
import { ellipsizeText, type Text } from '../render/styled-text.js';
import { keys } from '../terminal/keys.js';
import { wrap_size } from '../text/wrap.js';
import type { Description } from '../window/description.js';
import type { Handled } from '../window/handlers.js';
import { get_host } from '../window/host.js';
import { idOf, startWith, type Options } from '../window/options.js';
import type { Optional, window } from '../window/window.js';
import { isPressKey } from './button.js';
import { choiceWindow, SHOWN_ITEM } from './choice.js';
import { labelPen } from './pens.js';
import { pickList } from './pick-list.js';

/** A space at each side, and the arrow with a space before it. */
const PADDING = 4;

/** Shows one item of a list, which a click, Enter, Space or Alt+Down opens. The arrow keys and typing choose too. */
export class dropDownWindow extends choiceWindow {
  declare readonly notifications: { selection_change: [drop_down: dropDownWindow] };
  #open: pickList | undefined;

  /** With no width it fits its items. `selected` is the first by default; 0 is none. */
  constructor(parent: window, options?: Options<dropDownWindow>);
  constructor(
    parent: window,
    id?: Optional,
    x?: Optional,
    y?: Optional,
    width?: Optional,
    items?: readonly Text[] | null,
    selected?: Optional,
  );
  constructor(
    parent: window,
    id?: Optional | Options<dropDownWindow>,
    x?: Optional,
    y?: Optional,
    width?: Optional,
    items?: readonly Text[] | null,
    selected?: Optional,
  ) {
    super(parent, [idOf(id), x, y], items, selected, (all) => ({
      width: width || wrap_size(all)[0] + PADDING,
      height: 1,
    }));
    get_host(this).set_traits({ color: 'input_text', bg_color: 'input_back', focus_bg_color: 'input_focus' });
    super.set_cursor_pos(1, 0);
    startWith(this, id);
  }

  override set_items(items: readonly Text[], selected?: Optional): void {
    this.#close();
    super.set_items(items, selected);
  }

  #close(): void {
    this.#open?.destroy_wnd();
  }

  #drop(): void {
    this.#close();
    if (this.count() === 0) return;
    const items = this.get_items().map((_, row) => this[SHOWN_ITEM](row + 1));
    const open = (this.#open = new pickList(this, items, (index) => {
      this.#close();
      this.set_cur_sel(index);
    }));
    const { list } = open;
    list.set_cur_sel(this.get_cur_sel() || 1);
    open.on_char = (char, code) =>
      list.on_char(char, code) || (char === ' ' && list.on_key(keys.KEY_ENTER, false, false, false));
    open.on_key = (key, ctrl, alt, shift) => {
      const closes = key === keys.KEY_ESCAPE || key === keys.KEY_TAB || (alt && key === keys.KEY_UP);
      if (closes) this.#close();
      return closes || list.on_key(key, ctrl, alt, shift);
    };
    get_host(open).add_cleanup(() => (this.#open = undefined));
    open.grab_keys();
  }

  override on_describe(): Description {
    const { value, position } = this.#open?.on_describe() ?? super.on_describe();
    return {
      role: 'combobox',
      name: this.get_text(),
      value,
      position,
      state: [this.#open ? 'expanded' : 'collapsed'],
    };
  }

  override draw(gdi: GDI, _bounds: rect): void {
    labelPen(this, gdi);
    gdi.write(' '.repeat(this.width), 0, 0);
    gdi.write(ellipsizeText(this[SHOWN_ITEM](this.get_cur_sel()), this.width - PADDING), 1, 0);
    gdi.write('▾', Math.max(0, this.width - 2), 0);
  }

  override on_key(key: number, ctrl: boolean, alt: boolean, shift: boolean): Handled {
    if (key === keys.KEY_SPACE && this.isTypingSpace()) return false;
    if (!isPressKey(key, ctrl, alt) && !(alt && key === keys.KEY_DOWN))
      return super.on_key(key, ctrl, alt, shift);
    this.#drop();
    return true;
  }

  override on_left_click(x: number, y: number, count: number): Handled {
    void super.on_left_click(x, y, count);
    this.#drop();
    return true;
  }

  /** A list that is open closes. */
  override on_blur(_focused?: window): Handled {
    this.#close();
    return false;
  }
}
