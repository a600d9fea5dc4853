import type { GDI } from '../../render/gdi.js';
import type { rect } from '../../render/rect.js';
import { keys } from '../../terminal/keys.js';
import type { Description } from '../../window/description.js';
import type { Handled } from '../../window/handlers.js';
import { get_host } from '../../window/host.js';
import { idOf, startWith, type Options } from '../../window/options.js';
import type { Optional, Switch, window } from '../../window/window.js';
import { finiteNumber, indexUpTo, listOf, optionalFunction } from '../arguments.js';
import { CurrentRow } from '../current-row.js';
import { DRAW_EMPTY, paneWindow } from '../pane.js';
import { plainTextOf, readableRow, type GivenCell, type TableCell } from './cells.js';
import { Columns, type GivenColumn } from './columns.js';
import { Header } from './header.js';
import { GUTTER, paintHeader, paintRow, type Sort } from './paint.js';
import { Rows, type RowKey, type Source } from './rows.js';

/**
 * Rows under a header. It asks its source only for the rows that show. Rows and columns count from 1,
 * and a row keeps its index however the table is sorted.
 *
 * A click on a title sorts, and dragging the line behind it resizes. By keyboard, Left and Right choose
 * a column, Alt+Up and Alt+Down sort by it, Shift+Left and Shift+Right resize it, and typing searches it.
 */
export class tableWindow extends paneWindow {
  declare readonly notifications: {
    /** The current row, or which rows are marked, has changed. */
    selection_change: [table: tableWindow];
    /** Enter or a double click. */
    item_activate: [table: tableWindow, index: number];
    /** It has been sorted; `get_sort` tells how. */
    sort_change: [table: tableWindow];
    /** A refresh has taken away marked records, which had these keys. */
    marks_lost: [table: tableWindow, keys: unknown[]];
  };
  readonly #host = get_host(this);
  readonly #rows = new Rows();
  readonly #current = new CurrentRow(
    this,
    {
      count: () => this.#rows.count,
      textOf: (line) => plainTextOf(this.#rows.cellsAt(line)[this.#header.current]),
    },
    1,
  );
  #header: Header;
  /** Until a row is chosen, the top one is current, however the rows are sorted. */
  #chosen = false;
  #isStriped = false;
  #multiSelect = false;
  #sort: Sort = [0, false];
  #sorter: ((column: number, descending: boolean) => void) | undefined;

  /** A column may be given as just its title. */
  constructor(parent: window, options?: Options<tableWindow>);
  constructor(
    parent: window,
    id?: Optional,
    x?: Optional,
    y?: Optional,
    width?: Optional,
    height?: Optional,
    columns?: readonly GivenColumn[] | null,
  );
  constructor(
    parent: window,
    id?: Optional | Options<tableWindow>,
    x?: Optional,
    y?: Optional,
    width?: Optional,
    height?: Optional,
    columns?: readonly GivenColumn[] | null,
  ) {
    const checked = new Columns(columns);
    super(parent, idOf(id), x, y, width, height);
    this.#header = new Header(this, this.#current, checked);
    this.#fit();
    startWith(this, id);
  }

