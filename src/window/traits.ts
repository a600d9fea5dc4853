/** The lasting facts about a control that the toolkit acts on. */
import { checkColor, type Color } from '../render/color.js';
import { nearestWord } from '../text/nearest-word.js';
import type { Edges } from './geometry.js';
import type { WindowNode } from './tree/node.js';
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
  throw new TypeError(`The theme has no colour "${String(paint)}"${near ? `. Did you mean "${near}"?` : ''}`);
}

/** A paint as a colour of the window's theme. */
export function colorOf(node: WindowNode, paint: Paint): Color {
  return node.resolve(checkPaint(paint));
}

export function traitsOf(node: WindowNode): Traits {
  const { allowVertical, allowHorizontal } = node.scroll;
  const withVertical = allowHorizontal ? 'both' : 'vertical';
  const withoutVertical = allowHorizontal ? 'horizontal' : 'none';
  return {
    color: node.fore ?? 'parent',
    bg_color: node.back ?? 'parent',
    focus_bg_color: node.focusBack ?? 'same',
    inset: node.inset,
    keeps_width: node.snug,
    fills_width: node.stretches,
    scrolls_children: node.scrollsChildren,
    scroll_bars: allowVertical ? withVertical : withoutVertical,
    cursor_shape: node.cursor.shape,
    shadow: node.shadow,
  };
}

/** Any of the traits. One that is left out, or is `null`, stays as it is. */
export type TraitChanges = { [Name in keyof Traits]?: Traits[Name] | null | undefined };

export function setTraits(node: WindowNode, changes: TraitChanges): void {
  const { color, bg_color, focus_bg_color, inset, keeps_width, fills_width, ...others } = changes;
  const { scrolls_children, scroll_bars, cursor_shape, shadow, ...unknown } = others;
  for (const name in unknown) {
    const near = nearestWord(name, Object.keys(traitsOf(node)));
    throw new TypeError(`There is no trait "${name}"${near ? `. Did you mean "${near}"?` : ''}`);
  }
  const own = (paint: Paint | 'parent' | 'same'): Paint | undefined =>
    paint === 'parent' || paint === 'same' ? undefined : checkPaint(paint);
  if (color != null) node.fore = own(color);
  if (bg_color != null) node.back = own(bg_color);
  if (focus_bg_color != null) node.focusBack = own(focus_bg_color);
  if ((color ?? bg_color ?? focus_bg_color) != null) node.invalidate();

  node.inset = inset ?? node.inset;
  node.snug = keeps_width ?? node.snug;
  node.stretches = fills_width ?? node.stretches;
  node.scrollsChildren = scrolls_children ?? node.scrollsChildren;
  if ((inset ?? keeps_width ?? scrolls_children) != null) node.remeasure();
  if ((inset ?? scrolls_children) != null && node.children.length > 0) node.arrangeSoon();

  if (scroll_bars != null) {
    node.scroll.allowVertical = scroll_bars === 'both' || scroll_bars === 'vertical';
    node.scroll.allowHorizontal = scroll_bars === 'both' || scroll_bars === 'horizontal';
    node.scroll.refit();
  }
  if (cursor_shape != null) {
    node.cursor.shape = Math.max(0, Math.min(6, Math.floor(cursor_shape) || 0));
    node.stage.painter.cursorMoved();
  }
  if (shadow != null) {
    node.invalidateFootprint();
    node.shadow = shadow;
    node.invalidateFootprint();
  }
}
