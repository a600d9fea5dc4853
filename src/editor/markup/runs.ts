import type { Hunks } from '../../document/hunks.js';
import { countUpTo } from '../../document/sorted.js';

/**
 * A value for each position of a text, kept as the places where it changes. Those before the last edit
 * are held by position and those after it by distance from the end, so an edit moves none of them.
 */
export class Runs {
  #length: number;
  readonly #starts: number[] = [];
  readonly #values: number[] = [];
  /** The nearest to the edit is last. */
  readonly #laterDistances: number[] = [];
  readonly #laterValues: number[] = [];

  constructor(length: number) {
    this.#length = length;
  }

  /** Whether every value is 0. */
  get isEmpty(): boolean {
    return this.#count === 0;
  }

  get #count(): number {
    return this.#starts.length + this.#laterDistances.length;
  }

  /** How many changes of value lie at or before `pos`. */
  #changesUpTo(pos: number): number {
    const later = this.#laterDistances;
    return countUpTo(this.#starts, pos) + later.length - countUpTo(later, this.#length - pos - 1);
  }

  #startOf(index: number): number {
    if (index < 0 || index >= this.#count) return index < 0 ? 0 : this.#length;
    return this.#starts[index] ?? this.#length - (this.#laterDistances[this.#count - 1 - index] ?? 0);
  }

  valueAt(pos: number): number {
    const index = this.#changesUpTo(pos) - 1;
    return index < 0 || pos >= this.#length ? 0 : this.#valueOf(index);
  }

  #valueOf(index: number): number {
    return this.#values[index] ?? this.#laterValues[this.#count - 1 - index] ?? 0;
  }

  /** The start of the run of one value that holds `pos`. */
  startAt(pos: number): number {
    return this.#startOf(this.#changesUpTo(Math.max(0, pos)) - 1);
  }

  endAt(pos: number): number {
    return this.#startOf(this.#changesUpTo(Math.max(0, pos)));
  }

  /** Leaves the changes before `pos` on the near side, and the others on the far side. */
  #splitAt(pos: number): void {
    const starts = this.#starts;
    const later = this.#laterDistances;
    while ((starts.at(-1) ?? -1) >= pos) {
      later.push(this.#length - (starts.pop() ?? 0));
      this.#laterValues.push(this.#values.pop() ?? 0);
    }
    while (later.length > 0 && this.#length - (later.at(-1) ?? 0) < pos) {
      starts.push(this.#length - (later.pop() ?? 0));
      this.#values.push(this.#laterValues.pop() ?? 0);
    }
  }

  #append(pos: number, value: number): void {
    if (pos >= this.#length || value === (this.#values.at(-1) ?? 0)) return;
    this.#starts.push(pos);
    this.#values.push(value);
  }

  /** Puts `length` positions of `value` in place of a range. */
  #replace(from: number, to: number, length: number, value: number): void {
    const after = this.valueAt(to);
    this.#splitAt(from);
    const kept = countUpTo(this.#laterDistances, this.#length - to - 1);
    this.#laterDistances.length = this.#laterValues.length = kept;
    this.#length += length - (to - from);
    if (length > 0) this.#append(from, value);
    this.#append(from + length, after);
  }

  fill(from: number, to: number, value: number): void {
    this.#replace(from, to, to - from, value);
  }

  /** New text has a value only if the text on both sides has one. */
  insert(pos: number, length: number): void {
    this.#replace(pos, pos, length, this.valueAt(pos) === 0 ? 0 : this.valueAt(pos - 1));
  }

  /** The runs after many edits. As with `insert`, new text at the edge of a run is outside it. */
  remapped(edits: Hunks): Runs {
    const runs = new Runs(this.#length + edits.shift);
    let reached = 0;
    for (let index = 0; index < this.#count; index++) {
      const value = this.#valueOf(index);
      if (value === 0) continue;
      const from = edits.map(this.#startOf(index), 'after');
      const to = edits.map(this.#startOf(index + 1), 'before');
      if (from >= to) continue;
      if (from > reached) runs.#append(reached, 0);
      runs.#append(from, value);
      reached = to;
    }
    runs.#append(reached, 0);
    return runs;
  }

  remove(from: number, to: number): void {
    this.#replace(from, to, 0, 0);
  }
}
