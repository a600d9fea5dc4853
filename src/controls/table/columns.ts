import { textWidth } from '../../text/width.js';
import { checkTrack, solvable, solve } from '../../window/layout/tracks.js';

/** One column of a table. */
export interface TableColumn {
  title: string;
  /** Cells, or a share of what the others leave; `'1fr'` by default. */
  width?: number | `${number}fr`;
  align?: 'left' | 'right';
  /** False keeps the user from sorting by it. */
  sortable?: boolean;
}

export interface PlacedColumn extends TableColumn {
  /** From 0. */
  index: number;
  x: number;
  width: number;
}

const MIN_WIDTH = 2;

/** A table's columns, and where each is at a width. One cell lies between each two. */
export class Columns {
  placed: PlacedColumn[] = [];
  readonly #specs: TableColumn[];
  #room = 0;

  constructor(specs: readonly (TableColumn | string)[]) {
    this.#specs = specs.map((spec) => (typeof spec === 'string' ? { title: spec } : { ...spec }));
    for (const { width } of this.#specs) checkTrack(width);
  }

  get totalWidth(): number {
    const last = this.placed.at(-1);
    return last ? last.x + last.width : 0;
  }

  fit(room: number): void {
    this.#room = room;
    const tracks = this.#specs.map(({ title, width = '1fr' }) =>
      solvable(
        { size: width, min: typeof width === 'number' ? 1 : textWidth(title) + 2 },
        { cells: 0, grows: true },
      ),
    );
    const widths = solve(tracks, room - tracks.length + 1);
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
