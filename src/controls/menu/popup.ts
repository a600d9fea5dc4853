import type { GDI } from '../../render/gdi.js';
import { clamp, rect } from '../../render/rect.js';
import { keys, type Chord } from '../../terminal/keys.js';
import { ellipsize, textWidth } from '../../text/width.js';
import type { Handled } from '../../window/handlers.js';
import type { Description } from '../../window/description.js';
import { get_host } from '../../window/host.js';
import { overlayWindow } from '../../window/overlay.js';
import type { Optional, window } from '../../window/window.js';
import { hasFewColors } from '../pens.js';
import { checkItems, isPickedBy, paintLabel, resolveItems, type Entry, type MenuItems } from './items.js';

/** What a menu bar wants to hear from the menus under it. */
export interface BarListener {
  /** A key that the menu has no use for. */
  key(chord: Chord): void;
  closed(): void;
}

/** An open menu. It takes the keys and leaves the focus alone, so its commands act on the focused control. */
export class menuPopup extends overlayWindow {
  readonly #owner: window;
  readonly #entries: Entry[];
  readonly #outer: menuPopup | undefined;
  readonly #bar: BarListener | undefined;
  #inner: menuPopup | undefined;
  #current = -1;
  /** The first entry in view, where the screen is too low for all. */
  #top = 0;

  constructor(owner: window, items: MenuItems, anchor: rect, from?: menuPopup | BarListener) {
    const entries = resolveItems(owner, items);
    super(from instanceof menuPopup ? from : owner);
    this.#owner = owner;
    this.#entries = entries;
    this.#outer = from instanceof menuPopup ? from : undefined;
    this.#bar = from instanceof menuPopup ? from.#bar : from;
    const widest = (text: (entry: Entry) => string | undefined): number =>
      entries.reduce((most, entry) => Math.max(most, textWidth(text(entry) ?? '')), 0);
    const hints = widest((entry) => (entry.submenu ? '▸' : entry.keyName));
    const width = widest((entry) => entry.label?.text) + (hints > 0 ? hints + 3 : 1) + 5;
    this.place_near(anchor, this.#outer ? 'beside' : 'below', { width, height: entries.length + 2 });
    this.#step(1);

    const host = get_host(this);
    this.grab_keys({ owner_clickable: from !== undefined && !this.#outer });
    host.watch_input(
      ({ type, y }, under) => type === 'move' && under === this && this.#point(y - this.y, false),
      {
        moves: true,
      },
    );
    if (!this.#outer) host.add_cleanup(() => this.#bar?.closed());
  }

  get #rows(): number {
    return Math.max(1, this.height - 2);
  }

  #select(index: number): void {
    if (index !== this.#current) this.#inner?.destroy_wnd();
    this.#current = index;
    this.#top = clamp(this.#top, Math.max(0, index - this.#rows + 1), Math.max(0, index));
    this.set_cursor_pos(3, index - this.#top + 1);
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
      if (this.#inner && !get_host(this.#inner).is_destroyed) return;
      const anchor = new rect(this.x, this.y + this.#current - this.#top, this.width, 1);
      this.#inner = new menuPopup(this.#owner, entry.submenu, anchor, this);
      this.#inner.set_text(entry.label?.text);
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
    return (
      !get_host(this).is_destroyed &&
      (this.get_screen_rect().contains(x, y) || (this.#inner !== undefined && this.#inner.#reaches(x, y)))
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

  override on_describe(): Description {
    const entry = this.#entries[this.#current];
    const items = this.#entries.filter(({ label }) => label);
    return {
      role: 'menu',
      name: this.get_text(),
      value: entry?.label?.text ?? items[0]?.label?.text,
      state: [...(entry?.checked ? ['checked'] : []), ...(entry?.submenu ? ['haspopup'] : [])],
      position: entry && { index: items.indexOf(entry) + 1, count: items.length },
      detail: entry?.keyName,
    };
  }

  override draw(gdi: GDI, _bounds: rect): void {
    const color = this.get_colors();
    const { width, height } = this;
    gdi.set_colors(color.menu_border);
    gdi.draw_border(0, 0, width, height, 'round');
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
        gdi.set_style({ dim: hasFewColors(this) });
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
      this.#bar?.key({ key, ctrl, alt, shift });
      return false;
    }
    return true;
  }

  /** The keys that it shows work while it is open. */
  #runShortcut(chord: Chord): boolean {
    const command = get_host(this.#owner).find_command(chord);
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
  new menuPopup(owner, items, new rect(...place, 1, 1));
}

/** Gives a window, and those inside it, a menu for the right button and Shift+F10. With no items, takes it away. */
export function set_context_menu(owner: window, items?: MenuItems | null): void {
  if (items) checkItems(items);
  if (items) owner.on_context_menu = (x, y) => show_menu(owner, items, x, y);
  else delete owner.on_context_menu;
}
