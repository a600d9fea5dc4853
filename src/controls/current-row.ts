import { get_host } from '../window/host.js';
import type { window } from '../window/window.js';
import { rowAfterKey } from './row-keys.js';
import { TypeAhead, type TextRows } from './type-ahead.js';

/** The current row of a list, table or tree: where it is, how keys move it, and that it stays in view. */
export class CurrentRow {
  /** From 0; -1 for none. */
  row = -1;
  readonly typeAhead: TypeAhead;
  readonly #wnd: window;
  readonly #rows: TextRows;
  /** How many rows at the top a header covers. */
  readonly #header: number;
  /** The window's height before its latest change of size. */
  #knownHeight: number;
  /** A row that was to be shown before a layout had given the window any room. */
  #awaited: number | undefined;

  constructor(wnd: window, rows: TextRows, header = 0) {
    this.#wnd = wnd;
    this.#rows = rows;
    this.#header = header;
    this.#knownHeight = wnd.height;
    this.typeAhead = new TypeAhead(rows);
  }

  /** Where it is among all rows, for `on_describe`. */
  get position(): { index: number; count: number } | undefined {
    return this.row < 0 ? undefined : { index: this.row + 1, count: this.#rows.count() };
  }

  /** Marks one row for repainting. */
  invalidate(row: number): void {
    const wnd = this.#wnd;
    const [width, height] = wnd.get_client_size();
    const y = row + this.#header - wnd.get_scroll_org()[1];
    if (y >= 0 && y < height) wnd.invalidate(0, y, width, 1);
  }

  /** Makes a row current, with the cursor at a column of it. Gives whether that is another row. */
  place(row: number, column = 0): boolean {
    const old = this.row;
    this.row = row;
    this.invalidate(old);
    this.invalidate(row);
    this.#wnd.set_cursor_pos(column, Math.max(0, row) + this.#header);
    return row !== old;
  }

  /** Scrolls a row into view; if the window has no room yet, as soon as it has. */
  reveal(row = this.row): void {
    const wnd = this.#wnd;
    const hasRoom = wnd.get_client_size()[1] > this.#header;
    this.#awaited = hasRoom || row < 0 ? undefined : row;
    if (hasRoom && row >= 0) get_host(wnd).reveal(wnd.get_scroll_org()[0], row, 1, 1 + this.#header);
  }

  /**
   * Notes which rows show, before they change. Afterwards, give the result the new row of each old one, or -1
   * where that has gone. It scrolls so that the same records show, and gives the row that should be current:
   * that of the same record, or else of the nearest that is left; -1 if none is.
   */
  notePlace(keepsCurrentInView = true): (rowNow: (old: number) => number) => number {
    const wnd = this.#wnd;
    const { row } = this;
    const count = this.#rows.count();
    const [, top] = wnd.get_scroll_org();
    const page = wnd.get_client_size()[1] - this.#header;
    return (rowNow) => {
      const nearest = (from: number): number => {
        for (let old = from; old < count; old++) if (rowNow(old) >= 0) return rowNow(old);
        for (let old = Math.min(from, count) - 1; old >= 0; old--) if (rowNow(old) >= 0) return rowNow(old);
        return -1;
      };
      const current = row < 0 ? -1 : nearest(row);
      const follows = keepsCurrentInView && current >= 0 && row >= top && row < top + page;
      // A view at the very top stays there while it can, so that new first rows show.
      if (follows && (top > 0 || current >= page)) wnd.set_scroll_org(undefined, current - (row - top));
      else if (top > 0) wnd.set_scroll_org(undefined, nearest(top));
      if (this.#awaited !== undefined) this.#awaited = nearest(this.#awaited);
      return current;
    };
  }

  /** Whether a row is in view. */
  shows(row: number): boolean {
    const [, top] = this.#wnd.get_scroll_org();
    return row >= top && row + this.#header < top + this.#wnd.get_client_size()[1];
  }

  /** After a change of size, a current row that showed still does. */
  resized(): void {
    const [, top] = this.#wnd.get_scroll_org();
    const showed = this.row >= top && this.row + this.#header < top + this.#knownHeight;
    this.#knownHeight = this.#wnd.height;
    if (showed || this.#awaited !== undefined) this.reveal(this.#awaited);
  }

  /** The row that a movement key leads to; undefined for other keys. */
  afterKey(key: number): number | undefined {
    const [, height] = this.#wnd.get_client_size();
    const row = rowAfterKey(key, this.row, this.#rows.count(), height - this.#header);
    if (row !== undefined) this.typeAhead.reset();
    return row;
  }

  /** The row at a position in the window, if that is on one. */
  at(x: number, y: number): number | undefined {
    const [width, height] = this.#wnd.get_client_size();
    const row = y + this.#wnd.get_scroll_org()[1] - this.#header;
    const inside = x >= 0 && x < width && y >= this.#header && y < height;
    return inside && row < this.#rows.count() ? row : undefined;
  }
}
