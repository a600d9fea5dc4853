import { keys } from '../../terminal/keys.js';
import { get_host } from '../../window/host.js';
import type { window } from '../../window/window.js';
import type { CurrentRow } from '../current-row.js';
import { sideways } from '../row-keys.js';
import type { Columns, PlacedColumn } from './columns.js';
import { GUTTER, type Sort } from './paint.js';

/** What a header asks of its table. Columns count from 1 here. */
type Table = window & {
  get_sort(): Sort;
  sort(column: number, descending: boolean): void;
  set_column_width(column: number, width: number): void;
};

/** What the user does with a table's columns: choosing one, sorting by it, and resizing it. */
export class Header {
  /** The column that the keys act on, from 0. */
  current = 0;

  constructor(
    private readonly table: Table,
    private readonly row: CurrentRow,
    readonly columns: Columns,
  ) {}

  #sortBy(column: PlacedColumn, descending: boolean): void {
    if (column.sortable === false) return;
    this.table.sort(column.index + 1, descending);
    this.row.reveal();
  }

  /** Gives whether the key is one of its own. */
  key(key: number, alt: boolean, shift: boolean): boolean {
    const { table } = this;
    const column = this.columns.placed[this.current];
    const step = sideways(key);
    if (!column || (alt ? key !== keys.KEY_UP && key !== keys.KEY_DOWN : step === 0)) return false;
    if (alt) this.#sortBy(column, key === keys.KEY_DOWN);
    else if (shift) table.set_column_width(column.index + 1, column.width + step);
    else {
      const next = this.columns.placed[column.index + step] ?? column;
      this.current = next.index;
      this.row.typeAhead.reset();
      get_host(table).reveal(next.x, table.get_scroll_org()[1], next.width + GUTTER);
      table.invalidate();
    }
    return true;
  }

  /** A click on a title sorts, and one on the line behind it starts a resize. `x` counts from the first column. */
  click(x: number): void {
    const { table } = this;
    const column = this.columns.at(x);
    if (!column) return;
    const [sorted, descending] = table.get_sort();
    this.current = column.index;
    table.invalidate(0, 0, table.width, 1);
    if (x < column.x + column.width) this.#sortBy(column, sorted === column.index + 1 && !descending);
    else get_host(table).drag((dx) => table.set_column_width(column.index + 1, column.width + dx));
  }
}
