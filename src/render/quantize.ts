/** The nearest colour on terminals that have few. */
import { ansi, ansiIndex, channels, type Color } from './color.js';

/** An index of the 256-colour palette. The first sixteen vary between terminals, so are not chosen. */
export function nearestOf256(color: Color): number {
  if (ansiIndex(color) >= 0) return ansiIndex(color);
  const [red, green, blue] = channels(color);
  const step = (part: number): number => (part < 48 ? 0 : part < 115 ? 1 : Math.floor((part - 35) / 40));
  const cube = 16 + 36 * step(red) + 6 * step(green) + step(blue);
  const gray = 232 + Math.max(0, Math.min(23, Math.round(((red + green + blue) / 3 - 8) / 10)));
  const distance = (index: number): number => {
    const [r, g, b] = channels(ansi(index));
    return (r - red) ** 2 + (g - green) ** 2 + (b - blue) ** 2;
  };
  return distance(gray) < distance(cube) ? gray : cube;
}

/** An index of the 16-colour palette. It goes by hue: by distance, most muted colours would be grey. */
export function nearestOf16(color: Color): number {
  const index = ansiIndex(color);
  if (index >= 0 && index < 16) return index;
  const [red, green, blue] = channels(color);
  const high = Math.max(red, green, blue);
  const low = Math.min(red, green, blue);
  if (high - low < 56) {
    const level = (high + low) / 2;
    return level < 72 ? 0 : level < 144 ? 8 : level < 216 ? 7 : 15;
  }
  const middle = low + (high - low) * 0.55;
  const hue = (red > middle ? 1 : 0) | (green > middle ? 2 : 0) | (blue > middle ? 4 : 0);
  return high > 224 ? hue + 8 : hue;
}
