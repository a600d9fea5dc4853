import type { Change } from './change.js';
import type { Rewrite } from './rewrite.js';

/** A place for a caret: a position, and at a line's end, a number of columns beyond it. */
export interface Spot {
  readonly pos: number;
  readonly virtual: number;
}

export function spot(pos: number, virtual = 0): Spot {
  return { pos, virtual };
}

/** Negative if `a` comes first, 0 if they are the same place. */
export function compare(a: Spot, b: Spot): number {
  return a.pos - b.pos || a.virtual - b.virtual;
}

function moved(place: Spot, change: Change, pushed: boolean): Spot {
  if (place.pos < change.pos) return place;
  if (change.kind === 'delete')
    return spot(change.map(place.pos), place.pos > change.end ? place.virtual : 0);
  if (place.pos > change.pos) return spot(change.map(place.pos), place.virtual);
  // Text inserted under virtual space fills it.
  const filled = Math.min(change.length, place.virtual);
  return spot(pushed ? change.end : place.pos + filled, place.virtual - filled);
}

/** One selected stretch. The caret is the end that moves. */
export class Range {
  constructor(
    public caret: Spot,
    public anchor: Spot = caret,
  ) {}

  get start(): Spot {
    const { anchor, caret } = this;
    return anchor !== caret && compare(anchor, caret) < 0 ? anchor : caret;
  }

  get end(): Spot {
    const { anchor, caret } = this;
    return anchor !== caret && compare(anchor, caret) < 0 ? caret : anchor;
  }

  get isEmpty(): boolean {
    return this.caret === this.anchor || compare(this.caret, this.anchor) === 0;
  }

  set(caret: Spot, anchor = caret): void {
    this.caret = caret;
    this.anchor = anchor;
  }

  equals(other: Range): boolean {
    const { caret, anchor } = this;
    if (caret === other.caret && anchor === other.anchor) return true;
    return compare(caret, other.caret) === 0 && compare(anchor, other.anchor) === 0;
  }

  dropVirtual(): void {
    this.set(spot(this.caret.pos), spot(this.anchor.pos));
  }

  shift(by: number): void {
    const { caret, anchor } = this;
    this.set(spot(caret.pos + by, caret.virtual), spot(anchor.pos + by, anchor.virtual));
  }

  /** Text that a `Change` inserts at either end stays outside. */
  track(change: Change | Rewrite): void {
    const { caret, anchor } = this;
    if (caret.pos < change.pos && anchor.pos < change.pos) return;
    if (change.kind === 'rewrite') return this.set(spot(change.map(caret.pos)), spot(change.map(anchor.pos)));
    this.caret = moved(caret, change, caret.pos < anchor.pos);
    this.anchor = anchor === caret ? this.caret : moved(anchor, change, anchor.pos < caret.pos);
  }

  /** Grows to hold `other` too. It keeps its direction, or if it is a caret, takes that of `other`. */
  cover(other: Range): void {
    const { caret, anchor } = this.isEmpty ? other : this;
    const start = compare(other.start, this.start) < 0 ? other.start : this.start;
    const end = compare(other.end, this.end) > 0 ? other.end : this.end;
    if (compare(caret, anchor) < 0) this.set(start, end);
    else this.set(end, start);
  }

  /** Gives up what it shares with `other`. Says whether they touched and nothing is left. */
  yieldTo(other: Range): boolean {
    let { start, end } = this;
    if (compare(other.start, end) > 0 || compare(other.end, start) < 0) return false;
    const atStart = compare(start, other.start);
    const atEnd = compare(end, other.end);
    if (atStart * atEnd < 0) end = start;
    else if (atStart <= 0) end = other.start;
    else start = other.end;
    if (compare(this.anchor, this.caret) > 0) this.set(start, end);
    else this.set(end, start);
    return this.isEmpty;
  }
}
