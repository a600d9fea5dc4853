/** The one way to make many edits at once. */
import type { Document } from './document.js';
import type { Rewrite } from './rewrite.js';
import { RewriteBuilder } from './rewrite-builder.js';
import type { Steps } from '../text/steps.js';
import type { TextStore } from './text-store.js';

/** `text` in place of a range. */
export type TextEdit = readonly [start: number, end: number, text: string];

/**
 * Edits that ascend and do not overlap, all in positions of the text as it is before the first. A number
 * among them ends a step, and says how far the work is, from 0 to 1.
 */
export type TextEdits = Iterable<TextEdit | number>;

/** Up to so many edits, of so many code units, are made one by one, so that watchers hear of each. */
const FEW_EDITS = 1000;
const FEW_UNITS = 2 ** 20;
/** A step ends after so many edits, or so many code units. */
const STEP_EDITS = 2048;
const STEP_UNITS = 2 ** 21;

/** Edits that are ready to be made. */
class PreparedEdits {
  constructor(
    private readonly doc: Document,
    private readonly rewrite: Rewrite | undefined,
    /** The edits themselves, if they may be made one by one. */
    private readonly few: readonly TextEdit[] | undefined,
    /** How many the document's guard has left out. */
    readonly refused: number,
    /** Whether they must be made one by one. */
    private readonly needsEachEdit: boolean,
  ) {}

  /** Where a position will be afterwards. */
  map(pos: number): number {
    return this.rewrite?.map(pos) ?? pos;
  }

  /**
   * Makes them, as one undo step. Gives how many changed the text: 0 if it is read-only. Edits that are made
   * one by one go in this `order`, which decides where undo leaves the caret.
   */
  apply(order: 'downward' | 'upward' = 'downward'): number {
    const { doc, rewrite, few } = this;
    const { version } = doc;
    if (!rewrite || !doc.mayEdit()) return 0;
    refuseIfEdited(doc, version);
    if (!few || (doc.needsRewrite && !this.needsEachEdit)) doc.rewrite(rewrite);
    else if (order === 'downward') doc.replaceEach(few);
    else doc.group(() => few.toReversed().forEach((edit) => doc.replaceEach([edit])));
    return rewrite.positions.count;
  }
}

function refuseIfEdited(doc: Document, version: number): void {
  if (doc.version !== version) throw new Error('The text was edited while other edits were being prepared');
}

function refuseRange(start: number, end: number, reached: number, length: number): never {
  const fault =
    start < 0 || end > length
      ? `is outside the text, whose length is ${length}`
      : start > end
        ? 'ends before it starts'
        : `starts before ${reached}, where the edit before it ends`;
  throw new RangeError(`The edit from ${start} to ${end} ${fault}`);
}

/** Ends the steps of work on one version of a document. */
class Pacer {
  #progress = 0;

  constructor(
    private readonly doc: Document,
    private readonly version: number,
  ) {}

  /** The progress that is given out never goes back. */
  *pause(progress: number): Steps {
    yield (this.#progress = Math.max(this.#progress, Math.min(1, progress)));
    refuseIfEdited(this.doc, this.version);
  }
}

/** Has the lines up to a position counted, which the first time means reading all the text before it. */
export function* countLines(text: TextStore, from: number, to: number): Steps {
  for (let pos = from + STEP_UNITS; pos < to; pos += STEP_UNITS) {
    text.lineOf(pos);
    yield 0;
  }
}

/** Works out what the text will be, and changes nothing. The result must be applied before any other edit. */
export function* prepareEdits(doc: Document, edits: TextEdits): Steps<PreparedEdits> {
  const { text, version, needsEachEdit } = doc;
  const builder = new RewriteBuilder(text);
  let few: TextEdit[] | undefined = [];
  let reached = 0;
  let linesCountedTo = 0;
  let count = 0;
  let units = 0;
  let refused = 0;
  const pacer = new Pacer(doc, version);
  for (const edit of edits) {
    refuseIfEdited(doc, version);
    if (typeof edit === 'number') {
      yield* pacer.pause(edit);
      continue;
    }
    const start = edit[0];
    const end = edit[1];
    const added = edit[2];
    if (start < reached || end < start || end > text.length) refuseRange(start, end, reached, text.length);
    reached = end;
    if (++count % STEP_EDITS === 0) yield* pacer.pause(start / text.length || 0);
    if (linesCountedTo + STEP_UNITS < end) {
      for (const progress of countLines(text, linesCountedTo, end)) yield* pacer.pause(progress);
      linesCountedTo = end;
    }
    if (added.length === end - start && added.length <= STEP_UNITS && added === text.slice(start, end))
      continue;
    if (doc.guard?.(start, end, added) === false) {
      refused++;
      continue;
    }
    builder.replace(start, end, added.length);
    let written = 0;
    for (; written + STEP_UNITS < added.length; written += STEP_UNITS) {
      builder.write(added.slice(written, written + STEP_UNITS));
      yield* pacer.pause(0);
    }
    builder.write(added.slice(written));
    units += end - start + added.length;
    few?.push([start, end, added]);
    if (few && !needsEachEdit && (few.length > FEW_EDITS || units > FEW_UNITS)) few = undefined;
    if (units < STEP_UNITS * 2) continue;
    units = 0;
    yield* pacer.pause(0);
  }
  refuseIfEdited(doc, version);
  const rewrite = builder.finish();
  // Made one by one, an edit that replaces a line end would join two lines for a moment, and mix up their marks.
  if (builder.replacesLineEnds && !needsEachEdit) few = undefined;
  return new PreparedEdits(doc, rewrite, few, refused, needsEachEdit);
}

/** Makes the edits in its last step. Gives how many changed the text. */
export function* applyEdits(doc: Document, edits: TextEdits): Steps<number> {
  return (yield* prepareEdits(doc, edits)).apply();
}
