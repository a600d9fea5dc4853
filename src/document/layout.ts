import type { Change } from './change.js';
import type { Rewrite } from './rewrite.js';
import { LineLayout, type Wrapping } from './line-layout.js';
import type { Ruler } from './ruler.js';
import type { Spot } from './range.js';

const MAX_KEPT = 512;
/** A shorter line is laid out again after an edit; that costs less than following it. */
const WORTH_TRACKING = 2048;

/** The layouts of the lines in use. */
export class Layout {
  /** Goes up each time that all lines may have come to look different. */
  generation = 0;
  /** Changed only by `setWrapping`. */
  wrapping: Wrapping | undefined;
  /** By the position at which the line starts. */
  #lines = new Map<number, LineLayout>();
  #tabWidth = 0;
  /** The layout that was asked for last, and its line. Most work stays on the caret's line. */
  #latest: LineLayout | undefined;
  #latestLine = -1;
  #hasLongLine = false;

  constructor(readonly ruler: Ruler) {}

  setWrapping(wrapping: Wrapping | undefined): void {
    this.wrapping = wrapping;
    this.forget();
  }

  /** To be called when the way that text is measured changes. */
  forget(): void {
    this.generation++;
    this.#forgetLines();
    this.#tabWidth = this.ruler.doc.tabWidth;
  }

  #forgetLines(): void {
    this.#lines = new Map();
    this.#latest = undefined;
    this.#hasLongLine = false;
  }

  ofLine(line: number): LineLayout {
    const { text, tabWidth } = this.ruler.doc;
    if (tabWidth !== this.#tabWidth) this.forget();
    if (line === this.#latestLine && this.#latest) return this.#latest;
    const start = text.lineStart(line);
    let layout = this.#lines.get(start);
    if (!layout) {
      if (this.#lines.size >= MAX_KEPT) this.#lines = this.#longLines(MAX_KEPT / 4);
      layout = new LineLayout(this.ruler, this.wrapping, start, text.lineEnd(line));
      this.#lines.set(start, layout);
      this.#hasLongLine ||= layout.end - start > WORTH_TRACKING;
    }
    this.#latestLine = line;
    return (this.#latest = layout);
  }

  at(pos: number): LineLayout {
    const latest = this.#latest;
    const isOnLatest = latest && pos >= latest.start && pos <= latest.end && latest.start < latest.end;
    return this.ofLine(isOnLatest ? this.#latestLine : this.ruler.doc.text.lineOf(pos));
  }

  xOf({ pos, virtual }: Spot): number {
    return this.at(pos).xOf(pos) + virtual;
  }

  #longLines(limit: number): Map<number, LineLayout> {
    return new Map(
      [...this.#lines].filter(([, { start, end }]) => end - start > WORTH_TRACKING).slice(-limit),
    );
  }

  track(change: Change | Rewrite): void {
    if (this.#lines.size === 0) return;
    if (change.kind === 'rewrite' || !this.#hasLongLine) return this.#forgetLines();
    const lines = this.#lines;
    const { text } = this.ruler.doc;
    const reach = change.kind === 'delete' ? change.end : change.pos;
    this.#forgetLines();
    for (const layout of lines.values()) {
      if (layout.end - layout.start <= WORTH_TRACKING) continue;
      if (layout.start > reach) {
        layout.start = change.map(layout.start);
        layout.end = change.map(layout.end);
      } else if (layout.end + 1 >= change.pos) {
        if (layout.start >= change.pos) continue;
        layout.forgetFrom(change.pos);
        layout.end = text.lineEnd(text.lineOf(layout.start));
      }
      this.#lines.set(layout.start, layout);
      this.#hasLongLine = true;
    }
  }
}
