import { rect } from '../../render/rect.js';
import type { Edges } from '../geometry.js';
import { grows, measureToPlace } from '../tree/natural-size.js';
import type { WindowNode } from '../tree/node.js';
import { solvable, type Need, type Track } from '../../render/tracks.js';

export type StackCell = Exclude<Track, string | number> & {
  /** Set for a window that was given with no wishes, which takes the shortest way. */
  readonly plain?: WindowNode;
};

/** A column, as its stack sees it. */
export interface Column<Cell> {
  readonly cells: readonly Cell[];
  readonly gap: number;
  readonly padding: Edges;
  /** The rows that a cell needs at a width; undefined if it is hidden. */
  needOf(cell: Cell, width: number): Need | undefined;
}

const HIDDEN = -1;

/**
 * A column in which no item takes a share, at one width. A transcript of thousands of messages is such a
 * column. It needs none of the work of solving tracks, and none at all above the first item that has changed.
 */
export class Stack<Cell extends StackCell> {
  readonly #heights: number[] = [];
  /** The rows above each cell, with their gaps, and last those of all cells. */
  readonly #tops = [0];
  readonly #indexes = new Map<WindowNode, number>();
  /** How many cells, from the top, need not be measured again. */
  #measured = 0;
  /** How many cells, from the top, are in their rooms. */
  #placed = 0;

  constructor(
    private readonly column: Column<Cell>,
    readonly width: number,
  ) {}

  /** With its gaps and its padding, as last measured. */
  get height(): number {
    const { gap, padding } = this.column;
    return Math.max(0, (this.#tops.at(-1) ?? 0) - gap) + padding.top + padding.bottom;
  }

  get #room(): number {
    return Math.max(0, this.width - this.column.padding.left - this.column.padding.right);
  }

  /** Says that a window may now measure another size. */
  forget(node: WindowNode): void {
    this.#measured = Math.min(this.#measured, this.#indexes.get(node) ?? Infinity);
  }

  /** Measures the cells that may have changed. False if one takes a share, so that the column is no stack. */
  measure(): boolean {
    const { cells, gap } = this.column;
    const first = this.#measured;
    this.#placed = Math.min(this.#placed, first);
    this.#measured = cells.length;
    for (let index = first, cell; (cell = cells[index]); index++) {
      if (cell.plain) this.#indexes.set(cell.plain, index);
      const height = this.#heightOf(cell);
      // Only the changes of a plain window are heard of.
      if (!cell.plain || height === undefined) this.#measured = Math.min(this.#measured, index);
      if (height === undefined) return false;
      this.#heights[index] = height;
      this.#tops[index + 1] = (this.#tops[index] ?? 0) + (height === HIDDEN ? 0 : height + gap);
    }
    return true;
  }

  /** Undefined if it takes a share. */
  #heightOf(cell: Cell): number | undefined {
    if (cell.plain?.shown) {
      const measure = measureToPlace(cell.plain, this.#room);
      return grows(measure, 'height') ? undefined : measure.height;
    }
    const need = this.column.needOf(cell, this.#room);
    const track = need && solvable(cell, need);
    return track && track.share > 0 ? undefined : (track?.natural ?? HIDDEN);
  }

  /**
   * Calls `fit` for each cell that may not be in its room yet. `area` must be high enough for all.
   * `isAsLeft` says that this stack was the last to place them, at the same corner.
   */
  arrange(area: rect, isAsLeft: boolean, fit: (cell: Cell, room: rect) => void): void {
    const { cells, padding } = this.column;
    const x = area.x + padding.left;
    const width = this.#room;
    const first = isAsLeft ? this.#placed : 0;
    this.#placed = this.#heights.length;
    for (let index = first, cell; (cell = cells[index]); index++) {
      const height = this.#heights[index] ?? HIDDEN;
      if (height === HIDDEN) continue;
      const y = area.y + padding.top + (this.#tops[index] ?? 0);
      const node = cell.plain?.traits.keeps_width ? undefined : cell.plain;
      const isInPlace = node?.x === x && node.y === y && node.width === width && node.height === height;
      if (!isInPlace) fit(cell, new rect(x, y, width, height));
    }
  }
}
