import type { Change } from './change.js';
import { Sweep } from './sweep.js';

const MANY_RANGES = 100;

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
  const filled = Math.min(change.text.length, place.virtual);
  return spot(pushed ? change.end : place.pos + filled, place.virtual - filled);
}

/** One selected stretch. The caret is the end that moves. */
export class Range {
  constructor(
    public caret: Spot,
    public anchor: Spot = caret,
  ) {}

  get start(): Spot {
    return compare(this.anchor, this.caret) < 0 ? this.anchor : this.caret;
  }

  get end(): Spot {
    return compare(this.anchor, this.caret) < 0 ? this.caret : this.anchor;
  }

  get isEmpty(): boolean {
    return compare(this.caret, this.anchor) === 0;
  }

  set(caret: Spot, anchor = caret): void {
    this.caret = caret;
    this.anchor = anchor;
  }

  equals(other: Range): boolean {
    return compare(this.caret, other.caret) === 0 && compare(this.anchor, other.anchor) === 0;
  }

  dropVirtual(): void {
    this.set(spot(this.caret.pos), spot(this.anchor.pos));
  }

  shift(by: number): void {
    const { caret, anchor } = this;
    this.set(spot(caret.pos + by, caret.virtual), spot(anchor.pos + by, anchor.virtual));
  }

  /** Text inserted at either end stays outside. */
  track(change: Change): void {
    const { caret, anchor } = this;
    if (caret.pos < change.pos && anchor.pos < change.pos) return;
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
    const [atStart, atEnd] = [compare(start, other.start), compare(end, other.end)];
    if (atStart * atEnd < 0) end = start;
    else if (atStart <= 0) end = other.start;
    else start = other.end;
    if (compare(this.anchor, this.caret) > 0) this.set(start, end);
    else this.set(end, start);
    return this.isEmpty;
  }
}

/** `thin` is a rectangle with no width, as is left after typing into one. */
export type SelectionMode = 'stream' | 'rectangle' | 'lines' | 'thin';

/** One or more ranges, of which one is the main one. */
export class Selection {
  main = new Range(spot(0));
  ranges = [this.main];
  mode: SelectionMode = 'stream';
  /** Whether plain caret movement extends the selection, as if Shift were held. */
  movesExtend = false;
  /** The corners that the ranges of a rectangular selection are made from. */
  corners = new Range(spot(0));
  #sweep: Sweep | undefined;

  get isRectangular(): boolean {
    return this.mode === 'rectangle' || this.mode === 'thin';
  }

  /** Whether work for each pair of ranges would be felt. */
  get hasMany(): boolean {
    return this.ranges.length >= MANY_RANGES;
  }

  get isEmpty(): boolean {
    return this.ranges.every((range) => range.isEmpty);
  }

  /** The range whose caret the user moves. */
  get leading(): Range {
    return this.isRectangular ? this.corners : this.main;
  }

  /** From the first place of any range to the last. */
  get extent(): Range {
    let { start, end } = this.main;
    for (const range of this.ranges) {
      if (compare(range.start, start) < 0) start = range.start;
      if (compare(range.end, end) > 0) end = range.end;
    }
    return new Range(end, start);
  }

  inOrder(): Range[] {
    return this.ranges.toSorted((a, b) => compare(a.start, b.start) || compare(a.end, b.end));
  }

  /** Becomes a plain selection of one range. */
  reset(caret: Spot, anchor = caret): void {
    this.keepOnly(new Range(caret, anchor));
    this.mode = 'stream';
    this.movesExtend = false;
    this.corners = new Range(spot(0));
  }

  keepOnly(range = this.main): void {
    this.main = range;
    this.ranges = [range];
  }

  /** Adds a range as the main one. The others, but for the old main one, make way for it. */
  add(range: Range): void {
    this.ranges = this.ranges.filter((other) => other === this.main || !other.yieldTo(range));
    this.append(range);
  }

  /** Adds ranges, of which the last becomes the main one. Of two that overlap, the first in the text stays. */
  addAll(added: readonly Range[]): void {
    const dropped = new Set<Range>();
    this.ranges = this.ranges.concat(added);
    let kept: Range | undefined;
    for (const range of this.inOrder()) {
      if (kept && (compare(range.start, kept.end) < 0 || range.equals(kept))) dropped.add(range);
      else kept = range;
    }
    this.ranges = this.ranges.filter((range) => !dropped.has(range));
    this.main = this.ranges.at(-1) ?? this.main;
  }

  /** As `add`, for a range that is known to touch no other. */
  append(range: Range): void {
    this.ranges.push(range);
    this.main = range;
  }

  /** The last range cannot be dropped. */
  drop(index: number): void {
    if (this.ranges.length < 2 || index < 0) return;
    const [dropped] = this.ranges.splice(index, 1);
    if (dropped === this.main) this.main = this.ranges.at(index - 1) ?? dropped;
  }

  /** Makes one range of any that overlap. Those that only touch stay apart. */
  mergeOverlaps(): void {
    if (this.ranges.length < 2 || this.isRectangular) return;
    const absorbed = new Set<Range>();
    let last: Range | undefined;
    for (const range of this.inOrder()) {
      const gap = last ? compare(range.start, last.end) : 1;
      if (!last || gap > 0 || (gap === 0 && !range.equals(last))) {
        last = range;
        continue;
      }
      const kept: Range = range === this.main ? range : last;
      const other = kept === range ? last : range;
      kept.cover(other);
      absorbed.add(other);
      last = kept;
    }
    if (absorbed.size > 0) this.ranges = this.ranges.filter((range) => !absorbed.has(range));
  }

  /** Runs an edit at each range: in this order, unless there are many. */
  editEach(edit: (range: Range) => void, order = this.ranges): void {
    if (!this.hasMany) return order.forEach((range) => edit(range));
    try {
      (this.#sweep = new Sweep(this.inOrder())).run(edit);
    } finally {
      this.#sweep = undefined;
    }
  }

  track(change: Change): void {
    if (this.#sweep) this.#sweep.track(change);
    else for (const range of this.ranges) range.track(change);
    if (this.mode === 'rectangle') this.corners.track(change);
  }

  /** A copy of the ranges, the main one first, to compare with later. */
  snapshot(): Range[] {
    return [this.main, ...this.ranges].map((range) => new Range(range.caret, range.anchor));
  }

  matches(snapshot: readonly Range[]): boolean {
    if (snapshot.length !== this.ranges.length + 1) return false;
    return snapshot.every((range, index) => range.equals(this.ranges[index - 1] ?? this.main));
  }
}
