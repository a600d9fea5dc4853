import { rect } from '../render/rect.js';
import type { WindowNode } from '../window/node.js';
import { rowAfterKey } from './row-keys.js';
import { TypeAhead, type TextRows } from './type-ahead.js';

/** The current row of a list, table or tree: where it is, how keys move it, and that it stays in view. */
export class CurrentRow {
  /** From 0; -1 for none. */
  row = -1;
  readonly typeAhead: TypeAhead;
  readonly #node: WindowNode;
  readonly #rows: TextRows;
  /** How many rows at the top a header covers. */
  readonly #header: number;
  #knownHeight: number;
  /** A row that was to be shown before a layout had given the window any room. */
  #awaited: number | undefined;

  constructor(node: WindowNode, rows: TextRows, header = 0) {
    this.#node = node;
    this.#rows = rows;
    this.#header = header;
    this.#knownHeight = node.height;
    this.typeAhead = new TypeAhead(rows);
  }

  /** Marks one row for repainting. */
  invalidate(row: number): void {
    const node = this.#node;
    const y = row + this.#header - node.scroll.y;
    if (y >= 0 && y < node.height) node.invalidate(new rect(0, y, node.scroll.clientWidth, 1));
  }

  /** Makes a row current, with the cursor at a column of it. Gives whether that is another row. */
  place(row: number, column = 0): boolean {
    const old = this.row;
    this.row = row;
    this.invalidate(old);
    this.invalidate(row);
    this.#node.setCursor(column, Math.max(0, row) + this.#header);
    return row !== old;
  }

  reveal(row = this.row): void {
    const { scroll } = this.#node;
    const hasRoom = scroll.clientHeight > this.#header;
    this.#awaited = hasRoom || row < 0 ? undefined : row;
    if (hasRoom && row >= 0) scroll.reveal(scroll.x, row, 1, 1 + this.#header);
  }

  /** After a change of size, a current row that showed still does. */
  resized(): void {
    const { scroll, height } = this.#node;
    const showed = this.row >= scroll.y && this.row + this.#header < scroll.y + this.#knownHeight;
    this.#knownHeight = height;
    if (showed || this.#awaited !== undefined) this.reveal(this.#awaited);
  }

  /** The row that a movement key leads to; undefined for other keys. */
  afterKey(key: number): number | undefined {
    const row = rowAfterKey(key, this.row, this.#rows.count(), this.#node.scroll.clientHeight - this.#header);
    if (row !== undefined) this.typeAhead.reset();
    return row;
  }

  /** The row at a position in the window, if that is on one. */
  at(x: number, y: number): number | undefined {
    const { scroll } = this.#node;
    const row = y + scroll.y - this.#header;
    const inside = x >= 0 && x < scroll.clientWidth && y >= this.#header && y < scroll.clientHeight;
    return inside && row < this.#rows.count() ? row : undefined;
  }
}
