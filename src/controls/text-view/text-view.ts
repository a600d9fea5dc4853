import type { GDI } from '../../render/gdi.js';
import type { rect } from '../../render/rect.js';
import { withoutColors } from '../../render/styled-text.js';
import { chordName } from '../../terminal/keys.js';
import { HT_CLIENT } from '../../window/constants.js';
import type { Description } from '../../window/description.js';
import type { Handled } from '../../window/handlers.js';
import type { Optional, Switch, window } from '../../window/window.js';
import { withReadableSyntax } from '../code-colors.js';
import { DRAW_EMPTY, paneWindow } from '../pane.js';
import { plainPen, underlineFocus } from '../pens.js';
import { findField } from './find-field.js';
import { copiedBetween, END, START, type Place, type TextRows } from './rows.js';
import { findMatch, MATCH_ROWS, matchesIn, patternOf } from './search.js';
import { Selectable } from './selectable.js';
import { selectAll, selectByKey, startCaret } from './selection-keys.js';
import { TextSelection } from './selection.js';

/** Where a text view keeps its rows and its selection. A symbol, so that no member of a subclass can collide with it. */
export const VIEW = Symbol('view');

/** What a click selects by, at the number of clicks modulo 3. */
const UNITS = ['line', 'character', 'word'] as const;
/** A match is shown with this many rows above and below it. */
const MATCH_CONTEXT = 2;

/** Runs `rewrap`, which breaks the same text into other rows, and keeps what is selected. */
export function keepSelection(text: Selectable, rewrap: () => void): void {
  const selection = text.range && TextSelection.of(text.wnd);
  if (selection) selection.keepThrough(text, rewrap);
  else rewrap();
}

/** Call it when a view's text is replaced. */
export function dropSelection(text: Selectable): void {
  if (text.range) TextSelection.of(text.wnd)?.end();
}

/** What text, Markdown, logs and diffs share: their text can be selected, copied and searched. */
export abstract class textViewWindow extends paneWindow {
  /** @internal */
  readonly [VIEW]: Selectable;
  /** The selection that the mouse is making. */
  #dragged: TextSelection | undefined;
  #pattern: RegExp | undefined;
  #field: findField | undefined;

  /** @internal */
  constructor(
    parent: window,
    place: [id: Optional, x: Optional, y: Optional, width: Optional, height: Optional],
    rows: TextRows,
  ) {
    super(parent, ...place);
    this[VIEW] = new Selectable(this, rows);
  }

  /** The part of its text that is selected. Wrapped lines are whole again. */
  get_selected_text(): string {
    const { rows, range } = this[VIEW];
    return range ? copiedBetween(rows, range) : '';
  }

  /** Selects all its text. */
  select_all(): void {
    selectAll(this);
  }

  /** Shows a caret that the arrow keys move, and Shift selects from. Enter copies; Escape cancels. */
  select_by_keys(): void {
    startCaret(this, this[VIEW].reach);
  }

  /** Copies the whole selection, including any part of it in neighbouring windows. */
  copy(): void {
    TextSelection.of(this)?.copy();
  }

  /**
   * Marks all matches, and selects and shows the next one, or the one before. A string without capitals
   * matches in either case. Gives whether there is a match. With nothing to find, it ends the search.
   */
  find(wanted?: string | RegExp | null, backwards?: Switch): boolean {
    this.#pattern = patternOf(wanted);
    return this.#findNext(Boolean(backwards), 1);
  }

