/** From shado objects to devices whose lamps have 16 levels. */
import { rect } from '../render/rect.js';
import { checkSize, show } from './checks.js';
import { checkObject, type ShadoObject } from './object.js';
import { Sheet } from './sheet.js';

export const BRIGHTEST = 15;
const LAMPS_IN_RING = 64;

/** What a renderer draws on, such as a monome grid or arc. */
export interface LampDevice {
  /** Sets one lamp to a level from 0 to 15. A grid gets x and y; an arc the ring and the place on it. */
  led(first: number, second: number, level: number): unknown;
  /** Shows the lamps that were set. */
  refresh(): unknown;
}

/** Gives the brightness of each lamp in an area: from 0 to 15, unless its own numbers are out of range. */
export function expose(object: ShadoObject, area: rect): (x: number, y: number) => number {
  const sheet = new Sheet(area);
  sheet.lay(object, area, 0, 0);
  return (x, y) => Math.floor(BRIGHTEST * sheet.levelAt(x, y));
}

function checkDevice(device: LampDevice): LampDevice {
  if (typeof device?.led === 'function' && typeof device.refresh === 'function') return device;
  throw new TypeError(`A renderer needs a device with the methods led and refresh, not ${show(device)}`);
}

/** Draws on a grid. */
export class VariableBlockRenderer {
  readonly #width: number;
  readonly #height: number;
  readonly #grid: LampDevice;

  constructor(width: number, height: number, grid: LampDevice) {
    this.#width = checkSize(width, "A grid's width");
    this.#height = checkSize(height, "A grid's height");
    this.#grid = checkDevice(grid);
  }

  /** Calls `led(x, y, level)` for every lamp, column by column, and then `refresh`. */
  render(object: ShadoObject): void {
    checkObject(object, 'What is rendered');
    const brightnessAt = expose(object, new rect(1, 1, this.#width, this.#height));
    for (let x = 1; x <= this.#width; x++) {
      for (let y = 1; y <= this.#height; y++) this.#grid.led(x, y, brightnessAt(x, y));
    }
    this.#grid.refresh();
  }
}

/** Draws on an arc: each row of 64 lamps is one ring. */
export class VariableArcRenderer {
  readonly #unrolled: VariableBlockRenderer;

  constructor(rings: number, arc: LampDevice) {
    checkDevice(arc);
    this.#unrolled = new VariableBlockRenderer(LAMPS_IN_RING, checkSize(rings, 'The number of rings'), {
      led: (x, y, level) => arc.led(y, x, level),
      refresh: () => arc.refresh(),
    });
  }

  /** Calls `led(ring, place, level)` for every lamp, and then `refresh`. */
  render(object: ShadoObject): void {
    this.#unrolled.render(object);
  }
}
