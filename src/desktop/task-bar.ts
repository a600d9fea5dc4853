import type { GDI } from '../render/gdi.js';
import { clamp, type rect } from '../render/rect.js';
import { ellipsize, textWidth } from '../text/width.js';
import type { Desktop } from '../window/desktop-api.js';
import type { Handled } from '../window/handlers.js';
import { get_host } from '../window/host.js';
import { BAND, NODE } from '../window/tree/node.js';
import { STAGE, window } from '../window/window.js';
import { frameWindowOf } from '../window/frames/parent-frame.js';
import type { ManagedWindows } from './windows/managed-windows.js';

const MIN_BUTTON = 8;
const MAX_BUTTON = 24;
/** The room for the button that counts the apps which do not fit, such as ` +12 `. */
const MORE_BUTTON = 6;
/** From this width on, the bar has a button for the page of running apps. */
const ROOMY = 60;

interface Button {
  text: string;
  x: number;
  isActive?: boolean;
  click?(): void;
  rightClick?(): void;
}

/** The menus that the task bar opens. */
export interface TaskBarMenus {
  toggleMenu(): void;
  showWindowMenu(x: number, y: number): void;
}

const twoDigits = (value: number): string => String(value).padStart(2, '0');

/** The bottom row: the start menu, the two pages, the running apps and the clock. It never takes the focus. */
export class taskBar extends window {
  #ticking = false;

  constructor(
    desktop: Desktop,
    private readonly windows: Pick<ManagedWindows, 'oldestFirst'>,
    private readonly pages: { readonly isAtHome: boolean },
    private readonly menus: TaskBarMenus,
  ) {
    super(desktop);
    const node = this[NODE];
    node.setTraits({ color: 'task_text', bg_color: 'task_back' });
    node.wantFocus = false;
    node.band = BAND.taskBar;
    node.restack(0);
    this[STAGE].activation.watchers.add(() => node.invalidate());
  }

  get #hasScreenReader(): boolean {
    return get_host(this).terminal.screen_reader;
  }

  /** Where the start menu opens. */
  get menuColumn(): number {
    return this.#hasLetters ? 8 : 0;
  }

  get #hasLetters(): boolean {
    return this.get_theme().task_bar === 'letters';
  }

  /** The buttons at the left end, and the line that separates them from the apps. */
  #fixedButtons(): Button[] {
    const desktop = this.get_desktop();
    const home = (): void => desktop.show_home_page();
    const list = (): void => desktop.show_list_page();
    const menu = (): void => this.menus.toggleMenu();
    if (this.#hasLetters)
      return [
        { text: '[H]', x: 0, click: home },
        { text: '[L]', x: 4, click: list },
        { text: '[Menu] ', x: this.menuColumn, click: menu },
      ];
    const always = [
      { text: ' Menu ', x: this.menuColumn, click: menu },
      { text: ' Home ', x: 6, isActive: this.pages.isAtHome, click: home },
    ];
    // On a narrow bar the room goes to the apps. The home page lists them too.
    if (this.width < ROOMY) return [...always, { text: '│', x: 12 }];
    return [...always, { text: ' Running ', x: 12, click: list }, { text: '│', x: 21 }];
  }

  #clock(): Button {
    const now = new Date();
    const time = `${twoDigits(now.getHours())}:${twoDigits(now.getMinutes())}`;
    // A screen reader would say each new minute, so it gets only a button that tells the time.
    const letters = this.#hasScreenReader ? '[T]' : `${time} [T]`;
    const text = this.#hasLetters ? letters : `${this.#hasScreenReader ? 'Time' : time} `;
    const click = (): void =>
      this.get_desktop().msgbox(
        'Date and time',
        now.toLocaleString(undefined, { dateStyle: 'full', timeStyle: 'medium' }),
      );
    return { text, x: this.width - text.length, click };
  }

  #buttons(): Button[] {
    const fixed = this.#fixedButtons();
    const left = Math.max(...fixed.map(({ x, text }) => x + text.length));
    const clock = this.#clock();
    return [...fixed, ...this.#appButtons(left, clock.x - 1), ...(clock.x >= left ? [clock] : [])];
  }

  /** A button for each app, in the order that they were started. Those that do not fit are behind a button that opens the list page. */
  #appButtons(left: number, right: number): Button[] {
    const all = this.windows.oldestFirst.map((chrome) => chrome.frame);
    const active = this[STAGE].activation.active?.bottom;
    const fitsAll = all.length * MIN_BUTTON <= right - left;
    const count = fitsAll ? all.length : Math.max(0, Math.floor((right - left - MORE_BUTTON) / MIN_BUTTON));
    // The first that shows is chosen so that the active one shows too.
    const first = clamp(all.findIndex((frame) => frame === active) - count + 1, 0, all.length);
    const width = fitsAll
      ? Math.min(MAX_BUTTON, Math.floor((right - left) / Math.max(1, count)))
      : MIN_BUTTON;
    let x = left;
    const buttons = all.slice(first, first + count).map((frame): Button => {
      const title = ellipsize(frame.node.text, width - 2);
      const text = frame.node.shown ? ` ${title} ` : `(${title})`;
      const at = x;
      x += textWidth(text);
      const click = (): void => void frameWindowOf(frame).set_active_top_frame();
      const rightClick = (): void => {
        click();
        this.menus.showWindowMenu(at, this.y);
      };
      return { text, x: at, isActive: frame === active, click, rightClick };
    });
    if (fitsAll || right - left < MORE_BUTTON) return buttons;
    return [
      ...buttons,
      { text: ` +${all.length - count} `, x, click: () => this.get_desktop().show_list_page() },
    ];
  }

  override draw(gdi: GDI, _bounds: rect): void {
    const color = this.get_colors();
    for (const { text, x, isActive } of this.#buttons()) {
      gdi.set_colors(
        isActive ? color.task_active_text : color.task_text,
        isActive ? color.task_active_back : color.task_back,
      );
      gdi.set_style(isActive ? { bold: true, highlight: 'selection' } : undefined);
      gdi.write(text, x, 0);
    }
    if (this.#hasScreenReader) return;
    // The clock's timer is started when the bar is drawn, so that a hidden bar keeps none.
    if (!this.#ticking) this.start_timer(60 - (Date.now() % 60_000) / 1000);
    this.#ticking = true;
  }

  override on_timer(): Handled {
    this.#ticking = false;
    this.invalidate();
  }

  #buttonAt(x: number): Button | undefined {
    return this.#buttons().find((button) => x >= button.x && x < button.x + textWidth(button.text));
  }

  override on_left_click(x: number): Handled {
    this.#buttonAt(x)?.click?.();
    return true;
  }

  override on_right_click(x: number): Handled {
    this.#buttonAt(x)?.rightClick?.();
    return true;
  }
}