  /** `skip` is 1 to leave the match that is selected, and 0 to stay on it if it still matches. */
  #findNext(backwards: boolean, skip: 0 | 1): boolean {
    const text = this[VIEW];
    text.host.settle();
    text.area.invalidate();
    const selected = text.range?.[0];
    const [top, bottom] = text.rowsInSight ?? [0, 0];
    const from: Place = selected
      ? { ...selected, index: selected.index + (backwards ? 0 : skip) }
      : { row: backwards ? bottom : top, index: backwards ? Infinity : 0 };
    const match = this.#pattern && findMatch(text.rows, this.#pattern, from, backwards);
    if (!match) {
      dropSelection(text);
      return false;
    }
    new TextSelection(this, [text], { ...match[0], text }).moveTo({ ...match[1], text }, true);
    text.reveal(match[1]);
    text.reveal(match[0], Math.min(MATCH_CONTEXT, (text.area.height - 1) >> 1));
    return true;
  }

  #openField(): void {
    const field = (this.#field ??= new findField(this, {
      retype: (wanted) => {
        this.#pattern = patternOf(wanted);
        return this.#findNext(false, 0);
      },
      next: (backwards) => this.#findNext(backwards, 1),
      close: () => this.#endSearch(),
    }));
    field.placeIn(this[VIEW].area.width);
    field.set_sel(0, -1);
    field.set_focus();
  }

  #endSearch(): void {
    if (this.#field) this.set_focus();
    this.#field?.destroy_wnd();
    this.#field = undefined;
    this.#pattern = undefined;
    this[VIEW].area.invalidate();
  }

  override on_arrange(): void {
    this.#field?.placeIn(this[VIEW].area.width);
  }

  override on_describe(): Description {
    const { rows } = this[VIEW];
    return { role: 'document', state: ['readonly'], read: () => copiedBetween(rows, [START, END]) };
  }

  override draw(gdi: GDI, bounds: rect): void {
    const text = this[VIEW];
    const { rows, host } = text;
    if (rows.count === 0) return this[DRAW_EMPTY](gdi);
    const isDisabled = host.looks_disabled;
    const pattern = this.#pattern;
    const end = Math.min(rows.count, bounds.y + bounds.height);
    const matches = [];
    for (let y = Math.max(0, bounds.y - MATCH_ROWS); pattern && y < end; y++)
      matches.push(...matchesIn(rows, y, pattern));
    for (let y = bounds.y; y < end; y++) {
      const row = rows.at(y);
      plainPen(this, gdi);
      underlineFocus(this, gdi, y);
      gdi.write(
        isDisabled ? withoutColors(row.text) : withReadableSyntax(row.text, this.get_colors()),
        rows.margin,
        y,
      );
      if (matches.length > 0) {
        gdi.set_colors(host.color('selected_blur_text'), host.color('selected_blur_back'));
        gdi.set_style({ underline: true });
        for (const match of matches) text.repaintPart(gdi, row, y, match);
      }
      text.paintSelection(gdi, row, y);
    }
  }

  override on_key(key: number, ctrl: boolean, alt: boolean, shift: boolean): Handled {
    const chord = { key, ctrl, alt, shift };
    const name = chordName(chord);
    if (name === 'Ctrl+F') this.#openField();
    else if (this.#pattern && (name === 'F3' || name === 'Shift+F3')) this.#findNext(shift, 1);
    else if ((this.#pattern ?? this.#field) && name === 'Esc') this.#endSearch();
    else return selectByKey(this, this[VIEW].reach, chord) || super.on_key(key, ctrl, alt, shift);
    return true;
  }

  override on_left_click(x: number, y: number, count: number): Handled {
    this.#dragged = undefined;
    if (super.on_left_click(x, y, count)) return true;
    const text = this[VIEW];
    if (text.rows.count === 0 || this.hit_test(x, y) !== HT_CLIENT) return false;
    const onScreen = this.wnd_to_screen(x, y);
    const extended = text.host.input?.shift ? TextSelection.of(this) : undefined;
    if (!extended) text.rows.chooseSide?.(this.wnd_to_scroll(x, y)[0]);
    const point = { ...text.placeOnScreen(...onScreen), text };
    const { reach } = text;
    this.#dragged = extended ?? new TextSelection(reach, Selectable.within(reach), point, UNITS[count % 3]);
    extended?.moveTo(point, true);
    // False tells a subclass that the click was not on a scroll bar.
    return false;
  }

  override on_left_drag(x: number, y: number): Handled {
    const selection = this.#dragged;
    if (!selection) return false;
    const point = selection.pointAt(...this.wnd_to_screen(x, y));
    selection.moveTo(point, true);
    point.text.reveal(point);
    return true;
  }

  /** What the mouse has selected is copied at once, as in a terminal. */
  override on_left_up(_x: number, _y: number): Handled {
    const selection = this.#dragged;
    this.#dragged = undefined;
    if (!selection || selection.isEmpty) return false;
    selection.copy();
    if (!this[VIEW].host.has_focus) selection.offerCopy();
    return true;
  }
}
