/** The margins left of the text. */
import { textWidth } from '../../text/width.js';
import * as sci from '../constants/all.js';
import type { Margin } from '../display/gutter.js';
import { CONTRACTED } from '../display/line-flags.js';
import { markerGlyph } from './marker-glyphs.js';
import { writeNote } from './paint-notes.js';
import type { Scene } from './scene.js';
import { tint } from './tint.js';

/** A `line` of -1 is the space under the text. */
export function paintGutter(scene: Scene): void {
  const { editor, cells, palette, line, row } = scene;
  cells.paint(0, cells.width, palette.fore, palette.back);
  for (const margin of editor.gutter.margins) {
    const { from, to } = margin;
    const { type, mask = 0 } = margin.definition;
    cells.paint(from, to, undefined, backOf(scene, margin));
    if (line < 0) continue;
    const note = editor.markup.marginTexts.get(line);
    if (type === sci.SC_MARGIN_NUMBER) paintNumber(scene, margin);
    else if (note && row === 0 && (type === sci.SC_MARGIN_TEXT || type === sci.SC_MARGIN_RTEXT)) {
      const start = type === sci.SC_MARGIN_TEXT ? from : Math.max(from, to - textWidth(note.text));
      writeNote(scene, note, 0, [start, to], editor.settings.marginStyleOffset);
    }
    if (mask !== 0) paintMarkers(scene, margin, mask);
  }
  for (const { colour, alpha } of editor.settings.marginTints)
    tint(cells, 0, editor.gutter.margins.at(-1)?.to ?? 0, palette.color(colour) ?? 0, alpha);
}

function backOf({ palette }: Scene, { definition: { type, mask = 0, back } }: Margin): number | undefined {
  if (type === sci.SC_MARGIN_COLOUR) return palette.color(back) ?? palette.shade(0.12);
  if (type === sci.SC_MARGIN_FORE || type === sci.SC_MARGIN_BACK)
    return type === sci.SC_MARGIN_FORE ? palette.fore : palette.back;
  const forFolds =
    mask & sci.SC_MASK_FOLDERS ? (palette.chosen('foldMargin') ?? palette.chosen('foldMarginHi')) : undefined;
  return forFolds ?? palette.cellStyle(sci.STYLE_LINENUMBER).back;
}

function paintNumber(
  { editor: { settings, markup }, cells, palette, line, row }: Scene,
  { from, to }: Margin,
): void {
  let label = String(line + 1);
  if (row > 0) label = settings.wrapFlags & sci.SC_WRAPVISUALFLAG_MARGIN ? '↪' : '';
  else if (settings.foldFlags & sci.SC_FOLDFLAG_LEVELNUMBERS) label = markup.levels.get(line).toString(16);
  else if (settings.foldFlags & sci.SC_FOLDFLAG_LINESTATE) label = markup.lineStates.get(line).toString(16);
  const { fore, attributes } = palette.cellStyle(sci.STYLE_LINENUMBER);
  cells.write(from, label.padStart(to - from).slice(from - to));
  cells.paint(from, to, fore, undefined, attributes);
}

/** Which of the seven fold markers a row has, or -1. */
function foldMarker({ editor: { markup, flags, markers }, line, row }: Scene): number {
  const { levels } = markup;
  const depth = levels.depthOf(line) - sci.SC_FOLDLEVELBASE;
  const next = levels.depthOf(line + 1) - sci.SC_FOLDLEVELBASE;
  if (levels.isHeader(line) && row === 0) {
    const [outer, inner] = flags.has(line, CONTRACTED)
      ? [sci.SC_MARKNUM_FOLDER, sci.SC_MARKNUM_FOLDEREND]
      : [sci.SC_MARKNUM_FOLDEROPEN, sci.SC_MARKNUM_FOLDEROPENMID];
    return depth > 0 && (markers.get(inner).symbol ?? sci.SC_MARK_EMPTY) !== sci.SC_MARK_EMPTY
      ? inner
      : outer;
  }
  if (depth <= 0) return -1;
  return next >= depth || row > 0
    ? sci.SC_MARKNUM_FOLDERSUB
    : next > 0
      ? sci.SC_MARKNUM_FOLDERMIDTAIL
      : sci.SC_MARKNUM_FOLDERTAIL;
}

/** Side by side as far as there is room; then the highest number shows. */
function paintMarkers(scene: Scene, { from, to }: Margin, shown: number): void {
  const { editor, cells, palette, line, row } = scene;
  const fold = shown & sci.SC_MASK_FOLDERS ? foldMarker(scene) : -1;
  const isLit = editor.gutter.isInLitFold(line);
  let mask = ((row === 0 ? editor.markup.markers.maskAt(line) : 0) | (fold < 0 ? 0 : 1 << fold)) & shown;
  for (let number = 0, cell = from; mask !== 0; mask >>>= 1, number++) {
    const { symbol, fore, back, backSelected } = editor.markers.get(number);
    const glyph = mask & 1 ? markerGlyph(number, symbol) : ' ';
    const start = Math.min(cell, to - textWidth(glyph));
    if (glyph === ' ' || start < from) continue;
    const isLetter = (symbol ?? 0) >= sci.SC_MARK_CHARACTER;
    let color =
      palette.color(isLetter ? fore : (back ?? fore)) ??
      palette.themed(number === fold ? 'wnd_dim' : 'wnd_accent');
    if (number === fold && isLit) color = palette.color(backSelected) ?? palette.themed('wnd_accent');
    cells.paint(start, (cell = cells.write(start, glyph)), color, isLetter ? palette.color(back) : undefined);
  }
}