  /** The current row's place on the screen, from 0; -1 if there are no rows. */
  get #line(): number {
    return this.#current.row;
  }

  /** Replaces the columns, and ends the sort. */
  set_columns(columns: readonly GivenColumn[]): void {
    this.#header = new Header(this, this.#current, new Columns(columns));
    this.#measure();
    if (this.#sort[0] !== 0) this.sort(0);
  }

  /** Takes its rows from a function. Unless it is sorted or has keys, that is asked only for those that show. */
  set_rows(count: number, source: (index: number) => readonly GivenCell[]): void;
  /**
   * Sets the rows, or shows a change in them. The sort stays. The current row and the marks keep their
   * indexes or, after `set_row_key`, their records.
   */
  set_rows(rows: readonly (readonly GivenCell[])[]): void;
  set_rows(rows: number | readonly (readonly GivenCell[])[], source?: Source['cellsOf']): void {
    if (typeof rows === 'object') {
      const all = listOf(rows, 'The rows');
      this.#update({ count: all.length, cellsOf: (index) => all[index - 1] ?? [] });
    } else if (typeof source === 'function' && Number.isInteger(rows) && rows >= 0)
      this.#update({ count: rows, cellsOf: source });
    else
      throw new TypeError('set_rows takes an array of rows, or their number and a function that gives one');
  }

  /**
   * Sets the function that identifies a row across refreshes, such as `(row) => row[0]`. The current row, the
   * marks and the scroll position then stay with their records. Each `set_rows` and `sort` reads every row.
   */
  set_row_key(key?: RowKey | null): void {
    this.#rows.setKey(optionalFunction(key, 'A row key'));
  }

  /** How many rows it has. */
  count(): number {
    return this.#rows.count;
  }

  /** The cells of a row; by default the current one. */
  get_row(index?: Optional): readonly TableCell[] | undefined {
    index ??= this.get_cur_sel();
    return this.#has(index) ? readableRow(this.#rows.cellsOf(index - 1)) : undefined;
  }

  #has(index: number): boolean {
    return Number.isInteger(index) && index >= 1 && index <= this.#rows.count;
  }

  /** The index of the current row; 0 if there are no rows. */
  get_cur_sel(): number {
    return this.#line < 0 ? 0 : this.#rows.rowAt(this.#line) + 1;
  }

  /** Makes a row current and, unless told not to, scrolls to it. A change sends `selection_change`, and gives true. */
  set_cur_sel(index: number, make_visible?: Switch): boolean {
    const row = Math.max(1, indexUpTo(this.#rows.count, index)) - 1;
    return this.#rows.count > 0 && this.#moveTo(this.#rows.lineOf(row), make_visible !== false);
  }

  /** Scrolls a row into view; by default the current one. */
  ensure_visible(index?: Optional): void {
    index ??= this.get_cur_sel();
    if (this.#has(index)) this.#current.reveal(this.#rows.lineOf(index - 1));
  }

  /** Lets the user mark rows: with Space, Insert, Shift and a movement key, Ctrl+A, Ctrl+click and Shift+click. */
  set_multi_select(on?: Switch): void {
    this.#multiSelect = on !== false;
    if (!this.#multiSelect) this.set_selection([]);
  }

  /** Shades every second row, which helps the eye along wide ones. */
  set_striped(on?: Switch): void {
    this.#isStriped = on !== false;
    this.invalidate();
  }

  /** The marked rows, in the order that they show. */
  get_marked(): number[] {
    return this.#rows.marked.map((row) => row + 1);
  }

  /** The rows to act on: those that are marked or, with none marked, the current one. */
  get_selection(): number[] {
    const marked = this.get_marked();
    return marked.length > 0 || this.#line < 0 ? marked : [this.get_cur_sel()];
  }

  /** Marks these rows and no others. */
  set_selection(indexes: readonly number[]): void {
    const rows = listOf(indexes, 'The indexes').flatMap((index) => (this.#has(index) ? [index - 1] : []));
    if (this.#rows.markOnly(rows) || rows.length > 0) this.#marksChanged();
  }

  /** The column that it is sorted by (0 for none), and in which direction. */
  get_sort(): [column: number, descending: boolean] {
    return [...this.#sort];
  }

  /** Sorts by a column, which reads that cell of every row; 0 gives the source's order. Sends `sort_change`. */
  sort(column: number, descending?: Switch): void {
    this.#sort = [indexUpTo(this.#header.columns.placed.length, column), Boolean(descending)];
    this.#sorter?.(...this.#sort);
    this.#update();
    this.notify('sort_change', this);
  }

  /** As `sort`, with what `get_sort` gives. */
  set_sort(sort: readonly [column: number, descending?: boolean]): void {
    const [column = 0, descending] = listOf(sort, 'The sort').length > 0 ? sort : [];
    this.sort(column, descending);
  }

  /** Leaves sorting to the app, whose source must from then on give the rows in the order that is asked for. */
  set_sorter(sorter?: ((column: number, descending: boolean) => void) | null): void {
    this.#sorter = sorter ?? undefined;
  }

  /** A column's width in cells; 0 if there is no such column. */
  get_column_width(column: number): number {
    return this.#header.columns.placed[column - 1]?.width ?? 0;
  }

  /** Gives a column a fixed width. */
  set_column_width(column: number, width: number): void {
    if (this.#header.columns.placed[column - 1])
      this.#header.columns.resize(column - 1, finiteNumber(width, 'The width'));
    this.#fit();
  }

  /** Applies new rows or, with none given, a new sort. */
  #update(source?: Source): void {
    const rows = this.#rows;
    const current = this.#current;
    const [column, descending] = this.#sort;
    const oldLine = this.#line;
    const oldIndex = this.get_cur_sel();
    const showed = current.shows(oldLine);
    const restorePlace = current.notePlace(this.#chosen);
    const moves = rows.update(
      source ?? rows.source,
      column === 0 || this.#sorter ? undefined : column - 1,
      descending,
    );
    if (source) this.#measure();
    this.#chosen &&= rows.count > 0;

    let line = this.#chosen ? rows.lineOf(Math.min(oldIndex, rows.count) - 1) : 0;
    if (moves && (source || this.#chosen)) {
      line = restorePlace(moves.lineNow);
      // The view does not follow a row that nobody chose.
      if (line < 0 || (!this.#chosen && showed && !current.shows(line))) line = this.get_scroll_org()[1];
    }
    current.place(Math.min(line, rows.count - 1), this.get_scroll_org()[0]);
    this.invalidate();

    const lostMarks = moves?.lostMarks ?? [];
    const isGone = moves && oldLine >= 0 && moves.lineNow(oldLine) < 0;
    const isAnother = moves
      ? isGone || moves.lineNow(oldLine) !== this.#line
      : this.get_cur_sel() !== oldIndex;
    if (lostMarks.length > 0) this.#host.emit('marks_lost', this, lostMarks);
    if (isAnother || lostMarks.length > 0) this.notify('selection_change', this);
  }

  #measure(): void {
    this.#header.columns.measure(this.#rows);
    this.#fit();
  }

  #fit(): void {
    const lines = this.#rows.count + 1;
    // The last column has a cell behind it too, for its line.
    this.#header.columns.fit(this.width - GUTTER - 1 - (lines > this.height ? 1 : 0));
    super.set_scroll_size(this.#header.columns.totalWidth + GUTTER, lines);
    super.invalidate();
  }

  #moveTo(line: number, reveals = true): boolean {
    const changed = this.#current.place(line, this.get_scroll_org()[0]);
    this.#chosen = true;
    if (reveals) this.#current.reveal();
    if (changed) this.notify('selection_change', this);
    return changed;
  }

  #marksChanged(): void {
    this.invalidate();
    this.notify('selection_change', this);
  }

  /** Moves to a line and marks the rows that it passes. Going back over marked rows unmarks them. */
  #extendTo(line: number): void {
    const from = this.#line;
    const retreats = line !== from && this.#rows.isMarked(from) && this.#rows.isMarked(line);
    this.#rows.mark(from, line, !retreats);
    this.#rows.mark(line, line, true);
    this.#moveTo(line);
    this.#marksChanged();
  }

  #toggle(line: number): void {
    this.#rows.mark(line, line, !this.#rows.isMarked(line));
    this.#marksChanged();
  }

  override on_arrange(): void {
    this.#fit();
    this.#current.resized();
  }

  /** The value is the current cell, after its column's title. The detail is the rest of its row. */
  override on_describe(): Description {
    const line = this.#line;
    if (line < 0) return { role: 'grid', name: this.get_text(), value: this.get_banner() };
    const cells = this.#rows.cellsAt(line);
    const said = this.#header.columns.placed.map(
      ({ title, index }) => `${String(title)}: ${plainTextOf(cells[index]) || 'blank'}`,
    );
    return {
      role: 'grid',
      name: this.get_text(),
      value: said[this.#header.current],
      state: this.#rows.isMarked(line) ? ['selected'] : [],
      position: this.#current.position,
      detail: said.toSpliced(this.#header.current, 1).join(', '),
    };
  }

  override draw(gdi: GDI, bounds: rect): void {
    const rows = this.#rows;
    const { placed } = this.#header.columns;
    const [, top] = this.get_scroll_org();
    if (rows.count === 0) this[DRAW_EMPTY](gdi, 1);
    if (bounds.y === top) paintHeader(this, gdi, placed, this.#header.current, this.#sort);
    const end = Math.min(rows.count, bounds.y + bounds.height - 1);
    for (let line = Math.max(top, bounds.y - 1); line < end; line++) {
      const current = line === this.#line;
      const marked = rows.isMarked(line);
      paintRow(this, gdi, placed, {
        cells: rows.cellsAt(line),
        y: line + 1,
        current,
        marked,
        striped: this.#isStriped && line % 2 === 1,
      });
    }
  }

  #markKey(key: number, ctrl: boolean): boolean {
    if (key === keys.KEY_ESCAPE && !this.#rows.markOnly([])) return false;
    if (ctrl && key === keys.KEY_A) this.#rows.mark(0, this.#rows.count - 1, true);
    else if (
      !ctrl &&
      (key === keys.KEY_INSERT || (key === keys.KEY_SPACE && !this.#current.typeAhead.takesSpace(this.#line)))
    ) {
      this.#chosen = true;
      this.#rows.mark(this.#line, this.#line, !this.#rows.isMarked(this.#line));
      if (key === keys.KEY_INSERT) this.#moveTo(Math.min(this.#line + 1, this.#rows.count - 1));
    } else if (key !== keys.KEY_ESCAPE) return false;
    this.#marksChanged();
    return true;
  }

  override on_key(key: number, ctrl: boolean, alt: boolean, shift: boolean): Handled {
    if (!ctrl && this.#header.key(key, alt, shift)) return true;
    if (alt || this.#line < 0) return false;
    if (this.#multiSelect && this.#markKey(key, ctrl)) return true;
    if (ctrl) return super.on_key(key, ctrl, alt, shift);
    const line = this.#current.afterKey(key);
    if (line === undefined && key !== keys.KEY_ENTER) return false;
    if (line === undefined) this.notify('item_activate', this, this.get_cur_sel());
    else if (shift && this.#multiSelect) this.#extendTo(line);
    else this.#moveTo(line);
    return true;
  }

  override on_char(char: string, _code: number): Handled {
    const line = this.#current.typeAhead.find(char, this.#line);
    if (line !== undefined) this.#moveTo(line);
    return line !== undefined;
  }

  override on_left_click(x: number, y: number, count: number): Handled {
    if (super.on_left_click(x, y, count)) return true;
    const [left] = this.get_scroll_org();
    const line = this.#current.at(x, y);
    const { ctrl, shift } = this.#host.input ?? {};
    if (y === 0) this.#header.click(x + left - GUTTER);
    else if (line === undefined) return true;
    else if (this.#multiSelect && shift) this.#extendTo(line);
    else if (this.#multiSelect && (ctrl || x + left < GUTTER)) {
      this.#moveTo(line);
      this.#toggle(line);
    } else {
      this.set_selection([]);
      this.#moveTo(line);
      if (count % 2 === 0) this.notify('item_activate', this, this.get_cur_sel());
    }
    return true;
  }

  /** Makes the row current, and leaves the click to a context menu. */
  override on_right_click(x: number, y: number, _count: number): Handled {
    const line = this.#current.at(x, y);
    this.set_focus();
    if (line === undefined) return false;
    if (!this.#rows.isMarked(line)) this.set_selection([]);
    this.#moveTo(line);
    return false;
  }
}
