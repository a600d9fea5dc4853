/** How the rows of a list, table or tree keep their own colours, also while they are current. */
import { blend, contrast, DEFAULT_COLOR, readableOn, type Color } from '../render/color.js';
import type { GDI } from '../render/gdi.js';
import { withoutColors, type Text } from '../render/styled-text.js';
import { get_host } from '../window/host.js';
import type { Paint } from '../window/theme.js';
import type { window } from '../window/window.js';
import { canShade, paintSelection } from './pens.js';

const READABLE = 3;
/** How far the highlight may fade into the window's background. After the last step it must still show. */
const FADES = [0.2, 0.4, 0.6];

/** The colours of a text that lie on the row's background. */
export function colorsOf(text: Text, wnd: window): Color[] {
  if (typeof text === 'string') return [];
  const theme: Record<string, Color> = wnd.get_colors();
  return text.runs.flatMap(({ fore, back }) => {
    const color = typeof fore === 'string' ? theme[fore] : fore;
    return color === undefined || back !== undefined ? [] : [color];
  });
}

/**
 * Whether a row shows its own colours. None does while the window is disabled. On the terminal's own background,
 * which may be light or dark, the current row does not either, as its highlight cannot be toned down to suit them.
 */
export function keepsColors(wnd: window, isCurrent: boolean): boolean {
  return !get_host(wnd).looks_disabled && !(isCurrent && wnd.get_bg_color() === DEFAULT_COLOR);
}

/** A row's text to draw, with its colours if it keeps them. */
export function rowText(wnd: window, text: Text, isCurrent = false): Text {
  return typeof text === 'string' || keepsColors(wnd, isCurrent) ? text : withoutColors(text);
}

/**
 * As `paintSelection`, for a row with text in these colours. They were chosen for the window's background,
 * so the highlight fades towards that until they can be read.
 */
export function paintCurrentRow(
  wnd: window,
  gdi: GDI,
  row: number,
  colors: readonly Color[],
  fore?: Paint,
  back?: Paint,
): void {
  paintSelection(wnd, gdi, row, fore, back);
  // With few colours there are no shades between, and the terminal's pen keeps text legible.
  if (colors.length === 0 || get_host(wnd).looks_disabled || !canShade(wnd)) return;
  const [text, highlight] = gdi.get_colors();
  const plain = wnd.get_bg_color();
  const helped = colors.filter((color) => contrast(color, plain) > contrast(color, highlight));
  let faded = highlight;
  for (const fade of FADES) {
    if (helped.every((color) => contrast(color, faded) >= READABLE)) break;
    faded = blend(highlight, plain, fade);
  }
  if (faded !== highlight) paintSelection(wnd, gdi, row, readableOn(faded, text), faded);
}
