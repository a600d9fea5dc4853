import type { Look } from '../../controls/edit/look.js';
import type { RowCells } from '../../controls/edit/row-cells.js';
import type { Range } from '../../document/range.js';
import type { Row } from '../../document/viewport.js';
import type { Color } from '../../render/color.js';
import type { WindowNode } from '../../window/node.js';
import { CARETSTYLE_INS_MASK } from '../constants/all.js';
import type { Core } from '../core.js';
import { Colouring } from './colouring.js';
import { Floaters } from './floaters.js';
import type { Hover } from './hover.js';
import * as backgrounds from './paint-backgrounds.js';
import { paintBraces, paintIndicators } from './paint-indicators.js';
import { paintAnnotation } from './paint-notes.js';
import * as text from './paint-text.js';
import { Palette } from './palette.js';
import type { Scene } from './scene.js';

/** Draws an editor. `paintRow` lists the layers, from the lowest up. */
export class EditorLook implements Look {
  readonly #palette: Palette;
  readonly #colouring: Colouring;
  readonly #floaters: Floaters;

  constructor(
    private readonly core: Core,
    private readonly node: WindowNode,
    private readonly hover: Hover,
  ) {
    this.#palette = new Palette(core, node);
    this.#colouring = new Colouring(core, node);
    this.#floaters = new Floaters(core, node, this.#palette);
  }

  get gutter(): number {
    return this.core.gutter.width;
  }

  get rightGap(): number {
    return this.core.settings.marginRight;
  }

  get showsCursor(): boolean {
    const { caretStyle, caretWidth } = this.core.settings;
    return (caretStyle & CARETSTYLE_INS_MASK) !== 0 && caretWidth > 0;
  }

  scrollWidth(widest: number): number {
    const { scrollWidth, tracksScrollWidth } = this.core.settings;
    return scrollWidth === undefined || tracksScrollWidth ? Math.max(widest, scrollWidth ?? 0) : scrollWidth;
  }

  prepare(): void {
    this.core.gutter.measure();
  }

  /** Callbacks run here, so that what they paint is in the same frame. */
  placed(rows: readonly Row[]): void {
    this.#colouring.reach(rows.at(-1)?.line ?? 0);
    this.core.updates.send();
    this.core.gutter.followCaret();
    this.#floaters.place();
  }

  begin(fore: Color, back: Color): void {
    this.#palette.begin(fore, back);
  }

  #scene(cells: RowCells, { line, row }: Row): Scene {
    return {
      e: this.core,
      palette: this.#palette,
      cells,
      line,
      row,
      hasFocus: this.node.hasFocus,
      hovered: this.hover.position,
    };
  }

  paintRow(cells: RowCells, row: Row | undefined, ranges: readonly Range[]): void {
    cells.paint(0, cells.width, this.#palette.fore, this.#palette.back);
    if (!row) return;
    const scene = this.#scene(cells, row);
    const layout = this.core.view.layout.ofLine(row.line);
    if (!layout.hasRow(row.row)) return paintAnnotation(scene, row.row - layout.rowCount);
    text.paintStyles(scene);
    backgrounds.paintLineMarkers(scene, this.core.gutter.mask);
    backgrounds.paintCaretLine(scene);
    backgrounds.paintColumns(scene);
    backgrounds.paintFoldLines(scene);
    text.paintWhitespace(scene);
    text.paintGuides(scene);
    text.paintRowEnds(scene);
    text.paintHotspot(scene);
    paintIndicators(scene, true);
    backgrounds.paintSelection(scene, ranges);
    paintIndicators(scene, false);
    paintBraces(scene);
    backgrounds.paintCarets(scene, ranges);
  }

  paintGutter(cells: RowCells, row: Row | undefined): void {
    this.core.gutter.paint(this.#scene(cells, row ?? { line: -1, row: 0 }));
  }
}
