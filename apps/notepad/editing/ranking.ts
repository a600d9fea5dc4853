/**
 * Sorting very many strings, with pauses. It is a radix sort from the first character on: that looks at each
 * character once, where comparing whole lines would go over their common starts again and again.
 */
import type { Task } from '../model/work.js';

/** A group of up to so many is sorted by insertion. */
const SMALL_GROUP = 12;
const BUCKETS = 256;
/** About so many keys are looked at between two pauses. */
const BATCH = 8192;
/** Stands for the end of a key, which comes before every character. */
const END = -1;

/** A stretch of the order whose keys are known to be the same in their first `depth` code units. */
type Group = [start: number, end: number, depth: number];

const codeAt = (key: string, index: number): number => (index < key.length ? key.charCodeAt(index) : END);

/** The first index, from `from` up to `limit`, at which two keys differ. */
function firstDifference(a: string, b: string, from: number, limit: number): number {
  while (from < limit && a.charCodeAt(from) === b.charCodeAt(from)) from++;
  return from;
}

/** A key that sorts as the number does. */
export function numberKey(number: number): string {
  const bits = new DataView(new ArrayBuffer(8));
  // Adding 0 turns -0 into 0.
  bits.setFloat64(0, number + 0);
  const flips = number < 0 ? [0xffff, 0xffff, 0xffff, 0xffff] : [0x8000, 0, 0, 0];
  return String.fromCharCode(...flips.map((flip, index) => bits.getUint16(2 * index) ^ flip));
}

class Ranking {
  readonly order: Uint32Array;
  readonly #spare: Uint32Array;
  /** For each place of the group that is being split, the code unit that decides. */
  readonly #codes: Int32Array;
  #lowest = 0;
  #highest = 0;

  constructor(
    private readonly keys: readonly string[],
    private readonly direction: 1 | -1,
  ) {
    this.order = new Uint32Array(keys.length);
    this.#spare = new Uint32Array(keys.length);
    this.#codes = new Int32Array(keys.length);
    for (let index = 0; index < keys.length; index++) this.order[index] = index;
  }

  #keyAt(place: number): string {
    return this.keys[this.order[place] ?? 0] ?? '';
  }

  sortByInsertion([start, end, depth]: Group): void {
    const { order } = this;
    for (let next = start + 1; next < end; next++) {
      const index = order[next] ?? 0;
      const key = this.#keyAt(next);
      let place = next;
      for (; place > start; place--) {
        const other = this.#keyAt(place - 1);
        const at = firstDifference(key, other, depth, key.length);
        if ((codeAt(key, at) - codeAt(other, at)) * this.direction >= 0) break;
        order[place] = order[place - 1] ?? 0;
      }
      order[place] = index;
    }
  }

  /** How many code units, up to `limit`, the keys at some places share with `first`. */
  #sharedLength(first: string, [start, end, depth]: Group, limit: number): number {
    for (let place = start; place < end && limit > depth; place++)
      limit = firstDifference(first, this.#keyAt(place), depth, limit);
    return limit;
  }

  #readCodes(start: number, end: number, depth: number): void {
    for (let place = start; place < end; place++) {
      const code = (this.#codes[place] = codeAt(this.#keyAt(place), depth));
      if (code < this.#lowest) this.#lowest = code;
      if (code > this.#highest) this.#highest = code;
    }
  }

  /** Orders a group by the first code unit in which its keys differ. Comes to the smaller groups that are left to sort. */
  *splitting([start, end, known]: Group, progress: number): Task<Group[]> {
    const first = this.#keyAt(start);
    let depth = first.length;
    for (let from = start; from < end && depth > known; from += BATCH) {
      if (from > start) yield progress;
      depth = this.#sharedLength(first, [from, Math.min(end, from + BATCH), known], depth);
    }
    this.#lowest = this.#highest = codeAt(first, depth);
    for (let from = start; from < end; from += BATCH) {
      if (from > start) yield progress;
      this.#readCodes(from, Math.min(end, from + BATCH), depth);
    }
    return this.#highest === END ? [] : this.#distribute(start, end, depth);
  }

  #distribute(start: number, end: number, depth: number): Group[] {
    const { order, direction } = this;
    const codes = this.#codes;
    const spare = this.#spare;
    const origin = direction > 0 ? this.#lowest : this.#highest;
    // Code units that are far apart share buckets, which are then split again at the same depth.
    const shift = this.#highest - this.#lowest < BUCKETS ? 0 : 8;
    const ends = new Array<number>(((this.#highest - this.#lowest) >> shift) + 1).fill(0);
    for (let place = start; place < end; place++) {
      const bucket = (codes[place] = (((codes[place] ?? 0) - origin) * direction) >> shift);
      ends[bucket] = (ends[bucket] ?? 0) + 1;
    }
    const groups: Group[] = [];
    let reached = start;
    for (let bucket = 0; bucket < ends.length; bucket++) {
      const size = ends[bucket] ?? 0;
      const haveEnded = shift === 0 && origin + bucket * direction === END;
      if (size > 1 && !haveEnded) groups.push([reached, reached + size, shift === 0 ? depth + 1 : depth]);
      ends[bucket] = reached += size;
    }
    for (let place = end - 1; place >= start; place--) {
      const bucket = codes[place] ?? 0;
      spare[(ends[bucket] = (ends[bucket] ?? 0) - 1)] = order[place] ?? 0;
    }
    order.set(spare.subarray(start, end), start);
    return groups.reverse();
  }
}

/** Comes to the indexes of `keys` in the order of their code units. Those of equal keys stay in their own order. */
export function* ranking(keys: readonly string[], direction: 1 | -1): Task<Uint32Array> {
  const sorter = new Ranking(keys, direction);
  const waiting: Group[] = [[0, keys.length, 0]];
  let sincePause = 0;
  for (let group; (group = waiting.pop());) {
    const progress = group[0] / (keys.length || 1);
    const size = group[1] - group[0];
    if (size <= SMALL_GROUP) sorter.sortByInsertion(group);
    else waiting.push(...((yield* sorter.splitting(group, progress)) ?? []));
    if ((sincePause += size) < BATCH) continue;
    sincePause = 0;
    yield progress;
  }
  return sorter.order;
}
