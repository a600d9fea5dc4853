import type { Text } from '../../render/styled-text.js';
import { textWidth } from '../../text/width.js';
import { shareOut, type TrackSize } from '../../render/tracks.js';
import { isText, listOf, wrong } from '../arguments.js';
import { plainTextOf } from './cells.js';
import type { Rows } from './rows.js';

/** One column of a table. */
export interface TableColumn {
  /** What the header shows. */
  title: string;
  /** Cells, `'auto'` to fit the first hundred rows, or a share of what the others leave; `'1fr'` by default. */
  width?: TrackSize;
  /** At the left by default. */
  align?: 'left' | 'center' | 'right';
  /** False keeps the user from sorting by it. */
  sortable?: boolean;
}

type ColumnSpec = Omit<TableColumn, 'title'> & { title: Text };

/** A column as a table takes it: its title may be styled, and may stand for the whole column. */
export type GivenColumn = ColumnSpec | Text;

export interface PlacedColumn extends ColumnSpec {
  /** From 0. */
  index: number;
  x: number;
  width: number;
}

const MIN_WIDTH = 2;
/** The room in a title for the arrow of a sort. */
const ARROW = 2;
const MAX_AUTO_WIDTH = 60;
/** So many rows are read for the width of an `'auto'` column. */
const MEASURED_ROWS = 100;

/** A table's columns, and where each is at a width. One cell lies between each two. */
export class Columns {
  placed: PlacedColumn[] = [];
  readonly #specs: ColumnSpec[];
  #room = 0;

  /** The widths of the content of the `'auto'` columns. */
  #contents: number[] = [];

  constructor(specs: readonly GivenColumn[] | null | undefined) {
    this.#specs = listOf(specs, "A table's columns").map((spec) => {
      if (isText(spec)) return { title: spec };
      if (!isText(spec?.title)) throw wrong('A column', 'a string, or an object with a title', spec);
      // This throws for an invalid width, so that the mistake shows where the column is written.
      shareOut([spec.width ?? 0], 0);
      return { ...spec };
    });
  }

  /** Reads the first rows, if any column is `'auto'`. */
  measure(rows: Rows): void {
    const length = Math.min(MEASURED_ROWS, rows.count);
    const widthOf = (index: number): number =>
      Math.max(0, ...Array.from({ length }, (_, row) => textWidth(plainTextOf(rows.cellsOf(row)[index]))));
    this.#contents = this.#specs.map(({ width }, index) =>
      width === 'auto' ? Math.min(MAX_AUTO_WIDTH, widthOf(index)) : 0,
    );
  }

  get totalWidth(): number {
    const last = this.placed.at(-1);
    return last ? last.x + last.width : 0;
  }

  fit(room: number): void {
    this.#room = room;
    const tracks = this.#specs.map(({ title, width = '1fr' }, index) => {
      const min =
        typeof width === 'number'
          ? 1
          : Math.max(textWidth(String(title)) + ARROW, this.#contents[index] ?? 0);
      return { size: width, min };
    });
    const widths = shareOut(tracks, room - tracks.length + 1);
    let x = 0;
    this.placed = this.#specs.map((spec, index) => {
      const width = widths[index] ?? 0;
      x += width + 1;
      return { ...spec, index, x: x - width - 1, width };
    });
  }

  /** Gives a column a fixed width. Those before it keep theirs, so that its edge follows the pointer. */
  resize(index: number, width: number): void {
    this.#specs.slice(0, index + 1).forEach((spec, at) => {
      spec.width =
        at === index ? Math.max(MIN_WIDTH, Math.floor(width)) : (this.placed[at]?.width ?? MIN_WIDTH);
    });
    this.fit(this.#room);
  }

  /** The column at a position, counting the cell behind it. */
  at(x: number): PlacedColumn | undefined {
    return this.placed.find((column) => x >= column.x && x <= column.x + column.width);
  }
}
