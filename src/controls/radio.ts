import type { GDI } from '../render/gdi.js';
import { clamp, type rect } from '../render/rect.js';
import { keys } from '../terminal/keys.js';
import { wrap_size } from '../text/wrap.js';
import type { Handled } from '../window/handlers.js';
import { NODE } from '../window/node.js';
import { window, type Optional } from '../window/window.js';
import { rowAfterKey, TypeAhead } from './rows.js';

const MARK_WIDTH = 4;

/** A column of options of which one is chosen, by a click, the arrow keys or its first letters. It is one Tab stop. */
export class radioWindow extends window {
  declare readonly notifications: { selection_change: [radio: radioWindow] };
  readonly #labels: string[];
  readonly #typeAhead = new TypeAhead();
  #selected: number;

  /** It is as large as its labels. `selected` counts from 1; 0 is none. */
  constructor(
    parent: window,
    id?: Optional,
    x?: Optional,
    y?: Optional,
    labels: readonly string[] = [],
    selected?: Optional,
  ) {
    super(parent, id, x, y, wrap_size(labels)[0] + MARK_WIDTH, labels.length);
    const node = this[NODE];
    node.fore = node.back = undefined;
    this.#labels = labels.map(String);
    this.#selected = clamp(selected ?? 1, 0, labels.length);
    node.setCursor(1, Math.max(0, this.#selected - 1));
  }

  /** The index of the chosen option, from 1; 0 if there is none. */
  get_cur_sel(): number {
    return this.#selected;
  }

  /** The label of an option; by default the chosen one's. */
  get_string(index?: Optional): string | undefined {
    return this.#labels[(index ?? this.#selected) - 1];
  }

  /** Chooses an option. A change sends `selection_change`, and gives true. */
  set_cur_sel(index?: Optional): boolean {
    const wanted = clamp(Math.floor(index ?? 0) || 0, 0, this.#labels.length);
    if (wanted === this.#selected) return false;
    this.#selected = wanted;
    this[NODE].setCursor(1, Math.max(0, wanted - 1));
    this[NODE].invalidate();
    this.notify('selection_change', this);
    return true;
  }

  override draw(gdi: GDI, _bounds: rect): void {
    const node = this[NODE];
    this.#labels.forEach((label, row) => {
      const focused = node.hasFocus && row === node.cursor.y;
      gdi.set_colors(node.enabled ? node.foreColor : node.resolve('disabled_text'), node.backColor);
      gdi.set_style(focused ? { bold: true, highlight: 'focus' } : undefined);
      gdi.write(label, MARK_WIDTH, row);
      if (focused) gdi.set_colors(node.resolve('check_text'), node.resolve('check_focus'));
      gdi.write(row === this.#selected - 1 ? '(•)' : '( )', 0, row);
    });
  }

  override on_key(key: number, ctrl: boolean, alt: boolean, _shift: boolean): Handled {
    const vertical = key === keys.KEY_LEFT ? keys.KEY_UP : key === keys.KEY_RIGHT ? keys.KEY_DOWN : key;
    const row =
      key === keys.KEY_SPACE
        ? this[NODE].cursor.y
        : rowAfterKey(vertical, this.#selected - 1, this.#labels.length, this.height);
    if (row === undefined || ctrl || alt) return false;
    this.set_cur_sel(row + 1);
    return true;
  }

  override on_char(char: string, _code: number): Handled {
    const row = this.#typeAhead.find(
      char,
      this.#selected - 1,
      this.#labels.length,
      (at) => this.#labels[at] ?? '',
    );
    return row !== undefined && this.set_cur_sel(row + 1);
  }

  override on_left_click(x: number, y: number, count: number): Handled {
    void super.on_left_click(x, y, count);
    if (y < this.#labels.length) this.set_cur_sel(y + 1);
    return true;
  }
}
