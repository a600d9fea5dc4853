import type { Size } from '../window/geometry.js';

/** Where the lamps of a grid lie in a window. All in cells. */
export interface LampLayout {
  left: number;
  top: number;
  /** From one lamp to the next. */
  stepX: number;
  stepY: number;
  /** Whether a column and half a row are left free between the lamps. */
  spaced: boolean;
}

/** The largest square lamps that fit, in the middle of the room. Where none do, they are one cell each. */
export function layOutLamps(columns: number, rows: number, { width, height }: Size): LampLayout {
  // A cell is about twice as high as it is wide.
  const stepY = Math.max(1, Math.floor(Math.min(width / (2 * columns || 1), height / (rows || 1))));
  const overflows = rows > height;
  const stepX = 2 * columns + Number(overflows) > width ? 1 : 2 * stepY;
  return {
    left: Math.max(0, (width - columns * stepX) >> 1),
    top: Math.max(0, (height - rows * stepY) >> 1),
    stepX,
    stepY,
    spaced: stepY > 1,
  };
}

/** The lamp that a cell would belong to, if the grid had no end. */
export function lampAt(
  { left, top, stepX, stepY }: LampLayout,
  x: number,
  y: number,
): [x: number, y: number] {
  return [Math.floor((x - left) / stepX) + 1, Math.floor((y - top) / stepY) + 1];
}
