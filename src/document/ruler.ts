import { clusterEnd } from '../text/clusters.js';
import { clusterWidth, controlSymbol, textWidth } from '../text/width.js';
import type { Document } from './document.js';
import { nextTabStop } from './indentation.js';

const NOT_PLAIN = /[^\x20-\x7e]/g;
/** Text is read this much at a time, with enough more to finish the last cluster. */
const BATCH = 1024;
const OVERLAP = 130;

/** A position, and the column at which it lies. */
export interface Point {
  pos: number;
  x: number;
}

/** Shows some characters as other text. */
export interface Substitutes {
  /** Whether any printable ASCII character has one. */
  readonly coverAscii: boolean;
  /** The start of `cluster` that is drawn as one thing: all of it, unless a part has a substitute. */
  firstPart(cluster: string): string;
  get(cluster: string): string | undefined;
}

/** Told of what a ruler passes: a run with one cell for each code unit, or one cluster. */
export interface Visitor {
  plain(pos: number, x: number, text: string): void;
  cluster(pos: number, x: number, width: number, shown: string, source: string): void;
}

/** Measures a line's text in cells. */
export class Ruler {
  substitutes: Substitutes | undefined;
  /** The tab stop after `x` that was set for the line that holds `pos`, or 0. */
  ownTabStop: ((pos: number, x: number) => number) | undefined;
  /** Whether the character at `pos` is given no room. */
  conceals: ((pos: number) => boolean) | undefined;

  /** With the unit `character`, every cluster but a tab takes one column. */
  constructor(
    public doc: Document,
    readonly unit: 'cell' | 'character',
  ) {}

  /** Whether each code unit of a range is a character that shows as itself, in one cell. */
  isPlain(from: number, to: number): boolean {
    if (this.substitutes?.coverAscii || this.conceals) return false;
    NOT_PLAIN.lastIndex = 0;
    return !NOT_PLAIN.test(this.doc.text.slice(from, to));
  }

  /** Walks from `start` over whole clusters, as far as position `to` but not beyond column `maxX`. */
  advance(start: Point, to: number, maxX: number, visitor?: Visitor): Point {
    const { substitutes, conceals } = this;
    const isSlow = substitutes?.coverAscii || conceals;
    let { pos, x } = start;
    while (pos < to) {
      const size = Math.min(to - pos, BATCH, Math.max(16, maxX - x + 1));
      const text = this.doc.text.slice(pos, pos + size + OVERLAP);
      for (let index = 0; index < size;) {
        const run = isSlow ? 0 : Math.min(plainRun(text, index), size - index, maxX - x);
        if (run > 0) {
          visitor?.plain(pos, x, text.slice(index, index + run));
          index += run;
          pos += run;
          x += run;
          continue;
        }
        let cluster = text.slice(index, clusterEnd(text, index));
        cluster = substitutes?.firstPart(cluster) ?? cluster;
        if (pos + cluster.length > to) return { pos, x };
        const substitute = conceals?.(pos) ? '' : substitutes?.get(cluster);
        const width = substitute === undefined ? this.#widthOf(cluster, pos, x) : textWidth(substitute);
        if (x + width > maxX) return { pos, x };
        visitor?.cluster(pos, x, width, substitute ?? shownAs(cluster, width), cluster);
        index += cluster.length;
        pos += cluster.length;
        x += width;
      }
    }
    return { pos, x };
  }

  #widthOf(cluster: string, pos: number, x: number): number {
    if (cluster === '\t') return (this.ownTabStop?.(pos, x) || nextTabStop(x, this.doc.tabWidth)) - x;
    return this.unit === 'cell' ? clusterWidth(cluster) : 1;
  }
}

/** How many printable ASCII characters from `index` are clusters by themselves. */
function plainRun(text: string, index: number): number {
  if (text.charCodeAt(index) >= 0x7f) return 0;
  NOT_PLAIN.lastIndex = index;
  if (!NOT_PLAIN.test(text)) return text.length - index;
  const end = NOT_PLAIN.lastIndex - 1;
  // A combining mark may follow, and take the last letter with it.
  return end - index - (text.charCodeAt(end) >= 0x300 ? 1 : 0);
}

function shownAs(cluster: string, width: number): string {
  if (width === 0 || cluster === '\t') return ' '.repeat(width);
  return controlSymbol(cluster) ?? cluster;
}
