import type { Origin } from './change.js';
import { lengthOf, type Chunk } from './chunk.js';
import type { Hunks } from './hunks.js';

/**
 * Many edits that are made as one change. From `pos` on, the chunks `removed` give way to the chunks `inserted`.
 * Both lists are ready beforehand, so making it and undoing it take no time to speak of.
 */
export class Rewrite {
  readonly kind = 'rewrite';
  origin: Origin = 'edit';
  /** As those of `Change`. */
  isFirst = false;
  isLast = false;
  isOneOfMany = false;

  constructor(
    readonly pos: number,
    readonly removed: readonly Chunk[],
    readonly inserted: readonly Chunk[],
    /** The single edits. */
    readonly positions: Hunks,
    /** Where lines came or went. In each hunk, as many old lines as there is room for go on, in their order. */
    readonly lines: Hunks,
  ) {}

  /** The end of what it replaces. */
  get end(): number {
    return this.pos + lengthOf(this.removed);
  }

  /** Where `pos` is afterwards. Text inserted just there comes after it. */
  map(pos: number): number {
    return this.positions.map(pos, 'nearest');
  }

  /** The rewrite that takes this one back, or makes it again. */
  replayed(origin: 'undo' | 'redo'): Rewrite {
    const { pos, removed, inserted, positions, lines } = this;
    const rewrite =
      origin === 'undo'
        ? new Rewrite(pos, inserted, removed, positions.inverted(), lines.inverted())
        : new Rewrite(pos, removed, inserted, positions, lines);
    rewrite.origin = origin;
    return rewrite;
  }
}
