/** The text of a row in its styles, with the marks for what would not show by itself. */
import {
  indentationOf,
  indentEnd,
  indentSize,
  isBlankCode,
  isBlankLine,
} from '../../document/indentation.js';
import { glyphText, SPACE } from '../../render/glyph.js';
import { FOCUS } from '../../render/style.js';
import * as sci from '../constants/all.js';
import { CONTRACTED } from '../display/line-flags.js';
import { UNDERLINE } from './palette.js';
import type { Painted, Scene } from './scene.js';

/** How far a blank line looks for the indentation of its neighbours. */
const GUIDE_REACH = 20;

function recase({ cells }: Scene, from: number, to: number, letterCase: number): void {
  for (let cell = from; cell < to; cell++) {
    const old = glyphText(cells.glyphs[cell] ?? SPACE);
    const startsWord = !/\p{L}/u.test(glyphText(cells.glyphs[cell - 1] ?? SPACE));
    const isUpper = letterCase === sci.SC_CASE_UPPER || (letterCase === sci.SC_CASE_CAMEL && startsWord);
    const glyph = isUpper ? old.toUpperCase() : old.toLowerCase();
    if (glyph !== old && glyph.length === old.length) cells.write(cell, glyph);
  }
}

export function paintStyles(scene: Scene): void {
  const { editor, palette, cells, line } = scene;
  const { styles } = editor.markup;
  const { positions, used } = cells;
  for (let from = cells.cellOf(0), to = from; from < used; from = to) {
    const style = styles.get(positions[from] ?? 0);
    if (cells.from >= styles.length) to = used;
    else while (++to < used && styles.get(positions[to] ?? 0) === style);
    const { fore, back, attributes } = palette.cellStyle(style);
    cells.paint(from, to, fore, back, attributes);
    const { letterCase } = editor.styles.get(style);
    if (letterCase) recase(scene, from, to, letterCase);
  }
  const last = styles.get(cells.to);
  if (cells.endsLine && editor.styles.get(last).fillsLine && editor.text.hasLine(line + 1))
    cells.paint(cells.endCell, cells.width, undefined, palette.cellStyle(last).back);
  for (const [from, to] of cells.substituted) {
    const own = editor.styles.hasOwn(sci.STYLE_CONTROLCHAR, 'fore')
      ? palette.cellStyle(sci.STYLE_CONTROLCHAR)
      : undefined;
    cells.paint(from, to, own?.fore, own?.back ?? palette.shade(0.16), FOCUS);
  }
}

/** The run of hotspot text around `pos`. */
export function hotspotAt(
  { markup, styles, text, settings }: Pick<Painted, 'markup' | 'styles' | 'text' | 'settings'>,
  pos: number,
): [from: number, to: number] | undefined {
  const style = markup.styles.get(pos);
  if (pos < 0 || !styles.get(style).hotspot) return undefined;
  const line = text.lineOf(pos);
  const [low, high] = settings.hotspotStaysOnLine
    ? [text.lineStart(line), text.lineEnd(line)]
    : [0, text.length];
  let from = pos;
  let to = pos;
  while (from > low && markup.styles.get(from - 1) === style) from--;
  while (to < high && markup.styles.get(to) === style) to++;
  return [from, to];
}

export function paintHotspot({ editor, palette, cells, hovered }: Scene): void {
  const range = hotspotAt(editor, hovered);
  if (!range) return;
  const fore = palette.chosen('hotspotFore');
  const back = palette.chosen('hotspotBack');
  cells.paint(
    cells.cellOf(range[0]),
    cells.cellOf(range[1]),
    fore,
    back,
    editor.settings.underlinesHotspot ? UNDERLINE : 0,
  );
}

