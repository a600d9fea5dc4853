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
import { choiceWindow, SHOWN_ITEM } from './choice.js';
import { labelPen, plainPen } from './pens.js';
import { asVertical } from './row-keys.js';

const MARK_WIDTH = 4;

/** A column of options of which one is chosen, by a click, the arrow keys or its first letters. It is one Tab stop. */
export class radioWindow extends choiceWindow {
  declare readonly notifications: { selection_change: [radio: radioWindow] };
  readonly #host = get_host(this);

  /** It is as large as its items. `selected` is the first by default; 0 is none. */
  constructor(parent: window, options?: Options<radioWindow>);
  constructor(
    parent: window,
    id?: Optional,
    x?: Optional,
    y?: Optional,
    items?: readonly Text[] | null,
    selected?: Optional,
  );
  constructor(
    parent: window,
    id?: Optional | Options<radioWindow>,
    x?: Optional,
    y?: Optional,
    items?: readonly Text[] | null,
    selected?: Optional,
  ) {
    super(parent, [idOf(id), x, y], items, selected, (all) => ({
      width: wrap_size(all)[0] + MARK_WIDTH,
      height: all.length,
    }));
    this.#host.set_traits({ color: 'parent', bg_color: 'parent' });
    startWith(this, id);
  }

  /** The first option in view: where a layout has cut it short, the chosen one still shows. */
  get #top(): number {
    return Math.max(0, this.get_cur_sel() - this.height);
  }

  override on_describe(): Description {
    return { ...super.on_describe(), role: 'radiogroup' };
  }

  override draw(gdi: GDI, _bounds: rect): void {
    const current = Math.max(1, this.get_cur_sel());
    for (let y = 0, index = this.#top + 1; y < this.height && index <= this.count(); y++, index++) {
      if (index === current) labelPen(this, gdi);
      else plainPen(this, gdi);
      gdi.write(ellipsizeText(this[SHOWN_ITEM](index), this.width - MARK_WIDTH), MARK_WIDTH, y);
      if (index === current && this.#host.has_focus)
        gdi.set_colors(this.#host.color('check_text'), this.#host.color('check_focus'));
      gdi.write(index === this.get_cur_sel() ? '(•)' : '( )', 0, y);
    }
    this.set_cursor_pos(1, current - 1 - this.#top);
  }

  override on_key(key: number, ctrl: boolean, alt: boolean, shift: boolean): Handled {
    if (key !== keys.KEY_SPACE || ctrl || alt) return super.on_key(asVertical(key), ctrl, alt, shift);
    this.set_cur_sel(this.get_cur_sel() || 1);
    return true;
  }

  override on_left_click(x: number, y: number, count: number): Handled {
    void super.on_left_click(x, y, count);
    if (y + this.#top < this.count()) this.set_cur_sel(y + this.#top + 1);
    return true;
  }
}
