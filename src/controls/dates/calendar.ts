import type { GDI } from '../../render/gdi.js';
import type { rect } from '../../render/rect.js';
import { keys } from '../../terminal/keys.js';
import type { Description } from '../../window/description.js';
import type { Measure } from '../../window/geometry.js';
import type { Handled } from '../../window/handlers.js';
import { get_host } from '../../window/host.js';
import { startWith, type Options } from '../../window/options.js';
import { window } from '../../window/window.js';
import { isPressKey } from '../button.js';
import { labelPen, plainPen } from '../pens.js';
import {
  addDays,
  addMonths,
  ALL_DAYS,
  checkDay,
  checkWeekday,
  dayInWords,
  daysInMonthOf,
  limitsOf,
  MONTHS,
  nearestDay,
  partsOf,
  today,
  weekdayOf,
  WEEKDAYS,
  type DayRange,
  type GivenDay,
} from './days.js';

const DAY_WIDTH = 4;
/** The rows of the month's name and of the weekdays. */
const HEADER = 2;
/** A month touches six weeks at most. */
export const CALENDAR_SIZE = { width: 7 * DAY_WIDTH, height: HEADER + 6 };

const DAY_STEPS = new Map<number, number>([
  [keys.KEY_LEFT, -1],
  [keys.KEY_RIGHT, 1],
  [keys.KEY_UP, -7],
  [keys.KEY_DOWN, 7],
]);

/**
 * A month, in which one day is chosen. The arrow keys move by days and weeks, PageUp and PageDown by months
 * (with Ctrl or Shift by years), Home and End to the month's ends, and T to today.
 */
export class calendarWindow extends window {
  declare readonly notifications: {
    /** Another day is chosen. */
    value_change: [calendar: calendarWindow];
    /** Enter, Space, or a click on a day. */
    item_activate: [calendar: calendarWindow, day: string];
  };
  readonly #host = get_host<calendarWindow['notifications']>(this);
  #day = today();
  #limits = ALL_DAYS;
  #weekStart = 1;

  /** It starts on today, and its weeks on Monday. */
  constructor(parent: window, options?: Options<calendarWindow>) {
    super(parent, 0, 0, 0, CALENDAR_SIZE.width, CALENDAR_SIZE.height);
    this.#host.set_traits({ color: 'parent', bg_color: 'parent', keeps_width: true });
    startWith(this, options);
  }

  /** The chosen day, as `YYYY-MM-DD`. */
  get_value(): string {
    return this.#day;
  }

