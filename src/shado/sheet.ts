/**
 * Works out a whole area of lamps one layer at a time. The results are those of `getLamp`, which goes
 * through every layer again for each lamp, and takes several times as long.
 */
import { intersection, rect } from '../render/rect.js';
import { LampState, levelOver } from './lamp-state.js';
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
  #area: rect;
  readonly #levels: Float64Array;
  readonly #blends: Float64Array;
  #scratch: Sheet | undefined;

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

  /** Replaces a lamp. */
  set(x: number, y: number, { level, blend }: LampState): void {
    const index = this.#indexOf(x, y);
    this.#levels[index] = level;
    this.#blends[index] = blend;
  }

  /** Replaces every lamp. */
  fill({ level, blend }: LampState): void {
    const count = this.#area.width * this.#area.height;
    this.#levels.fill(level, 0, count);
    this.#blends.fill(blend, 0, count);
  }

  /** A clear sheet for a part of this one's area. The next call reuses its memory. */
  scratchFor(area: rect): Sheet {
    const scratch = this.#scratch;
    if (!scratch || scratch.#levels.length < area.width * area.height)
      return (this.#scratch = new Sheet(area));
    scratch.#area = area;
    scratch.fill(LampState.THRU);
    return scratch;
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

  /** Lays another sheet, shifted by `dx`, `dy`, over a part of this one. */
  laySheet(upper: Sheet, area: rect, dx = 0, dy = 0): void {
    const covered = upper.#area;
    const { x, y, width, height } = intersection(
      area,
      new rect(covered.x + dx, covered.y + dy, covered.width, covered.height),
    );
    const levels = this.#levels;
    const blends = this.#blends;
    const upperLevels = upper.#levels;
    const upperBlends = upper.#blends;
    for (let row = y; row < y + height; row++) {
      const start = this.#indexOf(x, row);
      for (let to = start, from = upper.#indexOf(x - dx, row - dy); to < start + width; to++, from++) {
        const blend = upperBlends[from] ?? 0;
        levels[to] = levelOver(upperLevels[from] ?? 0, blend, levels[to] ?? 0);
        blends[to] = blend * (blends[to] ?? 0);
      }
    }
  }
}
