import type { Gutter } from '../display/gutter.js';
import type { Braces } from '../display/braces.js';
import type { LineFlags } from '../display/line-flags.js';
import type { Markup } from '../markup/markup.js';
import type { Styles, Definitions, MarkerDefinition, IndicatorDefinition } from '../display/definitions.js';
import type { Settings } from '../display/settings.js';
import type { TextStore } from '../../document/text-store.js';
import type { Document } from '../../document/document.js';
import type { TextView } from '../../document/text-view.js';
import type { RowCells } from '../../controls/edit/row-cells.js';
import type { Row } from '../../document/viewport.js';
import type { Palette } from './palette.js';

/** What is drawn of an editor. */
export interface Painted {
  readonly view: TextView;
  readonly doc: Document;
  readonly text: TextStore;
  readonly settings: Settings;
  readonly styles: Styles;
  readonly markers: Definitions<MarkerDefinition>;
  readonly indicators: Definitions<IndicatorDefinition>;
  readonly markup: Markup;
  readonly flags: LineFlags;
  readonly braces: Braces;
  readonly gutter: Gutter;
}

/** What the painters of one row work on. */
export interface Scene extends Row {
  readonly editor: Painted;
  readonly palette: Palette;
  readonly cells: RowCells;
  readonly hasFocus: boolean;
  /** The position under the pointer, or -1. */
  readonly hovered: number;
}
