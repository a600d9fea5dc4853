import type { Change } from '../../document/change.js';
import type { Rewrite } from '../../document/rewrite.js';
import type { Hunks } from '../../document/hunks.js';
import { firstShiftedLine } from '../../document/line-shift.js';
import type { TextStore } from '../../document/text-store.js';
import { IntList, type Cells } from '../markup/int-list.js';
import { LineValues } from '../markup/line-values.js';

/** A line is out of sight if a script has hidden it, or if it is in a fold that is shut. */
export const HIDDEN = 1;
export const FOLDED = 2;
/** The line heads a fold that is shut. */
export const CONTRACTED = 4;
const UNSEEN = HIDDEN | FOLDED;

/** What one view knows about each line of a document. */
export class LineFlags {
  unseenCount = 0;
  readonly foldTexts = new LineValues<string>();
  readonly tabStops = new LineValues<readonly number[]>();
  /** Told of the first line whose place among the rows may have changed. */
  onChange: ((line: number) => void) | undefined;
  readonly #flags = new IntList(Uint8Array);
  readonly #text: TextStore;

  constructor(text: TextStore) {
    this.#text = text;
  }

  get isEmpty(): boolean {
    return this.#flags.length === 0 && this.foldTexts.isEmpty && this.tabStops.isEmpty;
  }

  has(line: number, flag: number): boolean {
    return (this.#flags.get(line) & flag) !== 0;
  }

  shows(line: number): boolean {
    return !this.has(line, UNSEEN);
  }

  /** The first line with a flag from `line` through `last`, or -1. */
  next(line: number, flag: number, last = Infinity): number {
    return this.#flags.find(line, 1, flag, true, last + 1);
  }

  /** The first line that shows, from `line` on in `direction`; -1 if there is none. */
  nearest(line: number, direction: number): number {
    const found = this.unseenCount === 0 ? line : this.#flags.find(line, direction, UNSEEN, false);
    return this.#text.hasLine(found) ? found : -1;
  }

  /** The parts of a range that are on lines which no script has hidden. */
  unhiddenParts(from: number, to: number): [from: number, to: number][] {
    const text = this.#text;
    const parts: [number, number][] = [];
    for (let line = text.lineOf(from); line >= 0;) {
      const first = this.#flags.find(line, 1, HIDDEN, false);
      const start = Math.max(from, text.lineStart(first));
      if (start >= to) break;
      line = this.next(first, HIDDEN);
      parts.push([start, line < 0 ? to : Math.min(to, text.lineStart(line))]);
    }
    return parts;
  }

  /** For the lines from `first` through `last`. */
  set(first: number, last: number, flag: number, on: boolean): void {
    first = Math.max(0, first);
    last = on ? this.#text.clampLine(last) : Math.min(last, this.#flags.length - 1);
    if (first > last) return;
    const cells = this.#flags.span(first, last + 1);
    let changed = -1;
    for (let index = cells.length - 1; index >= 0; index--) {
      const old = cells[index] ?? 0;
      if (this.#write(cells, index, old, on ? old | flag : old & ~flag)) changed = first + index;
    }
    if (changed >= 0) this.onChange?.(changed);
  }

  /** Gives each line the flags at its index, as well as those that it has. */
  addAll(added: Uint8Array): void {
    const cells = this.#flags.span(0, added.length);
    for (let line = 0; line < added.length; line++) {
      const old = cells[line] ?? 0;
      this.#write(cells, line, old, old | (added[line] ?? 0));
    }
    this.onChange?.(0);
  }

  /** Says whether the flags have changed. */
  #write(cells: Cells, index: number, old: number, now: number): boolean {
    if (now === old) return false;
    cells[index] = now;
    this.unseenCount += (now & UNSEEN ? 1 : 0) - (old & UNSEEN ? 1 : 0);
    return true;
  }

  /** Lines that are added inside a shut fold are in it. */
  #remap(lines: Hunks): void {
    if (lines.count === 0) return;
    this.#flags.remap(lines, FOLDED);
    this.foldTexts.remap(lines);
    this.tabStops.remap(lines);
    const cells = this.#flags.span(0, this.#flags.length);
    let unseenCount = 0;
    for (let line = 0, above = 0; line < cells.length; line++) {
      let flags = cells[line] ?? 0;
      // A fold whose header is gone could never be opened again.
      if (flags & FOLDED && !(above & (FOLDED | CONTRACTED))) cells[line] = flags &= ~FOLDED;
      if (flags & UNSEEN) unseenCount++;
      above = flags;
    }
    this.unseenCount = unseenCount;
  }

  /** The new lines of a single change show. */
  track(change: Change | Rewrite): void {
    if (this.isEmpty) return;
    if (change.kind === 'rewrite') return this.#remap(change.lines);
    const lists = [this.foldTexts, this.tabStops];
    if (change.clearsAll) {
      for (const list of [this.#flags, ...lists]) list.clear();
      this.unseenCount = 0;
      return;
    }
    const count = Math.abs(change.linesAdded);
    if (count === 0) return;
    const at = firstShiftedLine(this.#text, change);
    if (change.linesAdded > 0) {
      this.#flags.insert(at, count);
      for (const list of lists) list.insertLines(at, count);
    } else {
      this.set(at, at + count - 1, UNSEEN, false);
      this.#flags.remove(at, count);
      for (const list of lists) list.removeLines(at, count);
    }
  }
}
