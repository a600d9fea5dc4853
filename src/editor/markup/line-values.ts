import type { Hunks } from '../../document/hunks.js';
import { IntList } from './int-list.js';

/** An object on some of the lines. The others cost four bytes each. */
export class LineValues<Value> {
  readonly #ids = new IntList(Int32Array);
  readonly #values = new Map<number, Value>();
  /** Any number of lines may have one of these, at no further cost. Their ids are -1, -2 and so on. */
  readonly #shared: readonly Value[];
  #lastId = 0;
  #count = 0;

  constructor(shared: readonly Value[] = []) {
    this.#shared = shared;
  }

  get isEmpty(): boolean {
    return this.#count === 0;
  }

  #valueOf(id: number): Value | undefined {
    return id === 0 ? undefined : id < 0 ? this.#shared[-1 - id] : this.#values.get(id);
  }

  /** To be called when a line ceases to have an id. */
  #release(id: number): void {
    if (id !== 0) this.#count--;
    if (id > 0) this.#values.delete(id);
  }

  get(line: number): Value | undefined {
    return this.#valueOf(this.#ids.get(line));
  }

  set(line: number, value: Value | undefined): void {
    this.#release(this.#ids.get(line));
    let id = 0;
    if (value !== undefined) {
      id = -1 - this.#shared.indexOf(value) || ++this.#lastId;
      if (id > 0) this.#values.set(id, value);
      this.#count++;
    }
    this.#ids.set(line, id);
    if (this.isEmpty) this.clear();
  }

  /** The nearest line that has a value, from `from` on in `direction`; or -1. */
  next(from: number, direction: number): number {
    return this.#ids.find(from, direction, -1, true);
  }

  insertLines(at: number, count: number): void {
    this.#ids.insert(at, count);
  }

  /** Gives the values of the lines that went. */
  removeLines(at: number, count: number): Value[] {
    const removed: Value[] = [];
    for (let line = at; line < Math.min(at + count, this.#ids.length); line++) {
      const value = this.get(line);
      if (value !== undefined) removed.push(value);
      this.#release(this.#ids.get(line));
    }
    this.#ids.remove(at, count);
    if (this.isEmpty) this.clear();
    return removed;
  }

  /** Moves the values with their lines. Gives those of the lines that went, each with the nearest line left, and no pair twice in a row. */
  remap(lines: Hunks): [value: Value, nearest: number][] {
    const dropped: [Value, number][] = [];
    this.#ids.remap(lines, 0, (id, nearest) => {
      const value = this.#valueOf(id);
      const last = dropped.at(-1);
      if (value !== undefined && (value !== last?.[0] || nearest !== last[1])) dropped.push([value, nearest]);
      this.#release(id);
    });
    if (this.isEmpty) this.clear();
    return dropped;
  }

  clear(): void {
    this.#ids.clear();
    this.#values.clear();
    this.#count = 0;
  }
}
