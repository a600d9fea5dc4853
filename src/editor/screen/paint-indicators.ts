/** Indicators, and the other ranges that are drawn as they are. */
import { clusterAfter } from '../../document/characters.js';
import {
  FOCUS,
  packStyle,
  UNDERLINE_COLOR_SHIFT,
  UNDERLINE_MASK,
  type TextStyle,
} from '../../render/style.js';
import * as sci from '../constants/all.js';
import { DEFAULT_INDICATOR_ALPHA, type IndicatorDefinition } from '../display/definitions.js';
import type { Scene } from './scene.js';
import { tint } from './tint.js';

// prettier-ignore
const BOXES: ReadonlySet<number> = new Set([
  sci.INDIC_BOX, sci.INDIC_ROUNDBOX, sci.INDIC_STRAIGHTBOX, sci.INDIC_DOTBOX, sci.INDIC_FULLBOX,
  sci.INDIC_GRADIENT, sci.INDIC_GRADIENTCENTRE,
]);
const POINTS: ReadonlySet<number> = new Set([sci.INDIC_POINT, sci.INDIC_POINTCHARACTER, sci.INDIC_POINT_TOP]);
// prettier-ignore
const LINES: Record<number, TextStyle['underline']> = {
  [sci.INDIC_SQUIGGLE]: 'curly', [sci.INDIC_SQUIGGLELOW]: 'curly', [sci.INDIC_SQUIGGLEPIXMAP]: 'curly',
  [sci.INDIC_DOTS]: 'dotted', [sci.INDIC_TT]: 'dotted', [sci.INDIC_DASH]: 'dashed', [sci.INDIC_DIAGONAL]: 'dashed',
  [sci.INDIC_COMPOSITIONTHICK]: 'double',
};
const ALL_BUT_UNDERLINE = ((1 << UNDERLINE_COLOR_SHIFT) - 1) & ~UNDERLINE_MASK;

function paintRange({ cells, palette }: Scene, start: number, end: number, look: IndicatorDefinition): void {
  const { style = sci.INDIC_PLAIN, alpha = DEFAULT_INDICATOR_ALPHA } = look;
  if (end <= cells.from || start >= cells.to || style === sci.INDIC_HIDDEN) return;
  const color = palette.color(look.fore) ?? palette.themed('wnd_accent');
  const from = cells.cellOf(start);
  const to = POINTS.has(style) ? Math.min(cells.used, from + Number(start >= cells.from)) : cells.cellOf(end);
  if (style === sci.INDIC_TEXTFORE) cells.paint(from, to, color, undefined);
  else if (style === sci.INDIC_STRIKE)
    cells.paint(from, to, undefined, undefined, packStyle({ strike: true }));
  else if (BOXES.has(style)) {
    tint(cells, from, to, color, alpha);
    cells.paint(from, to, undefined, undefined, FOCUS);
  } else {
    const line = packStyle({ underline: LINES[style] ?? true, underline_color: color });
    for (let cell = from; cell < to; cell++)
      cells.styles[cell] = ((cells.styles[cell] ?? 0) & ALL_BUT_UNDERLINE) | line;
  }
}

/** Those that lie under the selection, or those over it. A higher number is drawn later. */
export function paintIndicators(scene: Scene, under: boolean): void {
  const { editor, cells, hovered } = scene;
  for (const [number, runs] of editor.markup.indicators) {
    const plain = editor.indicators.get(number);
    if ((plain.under ?? false) !== under) continue;
    for (let pos = cells.from, end: number; pos < cells.to; pos = end) {
      const value = runs.valueAt(pos);
      end = runs.endAt(pos);
      if (value === 0) continue;
      const start = runs.startAt(pos);
      let look = plain;
      if ((plain.flags ?? 0) & sci.SC_INDICFLAG_VALUEFORE)
        look = { ...look, fore: value & sci.SC_INDICVALUEMASK };
      if (hovered >= start && hovered < end) {
        const { hoverStyle: style = look.style, hoverFore: fore = look.fore } = plain;
        look = { ...look, style, fore };
      }
      paintRange(scene, start, end, look);
    }
  }
}

export function paintBraces(scene: Scene): void {
  const { editor, cells, palette } = scene;
  const { positions, isBad, goodIndicator, badIndicator, found } = editor.braces;
  const indicator = isBad ? badIndicator : goodIndicator;
  for (const pos of positions) {
    if (pos < cells.from || pos >= cells.to) continue;
    const end = clusterAfter(editor.text, pos);
    const { fore, back, attributes } = palette.cellStyle(isBad ? sci.STYLE_BRACEBAD : sci.STYLE_BRACELIGHT);
    if (indicator === undefined) cells.paint(cells.cellOf(pos), cells.cellOf(end), fore, back, attributes);
    else paintRange(scene, pos, end, editor.indicators.get(indicator));
  }
  if (found) paintRange(scene, ...found, { style: sci.INDIC_FULLBOX, fore: '#ffd700', alpha: 255 });
}
