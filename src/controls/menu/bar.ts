import type { GDI } from '../../render/gdi.js';
import { rect } from '../../render/rect.js';
import type { Chord } from '../../terminal/keys.js';
import { textWidth } from '../../text/width.js';
import { evaluate } from '../../window/commands.js';
import type { Handled } from '../../window/handlers.js';
import { NODE, type WindowNode } from '../../window/node.js';
import { window, type Optional } from '../../window/window.js';
import { listOf, wrong } from '../arguments.js';
import { hasFewColors, looksDisabled } from '../pen.js';
import { sideways } from '../row-keys.js';
import { checkItems, isPickedBy, paintLabel, parseLabel, type Label, type Menu } from './items.js';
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
  #titles: Title[];
  #open: { index: number; popup: menuPopup } | undefined;

  /** With no width it is as wide as its frame, and stays so. */
  constructor(
    parent: window,
    id?: Optional,
    x?: Optional,
    y?: Optional,
    width?: Optional,
    menus?: readonly Menu[] | null,
  ) {
    const titles = titlesOf(menus);
    super(parent, id, x, y, width || parent?.width, 1);
    const node = this[NODE];
    node.fore = 'bar_text';
    node.back = 'bar_back';
    node.wantFocus = false;
    node.stretches = !width;
    node.measure = () => ({ width: this.#titles.reduce((sum, title) => sum + title.width, 0), height: 1 });
    this.#titles = titles;
    const frame = node.nearestFrame;
    const bar = { open: () => this.#step(-1, 1), takeKey: (chord: Chord) => this.#takeLetter(chord), node };
    if (frame) frame.menuBar = bar;
    node.onDestroy(() => {
      this.#open?.popup.destroy_wnd();
      if (frame?.menuBar === bar) frame.menuBar = undefined;
    });
  }

  /** Replaces its menus. */
  set_menus(menus: readonly Menu[]): void {
    this.#open?.popup.destroy_wnd();
    this.#titles = titlesOf(menus);
    this[NODE].invalidate();
    this[NODE].remeasure();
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
    const node = this[NODE];
    const { keyboard, pointer } = node.stage;
    const title = this.#titles[index];
    if (!title || !isEnabled(title) || this.#open?.index === index) return;
    keyboard.dismissGrabs();
    const hover = (under: WindowNode | undefined, x: number): void => {
      if (under === node) void node.call(() => this.#show(this.#indexAt(x - node.screenX)));
    };
    const popup = new menuPopup(
      node,
      title.menu.items,
      new rect(node.screenX + title.x - this.#shiftFor(index), node.screenY, title.width, 1),
      {
        key: (chord) => {
          if (sideways(chord.key) === 0) this.#takeLetter(chord);
          else this.#step(index, sideways(chord.key));
        },
        closed: () => {
          this.#open = undefined;
          keyboard.companion = undefined;
          pointer.hoverWatchers.delete(hover);
          node.invalidate();
        },
      },
    );
    this.#open = { index, popup };
    keyboard.companion = node;
    pointer.hoverWatchers.add(hover);
    node.invalidate();
  }

  override draw(gdi: GDI, _bounds: rect): void {
    const color = this.get_colors();
    const [fore, back] = gdi.get_colors();
    const shift = this.#shiftFor(this.#open?.index);
    this.#titles.forEach((title, index) => {
      const { label, width } = title;
      const [x, open] = [title.x - shift, index === this.#open?.index];
      if (looksDisabled(this[NODE]) || !isEnabled(title)) {
        gdi.set_colors(color.disabled_text, back);
        gdi.set_style({ dim: hasFewColors(this[NODE]) });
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
