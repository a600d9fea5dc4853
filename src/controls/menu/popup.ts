import type { GDI } from '../../render/gdi.js';
import { clamp, rect } from '../../render/rect.js';
import { keys, type Chord } from '../../terminal/keys.js';
import { ellipsize, textWidth } from '../../text/width.js';
import type { Handled } from '../../window/handlers.js';
import { NODE, type WindowNode } from '../../window/node.js';
import type { Optional, window } from '../../window/window.js';
import { overlayWindow } from '../overlay.js';
import { hasFewColors } from '../pen.js';
import { runInScope } from '../../window/scope.js';
import { checkItems, isPickedBy, paintLabel, resolveItems, type Entry, type MenuItems } from './items.js';

/** What a menu bar wants to hear from the menus under it. */
export interface MenuHost {
  /** A key that the menu has no use for. */
  key(chord: Chord): void;
  closed(): void;
}

/** An open menu. It takes the keys and leaves the focus alone, so its commands act on the focused control. */
export class menuPopup extends overlayWindow {
  readonly #owner: WindowNode;
  readonly #entries: Entry[];
  readonly #outer: menuPopup | undefined;
  readonly #host: MenuHost | undefined;
  #inner: menuPopup | undefined;
  #current = -1;
  /** The first entry in view, where the screen is too low for all. */
  #top = 0;

