import type { GDI } from '../../render/gdi.js';
import { rect } from '../../render/rect.js';
import { keys, type Chord } from '../../terminal/keys.js';
import { textWidth } from '../../text/width.js';
import type { Handled } from '../../window/handlers.js';
import { NODE, type WindowNode } from '../../window/node.js';
import { window, type Optional } from '../../window/window.js';
import { isPickedBy, paintLabel, parseLabel, type Label, type Menu } from './items.js';
import { menuPopup } from './popup.js';

interface Title {
  menu: Menu;
  label: Label;
  x: number;
  width: number;
}

/** A row of menus. A click, F10, or Alt with a marked letter opens one, wherever the focus is. */
export class menuBarWindow extends window {
  #titles: Title[] = [];
  #open: { index: number; popup: menuPopup } | undefined;

  /** With no width it is as wide as its frame, and stays so. */
  constructor(
    parent: window,
    id?: Optional,
    x?: Optional,
    y?: Optional,
    width?: Optional,
    menus: readonly Menu[] = [],
  ) {
    super(parent, id, x, y, width ?? parent.width, 1);
    const node = this[NODE];
    node.fore = 'bar_text';
    node.back = 'bar_back';
    node.wantFocus = false;
    node.stretches = width == null;
    node.measure = () => ({ width: this.#titles.reduce((sum, title) => sum + title.width, 0), height: 1 });
    this.#layOut(menus);
    const frame = node.nearestFrame;
    const bar = { open: () => this.#show(0), takeKey: (chord: Chord) => this.#takeLetter(chord), node };
    if (frame) frame.menuBar = bar;
    node.onDestroy(() => {
      this.#open?.popup.destroy_wnd();
      if (frame?.menuBar === bar) frame.menuBar = undefined;
    });
  }

  /** Replaces its menus. */
  set_menus(menus: readonly Menu[]): void {
    this.#open?.popup.destroy_wnd();
    this.#layOut(menus);
    this[NODE].invalidate();
  }

  #layOut(menus: readonly Menu[]): void {
    let x = 0;
    this.#titles = menus.map((menu) => {
      const label = parseLabel(menu.title);
      const width = textWidth(label.text) + 2;
      x += width;
      return { menu, label, x: x - width, width };
    });
  }

  #takeLetter({ key, ctrl, alt }: Chord): boolean {
    const index = this.#titles.findIndex(({ label }) => isPickedBy(label, String.fromCharCode(key)));
    if (!alt || ctrl || index < 0) return false;
    this.#show(index);
    return true;
  }

  #indexAt(x: number): number {
    return this.#titles.findIndex((title) => x >= title.x && x < title.x + title.width);
  }

  #show(index: number): void {
    const node = this[NODE];
    const { keyboard, pointer } = node.stage;
    const title = this.#titles[index];
    if (!title || this.#open?.index === index) return;
    keyboard.dismissGrabs();
    const hover = (under: WindowNode | undefined, x: number): void => {
      if (under === node) void node.call(() => this.#show(this.#indexAt(x - node.screenX)));
    };
    const popup = new menuPopup(
      node,
      title.menu.items,
      new rect(node.screenX + title.x, node.screenY, title.width, 1),
      {
        key: (chord) => {
          const step = chord.key === keys.KEY_RIGHT ? 1 : chord.key === keys.KEY_LEFT ? -1 : 0;
          if (step === 0) this.#takeLetter(chord);
          else this.#show((index + step + this.#titles.length) % this.#titles.length);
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
    this.#titles.forEach(({ label, x, width }, index) => {
      const open = index === this.#open?.index;
      gdi.set_colors(open ? color.menu_selected_text : fore, open ? color.menu_selected_back : back);
      gdi.set_style({ highlight: open ? 'selection' : undefined });
      gdi.clear(x, 0, width, 1);
      paintLabel(gdi, label, x + 1, 0, open);
    });
  }

  override on_left_click(x: number, _y: number, _count: number): Handled {
    const index = this.#indexAt(x);
    if (index < 0 || index === this.#open?.index) this.#open?.popup.destroy_wnd();
    else this.#show(index);
    return true;
  }
}
