/** Decides which text the painters of `notepad.decorate` are called for, and when. */
import { SC_UPDATE_H_SCROLL, SC_UPDATE_V_SCROLL, SCINTILLANOTIFICATION, type Editor } from 'wintui/editor';
import type { TextBuffer, TextChange } from '../model/buffer.js';
import type { Events } from '../model/events.js';
import type { Range } from '../model/ranges.js';
import type { View } from '../model/view.js';

/** Paints these ranges of the text that a view shows. */
export type Paint = (view: View, ranges: readonly Range[]) => void;

/** So many rows above and below those in sight are painted ahead. */
const ROWS_AHEAD = 6;
/** Edits of up to so many code units in all are taken for typing. */
const TYPED = 4;

/** The parts of `range` that none of `done`, which are in order, covers from index `first` on. */
function gapsIn([start, end]: Range, done: readonly Range[], first: number): Range[] {
  const gaps: Range[] = [];
  for (let index = first; (done[index]?.[0] ?? Infinity) <= end; index++) {
    const [from, to] = done[index] ?? [start, end];
    if (from > start) gaps.push([start, from - 1]);
    start = to + 1;
  }
  return start <= end ? [...gaps, [start, end]] : gaps;
}

/** The parts of `ranges` that `done` does not cover, widened to whole lines. */
function unpainted(editor: Editor, ranges: readonly Range[], done: readonly Range[]): Range[] {
  const parts: Range[] = [];
  let passed = 0;
  for (const range of ranges) {
    while ((done[passed]?.[1] ?? Infinity) < range[0]) passed++;
    if ((done[passed]?.[0] ?? Infinity) <= range[0] && range[1] <= (done[passed]?.[1] ?? 0)) continue;
    for (const [from, to] of gapsIn(range, done, passed))
      parts.push([
        Math.max(range[0], editor.PositionFromLine(editor.LineFromPosition(from))),
        Math.min(range[1], editor.LineEndPosition[editor.LineFromPosition(to)] ?? to),
      ]);
  }
  return parts;
}

/**
 * Has the lines of one view painted, for all scripts. Text is painted before the frame in which it comes into sight.
 * So that keys need not wait, the lines near those in sight, and a line that is typed in, are painted just after a frame.
 */
export class Decorator {
  readonly #paints = new Set<Paint>();
  /** What is painted, with both ends included. */
  #done: readonly Range[] = [];
  /** How many code units have been deleted and inserted since the last painting. */
  #edited = 0;
  #buffer: TextBuffer | undefined;
  #path: string | undefined;
  #unwatchBuffer: (() => void) | undefined;
  #stops: (() => void)[] = [];
  #afterFrame: NodeJS.Immediate | undefined;

  constructor(
    private readonly view: View,
    private readonly events: Pick<Events, 'changed'>,
  ) {}

  /** To be called as Notepad's own code, so that no script owns the callbacks that all share. */
  add(paint: Paint): void {
    if (this.#paints.add(paint).size > 1) return;
    this.#stops = [
      this.view.editor.callbackSync(
        ({ updated }) => this.#beforeFrame(updated),
        [SCINTILLANOTIFICATION.UPDATEUI],
      ),
      // A buffer's name can change with no change of its text.
      this.events.changed.on(() => this.#isOtherBuffer && this.#paintInSight()),
    ];
  }

  remove(paint: Paint): void {
    if (!this.#paints.delete(paint) || this.#paints.size > 0) return;
    for (const stop of this.#stops) stop();
    this.#unwatchBuffer?.();
    clearImmediate(this.#afterFrame);
    this.#buffer = this.#afterFrame = undefined;
  }

  /** Gives the ranges in sight, which the caller is to paint again with `paint`. What was painted ahead is given up. */
  startOver(paint: Paint): readonly Range[] {
    this.#paintInSight(paint);
    return (this.#done = this.view.current ? this.view.editor.visibleRanges() : []);
  }

  get #isOtherBuffer(): boolean {
    const { current } = this.view;
    return current !== this.#buffer || current?.path !== this.#path;
  }

  #follow({ position, deleted, inserted }: TextChange): void {
    const shift = inserted - deleted;
    const after = position + deleted + 1;
    this.#edited += deleted + inserted;
    // After many edits, painting all again costs less than keeping track.
    if (this.#done.length > 200) this.#done = [];
    const kept: Range[] = [];
    for (const range of this.#done) {
      const { 0: from, 1: to } = range;
      if (from < position) kept.push(to < position ? range : [from, position - 1]);
      if (to >= after) kept.push([Math.max(from, after) + shift, to + shift]);
    }
    this.#done = kept;
  }

  #beforeFrame(updated: number): void {
    const hasScrolled = (updated & (SC_UPDATE_V_SCROLL | SC_UPDATE_H_SCROLL)) !== 0;
    if (hasScrolled || this.#edited > TYPED || this.#isOtherBuffer) this.#paintInSight();
    else if (this.#edited === 0) return;
    this.#afterFrame ??= setImmediate(() => {
      this.#afterFrame = undefined;
      if (!this.#buffer || this.#buffer.isClosed || this.#isOtherBuffer) return;
      this.#paint(this.view.editor.nearlyVisibleRanges(ROWS_AHEAD));
    });
  }

  #paintInSight(except?: Paint): void {
    const { editor, current } = this.view;
    if (this.#isOtherBuffer) {
      this.#unwatchBuffer?.();
      this.#buffer = current;
      this.#path = current?.path;
      this.#done = [];
      this.#unwatchBuffer = current?.edited.on((change) => this.#follow(change));
    }
    if (current) this.#paint(editor.visibleRanges(), except);
  }

  #paint(ranges: readonly Range[], except?: Paint): void {
    const parts = unpainted(this.view.editor, ranges, this.#done);
    this.#edited = 0;
    if (parts.length === 0) return;
    this.#done = ranges;
    for (const paint of this.#paints) if (paint !== except) paint(this.view, parts);
  }
}
