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
 * column, and needs none of the work of solving tracks.
 */
export class Stack<Cell extends StackCell> {
  private constructor(
    private readonly column: Column<Cell>,
    private readonly heights: readonly number[],
    /** With its gaps and its padding. */
    readonly height: number,
  ) {}

  /** Undefined if an item of the column takes a share. */
  static of<Cell extends StackCell>(column: Column<Cell>, width: number): Stack<Cell> | undefined {
    const { cells, gap, padding } = column;
    const room = Math.max(0, width - padding.left - padding.right);
    const heights: number[] = [];
    let total = -gap;
    for (const cell of cells) {
      let height: number;
      if (cell.plain?.shown) {
        const measure = measureToPlace(cell.plain, room);
        if (grows(measure, 'height')) return undefined;
        height = measure.height;
      } else {
        const need = column.needOf(cell, room);
        const track = need && solvable(cell, need);
        if (track && track.share > 0) return undefined;
        height = track?.natural ?? HIDDEN;
      }
      heights.push(height);
      if (height !== HIDDEN) total += height + gap;
    }
    return new Stack(column, heights, Math.max(0, total) + padding.top + padding.bottom);
  }

  /** Calls `fit` for each cell that may not be in its room yet. `area` must be high enough for all. */
  arrange(area: rect, fit: (cell: Cell, room: rect) => void): void {
    const { cells, gap, padding } = this.column;
    const x = area.x + padding.left;
    const width = Math.max(0, area.width - padding.left - padding.right);
    let y = area.y + padding.top;
    cells.forEach((cell, index) => {
      const height = this.heights[index] ?? HIDDEN;
      if (height === HIDDEN) return;
      const node = cell.plain?.traits.keeps_width ? undefined : cell.plain;
      const isInPlace = node?.x === x && node.y === y && node.width === width && node.height === height;
      if (!isInPlace) fit(cell, new rect(x, y, width, height));
      y += height + gap;
    });
  }
}
