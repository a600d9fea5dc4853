import { rect } from '../render/rect.js';
import { changed } from './changes.js';
import { checkSize, show } from './checks.js';
import { checkLamp, LampState } from './lamp-state.js';
import { offerPress, type RouteResult, type ShadoObject } from './object.js';
import { LAY, Sheet } from './sheet.js';

const { OFF, ON, THRU, FLIP } = LampState;
const SYMBOLS = new Map(Object.entries({ '0': OFF, '1': ON, '.': THRU, '/': FLIP }));

function parsePattern(pattern: string): LampState[][] {
  const rows = (pattern.match(/\S+/g) ?? []).map((row, y) =>
    [...row].map((symbol) => {
      const state = SYMBOLS.get(symbol);
      if (state) return state;
      throw new Error(`Row ${y + 1} of the pattern has ${show(symbol)}. Allowed: 0, 1, . and /`);
    }),
  );
  const width = rows[0]?.length;
  for (const [y, { length }] of rows.entries()) {
    if (length !== width)
      throw new Error(`Row ${y + 1} of the pattern is ${length} wide, but row 1 is ${width}`);
  }
  return rows;
}

/** A rectangle of lamps, with its top left at 1, 1. */
export class Block implements ShadoObject {
  /** How many lamps it has across. */
  readonly width: number;
  /** How many lamps it has down. */
  readonly height: number;
  /** Row by row. */
  readonly #lamps: LampState[];
  /** The same lamps as plain numbers, which are quicker to lay. It is made when the block is first drawn. */
  #sheet: Sheet | undefined;

  /** All its lamps are OFF. */
  constructor(width: number, height: number);
  /** White space separates the rows, top first. `0` is OFF, `1` ON, `.` THRU and `/` FLIP. */
  constructor(pattern?: string | null);
  constructor(first?: number | string | null, height?: number) {
    if (height == null && (first == null || typeof first === 'string')) {
      const rows = parsePattern(first ?? '');
      this.width = rows[0]?.length ?? 0;
      this.height = rows.length;
      this.#lamps = rows.flat();
    } else {
      this.width = checkSize(first, "A block's width");
      this.height = checkSize(height, "A block's height");
      this.#lamps = new Array<LampState>(this.width * this.height).fill(OFF);
    }
  }

  /** Whether it has a lamp at a position. */
  inRange(x: number, y: number): boolean {
    return x >= 1 && x <= this.width && y >= 1 && y <= this.height && x % 1 === 0 && y % 1 === 0;
  }

  /** The state of a lamp; THRU outside the block. */
  getLamp(x: number, y: number): LampState {
    return (this.inRange(x, y) && this.#lamps[(y - 1) * this.width + x - 1]) || THRU;
  }

  /** @internal */
  [LAY](sheet: Sheet, area: rect, dx: number, dy: number): boolean {
    if (this.getLamp !== Block.prototype.getLamp || this.inRange !== Block.prototype.inRange) return false;
    sheet.laySheet((this.#sheet ??= this.#asSheet()), area, dx, dy);
    return true;
  }

  #asSheet(): Sheet {
    const { width, height } = this;
    const sheet = new Sheet(new rect(1, 1, width, height));
    this.#lamps.forEach((lamp, index) => sheet.set((index % width) + 1, Math.floor(index / width) + 1, lamp));
    return sheet;
  }

  /** Changes a lamp. Throws outside the block. */
  setLamp(x: number, y: number, state: LampState): void {
    if (!Number.isInteger(x) || !Number.isInteger(y) || !this.inRange(x, y)) {
      throw new RangeError(`A ${this.width}x${this.height} block has no lamp at ${show(x)}, ${show(y)}`);
    }
    this.#lamps[(y - 1) * this.width + x - 1] = checkLamp(state);
    this.#sheet?.set(x, y, state);
    changed();
  }

  /** Sets every lamp. */
  fill(state: LampState): this {
    this.#lamps.fill(checkLamp(state));
    this.#sheet?.fill(state);
    changed();
    return this;
  }

  /** Override or assign it to take presses: any result but `false` does. `how` is 1, or 0 for the release. */
  press(_x: number, _y: number, _how: number): unknown {
    return false;
  }

  /** Offers it a press, if that is inside it. */
  routePress00(x: number, y: number): RouteResult | undefined {
    return this.inRange(x, y) ? offerPress(this, x, y) : undefined;
  }
}
