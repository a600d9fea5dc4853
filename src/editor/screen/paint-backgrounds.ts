/** What colours whole lines, columns and the selection. */
import { cellOfSpot, cellsOfRange } from '../../controls/edit/look.js';
import type { Range } from '../../document/range.js';
import { FOCUS, INVERSE, SELECTION } from '../../render/style.js';
import * as sci from '../constants/all.js';
import { CONTRACTED } from '../display/line-flags.js';
import { UNDERLINE } from './palette.js';
import type { Scene } from './scene.js';
import { tint } from './tint.js';

const OPAQUE = sci.SC_ALPHA_NOALPHA;

/** Markers that no margin shows colour their line. */
export function paintLineMarkers({ editor, palette, cells, line }: Scene, inMargins: number): void {
  for (let mask = editor.markup.markers.maskAt(line), number = 0; mask !== 0; mask >>>= 1, number++) {
    const { symbol, back, alpha } = editor.markers.get(number);
    if (!(mask & 1) || symbol === sci.SC_MARK_EMPTY) continue;
    if (symbol === sci.SC_MARK_UNDERLINE) cells.paint(0, cells.width, undefined, undefined, UNDERLINE);
    else if (symbol === sci.SC_MARK_BACKGROUND || !(inMargins & (1 << number)))
      tint(
        cells,
        0,
        cells.width,
        palette.color(back) ?? palette.themed('wnd_accent'),
        alpha ?? (back === undefined ? 50 : OPAQUE),
      );
  }
}

export function paintCaretLine({
  editor: { settings, view, text },
  palette,
  cells,
  line,
  hasFocus,
}: Scene): void {
  if (!settings.showsCaretLine || !(hasFocus || settings.showsCaretLineAlways)) return;
  if (view.caret < text.lineStart(line) || view.caret > text.lineEnd(line)) return;
  if (settings.caretLineFrame > 0) cells.paint(0, cells.width, undefined, undefined, UNDERLINE);
  else
    tint(cells, 0, cells.width, palette.chosen('caretLine') ?? palette.shade(0.07), settings.caretLineAlpha);
}

export function paintColumns({ editor: { settings, view }, palette, cells }: Scene): void {
  const { edgeMode, edgeColumn } = settings;
  const { left } = view.viewport;
  for (const { from, to, period, colour, alpha } of settings.bands) {
    const passed = period > 0 ? Math.max(0, Math.floor((left - to) / period)) * period : 0;
    for (let x = passed - left; from + x < cells.width; x += period || Infinity)
      tint(cells, from + x, to + x, palette.color(colour) ?? 0, alpha);
  }
  if (edgeMode === sci.EDGE_NONE) return;
  const edges =
    edgeMode === sci.EDGE_MULTILINE
      ? settings.edges
      : [{ column: edgeColumn, colour: settings.colours.edge }];
  for (const { column, colour } of edges) {
    const end = edgeMode === sci.EDGE_BACKGROUND ? cells.used : column - left + 1;
    tint(cells, column - left, end, palette.color(colour) ?? palette.shade(0.12), OPAQUE);
  }
}

/** A line above a row is drawn as one under the row before. */
export function paintFoldLines({ editor: { settings, markup, flags, view }, cells, line }: Scene): void {
  if (settings.foldFlags === 0 || !cells.endsLine) return;
  const has = (header: number, expanded: number, contracted: number): boolean =>
    markup.levels.isHeader(header) &&
    (settings.foldFlags & (flags.has(header, CONTRACTED) ? contracted : expanded)) !== 0;
  if (
    has(line, sci.SC_FOLDFLAG_LINEAFTER_EXPANDED, sci.SC_FOLDFLAG_LINEAFTER_CONTRACTED) ||
    has(
      view.lines.nearest(line + 1, 1),
      sci.SC_FOLDFLAG_LINEBEFORE_EXPANDED,
      sci.SC_FOLDFLAG_LINEBEFORE_CONTRACTED,
    )
  )
    cells.paint(0, cells.width, undefined, undefined, UNDERLINE);
}

export function paintSelection(
  { editor: { settings, view }, palette, cells, hasFocus }: Scene,
  ranges: readonly Range[],
): void {
  const { selection } = view;
  for (const range of settings.hidesSelection ? [] : ranges) {
    if (range.isEmpty || range.end.pos < cells.from || range.start.pos > cells.to) continue;
    const isMain = range === selection.main || selection.isRectangular;
    const back = (isMain ? undefined : palette.chosen('additionalBack')) ?? palette.chosen('selectionBack');
    const alpha = isMain ? settings.selectionAlpha : settings.additionalAlpha;
    let fore = (isMain ? undefined : palette.chosen('additionalFore')) ?? palette.chosen('selectionFore');
    if (back === undefined && alpha === OPAQUE)
      fore ??= palette.themed(hasFocus ? 'selected_text' : 'selected_blur_text');
    const [from, end] = cellsOfRange(cells, range);
    const to = settings.selectionFillsLine && cells.endsLine && range.end.pos > cells.to ? cells.width : end;
    tint(cells, from, to, back ?? palette.themed(hasFocus ? 'selected_back' : 'selected_blur_back'), alpha);
    cells.paint(from, to, fore, undefined, SELECTION);
  }
}

/** The terminal has one cursor. The other carets are inverse cells. */
export function paintCarets(
  { editor: { settings, view }, palette, cells, hasFocus }: Scene,
  ranges: readonly Range[],
): void {
  if (!hasFocus || !settings.showsAdditionalCarets) return;
  for (const range of ranges) {
    const { caret } = range;
    if (
      range === view.selection.main ||
      caret.pos < cells.from ||
      caret.pos >= cells.to + Number(cells.endsLine)
    )
      continue;
    const cell = cellOfSpot(cells, caret);
    const end = Math.max(cell + 1, cells.cellOf(caret.pos + 1));
    cells.paint(cell, end, palette.chosen('additionalCaret') ?? palette.fore, palette.back, INVERSE | FOCUS);
  }
}
