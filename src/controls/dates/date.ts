import type { GDI } from '../../render/gdi.js';
import { rect } from '../../render/rect.js';
import { keys } from '../../terminal/keys.js';
import type { Description } from '../../window/description.js';
import type { Measure } from '../../window/geometry.js';
import type { Handled } from '../../window/handlers.js';
import { get_host } from '../../window/host.js';
import { startWith, type Options } from '../../window/options.js';
import { overlayWindow } from '../../window/overlay.js';
import type { window } from '../../window/window.js';
import { optionalFunction } from '../arguments.js';
import { inputWindow } from '../edit/input.js';
import type { AsyncValidator } from '../edit/validation.js';
import { plainPen } from '../pens.js';
import { CALENDAR_SIZE, calendarWindow } from './calendar.js';
import {
  addDays,
  addMonths,
  ALL_DAYS,
  checkDay,
  checkWeekday,
  limitsOf,
  nearestDay,
  parseDay,
  today,
  type DayRange,
  type GivenDay,
} from './days.js';

const FORMAT = 'YYYY-MM-DD';
const WIDTH = FORMAT.length + 4;
/** The start of a day, which more typing may complete. */
const UNFINISHED = /^(\d{0,7}|\d{4}[-/. ](\d{0,2}|\d\d?[-/. ]0?))$/;

/** The calendar that drops from a date field. */
class calendarPopUp extends overlayWindow {
  constructor(field: window, options: Options<calendarWindow>, pick: (day: string) => void) {
    super(field);
    const calendar = new calendarWindow(this, { ...options, x: 1, y: 1, want_focus: false });
    const { x, y, width, height } = field.get_screen_rect();
    this.place_near(new rect(x - 1, y, width, height), 'below', {
      width: CALENDAR_SIZE.width + 2,
      height: CALENDAR_SIZE.height + 2,
    });
    // Where there is too little room above and below, it covers its field rather than lose weeks.
    const fullHeight = CALENDAR_SIZE.height + 2;
    this.move(
      this.x,
      Math.max(0, Math.min(this.y, this.get_desktop().height - fullHeight)),
      this.width,
      fullHeight,
    );
    const followCursor = (): void => {
      const [column, row] = calendar.get_cursor_pos();
      this.set_cursor_pos(column + 1, row + 1);
    };
    this.draw = (gdi) => {
      gdi.set_colors(get_host(this).color('menu_border'));
      gdi.draw_border(0, 0, this.width, this.height, 'round');
      // The calendar places its cursor as it is drawn, which is after this.
      get_host(this).before_paint(followCursor);
    };
    this.on_describe = () => calendar.on_describe();
    this.on_key = (key, ctrl, alt, shift) => {
      if (key === keys.KEY_ESCAPE || key === keys.KEY_TAB || (alt && key === keys.KEY_UP)) this.destroy_wnd();
      else void calendar.on_key(key, ctrl, alt, shift);
      return true;
    };
    calendar.on('value_change', () => this.invalidate());
    calendar.on('item_activate', (_, day) => {
      this.destroy_wnd();
      pick(day);
    });
    this.grab_keys();
  }
}

/**
 * A field for a day, typed as `YYYY-MM-DD`. Alt+Down, Space or a click on its arrow opens a calendar.
 * Up and Down step the year, month or day that the caret is in.
 */
export class dateWindow extends inputWindow {
  declare readonly notifications: inputWindow['notifications'] & {
    /** What `get_value` gives has changed. */
    value_change: [date: dateWindow];
  };
  readonly #host = get_host<dateWindow['notifications']>(this);
  #limits = ALL_DAYS;
  #weekStart = 1;
  #validator: AsyncValidator | undefined;
  #notified: string | undefined;
  /** Set while a key is handled. An incomplete date is not an error then. */
  #isTyping = false;

  /** It starts empty. */
  constructor(parent: window, options?: Options<dateWindow>) {
    super(parent, 0, 0, 0, WIDTH, '', FORMAT);
    this.#host.set_traits({ keeps_width: true });
    this.#installValidator();
    startWith(this, options);
    this.#notified = this.get_value();
  }