  /** Chooses a day, or the nearest that is allowed. A change sends `value_change`. */
  set_value(day: GivenDay): void {
    const allowed = nearestDay(checkDay(day, 'The day'), this.#limits);
    if (allowed === this.#day) return;
    this.#day = allowed;
    this.invalidate();
    this.#host.emit('value_change', this);
  }

  /** Limits the days that can be chosen. The chosen day moves into the range. */
  set_range(range?: DayRange | null): void {
    this.#limits = limitsOf(range);
    this.set_value(this.#day);
    this.invalidate();
  }

  /** Sets the day that weeks start on, from 0 for Sunday. */
  set_week_start(weekday: number): void {
    this.#weekStart = checkWeekday(weekday);
    this.invalidate();
  }

  /** The day with a number, from 1, in the month that shows. */
  #dayNumbered(date: number): string {
    return addDays(this.#day, date - partsOf(this.#day)[2]);
  }

  /** How many places of the first week belong to the month before. */
  get #blanks(): number {
    return (weekdayOf(this.#dayNumbered(1)) - this.#weekStart + 7) % 7;
  }

  #allows(day: string): boolean {
    return nearestDay(day, this.#limits) === day;
  }

  override on_measure(): Measure {
    return { ...CALENDAR_SIZE };
  }

  override on_describe(): Description {
    return { role: 'grid', name: this.get_text() || 'Calendar', value: dayInWords(this.#day) };
  }

  #drawHeader(gdi: GDI): void {
    const [year, month] = partsOf(this.#day);
    const title = `${MONTHS[month - 1]} ${year}`;
    labelPen(this, gdi);
    gdi.write(title, (CALENDAR_SIZE.width - title.length) >> 1, 0);
    plainPen(this, gdi);
    if (this.#limits.min < this.#dayNumbered(1)) gdi.write('◂', 1, 0);
    if (this.#limits.max > this.#dayNumbered(daysInMonthOf(this.#day)))
      gdi.write('▸', CALENDAR_SIZE.width - 2, 0);
    if (!this.#host.looks_disabled) gdi.set_colors(this.#host.muted_color('frame_dim'));
    for (let column = 0; column < 7; column++)
      gdi.write(WEEKDAYS[(this.#weekStart + column) % 7]?.slice(0, 2) ?? '', column * DAY_WIDTH + 1, 1);
  }

  override draw(gdi: GDI, _bounds: rect): void {
    const host = this.#host;
    // In a drop-down it has the keys, but not the focus.
    const isActive = host.has_focus || !this.get_want_focus();
    const blanks = this.#blanks;
    const now = today();
    this.#drawHeader(gdi);
    for (let date = 1; date <= daysInMonthOf(this.#day); date++) {
      const day = this.#dayNumbered(date);
      const x = ((blanks + date - 1) % 7) * DAY_WIDTH;
      const y = HEADER + Math.floor((blanks + date - 1) / 7);
      const number = String(date).padStart(2);
      plainPen(this, gdi);
      if (!this.#allows(day)) {
        gdi.set_colors(host.color('disabled_text'));
        gdi.set_style({ dim: true });
      } else if (day === this.#day) {
        gdi.set_colors(
          host.color(isActive ? 'selected_text' : 'selected_blur_text'),
          host.color(isActive ? 'selected_back' : 'selected_blur_back'),
        );
        gdi.set_style({ bold: true, highlight: 'selection' });
        this.set_cursor_pos(x + 2, y);
      } else if (day === now) gdi.set_style({ bold: true, underline: true });
      if (day === this.#day) gdi.write(`[${number}]`, x, y);
      else gdi.write(number, x + 1, y);
    }
  }

  override on_key(key: number, ctrl: boolean, alt: boolean, shift: boolean): Handled {
    const step = DAY_STEPS.get(key);
    const months = ctrl || shift ? 12 : 1;
    if (alt) return false;
    if (key === keys.KEY_PAGEUP) this.set_value(addMonths(this.#day, -months));
    else if (key === keys.KEY_PAGEDOWN) this.set_value(addMonths(this.#day, months));
    else if (ctrl) return false;
    else if (step) this.set_value(addDays(this.#day, step));
    else if (key === keys.KEY_HOME) this.set_value(this.#dayNumbered(1));
    else if (key === keys.KEY_END) this.set_value(this.#dayNumbered(daysInMonthOf(this.#day)));
    else if (key === keys.KEY_T) this.set_value(today());
    else if (isPressKey(key, ctrl, alt)) this.#host.emit('item_activate', this, this.#day);
    else return false;
    return true;
  }

  override on_left_click(x: number, y: number, count: number): Handled {
    void super.on_left_click(x, y, count);
    const column = Math.floor(x / DAY_WIDTH);
    if (y === 0 && (column === 0 || column === 6))
      this.set_value(addMonths(this.#day, column === 0 ? -1 : 1));
    const date = (y - HEADER) * 7 + column - this.#blanks + 1;
    const isOnDay = column < 7 && date >= 1 && date <= daysInMonthOf(this.#day);
    if (isOnDay && this.#allows(this.#dayNumbered(date))) {
      this.set_value(this.#dayNumbered(date));
      this.#host.emit('item_activate', this, this.#day);
    }
    return true;
  }

  /** The wheel turns the months, but not while it only passes over a calendar that lacks the focus. */
  override on_scroll_wheel(direction: number, _x: number, _y: number): Handled {
    if (!this.#host.has_focus && this.get_want_focus()) return false;
    this.set_value(addMonths(this.#day, direction));
    return true;
  }
}
