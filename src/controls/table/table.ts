import type { GDI } from '../../render/gdi.js';
import { clamp, type rect } from '../../render/rect.js';
import { keys } from '../../terminal/keys.js';
import { ellipsize, textWidth } from '../../text/width.js';
import { HT_CLIENT } from '../../window/constants.js';
import type { Handled } from '../../window/handlers.js';
import { NODE } from '../../window/node.js';
import type { Optional, Switch, window } from '../../window/window.js';
import { paneWindow } from '../pane.js';
import { invalidateRow, paintSelection, resetPen, rowAfterKey, TypeAhead } from '../rows.js';
import { textOf, type RowSource, type TableCell } from './cells.js';
import { Columns, type PlacedColumn, type TableColumn } from './columns.js';
import { Rows } from './rows.js';

/** The cell at the left that shows a row's mark. */
const GUTTER = 1;

function writeCell(gdi: GDI, text: string, { x, width, align }: PlacedColumn, y: number): void {
  const shown = ellipsize(text, width);
  gdi.write(shown, GUTTER + x + (align === 'right' ? width - textWidth(shown) : 0), y);
}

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
    row_activate: [table: tableWindow, index: number];
    sort_change: [table: tableWindow];
  };
  readonly #rows = new Rows();
  readonly #typeAhead = new TypeAhead();
  #columns: Columns;
  #line = -1;
  #column = 0;
  #multiSelect = false;
  #sort: [column: number, descending: boolean] = [0, false];
  #sorter: ((column: number, descending: boolean) => void) | undefined;

  /** A column may be given as just its title. */
  constructor(
    parent: window,
    id?: Optional,
    x?: Optional,
    y?: Optional,
    width?: Optional,
    height?: Optional,
    columns: readonly (TableColumn | string)[] = [],
  ) {
    super(parent, id, x, y, width, height);
    this.#columns = new Columns(columns);
    this[NODE].arrange = () => this.#fit();
    this.#fit();
  }

  /** Replaces the columns, and ends the sort. */
  set_columns(columns: readonly (TableColumn | string)[]): void {
    this.#columns = new Columns(columns);
    this.#column = 0;
    this.#fit();
    this.sort(0);
  }

  /** Sets the rows, or takes up a change in them. The sort, the marks and the current row's index stay. */
  set_rows(rows: readonly (readonly TableCell[])[]): void;
  set_rows(count: number, source: RowSource): void;
  set_rows(rows: number | readonly (readonly TableCell[])[], source?: RowSource): void {
    const before = this.get_cur_sel();
    if (typeof rows !== 'number') this.#rows.reset(rows.length, (index) => rows[index - 1] ?? []);
    else if (source && Number.isInteger(rows) && rows >= 0) this.#rows.reset(rows, source);
    else
      throw new TypeError('set_rows takes an array of rows, or their number and a function that gives one');
    this.#fit();
    this.#applySort(Math.min(before, this.#rows.count));
    if (this.get_cur_sel() !== before) this.notify('selection_change', this);
  }

  /** How many rows it has. */
  count(): number {
    return this.#rows.count;
  }

  /** The index of the current row, or 0. */
  get_cur_sel(): number {
    return this.#line < 0 ? 0 : this.#rows.rowAt(this.#line) + 1;
  }

  /** Makes a row current, and scrolls to it. A change sends `selection_change`. */
  set_cur_sel(index: number): void {
    if (this.#rows.count > 0)
      this.#moveTo(this.#rows.lineOf(clamp(Math.floor(index) || 1, 1, this.#rows.count) - 1));
  }

  /** Lets the user mark rows: with Space, Insert, Shift and a movement key, Ctrl+A, Ctrl+click and Shift+click. */
  set_multi_select(on?: Switch): void {
    this.#multiSelect = on !== false;
    if (!this.#multiSelect) this.set_selection([]);
  }

  /** The marked rows, in the order that they show; with none marked, the current row. */
  get_selection(): number[] {
    const marked = this.#rows.marked.map((row) => row + 1);
    return marked.length > 0 || this.#line < 0 ? marked : [this.get_cur_sel()];
  }

  /** Marks these rows and no others. */
  set_selection(indexes: readonly number[]): void {
    if (this.#rows.markOnly(indexes.map((index) => index - 1)) || indexes.length > 0) this.#marksChanged();
  }

  /** The column that it is sorted by (0 for none), and in which direction. */
  get_sort(): [column: number, descending: boolean] {
    return [...this.#sort];
  }

  /** Sorts by a column, which reads that cell of every row; 0 gives the source's order. Sends `sort_change`. */
  sort(column: number, descending?: Switch): void {
    this.#sort = [clamp(column, 0, this.#columns.placed.length), Boolean(descending)];
    this.#sorter?.(...this.#sort);
    this.#applySort(this.get_cur_sel());
    this.notify('sort_change', this);
  }

  /** Leaves sorting to the app, whose source must from then on give the rows in the order that is asked for. */
  set_sorter(sorter?: ((column: number, descending: boolean) => void) | null): void {
    this.#sorter = sorter ?? undefined;
  }

  /** A column's width in cells; 0 if there is no such column. */
  get_column_width(column: number): number {
    return this.#columns.placed[column - 1]?.width ?? 0;
  }

  /** Gives a column a fixed width. */
  set_column_width(column: number, width: number): void {
    if (this.#columns.placed[column - 1]) this.#columns.resize(column - 1, width);
    this.#fit();
  }

  #applySort(current: number): void {
    const [column, descending] = this.#sort;
    this.#rows.sort(column === 0 || this.#sorter ? undefined : column - 1, descending);
    this.#line = current > 0 ? this.#rows.lineOf(current - 1) : Math.min(0, this.#rows.count - 1);
    this[NODE].setCursor(0, this.#line + 1);
    this[NODE].invalidate();
  }

  #fit(): void {
    const node = this[NODE];
    const lines = this.#rows.count + 1;
    this.#columns.fit(node.width - GUTTER - (lines > node.height ? 1 : 0));
    node.scroll.setContentSize(this.#columns.totalWidth + GUTTER, lines);
    node.invalidate();
  }

  #moveTo(line: number): void {
    const node = this[NODE];
    const old = this.#line;
    this.#line = line;
    for (const changed of [old, line]) invalidateRow(node, changed + 1);
    node.setCursor(node.scroll.x, line + 1);
    // Two rows high, because the header covers the first.
    if (node.scroll.clientHeight > 0) node.scroll.reveal(node.scroll.x, line, 1, 2);
    if (line !== old) this.notify('selection_change', this);
  }

  #marksChanged(): void {
    this[NODE].invalidate();
    this.notify('selection_change', this);
  }

  /** Moves, and marks the way; or, on the way back over marked rows, unmarks it. */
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

  #sortByUser(column: PlacedColumn, descending: boolean): void {
    if (column.sortable === false) return;
    this.sort(column.index + 1, descending);
    if (this.#line >= 0) this.#moveTo(this.#line);
  }

  #drawHeader(gdi: GDI): void {
    const node = this[NODE];
    const { x, y } = node.scroll;
    gdi.set_colors(node.resolve('bar_text'), node.resolve('bar_back'));
    gdi.clear(x, y, node.width, 1);
    for (const column of this.#columns.placed) {
      const arrow = column.index + 1 === this.#sort[0] ? (this.#sort[1] ? ' ▾' : ' ▴') : '';
      gdi.set_colors(node.resolve('bar_text'));
      gdi.set_style({ bold: true, underline: node.hasFocus && column.index === this.#column });
      writeCell(gdi, ellipsize(column.title, column.width - arrow.length) + arrow, column, y);
      gdi.set_style();
      gdi.set_colors(node.resolve('menu_border'));
      gdi.write('│', GUTTER + column.x + column.width, y);
    }
  }

  override draw(gdi: GDI, bounds: rect): void {
    const node = this[NODE];
    const end = Math.min(this.#rows.count, bounds.y + bounds.height - 1);
    for (let line = Math.max(node.scroll.y, bounds.y - 1); line < end; line++) {
      const [current, marked] = [line === this.#line, this.#rows.isMarked(line)];
      if (current) paintSelection(node, gdi, line + 1);
      else if (marked) gdi.set_style({ bold: true });
      const fore = current ? undefined : node.resolve(marked ? 'wnd_accent' : (node.fore ?? 'wnd_text'));
      gdi.set_colors(fore);
      if (marked) gdi.write('•', 0, line + 1);
      const cells = this.#rows.cellsAt(line);
      for (const column of this.#columns.placed) {
        const cell = cells[column.index];
        gdi.set_colors(typeof cell === 'object' && !current && !marked ? (cell?.color ?? fore) : fore);
        writeCell(gdi, textOf(cell), column, line + 1);
      }
      resetPen(node, gdi);
    }
    if (bounds.y === node.scroll.y) this.#drawHeader(gdi);
  }

  #columnKey(key: number, alt: boolean, shift: boolean): boolean {
    const column = this.#columns.placed[this.#column];
    const step = key === keys.KEY_RIGHT ? 1 : key === keys.KEY_LEFT ? -1 : 0;
    if (!column || (alt ? key !== keys.KEY_UP && key !== keys.KEY_DOWN : step === 0)) return false;
    if (alt) this.#sortByUser(column, key === keys.KEY_DOWN);
    else if (shift) this.set_column_width(column.index + 1, column.width + step);
    else {
      const next = this.#columns.placed[column.index + step] ?? column;
      this.#column = next.index;
      this[NODE].scroll.reveal(next.x, this[NODE].scroll.y, next.width + GUTTER);
      this[NODE].invalidate();
    }
    return true;
  }

  #markKey(key: number, ctrl: boolean): boolean {
    if (key === keys.KEY_ESCAPE && !this.#rows.markOnly([])) return false;
    if (ctrl && key === keys.KEY_A) this.#rows.mark(0, this.#rows.count - 1, true);
    else if (!ctrl && (key === keys.KEY_INSERT || (key === keys.KEY_SPACE && !this.#typeAhead.isTyping))) {
      this.#rows.mark(this.#line, this.#line, !this.#rows.isMarked(this.#line));
      if (key === keys.KEY_INSERT) this.#moveTo(Math.min(this.#line + 1, this.#rows.count - 1));
    } else if (key !== keys.KEY_ESCAPE) return false;
    this.#marksChanged();
    return true;
  }

  override on_key(key: number, ctrl: boolean, alt: boolean, shift: boolean): Handled {
    if (!ctrl && this.#columnKey(key, alt, shift)) return true;
    if (alt || this.#line < 0) return false;
    if (this.#multiSelect && this.#markKey(key, ctrl)) return true;
    if (ctrl) return super.on_key(key, ctrl, alt, shift);
    const line = rowAfterKey(key, this.#line, this.#rows.count, this[NODE].scroll.clientHeight - 1);
    if (line === undefined && key !== keys.KEY_ENTER) return false;
    this.#typeAhead.reset();
    if (line === undefined) this.notify('row_activate', this, this.get_cur_sel());
    else if (shift && this.#multiSelect) this.#extendTo(line);
    else this.#moveTo(line);
    return true;
  }

  override on_char(char: string, _code: number): Handled {
    const line = this.#typeAhead.find(char, this.#line, this.#rows.count, (at) =>
      textOf(this.#rows.cellsAt(at)[this.#column]),
    );
    if (line !== undefined) this.#moveTo(line);
    return line !== undefined;
  }

  #clickHeader(x: number): void {
    const column = this.#columns.at(x);
    if (!column) return;
    this.#column = column.index;
    if (x < column.x + column.width)
      this.#sortByUser(column, this.#sort[0] === column.index + 1 && !this.#sort[1]);
    else
      this[NODE].stage.pointer.drag(this[NODE], (dx) =>
        this.set_column_width(column.index + 1, column.width + dx),
      );
  }

  override on_left_click(x: number, y: number, count: number): Handled {
    if (super.on_left_click(x, y, count) || this.hit_test(x, y) !== HT_CLIENT) return true;
    const { scroll, stage } = this[NODE];
    const line = y + scroll.y - 1;
    const { ctrl, shift } = stage.modifiers;
    if (y === 0) this.#clickHeader(x + scroll.x - GUTTER);
    else if (line >= this.#rows.count) return true;
    else if (this.#multiSelect && shift) this.#extendTo(line);
    else if (this.#multiSelect && (ctrl || x + scroll.x < GUTTER)) {
      this.#moveTo(line);
      this.#toggle(line);
    } else {
      this.set_selection([]);
      this.#moveTo(line);
      if (count % 2 === 0) this.notify('row_activate', this, this.get_cur_sel());
    }
    return true;
  }

  /** Makes the row current, and leaves the click to a context menu. */
  override on_right_click(_x: number, y: number, _count: number): Handled {
    const line = y + this[NODE].scroll.y - 1;
    this.set_focus();
    if (y === 0 || line >= this.#rows.count) return false;
    if (!this.#rows.isMarked(line)) this.set_selection([]);
    this.#moveTo(line);
    return false;
  }
}