  constructor(owner: WindowNode, items: MenuItems, anchor: rect, from?: menuPopup | MenuHost) {
    const entries = runInScope(owner.scope, () => resolveItems(owner, items));
    super(owner);
    this.#owner = owner;
    this.#entries = entries;
    this.#outer = from instanceof menuPopup ? from : undefined;
    this.#host = from instanceof menuPopup ? from.#host : from;
    const widest = (text: (entry: Entry) => string | undefined): number =>
      entries.reduce((most, entry) => Math.max(most, textWidth(text(entry) ?? '')), 0);
    const hints = widest((entry) => (entry.submenu ? '▸' : entry.keyName));
    const width = widest((entry) => entry.label?.text) + (hints > 0 ? hints + 3 : 1) + 5;
    this.placeNear(anchor, this.#outer ? 'beside' : 'below', { width, height: entries.length + 2 });
    this.#step(1);

    const node = this[NODE];
    const { keyboard, pointer, display } = node.stage;
    const hover = (under: WindowNode | undefined, _x: number, y: number): void => {
      if (under === node) void node.call(() => this.#point(y - node.y, false));
    };
    keyboard.grab(node, () => this.destroy_wnd());
    pointer.hoverWatchers.add(hover);
    node.onDestroy(display.trackMotion());
    node.onDestroy(() => {
      pointer.hoverWatchers.delete(hover);
      this.#inner?.destroy_wnd();
      if (!this.#outer) this.#host?.closed();
    });
  }

  get #rows(): number {
    return Math.max(1, this.height - 2);
  }

  #select(index: number): void {
    if (index !== this.#current) this.#inner?.destroy_wnd();
    this.#current = index;
    this.#top = clamp(this.#top, Math.max(0, index - this.#rows + 1), Math.max(0, index));
    this[NODE].setCursor(3, index - this.#top + 1);
    this.invalidate();
  }

  /** Goes to the next enabled entry, round the end. */
  #step(direction: number, from = this.#current): void {
    const count = this.#entries.length;
    for (let step = 1; step <= count; step++) {
      const index = (Math.max(from, direction > 0 ? -1 : 0) + direction * step + count) % count;
      if (this.#entries[index]?.enabled) return this.#select(index);
    }
  }

  #choose(): void {
    const entry = this.#entries[this.#current];
    if (entry?.submenu) {
      if (this.#inner && !this.#inner[NODE].destroyed) return;
      const anchor = new rect(this.x, this.y + this.#current - this.#top, this.width, 1);
      this.#inner = new menuPopup(this.#owner, entry.submenu, anchor, this);
    } else if (entry?.run) {
      this.#closeAll();
      entry.run();
    }
  }

  #closeAll(): void {
    if (this.#outer) this.#outer.#closeAll();
    else this.destroy_wnd();
  }

  /** For a press that began on the bar: the pointer is at a screen position, where it may have been let go. */
  follow(x: number, y: number, letGo: boolean): void {
    if (this.#inner && this.#inner.#reaches(x, y)) this.#inner.follow(x, y, letGo);
    else if (this.#reaches(x, y)) this.#point(y - this.y, letGo);
  }

  #reaches(x: number, y: number): boolean {
    const node = this[NODE];
    return (
      !node.destroyed &&
      (node.screenRect.contains(x, y) || (this.#inner !== undefined && this.#inner.#reaches(x, y)))
    );
  }

  #point(y: number, clicked: boolean): void {
    if (y < 1 || y > this.#rows) {
      if (clicked && this.#entries.length > this.#rows) this.#step(y < 1 ? -1 : 1);
      return;
    }
    const entry = this.#entries[y - 1 + this.#top];
    if (!entry?.enabled) return;
    this.#select(y - 1 + this.#top);
    if (clicked || entry.submenu) this.#choose();
  }

  override draw(gdi: GDI, _bounds: rect): void {
    const color = this.get_colors();
    const { width, height } = this;
    this.drawBorder(gdi);
    if (this.#top > 0) gdi.write('▴', width >> 1, 0);
    if (this.#top + this.#rows < this.#entries.length) gdi.write('▾', width >> 1, height - 1);
    this.#entries.slice(this.#top, this.#top + this.#rows).forEach(({ label, ...entry }, row) => {
      const selected = row + this.#top === this.#current;
      const y = row + 1;
      gdi.set_style({ highlight: selected ? 'selection' : undefined });
      gdi.set_colors(color.menu_border, selected ? color.menu_selected_back : color.menu_back);
      if (!label) return gdi.write(`├${'─'.repeat(Math.max(0, width - 2))}┤`, 0, y);
      gdi.clear(1, y, width - 2, 1);
      gdi.set_colors(
        selected ? color.menu_selected_text : entry.enabled ? color.menu_text : color.disabled_text,
      );
      if (entry.checked) gdi.write('✓', 1, y);
      const text = ellipsize(label.text, width - 5);
      if (entry.enabled)
        paintLabel(gdi, text === label.text ? label : { text, letter: '', column: 0 }, 3, y, selected);
      else {
        gdi.set_style({ dim: hasFewColors(this[NODE]) });
        gdi.write(text, 3, y);
      }
      const hint = entry.submenu ? '▸' : (entry.keyName ?? '');
      if (entry.enabled && !selected) gdi.set_colors(color.menu_dim);
      if (textWidth(text) + hint.length + 6 <= width) gdi.write(hint, width - 2 - hint.length, y);
    });
  }

  override on_key(key: number, ctrl: boolean, alt: boolean, shift: boolean): Handled {
    if (key === keys.KEY_DOWN || key === keys.KEY_UP) this.#step(key === keys.KEY_DOWN ? 1 : -1);
    else if (key === keys.KEY_HOME || key === keys.KEY_PAGEUP) this.#step(1, -1);
    else if (key === keys.KEY_END || key === keys.KEY_PAGEDOWN) this.#step(-1, 0);
    else if (key === keys.KEY_ENTER || key === keys.KEY_SPACE) this.#choose();
    else if (key === keys.KEY_RIGHT && this.#entries[this.#current]?.submenu) this.#choose();
    else if (key === keys.KEY_ESCAPE || (key === keys.KEY_LEFT && this.#outer)) this.destroy_wnd();
    else if ((ctrl || alt || key >= keys.KEY_F1) && this.#runShortcut({ key, ctrl, alt, shift })) return true;
    else {
      this.#host?.key({ key, ctrl, alt, shift });
      return false;
    }
    return true;
  }

  /** The keys that it shows work while it is open. */
  #runShortcut(chord: Chord): boolean {
    const command = this.#owner.nearestFrame?.commands.withKey(chord);
    if (command) this.#closeAll();
    command?.run();
    return command !== undefined;
  }

  /** A marked letter picks its entry. Any other goes to the next entry that starts with it. */
  override on_char(char: string, _code: number): Handled {
    const matching = (test: (entry: Entry) => boolean | undefined): number[] =>
      this.#entries.flatMap((entry, index) => (entry.enabled && test(entry) ? [index] : []));
    const marked = matching((entry) => isPickedBy(entry.label, char));
    const found =
      marked.length > 0
        ? marked
        : matching(({ label }) => label?.text.toLowerCase().startsWith(char.toLowerCase()));
    const next = found.find((index) => index > this.#current) ?? found[0];
    if (next !== undefined) this.#select(next);
    if (marked.length === 1) this.#choose();
    return true;
  }

  override on_left_click(_x: number, y: number, _count: number): Handled {
    this.#point(y, true);
    return true;
  }

  override on_scroll_wheel(direction: number): Handled {
    const ahead =
      direction > 0 ? this.#entries.slice(this.#current + 1) : this.#entries.slice(0, this.#current);
    if (ahead.some((entry) => entry.enabled)) this.#step(direction);
    return true;
  }
}

/** Opens a menu under a position in a window's coordinates, by default its bottom left, and returns at once. */
export function show_menu(owner: window, items: MenuItems, x?: Optional, y?: Optional): void {
  const place = owner.wnd_to_screen(x ?? 0, y ?? owner.height - 1);
  owner[NODE].stage.keyboard.dismissGrabs();
  new menuPopup(owner[NODE], items, new rect(...place, 1, 1));
}

/** Gives a window, and those inside it, a menu for the right button and Shift+F10. With no items, takes it away. */
export function set_context_menu(owner: window, items?: MenuItems | null): void {
  if (items) checkItems(items);
  owner[NODE].contextMenu = items
    ? (x, y) => show_menu(owner, items, ...owner.screen_to_wnd(x, y))
    : undefined;
}
