import { fromHex, type Color } from '../../render/color.js';
import { desktopTheme, type ThemeKey } from '../../window/theme.js';

/** A colour of the editor: `0xBBGGRR` as in Scintilla, `[r, g, b]` or `"#rrggbb"`, all read back as a number;
 * or the name of a theme colour, such as `"syntax_error"`, which follows the theme. */
export type Colour = number | readonly [red: number, green: number, blue: number] | string;

const swapEnds = (hex: number): number => ((hex & 0xff) << 16) | (hex & 0xff00) | ((hex >> 16) & 0xff);

/** Undefined for what is no colour. */
export function toBgr(value: unknown): number | undefined {
  if (typeof value === 'number') return Number.isInteger(value) ? value & 0xffffff : undefined;
  if (typeof value === 'string')
    return /^#[\da-f]{6}$/i.test(value) ? swapEnds(parseInt(value.slice(1), 16)) : undefined;
  if (!Array.isArray(value) || value.length !== 3) return undefined;
  const parts = value.map((part: unknown) =>
    typeof part === 'number' && (part & 0xff) === part ? part : -1,
  );
  return parts.includes(-1) ? undefined : parts.reduceRight((bgr, part) => (bgr << 8) | part);
}

export const fromBgr = (bgr: number): Color => fromHex(swapEnds(bgr));

let themeColours: object | undefined;

/** Whether it is the name of one of a theme's colours. */
export function isThemeColour(value: unknown): value is ThemeKey {
  return typeof value === 'string' && Object.hasOwn((themeColours ??= new desktopTheme().color), value);
}
