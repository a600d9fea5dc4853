import type { TextStore } from '../../document/text-store.js';
import {
  SC_FOLDLEVELBASE as BASE,
  SC_FOLDLEVELHEADERFLAG as HEADER,
  SC_FOLDLEVELNUMBERMASK as NUMBER,
  SC_FOLDLEVELWHITEFLAG as WHITE,
} from '../constants/marks.js';
import { IntList } from './int-list.js';

/** How deeply each line is nested, and which lines head a fold. */
export class FoldLevels {
  /** Each level XOR the base level, so that a line that was never set, and so holds 0, has the base level. */
  readonly list = new IntList(Int32Array);
  readonly #text: TextStore;
  readonly #need: (line: number) => void;

  /** `need` lets a lexer work out a line's level before it is read. */
  constructor(text: TextStore, need: (line: number) => void) {
    this.#text = text;
    this.#need = need;
  }

  get(line: number): number {
    return this.list.get(line) ^ BASE;
  }

  set(line: number, level: number): void {
    this.list.set(line, level ^ BASE);
  }

  depthOf(line: number): number {
    return this.get(line) & NUMBER;
  }

  isHeader(line: number): boolean {
    return (this.get(line) & HEADER) !== 0;
  }

  isBlank(line: number): boolean {
    return (this.get(line) & WHITE) !== 0;
  }

  /** The first header from `line` on, or -1. */
  nextHeader(line: number): number {
    return this.list.find(line, 1, HEADER, true);
  }

  /** The last line, from `last` through `limit`, up to which all are blank or deeper than `depth`. Their levels must be known. */
  runEnd(last: number, limit: number, depth: number): number {
    for (; last < limit; last++) {
      const level = this.get(last + 1);
      if (!(level & WHITE) && (level & NUMBER) <= depth) break;
    }
    return last;
  }

  /** The last line of the fold that `line` heads. */
  lastChild(line: number, depth?: number): number {
    this.#need(line + 1);
    depth ??= this.depthOf(line);
    let last = line;
    for (let limit = line; last === limit && this.#text.hasLine(last + 1);) {
      // The longer the fold turns out to be, the more lines are asked for at once: each start of a lexer has its cost.
      limit = this.#text.clampLine(last + 1 + ((last - line) >> 3));
      this.#need(limit + 1);
      last = this.runEnd(last, limit, depth);
    }
    // A blank line before a shallower one belongs to the fold around this one.
    return last > line && depth > this.depthOf(last + 1) && this.isBlank(last) ? last - 1 : last;
  }

  /** The header of the fold that holds `line`, or -1. */
  parent(line: number): number {
    const depth = this.depthOf(line);
    let header = line;
    do header = this.list.find(header - 1, -1, HEADER, true);
    while (header >= 0 && this.depthOf(header) >= depth);
    return header;
  }

  insertLines(at: number, count: number): void {
    this.list.insert(at, count, this.list.get(at));
  }

  /** A header that is joined to the line before makes that one a header, so that its fold stays shut. */
  removeLines(at: number, count: number): void {
    const header = this.nextHeader(at);
    this.list.remove(at, count);
    if (!this.#text.hasLine(at)) this.set(at - 1, this.get(at - 1) & ~HEADER);
    else if (header >= 0 && header < at + count) this.set(at - 1, this.get(at - 1) | HEADER);
  }
}
