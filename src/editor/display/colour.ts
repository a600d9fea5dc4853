import { fromHex, type Color } from '../../render/color.js';

/** A colour of the editor: `0xBBGGRR` as in Scintilla, `[r, g, b]` or `"#rrggbb"`. It is read back as a number. */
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

/** The colour for a cell. One that is not set stays so. */
export function toColor(colour: Colour | undefined): Color | undefined {
  return colour === undefined ? undefined : fromHex(swapEnds(toBgr(colour) ?? 0));
}
