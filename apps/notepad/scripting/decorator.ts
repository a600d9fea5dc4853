import { SCINTILLANOTIFICATION, type Editor } from 'wintui/editor';
import type { TextBuffer, TextChange } from '../model/buffer.js';
import type { View } from '../model/view.js';
import type { Range } from '../model/ranges.js';
import { Script } from './script.js';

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

/** Has the lines of one view painted as they come into sight or change, before the frame that shows them. */
export class Decorator {
  /** What is painted, with both ends included. */
  #done: Range[] = [];
  #buffer: TextBuffer | undefined;
  #path: string | undefined;
  #unwatch: (() => void) | undefined;

  /** To be made by the script's own code, so that the script owns the callback. */
  constructor(
    private readonly view: View,
    private readonly paint: (editor: Editor, start: number, end: number, bufferID: number) => void,
  ) {
    view.editor.callbackSync(() => this.update(), [SCINTILLANOTIFICATION.UPDATEUI]);
  }

  forget(): void {
    this.#unwatch?.();
    this.#buffer = undefined;
  }

  #follow({ position, deleted, inserted }: TextChange): void {
    const shift = inserted - deleted;
    const after = position + deleted + 1;
    // After many edits, painting all again costs less than keeping track.
    if (this.#done.length > 200) this.#done = [];
    const kept: Range[] = [];
    for (const { 0: from, 1: to } of this.#done) {
      if (from < position) kept.push([from, Math.min(to, position - 1)]);
      if (to >= after) kept.push([Math.max(from, after) + shift, to + shift]);
    }
    this.#done = kept;
  }

  update(): void {
    const { editor, current } = this.view;
    if (!current) return;
    if (current !== this.#buffer || current.path !== this.#path) {
      this.forget();
      this.#buffer = current;
      this.#path = current.path;
      this.#done = [];
      this.#unwatch = current.edited.on((change) => this.#follow(change));
    }
    const done = this.#done;
    const inSight = editor.visibleRanges();
    this.#done = inSight;
    let passed = 0;
    for (const range of inSight) {
      while ((done[passed]?.[1] ?? Infinity) < range[0]) passed++;
      for (const [from, to] of gapsIn(range, done, passed)) {
        const start = Math.max(range[0], editor.PositionFromLine(editor.LineFromPosition(from)));
        const end = Math.min(range[1], editor.LineEndPosition[editor.LineFromPosition(to)] ?? to);
        Script.calling.follow(() => this.paint(editor, start, end, current.id));
      }
    }
  }
}