export function paintWhitespace({ editor: { settings, text }, palette, cells, line }: Scene): void {
  const { whitespace: mode, whitespaceSize: size } = settings;
  if (mode === sci.SCWS_INVISIBLE) return;
  const indent = cells.cellOf(indentEnd(text, line));
  const from = mode === sci.SCWS_VISIBLEAFTERINDENT ? indent : cells.cellOf(0);
  const to = mode === sci.SCWS_VISIBLEONLYININDENT ? indent : cells.used;
  const fore = palette.chosen('whitespaceFore') ?? palette.faint(0.35);
  const back = palette.chosen('whitespaceBack');
  for (let cell = from; cell < to; cell++) {
    const pos = cells.positions[cell] ?? 0;
    const code = text.codeAt(pos);
    if (!isBlankCode(code) || cells.glyphs[cell] !== SPACE) continue;
    if (code === 0x20) cells.write(cell, size < 1 ? ' ' : size === 1 ? '·' : '•');
    else if (settings.tabDrawMode === sci.SCTD_STRIKEOUT) cells.write(cell, '─');
    else if (cells.positions[cell - 1] !== pos) cells.write(cell, '→');
    cells.paint(cell, cell + 1, fore, back);
  }
}

/** The columns of a line that have guides. */
function guidedColumns({ doc, text, settings }: Painted, line: number): number {
  const own = indentationOf(doc, line);
  if (settings.guides === sci.SC_IV_REAL || !isBlankLine(text, line)) return own;
  const near = (direction: number): number => {
    let other = line;
    while (
      Math.abs(other - line) < GUIDE_REACH &&
      text.hasLine(other + direction) &&
      isBlankLine(text, other)
    )
      other += direction;
    return indentationOf(doc, other);
  };
  return Math.max(own, near(1), settings.guides === sci.SC_IV_LOOKBOTH ? near(-1) : 0);
}

export function paintGuides({ editor, palette, cells, line, row }: Scene): void {
  if (editor.settings.guides === sci.SC_IV_NONE || row > 0) return;
  const step = indentSize(editor.doc);
  const { left } = editor.view.viewport;
  const isSet = editor.styles.hasOwn(sci.STYLE_INDENTGUIDE, 'fore');
  const fore = isSet ? palette.cellStyle(sci.STYLE_INDENTGUIDE).fore : palette.faint(0.22);
  const end = Math.min(guidedColumns(editor, line), left + cells.width);
  for (let column = Math.max(1, Math.ceil(left / step)) * step; column < end; column += step) {
    cells.write(column - left, '│');
    cells.fores[column - left] =
      column === editor.settings.highlightedGuide ? palette.cellStyle(sci.STYLE_BRACELIGHT).fore : fore;
  }
}

/** Wrap marks, the line end, and the text of a shut fold. */
export function paintRowEnds({ editor, palette, cells, line, row }: Scene): void {
  const { settings, text, flags, view } = editor;
  const { wrapFlags, wrapFlagsLocation: location, foldTextStyle } = settings;
  const mark = (cell: number, glyphs: string): number => {
    const end = cells.write(cell, glyphs);
    cells.paint(cell, end, palette.chosen('whitespaceFore') ?? palette.faint(0.35), undefined);
    return end;
  };
  if (row > 0 && wrapFlags & sci.SC_WRAPVISUALFLAG_START)
    mark(location & sci.SC_WRAPVISUALFLAGLOC_START_BY_TEXT ? cells.cellOf(0) - 1 : 0, '↪');
  if (!cells.endsLine) {
    if (view.layout.wrapping && wrapFlags & sci.SC_WRAPVISUALFLAG_END)
      mark(
        Math.min(cells.width - 1, location & sci.SC_WRAPVISUALFLAGLOC_END_BY_TEXT ? cells.used : Infinity),
        '↩',
      );
    return;
  }
  let end = cells.endCell;
  if (settings.showsLineEnds)
    for (const char of text.slice(cells.to, text.lineStart(line + 1))) end = mark(end, char);
  if (foldTextStyle === sci.SC_FOLDDISPLAYTEXT_HIDDEN || !flags.has(line, CONTRACTED)) return;
  const label = flags.foldTexts.get(line) ?? settings.defaultFoldText;
  const { fore, back, attributes } = palette.cellStyle(sci.STYLE_FOLDDISPLAYTEXT);
  const box = foldTextStyle === sci.SC_FOLDDISPLAYTEXT_BOXED ? palette.shade(0.16) : undefined;
  cells.paint(end + 1, cells.write(end + 1, label), fore, back ?? box, attributes);
}
