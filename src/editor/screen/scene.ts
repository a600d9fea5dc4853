import type { RowCells } from '../../controls/edit/row-cells.js';
import type { Row } from '../../document/viewport.js';
import type { Core } from '../core.js';
import type { Palette } from './palette.js';

/** What the painters of one row work on. */
export interface Scene extends Row {
  readonly e: Core;
  readonly palette: Palette;
  readonly cells: RowCells;
  readonly hasFocus: boolean;
  /** The position under the pointer, or -1. */
  readonly hovered: number;
}
