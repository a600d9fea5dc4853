import type { Range, Spot } from '../../document/range.js';
import type { Row } from '../../document/viewport.js';
import type { Color } from '../../render/color.js';
import { SELECTION } from '../../render/style.js';
import type { Host } from '../../window/host.js';
import type { RowCells } from './row-cells.js';

/** What a text screen adds to the bare text. */
export interface Look {
  /** The cells left and right of the text. */
  readonly gutter: number;
  readonly rightGap: number;
  readonly showsCursor: boolean;
  /** The columns that can be scrolled through, given those of the widest line seen. */
  scrollWidth(widest: number): number;
  /** Called before each frame, while the view may still be changed. */
  prepare(): void;
  /** Called when the rows of the frame are known. */
  placed?(rows: readonly Row[]): void;
  /** Called before rows are painted, with the window's colours. */
  begin?(fore: Color, back: Color): void;
  /** `ranges` include the parts of the selection that are in sight. There is no row under the last line. */
  paintRow(cells: RowCells, row: Row | undefined, ranges: readonly Range[]): void;
  paintGutter?(cells: RowCells, row: Row | undefined): void;
}

/** The cell of a place that is on the row, or the nearer edge. */
export function cellOfSpot(cells: RowCells, { pos, virtual }: Spot): number {
  if (!cells.endsLine || pos < cells.to) return cells.cellOf(pos);
  // A selected line end takes one cell.
  return cells.endCell + (pos > cells.to ? 1 : virtual);
}

/** The cells of a row that a range selects. */
export function cellsOfRange(cells: RowCells, { start, end }: Range): [from: number, to: number] {
  return [cellOfSpot(cells, start), cellOfSpot(cells, end)];
}

/** Text and its selection, in the theme's colours. */
export function plainLook(host: Host, showsBlurredSelection: boolean): Look {
  return {
    gutter: 0,
    rightGap: 0,
    showsCursor: true,
    scrollWidth: (widest) => widest,
    prepare() {},
    paintRow(cells, row, ranges) {
      if (!row || (ranges.length === 1 && ranges[0]?.isEmpty)) return;
      const hasFocus = host.has_focus;
      if (!hasFocus && !showsBlurredSelection) return;
      const fore = host.color(hasFocus ? 'selected_text' : 'selected_blur_text');
      const back = host.color(hasFocus ? 'selected_back' : 'selected_blur_back');
      for (const range of ranges) cells.paint(...cellsOfRange(cells, range), fore, back, SELECTION);
    },
  };
}
