/**
 * Works out a whole area of lamps one layer at a time. The results are those of `getLamp`, which goes
 * through every layer again for each lamp, and takes several times as long.
 */
import type { rect } from '../render/rect.js';
import { levelOver, type LampState } from './lamp-state.js';
import type { ShadoObject } from './object.js';

/** The method by which an object lays its lamps in an area over a sheet, shifted by `dx`, `dy`. */
export const LAY = Symbol('lay');

interface Layable {
  /** False, with nothing done, if a subclass or an instance has its own idea of its lamps. */
  [LAY](sheet: Sheet, area: rect, dx: number, dy: number): boolean;
}

function isLayable(object: object): object is Layable {
  return LAY in object;
}

/** The states of the lamps in an area. They start as THRU. */
export class Sheet {
  readonly #area: rect;
  readonly #levels: Float64Array;
  readonly #blends: Float64Array;

  constructor(area: rect) {
    this.#area = area;
    this.#levels = new Float64Array(area.width * area.height);
    this.#blends = new Float64Array(area.width * area.height).fill(1);
  }

  #indexOf(x: number, y: number): number {
    return (y - this.#area.y) * this.#area.width + x - this.#area.x;
  }

  #cover(index: number, level: number, blend: number): void {
    this.#levels[index] = levelOver(level, blend, this.#levels[index] ?? 0);
    this.#blends[index] = blend * (this.#blends[index] ?? 0);
  }

  /** The level of a lamp. THRU has level 0, so this is also the level against black. */
  levelAt(x: number, y: number): number {
    return this.#levels[this.#indexOf(x, y)] ?? 0;
  }

  /** Lays an object, shifted by `dx`, `dy`, over a part of the sheet. */
  lay(object: ShadoObject, area: rect, dx: number, dy: number): void {
    if (area.is_empty() || (isLayable(object) && object[LAY](this, area, dx, dy))) return;
    for (let y = area.y; y < area.y + area.height; y++) {
      for (let x = area.x; x < area.x + area.width; x++) {
        const { level, blend } = object.getLamp(x - dx, y - dy);
        this.#cover(this.#indexOf(x, y), level, blend);
      }
    }
  }

  /** Lays `count` lamps, from `lamps[from]` on, over the row that starts at `x`, `y`. */
  layRow(lamps: readonly LampState[], from: number, count: number, x: number, y: number): void {
    const start = this.#indexOf(x, y);
    for (let step = 0; step < count; step++) {
      const lamp = lamps[from + step];
      if (lamp) this.#cover(start + step, lamp.level, lamp.blend);
    }
  }

  /** Lays a sheet whose area is within this one's. */
  laySheet(upper: Sheet): void {
    const { x, y, width, height } = upper.#area;
    for (let row = 0, from = 0; row < height; row++) {
      const start = this.#indexOf(x, y + row);
      for (let step = 0; step < width; step++, from++) {
        this.#cover(start + step, upper.#levels[from] ?? 0, upper.#blends[from] ?? 0);
      }
    }
  }
}
