import type { GDI } from '../render/gdi.js';
import type { rect } from '../render/rect.js';
import { ellipsizeText, type Text, type StyledText } from '../render/styled-text.js';
import { keys, type Chord } from '../terminal/keys.js';
import type { Handled } from '../window/handlers.js';
import type { Description } from '../window/description.js';
import type { Measure, Size } from '../window/geometry.js';
import { get_host } from '../window/host.js';
import { idOf, startWith, type Options } from '../window/options.js';
import { styled } from '../window/styled.js';
import type { Optional, Switch, window } from '../window/window.js';
import { indexUpTo } from './arguments.js';
import { contains } from './ancestry.js';
import { panelWindow } from './panel.js';
import { hasFewColors, shownText } from './pens.js';
import { rowAfterKey, sideways } from './row-keys.js';

const MAX_TITLE = 30;
/** The two arrows that show when not all tabs fit. */
const ARROWS = ' ◂ ▸ ';

/** A tab that is in view. */
interface Tab {
  index: number;
  text: StyledText;
  x: number;
  width: number;
}

/**
 * A row of tabs over pages, of which one shows. Left and Right change the page while the row has the
 * focus, and Ctrl+PageUp and Ctrl+PageDown from anywhere inside. Indexes count from 1.
 */
export class tabsWindow extends panelWindow {
  declare readonly notifications: {
    selection_change: [tabs: tabsWindow];
    /** The user asks to close a tab. Call `remove_tab` to agree. */
    tab_close: [tabs: tabsWindow, index: number];
  };
  readonly #host = get_host(this);
  readonly #givenSize: Size;
  /** A page's text is its title. */
  readonly #pages: panelWindow[] = [];
  #current: panelWindow | undefined;
  #closable = false;
  #firstShown = 0;

  /** With no width or height, a layout gives it what its largest page needs, or what there is to spare. */
  constructor(parent: window, options?: Options<tabsWindow>);
  constructor(parent: window, id?: Optional, x?: Optional, y?: Optional, width?: Optional, height?: Optional);
  constructor(
    parent: window,
    id?: Optional | Options<tabsWindow>,
    x?: Optional,
    y?: Optional,
    width?: Optional,
    height?: Optional,
  ) {
    super(parent, idOf(id), x, y, width, height);
    super.set_want_focus(true);
    this.#givenSize = { width: width ?? 0, height: height ?? 0 };
    startWith(this, id);
  }

  override on_measure(room?: number): Measure {
    const { width, height } = this.#givenSize;
    const pages = this.#pages.map((page) => get_host(page).measure(width || room));
    const strip = this.#pages.reduce((sum, page) => sum + this.#labelOf(page).width + 1, -1);
    const grows = (axis: keyof Size): boolean =>
      this.#givenSize[axis] === 0 &&
      (pages.length === 0 || pages.some((page) => page.grows === axis || page.grows === 'both'));
    return {
      width: width || Math.max(0, strip, ...pages.map((page) => page.width)),
      height: height || Math.max(0, ...pages.map((page) => page.height)) + 1,
      grows: grows('width') ? (grows('height') ? 'both' : 'width') : grows('height') ? 'height' : 'none',
    };
  }

