/** The sections of colours, in win.ini and in themes. */
import { COLOR_FORMS, parse_color } from '../../render/color-names.js';
import { isThemeKey, THEME_KEYS, type ThemeColors } from '../../window/theme.js';
import type { Depth } from './color-depths.js';
import { isNearMiss, keyword, type configSection } from './section.js';

export const COLOR_SECTIONS: Record<Depth, string> = { full: 'colors', 256: 'colors.256', 16: 'colors.16' };

/** The colours that a file sets for each depth. */
export type GivenColors = (depth: Depth) => Partial<ThemeColors>;

/** The keys that are worth suggesting for a wrong one: there are too many to list all. */
function keysLike(name: string): string {
  const prefixOf = (key: string): string => key.slice(0, key.indexOf('_') + 1);
  const like = THEME_KEYS.filter((key) => isNearMiss(name, key) || prefixOf(key) === prefixOf(name));
  if (like.length > 0) return like.join(', ');
  return `names such as title_back, which start with ${[...new Set(THEME_KEYS.map(prefixOf))].join(', ')}`;
}

function readSection(section: configSection): Partial<ThemeColors> {
  const given: Partial<ThemeColors> = {};
  for (const entry of section.entries) {
    const name = entry.name.toLowerCase();
    const key = isThemeKey(name) ? name : undefined;
    const color = parse_color(keyword(entry));
    if (!key) section.report(entry, `"${entry.name}" is not a theme colour. Allowed: ${keysLike(name)}`);
    else if (color === undefined)
      section.report(entry, `"${entry.value}" is not a colour. Allowed: ${COLOR_FORMS}`);
    else given[key] = color;
  }
  return given;
}

/** Reads a file's colours. Its mistakes are all reported now; with `isLazy`, a depth is read only when it is asked for. */
export function readColors(file: { section(name: string): configSection }, isLazy = false): GivenColors {
  const read = (depth: Depth): Partial<ThemeColors> => readSection(file.section(COLOR_SECTIONS[depth]));
  const full = read('full');
  const atDepth = isLazy ? { full } : { full, 256: read(256), 16: read(16) };
  return (depth) => ({ ...full, ...(atDepth[depth] ?? read(depth)) });
}
