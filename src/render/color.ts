/**
 * A colour is a number: one of `colors` (0-15), or a result of `ansi()` or `rgb()`.
 */
export type Color = number;

/** WIN's palette. */
export const colors = Object.freeze({
  black: 0,
  orange: 1,
  magenta: 2,
  sky: 3,
  yellow: 4,
  pink: 5,
  cyan: 6,
  gray: 7,
  silver: 8,
  red: 9,
  green: 10,
  blue: 11,
  brown: 12,
  lime: 13,
  purple: 14,
  white: 15,
});

// prettier-ignore
const WIN_PALETTE = [
  0x000000, 0xf2a233, 0xe070d8, 0x99c2f2, 0xe6e070, 0xf2b2cc, 0x4cb2c4, 0x4c4c4c,
  0xb4b4b4, 0xcc3c3c, 0x3c9a3c, 0x3f74dc, 0x7f664c, 0x7fcc19, 0xa05ae0, 0xffffff,
];
/** xterm's defaults. A terminal may show these sixteen as it likes. */
// prettier-ignore
const ANSI_PALETTE = [
  0x000000, 0xcd0000, 0x00cd00, 0xcdcd00, 0x0000ee, 0xcd00cd, 0x00cdcd, 0xe5e5e5,
  0x7f7f7f, 0xff0000, 0x00ff00, 0xffff00, 0x5c5cff, 0xff00ff, 0x00ffff, 0xffffff,
];

const ANSI_BASE = 0x100;
const RGB_BASE = 0x1000000;
/** The terminal's own text or background colour. */
export const DEFAULT_COLOR: Color = 0x200;

function checkByte(value: number, what: string): number {
  if ((value & 0xff) !== value)
    throw new RangeError(`${what} must be a whole number from 0 to 255, not ${value}`);
  return value;
}

/** The colour at `index` (0-255) of the terminal's own palette. */
export function ansi(index: number): Color {
  return ANSI_BASE + checkByte(index, 'An ANSI colour');
}

/** A true colour; each part is 0-255. A terminal with fewer colours shows the nearest. */
export function rgb(red: number, green: number, blue: number): Color {
  return fromHex((checkByte(red, 'Red') << 16) | (checkByte(green, 'Green') << 8) | checkByte(blue, 'Blue'));
}

/** The colour for `0xRRGGBB`. */
export function fromHex(hex: number): Color {
  return RGB_BASE + hex;
}

/** Gives `value` back if it is a colour, and throws if not. */
export function checkColor(value: Color): Color {
  const indexed = (value >= 0 && value < 16) || (value >= ANSI_BASE && value <= DEFAULT_COLOR);
  if ((value | 0) === value && (indexed || value >> 24 === 1)) return value;
  throw new TypeError(`${String(value)} is not a colour: use win.colors, win.ansi() or win.rgb()`);
}

/** The palette index of a colour made by `ansi()`, or -1. */
export function ansiIndex(color: Color): number {
  return color >> 8 === 1 ? color - ANSI_BASE : -1;
}

/** The value of red, green or blue at a step (0-5) of the colour cube in the 256-colour palette. */
export const cubeLevel = (step: number): number => (step === 0 ? 0 : 55 + step * 40);

/** A colour as `0xRRGGBB`. The terminal's default is not known, and counts as black. */
export function toHex(color: Color): number {
  if (color >= RGB_BASE) return color - RGB_BASE;
  const index = ansiIndex(color);
  if (index < 0) return WIN_PALETTE[color] ?? 0;
  if (index < 16) return ANSI_PALETTE[index] ?? 0;
  if (index >= 232) return (8 + (index - 232) * 10) * 0x010101;
  const cube = index - 16;
  return (
    (cubeLevel(Math.floor(cube / 36)) << 16) |
    (cubeLevel(Math.floor(cube / 6) % 6) << 8) |
    cubeLevel(cube % 6)
  );
}

/** Red, green and blue, each 0-255. */
export function channels(color: Color): [red: number, green: number, blue: number] {
  const hex = toHex(color);
  return [hex >> 16, (hex >> 8) & 0xff, hex & 0xff];
}

/** `over` laid on `under` with an opacity from 0 to 1. */
export function blend(under: Color, over: Color, opacity: number): Color {
  const from = toHex(under);
  const to = toHex(over);
  const mix = (shift: number): number => {
    const start = (from >> shift) & 0xff;
    return Math.round(start + (((to >> shift) & 0xff) - start) * opacity) << shift;
  };
  return fromHex(mix(16) | mix(8) | mix(0));
}

/** Of the colours in use, which are few. */
const luminances = new Map<Color, number>();

function luminance(color: Color): number {
  if (luminances.size > 1024) luminances.clear();
  if (!luminances.has(color)) luminances.set(color, measureLuminance(color));
  return luminances.get(color) ?? 0;
}

function measureLuminance(color: Color): number {
  const linear = (part: number): number =>
    part <= 10 ? part / 3294.6 : ((part / 255 + 0.055) / 1.055) ** 2.4;
  const [red, green, blue] = channels(color);
  return 0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue);
}

/**
 * The WCAG contrast ratio of text and its background, from 1 to 21. The terminal's own colours are not known:
 * any text is trusted on its background, and its text colour on no other.
 */
export function contrast(text: Color, back: Color): number {
  if (back === DEFAULT_COLOR) return 21;
  if (text === DEFAULT_COLOR) return 1;
  const ratio = (luminance(text) + 0.05) / (luminance(back) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

/** `wanted` if it can be read on `back`, else black or white. */
export function readableOn(back: Color, wanted: Color): Color {
  if (contrast(wanted, back) >= 4.5) return wanted;
  return contrast(colors.white, back) >= contrast(colors.black, back) ? colors.white : colors.black;
}
