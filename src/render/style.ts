/** The look of a cell beyond its two colours, and how that is packed into one number. */
import { checkColor, type Color } from './color.js';
import { nearestOf256 } from './quantize.js';

/** In the order of their numbers in SGR 4:n. */
export const UNDERLINES = ['single', 'double', 'curly', 'dotted', 'dashed'] as const;

/** Text attributes for `GDI.set_style`. What is left out is off. */
export interface TextStyle {
  bold?: boolean;
  dim?: boolean;
  italic?: boolean;
  /** A terminal that has only one kind draws that. */
  underline?: boolean | (typeof UNDERLINES)[number];
  /** Shown by the terminals that have the other kinds of underline. */
  underline_color?: Color;
  inverse?: boolean;
  strike?: boolean;
  /**
   * Says what the colours mean, so that it still shows without them (`NO_COLOR`): a selection is
   * then inverse, and the focus underlined.
   */
  highlight?: 'selection' | 'focus' | 'focused-selection' | undefined;
  /**
   * An address that the terminal opens when the text is clicked, where it has such links (OSC 8). An address
   * with a control character in it, or of more than 2,000 bytes, makes no link.
   */
  link?: string | undefined;
}

export const BOLD = 1;
export const DIM = 2;
export const ITALIC = 4;
export const INVERSE = 8;
export const STRIKE = 16;
export const SELECTION = 32;
export const FOCUS = 64;
/** Three bits: 0, or 1 + an index of `UNDERLINES`. */
export const UNDERLINE_SHIFT = 7;
export const UNDERLINE_MASK = 7 << UNDERLINE_SHIFT;
/** Nine bits: 0, or 1 + an index of the 256-colour palette. */
export const UNDERLINE_COLOR_SHIFT = 10;
/** The cell has an address in `Cells.links`. It is the highest bit, so a style below it has none. */
export const LINK = 1 << 19;

const HIGHLIGHTS = { selection: SELECTION, focus: FOCUS, 'focused-selection': SELECTION | FOCUS };

export function packStyle(style: TextStyle): number {
  const { underline, underline_color: lineColor, highlight } = style;
  const kind = typeof underline === 'string' ? UNDERLINES.indexOf(underline) + 1 : underline ? 1 : 0;
  return (
    (style.bold ? BOLD : 0) |
    (style.dim ? DIM : 0) |
    (style.italic ? ITALIC : 0) |
    (style.inverse ? INVERSE : 0) |
    (style.strike ? STRIKE : 0) |
    (highlight ? HIGHLIGHTS[highlight] : 0) |
    (kind << UNDERLINE_SHIFT) |
    (lineColor == null ? 0 : (nearestOf256(checkColor(lineColor)) + 1) << UNDERLINE_COLOR_SHIFT)
  );
}
