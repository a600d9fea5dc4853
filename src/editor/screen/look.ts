import type { Updates } from '../display/updates.js';
import type { Look } from '../../controls/edit/look.js';
import type { RowCells } from '../../controls/edit/row-cells.js';
import type { Range } from '../../document/range.js';
import type { Row } from '../../document/viewport.js';
import type { Color } from '../../render/color.js';
import { get_host, type Host } from '../../window/host.js';
import type { window } from '../../window/window.js';
import { CARETSTYLE_INS_MASK } from '../constants/all.js';
import { Colouring } from './colouring.js';
import type { Hover } from './hover.js';
import { Overlays, type Overlaid } from './overlays.js';
import * as backgrounds from './paint-backgrounds.js';
import { paintGutter } from './paint-gutter.js';
import { paintBraces, paintIndicators } from './paint-indicators.js';
import { paintAnnotation } from './paint-notes.js';
import * as text from './paint-text.js';
import { Palette } from './palette.js';
import type { Painted, Scene } from './scene.js';

/** What is drawn of an editor, and what is done for each frame. */
export interface Shown extends Painted, Omit<Overlaid, 'gutter'> {
  readonly updates: Updates;
}

/** Draws an editor. `paintRow` lists the layers, from the lowest up. */
export class EditorLook implements Look {
  readonly #host: Host;
  readonly #palette: Palette;
  readonly #colouring: Colouring;
  readonly #overlays: Overlays;

  constructor(
    private readonly editor: Shown,
    wnd: window,
    private readonly hover: Hover,
  ) {
    this.#host = get_host(wnd);
    this.#palette = new Palette(editor, this.#host);
    this.#colouring = new Colouring(editor, this.#host);
    this.#overlays = new Overlays(editor, wnd, this.#palette);
  }

  get gutter(): number {
    return this.editor.gutter.width;
  }

  get rightGap(): number {
    return this.editor.settings.marginRight;
  }

  get showsCursor(): boolean {
    const { caretStyle, caretWidth } = this.editor.settings;
    return (caretStyle & CARETSTYLE_INS_MASK) !== 0 && caretWidth > 0;
  }

  scrollWidth(widest: number): number {
    const { scrollWidth, tracksScrollWidth } = this.editor.settings;
    return scrollWidth === undefined || tracksScrollWidth ? Math.max(widest, scrollWidth ?? 0) : scrollWidth;
  }

  prepare(): void {
    this.editor.gutter.measure();
  }

  /** Callbacks run here, so that what they paint is in the same frame. */
  placed(rows: readonly Row[]): void {
    this.#colouring.reach(rows.at(-1)?.line ?? 0);
    this.editor.updates.send();
    this.editor.gutter.followCaret();
    this.#overlays.place();
  }

  begin(fore: Color, back: Color): void {
    this.#palette.begin(fore, back);
  }

  #scene(cells: RowCells, { line, row }: Row): Scene {
    return {
      editor: this.editor,
      palette: this.#palette,
      cells,
      line,
      row,
      hasFocus: this.#host.has_focus,
      hovered: this.hover.position,
    };
  }

  paintRow(cells: RowCells, row: Row | undefined, ranges: readonly Range[]): void {
    cells.paint(0, cells.width, this.#palette.fore, this.#palette.back);
    if (!row) return;
    const scene = this.#scene(cells, row);
    const layout = this.editor.view.layout.ofLine(row.line);
    if (!layout.hasRow(row.row)) return paintAnnotation(scene, row.row - layout.rowCount);
    text.paintStyles(scene);
    backgrounds.paintLineMarkers(scene, this.editor.gutter.mask);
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
    paintGutter(this.#scene(cells, row ?? { line: -1, row: 0 }));
  }
}
