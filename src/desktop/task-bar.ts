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

interface Button {
  text: string;
  x: number;
  isActive?: boolean;
  click(): void;
  rightClick?(): void;
}

/** The menus that the task bar opens. */
export interface TaskBarMenus {
  toggleMenu(): void;
  showWindowMenu(x: number, y: number): void;
}

const twoDigits = (value: number): string => String(value).padStart(2, '0');

/** The bottom row: home, list, the start menu, the running apps and the clock. It never takes the focus. */
export class taskBar extends window {
  #ticking = false;

  constructor(
    desktop: Desktop,
    private readonly windows: Pick<ManagedWindows, 'oldestFirst'>,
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

  get #isStill(): boolean {
    return get_host(this).terminal.screen_reader;
  }

  #buttons(): Button[] {
    const desktop = this.get_desktop();
    const now = new Date();
    // A screen reader would say each new minute, so it gets only the button that tells the time.
    const clock = this.#isStill ? '[T]' : `${twoDigits(now.getHours())}:${twoDigits(now.getMinutes())} [T]`;
    const showDate = (): void =>
      desktop.msgbox(
        'Date and time',
        now.toLocaleString(undefined, { dateStyle: 'full', timeStyle: 'medium' }),
      );
    const fixed: Button[] = [
      { text: '[H]', x: 0, click: () => desktop.show_home_page() },
      { text: '[L]', x: 4, click: () => desktop.show_list_page() },
      { text: '[Menu]', x: 8, click: () => this.menus.toggleMenu() },
    ];
    const clockAt = this.width - clock.length;
    return [
      ...fixed,
      ...this.#appButtons(15, clockAt - 1),
      ...(clockAt > 14 ? [{ text: clock, x: clockAt, click: showDate }] : []),
    ];
  }

  /** In the order of starting. Those that do not fit are behind a button that opens the list page. */
  #appButtons(left: number, right: number): Button[] {
    const all = this.windows.oldestFirst.map((chrome) => chrome.frame);
    const active = this[STAGE].activation.active?.bottom;
    const fitsAll = all.length * MIN_BUTTON <= right - left;
    const count = fitsAll ? all.length : Math.max(0, Math.floor((right - left - 6) / MIN_BUTTON));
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
    if (fitsAll || right - left < 6) return buttons;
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
    if (this.#isStill) return;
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
    this.#buttonAt(x)?.click();
    return true;
  }

  override on_right_click(x: number): Handled {
    this.#buttonAt(x)?.rightClick?.();
    return true;
  }
}
