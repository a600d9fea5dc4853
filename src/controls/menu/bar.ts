import type { GDI } from '../../render/gdi.js';
import { rect } from '../../render/rect.js';
import type { Chord } from '../../terminal/keys.js';
import { textWidth } from '../../text/width.js';
import type { Handled } from '../../window/handlers.js';
import type { Description } from '../../window/description.js';
import type { Measure } from '../../window/geometry.js';
import { get_host } from '../../window/host.js';
import { idOf, startWith, type Options } from '../../window/options.js';
import { window, type Optional } from '../../window/window.js';
import { listOf, wrong } from '../arguments.js';
import { hasFewColors } from '../pens.js';
import { sideways } from '../row-keys.js';
import { checkItems, evaluate, isPickedBy, paintLabel, parseLabel, type Label, type Menu } from './items.js';
import { menuPopup } from './popup.js';

interface Title {
  menu: Menu;
  label: Label;
  x: number;
  width: number;
}

function titlesOf(menus: readonly Menu[] | null | undefined): Title[] {
  let x = 0;
  return listOf(menus, 'The menus').map((menu) => {
    if (typeof menu?.title !== 'string' || !menu.items)
      throw wrong('A menu', 'an object with a title and items', menu);
    checkItems(menu.items);
    const label = parseLabel(menu.title);
    const width = textWidth(label.text) + 2;
    x += width;
    return { menu, label, x: x - width, width };
  });
}

const isEnabled = (title: Title | undefined): boolean =>
  title !== undefined && evaluate(title.menu.enabled, true);

/** A row of menus. A click, F10, or Alt with a marked letter opens one, wherever the focus is. */
export class menuBarWindow extends window {
  readonly #host = get_host(this);
  #titles: Title[];
  #open: { index: number; popup: menuPopup } | undefined;

  /** With no width it is as wide as its frame, and stays so. */
  constructor(parent: window, options?: Options<menuBarWindow>);
  constructor(
    parent: window,
    id?: Optional,
    x?: Optional,
    y?: Optional,
    width?: Optional,
    menus?: readonly Menu[] | null,
  );
  constructor(
    parent: window,
    id?: Optional | Options<menuBarWindow>,
    x?: Optional,
    y?: Optional,
    width?: Optional,
    menus?: readonly Menu[] | null,
  ) {
    const titles = titlesOf(menus);
    super(parent, idOf(id), x, y, width || parent?.width, 1);
    super.set_want_focus(false);
    this.#titles = titles;
    this.#host.set_traits({ color: 'bar_text', bg_color: 'bar_back', fills_width: !width });
    this.#host.serve_as_menu_bar({ open: () => this.#step(-1, 1), take_key: (key) => this.#takeLetter(key) });
    startWith(this, id);
  }

  /** Replaces its menus. */
  set_menus(menus: readonly Menu[]): void {
    this.#open?.popup.destroy_wnd();
    this.#titles = titlesOf(menus);
    super.invalidate();
    super.remeasure();
  }

  override on_measure(): Measure {
    return { width: this.#titles.reduce((sum, title) => sum + title.width, 0), height: 1 };
  }

  override on_describe(): Description {
    return { role: 'menubar', value: this.#titles.map(({ label }) => label.text).join(', ') };
  }

  /** Opens the next enabled menu after an index, round the end. */
  #step(from: number, step: number): void {
    const count = this.#titles.length;
    const order = this.#titles.map((_, at) => (from + step * (at + 1) + count) % count);
    this.#show(order.find((index) => isEnabled(this.#titles[index])) ?? -1);
  }

  /** How far the titles are moved to the left: on a narrow screen, as far as shows the open one. */
  #shiftFor(index: number | undefined): number {
    const title = this.#titles[index ?? -1];
    return title ? Math.max(0, Math.min(title.x, title.x + title.width - this.width)) : 0;
  }

  #takeLetter({ key, ctrl, alt }: Chord): boolean {
    const index = this.#titles.findIndex(({ label }) => isPickedBy(label, String.fromCharCode(key)));
    if (!alt || ctrl || index < 0) return false;
    this.#show(index);
    return true;
  }

  #indexAt(x: number): number {
    x += this.#shiftFor(this.#open?.index);
    return this.#titles.findIndex((title) => x >= title.x && x < title.x + title.width);
  }

  #show(index: number): void {
    const title = this.#titles[index];
    if (!title || !isEnabled(title) || this.#open?.index === index) return;
    this.#open?.popup.destroy_wnd();
    const [left, top] = this.wnd_to_screen(title.x - this.#shiftFor(index), 0);
    const popup = new menuPopup(this, title.menu.items, new rect(left, top, title.width, 1), {
      key: (chord) => {
        if (sideways(chord.key) === 0) this.#takeLetter(chord);
        else this.#step(index, sideways(chord.key));
      },
      closed: () => {
        this.#open = undefined;
        this.invalidate();
      },
    });
    popup.set_text(title.label.text);
    get_host(popup).watch_input(({ type, x, y }, under) => {
      if (type === 'move' && under === this) this.#show(this.#indexAt(this.screen_to_wnd(x, y)[0]));
    });
    this.#open = { index, popup };
    this.invalidate();
  }

  override draw(gdi: GDI, _bounds: rect): void {
    const color = this.get_colors();
    const [fore, back] = gdi.get_colors();
    const shift = this.#shiftFor(this.#open?.index);
    this.#titles.forEach((title, index) => {
      const { label, width } = title;
      const x = title.x - shift;
      const open = index === this.#open?.index;
      if (this.#host.looks_disabled || !isEnabled(title)) {
        gdi.set_colors(color.disabled_text, back);
        gdi.set_style({ dim: hasFewColors(this) });
        return gdi.write(label.text, x + 1, 0);
      }
      gdi.set_colors(open ? color.menu_selected_text : fore, open ? color.menu_selected_back : back);
      gdi.set_style({ highlight: open ? 'selection' : undefined });
      gdi.clear(x, 0, width, 1);
      paintLabel(gdi, label, x + 1, 0, open);
    });
  }

  /** With the button held, the pointer walks through the menus. */
  override on_left_drag(x: number, y: number): Handled {
    if (this.#open && y === 0) this.#show(this.#indexAt(x));
    else this.#open?.popup.follow(...this.wnd_to_screen(x, y), false);
    return true;
  }

  /** Letting go over an item chooses it. */
  override on_left_up(x: number, y: number): Handled {
    if (y !== 0) this.#open?.popup.follow(...this.wnd_to_screen(x, y), true);
    return true;
  }

  override on_left_click(x: number, _y: number, _count: number): Handled {
    const index = this.#indexAt(x);
    if (index < 0 || index === this.#open?.index) this.#open?.popup.destroy_wnd();
    else this.#show(index);
    return true;
  }
}
