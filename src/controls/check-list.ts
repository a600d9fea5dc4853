import type { GDI } from '../render/gdi.js';
import { ellipsizeText } from '../render/styled-text.js';
import { keys } from '../terminal/keys.js';
import { wrap_size } from '../text/wrap.js';
import type { Description } from '../window/description.js';
import type { Measure } from '../window/geometry.js';
import type { Handled } from '../window/handlers.js';
import { get_host } from '../window/host.js';
import { startWith } from '../window/options.js';
import { HT_CLIENT } from '../window/constants.js';
import type { Optional, Switch, window } from '../window/window.js';
import { listOf } from './arguments.js';
import { ITEMS, listWindow, type ListOptions } from './list.js';
import { rowText } from './row-colors.js';

const BOX_WIDTH = 4;
/** With more items than this it scrolls, unless a layout has room to spare. */
const MAX_ROWS = 8;
/** Only so many items are measured for its width. */
const MEASURED = 200;

/** A list of which any items can be checked, by Space or a click. Ctrl+A checks all, or none if all are checked. */
export class checkListWindow<Data = unknown> extends listWindow<Data> {
  declare readonly notifications: listWindow<Data>['notifications'] & {
    /** Which items are checked has changed. */
    check_change: [list: checkListWindow<Data>];
    /** Checked items have been removed. These are their keys or, without `set_row_key`, their strings. */
    marks_lost: [list: checkListWindow<Data>, keys: unknown[]];
  };
  readonly #host = get_host<checkListWindow<Data>['notifications']>(this);

  /** It is as large as its items, up to eight rows. */
  constructor(parent: window, options?: ListOptions<checkListWindow<Data>, Data>) {
    super(parent);
    this[ITEMS].onChange = (lostChecks) => {
      this.remeasure();
      if (lostChecks.length === 0) return;
      this.#host.emit('marks_lost', this, lostChecks);
      this.#checksChanged();
    };
    startWith(this, options ?? {});
  }

  /** The indexes of the checked items, in order. */
  get_checked(): number[] {
    return [...this[ITEMS].checked].map((row) => row + 1).sort((a, b) => a - b);
  }

  /** Checks the items with these indexes, and no others. A change sends `check_change`. */
  set_checked(indexes: readonly number[]): void {
    const items = this[ITEMS];
    const rows = new Set(
      listOf(indexes, 'The indexes').flatMap((index) => (this.#has(index) ? [index - 1] : [])),
    );
    if (rows.size === items.checked.size && [...rows].every((row) => items.checked.has(row))) return;
    items.checked = rows;
    this.#checksChanged();
  }

  /** Whether an item is checked; by default the selected one. */
  is_checked(index?: Optional): boolean {
    return this[ITEMS].checked.has((index ?? this.get_cur_sel()) - 1);
  }

  /** Checks one item, or with `false` clears it. A change sends `check_change`. */
  check(index: number, on?: Switch): void {
    const { checked } = this[ITEMS];
    if (!this.#has(index) || this.is_checked(index) === (on !== false)) return;
    if (on === false) checked.delete(index - 1);
    else checked.add(index - 1);
    this.#checksChanged();
  }

  #has(index: number): boolean {
    return Number.isInteger(index) && index >= 1 && index <= this.count();
  }

  #checksChanged(): void {
    this.invalidate();
    this.#host.emit('check_change', this);
  }

  override on_measure(): Measure {
    const scrolls = this.count() > MAX_ROWS;
    const [widest] = wrap_size(
      this.count() > 0 ? this[ITEMS].texts.slice(0, MEASURED).map(String) : [this.get_banner()],
    );
    return {
      width: BOX_WIDTH + widest + (scrolls ? 2 : 1),
      height: Math.max(1, Math.min(MAX_ROWS, this.count())),
      grows: scrolls ? 'height' : 'none',
    };
  }

  override on_describe(): Description {
    return {
      ...super.on_describe(),
      state: this.is_checked() ? ['multiselectable', 'checked'] : ['multiselectable'],
    };
  }

  override draw_item(gdi: GDI, index: number): void {
    const text = rowText(this, this.get_styled_string(index) ?? '', index === this.get_cur_sel());
    gdi.write(this.is_checked(index) ? '[x]' : '[ ]', 0, index - 1);
    gdi.write(ellipsizeText(text, this.get_client_size()[0] - BOX_WIDTH), BOX_WIDTH, index - 1);
  }

  /** The first item in view is selected if none is, so that Space has something to check. */
  override on_focus(blurred?: window): Handled {
    if (this.get_cur_sel() === 0) this.set_cur_sel(this.get_scroll_org()[1] + 1);
    return super.on_focus(blurred);
  }

  /** Enter is left to a form or a dialog, unless someone listens for `item_activate`. */
  override on_key(key: number, ctrl: boolean, alt: boolean, shift: boolean): Handled {
    if (key === keys.KEY_SPACE && !ctrl && !alt) {
      this.set_cur_sel(this.get_cur_sel() || 1);
      this.check(this.get_cur_sel(), !this.is_checked());
    } else if (key === keys.KEY_A && ctrl && !alt) {
      const areAllChecked = this[ITEMS].checked.size === this.count();
      this.set_checked(areAllChecked ? [] : this[ITEMS].texts.map((_, row) => row + 1));
    } else if (key === keys.KEY_ENTER && !this.#host.has_listener('item_activate')) return false;
    else return super.on_key(key, ctrl, alt, shift);
    return true;
  }

  /** Space checks an item. Like Tab, it ends the word that is being typed to find one. */
  override on_char(char: string, code: number): Handled {
    return super.on_char(char === ' ' ? '\t' : char, code);
  }

  override on_left_click(x: number, y: number, count: number): Handled {
    const index = this.hit_test(x, y) === HT_CLIENT ? this.wnd_to_scroll(x, y)[1] + 1 : 0;
    this.check(index, !this.is_checked(index));
    return super.on_left_click(x, y, count);
  }
}
