/** Colours as they are written in win.ini and themes. */
import { ansi, ansiIndex, colors, DEFAULT_COLOR, fromHex, toHex, type Color } from './color.js';

const NAMED = new Map<string, Color>(Object.entries(colors));
export const COLOR_FORMS = `#rrggbb, #rgb, ansi(0-255), default, ${[...NAMED.keys()].join(', ')}`;

/** Reads `#rrggbb`, `#rgb`, `ansi(n)`, `default`, or a name or number of WIN's palette. Undefined for anything else. */
export function parse_color(text: string): Color | undefined {
  const word = text.trim().toLowerCase();
  if (word[0] === '#') {
    const digits = word.length === 4 ? word.slice(1).replace(/./g, '$&$&') : word.slice(1);
    return /^[\da-f]{6}$/.test(digits) ? fromHex(parseInt(digits, 16)) : undefined;
  }
  const index = Number(/^ansi\s*\(\s*(\d+)\s*\)$/.exec(word)?.[1]);
  if (index <= 255) return ansi(index);
  if (/^(\d|1[0-5])$/.test(word)) return Number(word);
  return word === 'default' ? DEFAULT_COLOR : NAMED.get(word.replace('grey', 'gray'));
}

/** The reverse of `parse_color`. */
export function colorName(color: Color): string {
  if (color === DEFAULT_COLOR) return 'default';
  if (ansiIndex(color) >= 0) return `ansi(${ansiIndex(color)})`;
  return [...NAMED.keys()][color] ?? `#${toHex(color).toString(16).padStart(6, '0')}`;
}