  override on_arrange(): void {
    for (const page of this.#pages) page.move(0, 1, this.width, this.height - 1);
    this.invalidate(0, 0, this.width, 1);
  }

  override on_key_inside({ key, ctrl }: Chord): boolean {
    return ctrl && this.#turn(key);
  }

  override on_describe(): Description {
    const position = { index: this.get_cur_sel(), count: this.#pages.length };
    return { role: 'tablist', name: this.get_text() || 'Tabs', value: this.#current?.get_text(), position };
  }

  /** Adds a tab, at the end if the index is left out, and gives its page to put controls in. The first is shown. */
  add_tab(title: Text, index?: Optional): panelWindow {
    const at = Math.max(1, indexUpTo(this.#pages.length + 1, index ?? Infinity));
    const page = new panelWindow(this, { text: title, width: 0, height: 0, shown: false });
    page.move(0, 1, this.width, this.height - 1);
    get_host(page).add_cleanup(() => this.#forget(page));
    this.#pages.splice(at - 1, 0, page);
    super.invalidate();
    if (!this.#current) this.set_cur_sel(1);
    return page;
  }

  /** Destroys a tab with its page. If it showed, its neighbour does. False if there is no such tab. */
  remove_tab(index: number): boolean {
    const page = this.#pages[index - 1];
    if (page) this.#forget(page);
    page?.destroy_wnd();
    return page !== undefined;
  }

  #forget(page: panelWindow): void {
    const at = this.#pages.indexOf(page);
    if (at < 0 || this.#host.is_destroyed) return;
    this.#pages.splice(at, 1);
    if (page === this.#current) this.#show(this.#pages[at] ?? this.#pages.at(-1));
    super.invalidate();
  }

  /** Gives a tab another index. The same page goes on showing. False if there is no such tab. */
  move_tab(from: number, to: number): boolean {
    const page = this.#pages[from - 1];
    const at = Math.max(1, indexUpTo(this.#pages.length, to));
    if (!page) return false;
    this.#pages.splice(from - 1, 1);
    this.#pages.splice(at - 1, 0, page);
    super.invalidate();
    return true;
  }

  /** How many tabs it has. */
  count(): number {
    return this.#pages.length;
  }

  /** A tab's page; by default the one that shows. */
  get_page(index?: Optional): panelWindow | undefined {
    return index == null ? this.#current : this.#pages[index - 1];
  }

  /** A tab's title; by default that of the one that shows. */
  get_string(index?: Optional): string | undefined {
    return this.get_page(index)?.get_text();
  }

  /** Changes a tab's title. False if there is no such tab. */
  set_string(title: Text, index?: Optional): boolean {
    const page = this.get_page(index);
    // Apps do this at every key, for a mark of change, and mostly with the same title.
    if (page && page.get_styled_text() !== title) page.set_text(title);
    return page !== undefined;
  }

  /** The index of the tab that shows; 0 if there is none. */
  get_cur_sel(): number {
    return this.#pages.findIndex((page) => page === this.#current) + 1;
  }

  /** Shows a tab. A change sends `selection_change`, and gives true. */
  set_cur_sel(index: number): boolean {
    const page = this.#pages[Math.max(1, indexUpTo(this.#pages.length, index)) - 1];
    if (!page || page === this.#current) return false;
    this.#show(page);
    return true;
  }

  /** Whether its tabs have close marks. */
  get_closable(): boolean {
    return this.#closable;
  }

  /** Gives each tab a close mark. That, the middle button and Delete send `tab_close`. */
  set_closable(on?: Switch): void {
    this.#closable = on !== false;
    super.invalidate();
  }

  #show(page: panelWindow | undefined): void {
    const old = this.#current;
    this.#current = page;
    page?.show();
    if (old && contains(old, this.get_focus()) && !(page && get_host(page).focus_first())) this.set_focus();
    old?.show(false);
    super.invalidate();
    this.notify('selection_change', this);
  }

  #turn(key: number): boolean {
    const step = key === keys.KEY_PAGEDOWN ? 1 : key === keys.KEY_PAGEUP ? -1 : 0;
    const count = this.#pages.length;
    if (step !== 0 && count > 0) this.set_cur_sel(((this.get_cur_sel() - 1 + step + count) % count) + 1);
    return step !== 0;
  }

  #labelOf(page: panelWindow): StyledText {
    return styled([' ', ellipsizeText(shownText(page), MAX_TITLE), this.#closable ? ' × ' : ' ']);
  }

  /** The tabs in view, which always include the current one. */
  #strip(): { tabs: Tab[]; overflows: boolean } {
    const texts = this.#pages.map((page) => this.#labelOf(page));
    const widths = texts.map((text) => text.width);
    const span = (from: number, to: number): number =>
      widths.slice(from, to).reduce((sum, width) => sum + width + 1, -1);
    const overflows = span(0, widths.length) > this.width;
    const room = this.width - (overflows ? ARROWS.length : 0);
    const current = Math.max(0, this.get_cur_sel() - 1);
    let first = overflows ? Math.min(this.#firstShown, current) : 0;
    while (first > 0 && span(first - 1, widths.length) <= room) first--;
    while (first < current && span(first, current + 1) > room) first++;
    this.#firstShown = first;
    const tabs = [];
    for (let at = first, x = 0; at < texts.length && x < room; x += (widths[at++] ?? 0) + 1) {
      tabs.push({ index: at + 1, text: texts[at] ?? styled(''), x, width: widths[at] ?? 0 });
    }
    return { tabs, overflows };
  }

  override draw(gdi: GDI, bounds: rect): void {
    if (bounds.y > 0) return;
    const host = this.#host;
    const color = this.get_colors();
    const { tabs, overflows } = this.#strip();
    const selected = this.get_cur_sel();
    const disabled = host.looks_disabled;
    const stripPen = (): void => {
      gdi.set_colors(disabled ? color.disabled_text : color.task_text, color.task_back);
      gdi.set_style({ dim: disabled && hasFewColors(this) });
    };
    stripPen();
    gdi.clear(0, 0, this.width, 1);
    for (const { index, text, x, width } of tabs) {
      if (index === selected) {
        const focused = !disabled && (host.has_focus || !this.get_want_focus());
        gdi.set_colors(
          focused ? color.selected_text : color.selected_blur_text,
          focused ? color.selected_back : color.selected_blur_back,
        );
        gdi.set_style({ bold: true, highlight: host.has_focus ? 'focused-selection' : 'selection' });
        this.set_cursor_pos(x + 1, 0);
      }
      gdi.write(text, x, 0);
      stripPen();
      if (index < this.#pages.length && index !== selected && index + 1 !== selected)
        gdi.write('│', x + width, 0);
    }
    if (overflows) gdi.write(ARROWS, this.width - ARROWS.length, 0);
  }

  override on_key(key: number, ctrl: boolean, alt: boolean, _shift: boolean): Handled {
    if (ctrl || alt) return ctrl && this.#turn(key);
    if (key === keys.KEY_DELETE && this.#closable && this.#current) {
      this.notify('tab_close', this, this.get_cur_sel());
      return true;
    }
    if (key === keys.KEY_DOWN) return this.#current && get_host(this.#current).focus_first();
    const at = this.get_cur_sel() - 1;
    const isEnd = key === keys.KEY_HOME || key === keys.KEY_END;
    if (!isEnd && sideways(key) === 0) return false;
    this.set_cur_sel((rowAfterKey(key, at, this.#pages.length, 1) ?? at + sideways(key)) + 1);
    return true;
  }

  #tabAt(x: number): Tab | undefined {
    return this.#strip().tabs.find((tab) => x >= tab.x && x < tab.x + tab.width);
  }

  #click(x: number, y: number, closes: boolean): boolean {
    const tab = this.#tabAt(x);
    if (y > 0) return false;
    if (this.#strip().overflows && x >= this.width - ARROWS.length)
      this.#turn(x >= this.width - 2 ? keys.KEY_PAGEDOWN : keys.KEY_PAGEUP);
    else if (tab && this.#closable && (closes || x === tab.x + tab.width - 2))
      this.notify('tab_close', this, tab.index);
    else if (tab) this.set_cur_sel(tab.index);
    return true;
  }

  override on_left_click(x: number, y: number, count: number): Handled {
    if (y === 0) void super.on_left_click(x, y, count);
    return this.#click(x, y, false);
  }

  override on_middle_click(x: number, y: number, _count: number): Handled {
    return this.#click(x, y, true);
  }

  /** Shows the tab, and leaves the click to a context menu. */
  override on_right_click(x: number, y: number, _count: number): Handled {
    const tab = y === 0 ? this.#tabAt(x) : undefined;
    if (tab) this.set_cur_sel(tab.index);
    return false;
  }

  override on_scroll_wheel(direction: number, _x: number, y: number): Handled {
    return y === 0 && this.set_cur_sel(this.get_cur_sel() + direction);
  }
}
