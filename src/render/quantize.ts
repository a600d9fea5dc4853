/** The nearest colour on terminals that have few. */
import { ansiIndex, channels, cubeLevel, type Color } from './color.js';

/** How much more a wrong hue counts than a wrong brightness or strength. */
const HUE_WEIGHT = 12;

const brightness = (red: number, green: number, blue: number): number =>
  0.3 * red + 0.59 * green + 0.11 * blue;

/** The nearest of the six levels that each part of a colour has in the palette's cube. */
const stepOf = (part: number): number => (part < 48 ? 0 : part < 115 ? 1 : Math.floor((part - 35) / 40));

const cubeIndex = (red: number, green: number, blue: number): number => 16 + 36 * red + 6 * green + blue;

/** Whether the eye takes a colour for a grey, as it does slate. A pale pink or a deep navy is not one. */
function isGreyish(red: number, green: number, blue: number): boolean {
  const high = Math.max(red, green, blue);
  const low = Math.min(red, green, blue);
  const saturation = (high - low) / (255 - Math.abs(high + low - 255));
  return high - low < 32 || (high - low < 48 && saturation < 0.35);
}

function nearestGrey(level: number): number {
  if (level < 4) return 16;
  if (level > 246) return 231;
  return 232 + Math.max(0, Math.min(23, Math.round((level - 8) / 10)));
}

/** The cube is coarse, and its nearest colour often has another hue. So its neighbours are tried too. */
function nearestOfSameHue(red: number, green: number, blue: number): number {
  // A colour's place on the colour wheel: the angle is its hue, and the distance from the middle its strength.
  const x = red - (green + blue) / 2;
  const y = 0.866 * (green - blue);
  const strength = Math.sqrt(x * x + y * y);
  const level = brightness(red, green, blue);
  let best = 16;
  let least = Infinity;
  for (let r = Math.max(0, stepOf(red) - 1); r <= Math.min(5, stepOf(red) + 1); r++) {
    for (let g = Math.max(0, stepOf(green) - 1); g <= Math.min(5, stepOf(green) + 1); g++) {
      for (let b = Math.max(0, stepOf(blue) - 1); b <= Math.min(5, stepOf(blue) + 1); b++) {
        if (r === g && g === b) continue;
        const otherX = cubeLevel(r) - (cubeLevel(g) + cubeLevel(b)) / 2;
        const otherY = 0.866 * (cubeLevel(g) - cubeLevel(b));
        const otherStrength = Math.sqrt(otherX * otherX + otherY * otherY);
        const hueError = 2 * (strength * otherStrength - x * otherX - y * otherY);
        const levelError = (level - brightness(cubeLevel(r), cubeLevel(g), cubeLevel(b))) ** 2;
        const error = 4 * levelError + (strength - otherStrength) ** 2 / 2 + HUE_WEIGHT * hueError;
        if (error >= least) continue;
        least = error;
        best = cubeIndex(r, g, b);
      }
    }
  }
  return best;
}

/**
 * An index of the 256-colour palette. Greys stay grey, and other colours keep their hue. The first sixteen
 * vary between terminals, so are not chosen.
 */
export function nearestOf256(color: Color): number {
  if (ansiIndex(color) >= 0) return ansiIndex(color);
  const [red, green, blue] = channels(color);
  const isInCube = (part: number): boolean => cubeLevel(stepOf(part)) === part;
  if (isInCube(red) && isInCube(green) && isInCube(blue))
    return cubeIndex(stepOf(red), stepOf(green), stepOf(blue));
  if (isGreyish(red, green, blue)) return nearestGrey(brightness(red, green, blue));
  return nearestOfSameHue(red, green, blue);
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
