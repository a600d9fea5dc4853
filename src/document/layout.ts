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
  #wrapping: Wrapping | undefined;
  /** By the position at which the line starts. */
  #lines = new Map<number, LineLayout>();
  #tabWidth = 0;

  constructor(readonly ruler: Ruler) {}

  get wrapping(): Wrapping | undefined {
    return this.#wrapping;
  }

  set wrapping(wrapping: Wrapping | undefined) {
    this.#wrapping = wrapping;
    this.forget();
  }

  /** To be called when the way that text is measured changes. */
  forget(): void {
    this.generation++;
    this.#lines.clear();
    this.#tabWidth = this.ruler.doc.tabWidth;
  }

  ofLine(line: number): LineLayout {
    const { text, tabWidth } = this.ruler.doc;
    if (tabWidth !== this.#tabWidth) this.forget();
    const start = text.lineStart(line);
    let layout = this.#lines.get(start);
    if (!layout) {
      if (this.#lines.size >= MAX_KEPT) this.#lines = this.#longLines(MAX_KEPT / 4);
      layout = new LineLayout(this.ruler, this.#wrapping, start, text.lineEnd(line));
      this.#lines.set(start, layout);
    }
    return layout;
  }

  at(pos: number): LineLayout {
    return this.ofLine(this.ruler.doc.text.lineOf(pos));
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
    if (change.kind === 'rewrite') return this.#lines.clear();
    const lines = this.#lines;
    const { text } = this.ruler.doc;
    const reach = change.kind === 'delete' ? change.end : change.pos;
    this.#lines = new Map();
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
    }
  }
}