  /** The day as `YYYY-MM-DD`; undefined while the text is empty, invalid, or out of range. */
  get_value(): string | undefined {
    const day = parseDay(this.get_text());
    return day !== undefined && nearestDay(day, this.#limits) === day ? day : undefined;
  }

  /** Sets the day, or the nearest that is allowed. With none it is emptied. A change sends `value_change`. */
  set_value(day?: GivenDay | null): void {
    this.set_text(day == null || day === '' ? '' : nearestDay(checkDay(day, 'The day'), this.#limits));
  }

  /** Limits the days that it takes. A day that it holds and that is now out of range is marked as wrong. */
  set_range(range?: DayRange | null): void {
    this.#limits = limitsOf(range);
    this.#installValidator();
    this.#notifyOfValue();
  }

  /** Sets the day that the calendar's weeks start on, from 0 for Sunday. It is Monday by default. */
  set_week_start(weekday: number): void {
    this.#weekStart = checkWeekday(weekday);
  }

  /** Adds a further check. It is called only with a valid day in range, as `YYYY-MM-DD`, or with an empty text. */
  override set_validator(validator?: AsyncValidator | null): void {
    this.#validator = optionalFunction(validator, 'A validator');
    this.#installValidator();
  }

  #installValidator(): void {
    super.set_validator((text) => this.#judge(text.trim()));
  }

  #judge(text: string): ReturnType<AsyncValidator> {
    if (text === '') return this.#validator?.('');
    const day = parseDay(text);
    const { min, max } = this.#limits;
    if (day === undefined && UNFINISHED.test(text)) return this.#isTyping || `Write the day as ${FORMAT}`;
    if (day === undefined) return /^\d{4}/.test(text) ? 'There is no such day' : `Write the day as ${FORMAT}`;
    if (day < min) return `The first day allowed is ${min}`;
    return day > max ? `The last day allowed is ${max}` : this.#validator?.(day);
  }

  #notifyOfValue(): void {
    const value = this.get_value();
    if (value === this.#notified) return;
    this.#notified = value;
    this.#host.emit('value_change', this);
  }

  override notify(name: string, ...args: unknown[]): void {
    super.notify(name, ...args);
    if (name === 'input_edit') this.#notifyOfValue();
  }

  #whileTyping(handle: () => Handled): Handled {
    this.#isTyping = true;
    try {
      return handle();
    } finally {
      this.#isTyping = false;
    }
  }

  /** Writes a day that was typed in another way as `YYYY-MM-DD`. */
  #tidy(): void {
    const day = parseDay(this.get_text());
    if (day !== undefined && day !== this.get_text()) this.set_text(day);
  }

  #step(by: number): void {
    const [, caret] = this.get_sel();
    const day = parseDay(this.get_text());
    if (day === undefined) this.set_value(today());
    else if (caret <= 'YYYY'.length) this.set_value(addMonths(day, 12 * by));
    else if (caret <= 'YYYY-MM'.length) this.set_value(addMonths(day, by));
    else this.set_value(addDays(day, by));
    if (day !== undefined) this.set_sel(caret);
  }

  #openCalendar(): void {
    const options = { value: parseDay(this.get_text()), range: this.#limits, week_start: this.#weekStart };
    new calendarPopUp(this, options, (day) => this.set_value(day));
  }

  override on_measure(_width?: number): Measure {
    return { width: WIDTH, height: 1 };
  }

  override on_describe(): Description {
    return { ...super.on_describe(), role: 'combobox' };
  }

  override draw(gdi: GDI, bounds: rect): void {
    super.draw(gdi, bounds);
    plainPen(this, gdi);
    if (this.get_text().length < this.width - 2) gdi.write_wnd('▾', this.width - 2, 0);
  }

  override on_key(key: number, ctrl: boolean, alt: boolean, shift: boolean): Handled {
    const isPlain = !ctrl && !alt && !shift;
    if ((alt && key === keys.KEY_DOWN) || (isPlain && key === keys.KEY_SPACE)) this.#openCalendar();
    else if (isPlain && (key === keys.KEY_UP || key === keys.KEY_DOWN))
      this.#step(key === keys.KEY_UP ? 1 : -1);
    else if (key === keys.KEY_ENTER) {
      this.#tidy();
      this.#host.run(() => this.check_text());
      return super.on_key(key, ctrl, alt, shift);
    } else return this.#whileTyping(() => super.on_key(key, ctrl, alt, shift));
    return true;
  }

  override on_char(char: string, code: number): Handled {
    return this.#whileTyping(() => super.on_char(char, code));
  }

  override on_left_click(x: number, y: number, count: number): Handled {
    if (x < this.width - 3) return super.on_left_click(x, y, count);
    this.set_focus();
    this.#openCalendar();
    return true;
  }

  override on_blur(focused?: window): Handled {
    this.#tidy();
    return super.on_blur(focused);
  }
}
