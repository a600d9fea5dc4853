import type { Change } from './change.js';
import type { Rewrite } from './rewrite.js';
import { compare, Range, spot, type Spot } from './range.js';
import { Sweep } from './sweep.js';

const MANY_RANGES = 100;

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
  /** The last snapshot. Several parts of an editor ask for one after each change, and thousands of ranges are copied only once. */
  #snapshot: Range[] = [];

  get isRectangular(): boolean {
    return this.mode === 'rectangle' || this.mode === 'thin';
  }

  /** Whether work for each pair of ranges would be felt. */
  get hasMany(): boolean {
    return this.ranges.length >= MANY_RANGES;
  }

  get isEmpty(): boolean {
    return this.ranges.length === 1 ? this.main.isEmpty : this.ranges.every((range) => range.isEmpty);
  }

  /** The range whose caret the user moves. */
  get leading(): Range {
    return this.isRectangular ? this.corners : this.main;
  }

  /** From the first place of any range to the last. */
  get extent(): Range {
    if (this.ranges.length === 1) return this.main;
    let { start, end } = this.main;
    for (const range of this.ranges) {
      if (compare(range.start, start) < 0) start = range.start;
      if (compare(range.end, end) > 0) end = range.end;
    }
    return new Range(end, start);
  }

  inOrder(): Range[] {
    if (this.ranges.length < 2) return this.ranges.slice();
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
    if (dropped.size > 0) this.ranges = this.ranges.filter((range) => !dropped.has(range));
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

  track(change: Change | Rewrite): void {
    if (this.#sweep && change.kind !== 'rewrite') this.#sweep.track(change);
    else for (const range of this.ranges) range.track(change);
    if (this.mode === 'rectangle') this.corners.track(change);
  }

  /** A copy of the ranges, the main one first, to compare with later. */
  snapshot(): Range[] {
    const main = new Range(this.main.caret, this.main.anchor);
    if (this.ranges.length === 1) return (this.#snapshot = [main, main]);
    if (!this.matches(this.#snapshot))
      this.#snapshot = [main, ...this.ranges.map((range) => new Range(range.caret, range.anchor))];
    return this.#snapshot;
  }

  matches(snapshot: readonly Range[]): boolean {
    if (snapshot.length !== this.ranges.length + 1) return false;
    if (snapshot.length === 2) return snapshot[0]?.equals(this.main) === true;
    return snapshot.every((range, index) => range.equals(this.ranges[index - 1] ?? this.main));
  }
}
