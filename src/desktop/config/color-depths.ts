/** A theme may have other colours for terminals that have 256, or 16. Its `color` holds those of one depth. */
import { THEME_KEYS, type desktopTheme, type ThemeColors } from '../../window/theme.js';

export type Depth = 'full' | 256 | 16;

interface Source {
  /** The depth whose colours the theme holds now. */
  depth: Depth;
  inFile(depth: Depth): ThemeColors;
}

const loaded = new WeakMap<desktopTheme, Source>();

export function depthFor(colorCount: number): Depth {
  return colorCount === 0 || colorCount > 256 ? 'full' : colorCount === 256 ? 256 : 16;
}

/** Gives a new theme its colours: for now, those of `depth`. `inFile` must give a new object each time. */
export function setColorsByDepth(theme: desktopTheme, depth: Depth, inFile: Source['inFile']): void {
  theme.color = inFile(depth);
  loaded.set(theme, { depth, inFile });
}

/** A theme's colours at some depth. One that an app has changed is the same at every depth. */
export function colorsAt(theme: desktopTheme, depth: Depth): ThemeColors {
  const source = loaded.get(theme);
  if (!source || source.depth === depth) return theme.color;
  const unchanged = source.inFile(source.depth);
  const colors = source.inFile(depth);
  for (const key of THEME_KEYS) if (theme.color[key] !== unchanged[key]) colors[key] = theme.color[key];
  return colors;
}

/** Puts in a theme the colours for a terminal that has so many. Gives whether that is another depth than before. */
export function fitToTerminal(theme: desktopTheme, colorCount: number): boolean {
  const depth = depthFor(colorCount);
  const source = loaded.get(theme);
  if (!source || source.depth === depth) return false;
  Object.assign(theme.color, colorsAt(theme, depth));
  source.depth = depth;
  return true;
}
