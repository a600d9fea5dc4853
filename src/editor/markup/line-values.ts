import type { Hunks } from '../../document/hunks.js';
import { IntList } from './int-list.js';

/** An object on some of the lines. The others cost four bytes each. */
export class LineValues<Value> {
  readonly #ids = new IntList(Int32Array);
  readonly #values = new Map<number, Value>();
  #lastId = 0;

  get isEmpty(): boolean {
    return this.#values.size === 0;
  }

  get(line: number): Value | undefined {
    return this.#values.get(this.#ids.get(line));
  }

  set(line: number, value: Value | undefined): void {
    this.#values.delete(this.#ids.get(line));
    this.#ids.set(line, value === undefined ? 0 : ++this.#lastId);
    if (value !== undefined) this.#values.set(this.#lastId, value);
    if (this.isEmpty) this.clear();
  }

  /** The lines that have a value, from `from` on in `direction`. */
  *entries(from = 0, direction = 1): Generator<[line: number, value: Value]> {
    for (let line = from; (line = this.#ids.find(line, direction, -1, true)) >= 0; line += direction) {
      const value = this.get(line);
      if (value !== undefined) yield [line, value];
    }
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
      this.#values.delete(this.#ids.get(line));
    }
    this.#ids.remove(at, count);
    if (this.isEmpty) this.clear();
    return removed;
  }

  /** Moves the values with their lines. Gives those of the lines that went, each with the nearest line left. */
  remap(lines: Hunks): [value: Value, nearest: number][] {
    const dropped: [Value, number][] = [];
    this.#ids.remap(lines, 0, (id, nearest) => {
      const value = this.#values.get(id);
      if (value !== undefined) dropped.push([value, nearest]);
      this.#values.delete(id);
    });
    if (this.isEmpty) this.clear();
    return dropped;
  }

  clear(): void {
    this.#ids.clear();
    this.#values.clear();
  }
}
