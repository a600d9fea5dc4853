/** The lasting facts about a control that the toolkit acts on. */
import { checkColor, colors } from '../render/color.js';
import { clamp } from '../render/rect.js';
import { nearestWord } from '../text/nearest-word.js';
import { NO_EDGES, type Edges } from './geometry.js';
import { isThemeKey, THEME_KEYS, type Paint } from './theme.js';

/** What a control says about itself, with `set_traits`. */
export interface Traits {
  /** Its text colour; `parent` takes its parent's. */
  color: Paint | 'parent';
  /** Its background; `parent` takes its parent's. */
  bg_color: Paint | 'parent';
  /** Its background while it has the focus; `same` keeps the other. */
  focus_bg_color: Paint | 'same';
  /** The cells at its edges that its own border or title takes. Its layout stays inside them. */
  inset: Edges;
  /** A layout does not stretch it past the width that it measures, as with a button. */
  keeps_width: boolean;
  /** Where no layout places it, it reaches to its parent's right edge, as a status bar does. */
  fills_width: boolean;
  /** Its children are its content: they set the scroll size, and move when it scrolls. */
  scrolls_children: boolean;
  /** Which scroll bars may show. */
  scroll_bars: 'both' | 'vertical' | 'horizontal' | 'none';
  /** The shape of its cursor: 0 is the terminal's own, then blinking and steady block, underline and bar. */
  cursor_shape: number;
  /** It casts a shadow on what is behind it. */
  shadow: boolean;
}

export function checkPaint(paint: Paint): Paint {
  if (typeof paint !== 'string') return checkColor(paint);
  if (isThemeKey(paint)) return paint;
  const near = nearestWord(paint, THEME_KEYS);
  const help = near
    ? `Did you mean "${near}"?`
    : 'For a fixed colour, use win.colors, win.rgb() or win.parse_color()';
  throw new TypeError(`The theme has no colour "${String(paint)}". ${help}`);
}

/** Those of a plain `window`. */
export const DEFAULT_TRAITS: Readonly<Traits> = {
  color: colors.black,
  bg_color: colors.white,
  focus_bg_color: 'same',
  inset: NO_EDGES,
  keeps_width: false,
  fills_width: false,
  scrolls_children: false,
  scroll_bars: 'both',
  cursor_shape: 0,
  shadow: false,
};

/** Any of the traits. One that is left out, or is `null`, stays as it is. */
export type TraitChanges = { [Name in keyof Traits]?: Traits[Name] | null | undefined };

/** The traits with the changes made. Throws for a name or a colour that is none. */
export function changedTraits(traits: Readonly<Traits>, changes: TraitChanges): Traits {
  for (const name in changes) {
    if (Object.hasOwn(traits, name)) continue;
    const near = nearestWord(name, Object.keys(traits));
    throw new TypeError(`There is no trait "${name}"${near ? `. Did you mean "${near}"?` : ''}`);
  }
  const { color, bg_color, focus_bg_color, cursor_shape } = changes;
  if (color != null && color !== 'parent') checkPaint(color);
  if (bg_color != null && bg_color !== 'parent') checkPaint(bg_color);
  if (focus_bg_color != null && focus_bg_color !== 'same') checkPaint(focus_bg_color);
  return {
    color: color ?? traits.color,
    bg_color: bg_color ?? traits.bg_color,
    focus_bg_color: focus_bg_color ?? traits.focus_bg_color,
    inset: changes.inset ?? traits.inset,
    keeps_width: changes.keeps_width ?? traits.keeps_width,
    fills_width: changes.fills_width ?? traits.fills_width,
    scrolls_children: changes.scrolls_children ?? traits.scrolls_children,
    scroll_bars: changes.scroll_bars ?? traits.scroll_bars,
    cursor_shape: cursor_shape == null ? traits.cursor_shape : clamp(Math.floor(cursor_shape) || 0, 0, 6),
    shadow: changes.shadow ?? traits.shadow,
  };
}
