/** The one way to make many edits at once. */
import type { Document, EditGuard } from './document.js';
import { lineEndRewrite } from './line-end-rewrite.js';
import { lineEndBefore, type LineEnd } from './line-ends.js';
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

/** Has the lines up to a position counted, which the first time means reading all the text before it. */
export function* countLines(text: TextStore, from: number, to: number): Steps {
  for (let pos = from + STEP_UNITS; pos < to; pos += STEP_UNITS) {
    text.lineOf(pos);
    yield 0;
  }
}

/**
 * Takes in edits to one version of a document. The loop over them is in a plain method, which V8 optimizes sooner
 * and better than a generator.
 */
class Preparation {
  readonly #doc: Document;
  readonly #version: number;
  readonly #needsEachEdit: boolean;
  readonly #builder: RewriteBuilder;
  /** The document's guard, if it was on when this step began. */
  #guard: EditGuard | undefined;
  /** The edits so far, for as long as they may be made one by one. */
  #few: TextEdit[] | undefined = [];
  /** The end of the last edit. */
  #reached = 0;
  #linesCountedTo = 0;
  /** How many code units have been removed and inserted. */
  #units = 0;
  #refused = 0;
  #progress = 0;

  constructor(doc: Document) {
    this.#doc = doc;
    this.#version = doc.version;
    this.#needsEachEdit = doc.needsEachEdit;
    this.#builder = new RewriteBuilder(doc.text);
  }

  /** Ends a step. The progress that is given out never goes back. */
  *pause(progress: number): Steps {
    yield (this.#progress = Math.max(this.#progress, Math.min(1, progress)));
    refuseIfEdited(this.#doc, this.#version);
  }

  /** Takes the edits of one step, and gives the progress, or undefined after the last. An edit that needs steps of its own is given back. */
  takeSome(edits: Iterator<TextEdit | number>): TextEdit | number | undefined {
    const doc = this.#doc;
    const { length } = doc.text;
    this.#guard = doc.activeGuard;
    const unitsAtEnd = this.#units + STEP_UNITS * 2;
    for (let count = 0; count < STEP_EDITS && this.#units < unitsAtEnd; count++) {
      const next = edits.next();
      refuseIfEdited(doc, this.#version);
      if (next.done) return undefined;
      const edit = next.value;
      if (typeof edit === 'number') return edit;
      const start = edit[0];
      const end = edit[1];
      const added = edit[2];
      if (start < this.#reached || end < start || end > length)
        refuseRange(start, end, this.#reached, length);
      this.#reached = end;
      if (added.length > STEP_UNITS || end > this.#linesCountedTo + STEP_UNITS) return edit;
      if (this.#begin(start, end, added)) this.#builder.write(added);
    }
    return this.#reached / length || 0;
  }

  /** Takes an edit that is long, or far from the one before. */
  *takeInSteps([start, end, added]: TextEdit): Steps {
    for (const progress of countLines(this.#doc.text, this.#linesCountedTo, end)) yield* this.pause(progress);
    this.#linesCountedTo = end;
    if (!this.#begin(start, end, added)) return;
    for (let written = 0; written < added.length; written += STEP_UNITS) {
      this.#builder.write(added.slice(written, written + STEP_UNITS));
      if (added.length > STEP_UNITS) yield* this.pause(0);
    }
  }

  /** Begins an edit in the builder, unless it would change nothing or the guard refuses it. */
  #begin(start: number, end: number, added: string): boolean {
    const doc = this.#doc;
    if (added.length === end - start && added.length <= STEP_UNITS && added === doc.text.slice(start, end))
      return false;
    if (this.#guard?.allows(start, end, added) === false) {
      this.#refused++;
      return false;
    }
    this.#builder.replace(start, end, added.length);
    this.#units += end - start + added.length;
    if (this.#few) this.#keep(this.#few, [start, end, added]);
    return true;
  }

  #keep(few: TextEdit[], edit: TextEdit): void {
    few.push(edit);
    if (!this.#needsEachEdit && (few.length > FEW_EDITS || this.#units > FEW_UNITS)) this.#few = undefined;
  }

  finish(): PreparedEdits {
    const rewrite = this.#builder.finish();
    // Made one by one, an edit that replaces a line end would join two lines for a moment, and mix up their marks.
    const few = this.#builder.replacesLineEnds && !this.#needsEachEdit ? undefined : this.#few;
    return new PreparedEdits(this.#doc, rewrite, few, this.#refused, this.#needsEachEdit);
  }
}

/** Works out what the text will be, and changes nothing. The result must be applied before any other edit. */
export function* prepareEdits(doc: Document, edits: TextEdits): Steps<PreparedEdits> {
  const preparation = new Preparation(doc);
  const iterator = edits[Symbol.iterator]();
  try {
    for (let next; (next = preparation.takeSome(iterator)) !== undefined;)
      yield* typeof next === 'number' ? preparation.pause(next) : preparation.takeInSteps(next);
  } finally {
    iterator.return?.();
  }
  return preparation.finish();
}

/** Makes the edits in its last step. Gives how many changed the text. */
export function* applyEdits(doc: Document, edits: TextEdits): Steps<number> {
  return (yield* prepareEdits(doc, edits)).apply();
}

/**
 * The edits that give every line this ending. Each replaces a whole line end, so that a guard allows or refuses all
 * of it. Only edits that will be made one by one are smaller: they must never join two lines, whose marks would mix.
 */
function* lineEndEdits({ text, needsEachEdit }: Document, wanted: LineEnd): TextEdits {
  let base = 0;
  for (const { text: piece, lineStarts } of text.chunksIn(0, text.length)) {
    for (const next of lineStarts) {
      const found = lineEndBefore(piece, next);
      if (found === wanted) continue;
      const pos = base + next - found.length;
      if (!needsEachEdit) yield [pos, pos + found.length, wanted];
      else if (found === '\r\n') yield wanted === '\n' ? [pos, pos + 1, ''] : [pos + 1, pos + 2, ''];
      else if (wanted === '\r\n') yield found === '\n' ? [pos, pos, '\r'] : [pos + 1, pos + 1, '\n'];
      else {
        yield [pos, pos, wanted];
        yield [pos, pos + 1, ''];
      }
    }
    yield (base += piece.length) / text.length;
  }
}

/** Gives every line this ending, in its last step. Unless a guard or a watcher must hear of each line, no text is copied. */
export function* convertLineEnds(doc: Document, wanted: LineEnd): Steps {
  if (!doc.mayEdit()) return;
  if (doc.activeGuard || doc.needsEachEdit) return void (yield* applyEdits(doc, lineEndEdits(doc, wanted)));
  const { version } = doc;
  const steps = lineEndRewrite(doc.text, wanted);
  for (let step = steps.next(); ; step = steps.next()) {
    if (step.done) return void new PreparedEdits(doc, step.value, undefined, 0, false).apply();
    yield step.value;
    refuseIfEdited(doc, version);
  }
}
