import type { LineFlags } from './line-flags.js';
import type { Settings } from './settings.js';
import type { TextStore } from '../../document/text-store.js';
import type { TextView } from '../../document/text-view.js';
import type { Change } from '../../document/change.js';
import type { Rewrite } from '../../document/rewrite.js';
import type { ShownLines } from '../../document/shown-lines.js';
import { Totals } from '../../document/totals.js';
import { ANNOTATION_HIDDEN } from '../constants/marks.js';
import { IntList } from '../markup/int-list.js';
import { noteLines, type Markup } from '../markup/markup.js';

/** What decides how many rows a line takes. */
interface RowSource {
  readonly view: TextView;
  readonly text: TextStore;
  readonly settings: Settings;
  readonly markup: Markup;
  readonly flags: LineFlags;
}

const BLOCK = 128;
/** In a longer text the scroll bar counts a wrapped line as one row, as finding out would lay out all of it. */
const EXACT_UP_TO = 50_000;

/** Numbers rows from the top, counting only as far as it is asked to. */
class RowNumbers {
  readonly totals = new Totals((block) => this.#sum(block * BLOCK, (block + 1) * BLOCK));

  constructor(readonly heightOf: (line: number) => number) {}

  #sum(from: number, to: number): number {
    let rows = 0;
    for (let line = from; line < to; line++) rows += this.heightOf(line);
    return rows;
  }

  firstRowOf(line: number): number {
    const block = Math.floor(line / BLOCK);
    return this.totals.before(block) + this.#sum(block * BLOCK, line);
  }

  /** Lines past the end must have a height, so that the search stops. */
  lineAtRow(row: number): number {
    let line = this.totals.find(row, Infinity) * BLOCK;
    for (let rows = this.firstRowOf(line); (rows += this.heightOf(line)) <= row;) line++;
    return line;
  }
}

/** The rows that a view's lines take, with hidden lines, wrapping and annotations. */
export class Rows implements ShownLines {
  readonly #editor: RowSource;
  /** The rows of each line's text; 0 where that is not known. */
  readonly #wraps = new IntList(Int32Array);
  #generation = -1;
  readonly #unwrapped = new RowNumbers((line) =>
    this.#editor.flags.shows(line) ? 1 + this.rowsUnder(line) : 0,
  );
  readonly #wrapped = new RowNumbers((line) =>
    this.#editor.flags.shows(line) ? this.#textRows(line) + this.rowsUnder(line) : 0,
  );

  constructor(editor: RowSource) {
    this.#editor = editor;
  }

  get areAllPlain(): boolean {
    return this.#editor.flags.unseenCount === 0 && !this.#showsAnnotations;
  }

  get #showsAnnotations(): boolean {
    const { settings, markup } = this.#editor;
    return settings.annotations !== ANNOTATION_HIDDEN && !markup.annotations.isEmpty;
  }

  nearest(line: number, direction: number): number {
    return this.#editor.flags.nearest(line, direction);
  }

  rowsUnder(line: number): number {
    return this.#showsAnnotations ? noteLines(this.#editor.markup.annotations.get(line)).length : 0;
  }

  #textRows(line: number): number {
    const { view, text } = this.#editor;
    if (this.#wraps.get(line) === 0 && text.hasLine(line))
      this.#wraps.set(line, view.layout.ofLine(line).rowCount);
    return this.#wraps.get(line) || 1;
  }

  /** Undefined where each line is one row. */
  #numbers(isExact: boolean): RowNumbers | undefined {
    const { layout } = this.#editor.view;
    if (layout.generation !== this.#generation) {
      this.#generation = layout.generation;
      this.#wraps.clear();
      this.forgetFrom(0);
    }
    if (layout.wrapping && isExact) return this.#wrapped;
    return this.areAllPlain ? undefined : this.#unwrapped;
  }

  get #isSmall(): boolean {
    return this.#editor.text.length <= EXACT_UP_TO;
  }

  firstRowOf(line: number, isExact = this.#isSmall): number {
    return this.#numbers(isExact)?.firstRowOf(line) ?? line;
  }

  lineAtRow(row: number, isExact = this.#isSmall): number {
    return this.#numbers(isExact)?.lineAtRow(Math.min(row, this.#editor.text.length * 2 + 1e6)) ?? row;
  }

  estimatedRowCount(seen: number): number {
    const { text, flags, view } = this.#editor;
    if (this.#isSmall) return this.firstRowOf(text.lineCount);
    const wrapped = view.layout.wrapping ? view.layout.ofLine(seen).estimatedRowCount - 1 : 0;
    return text.estimatedLineCount(seen) - flags.unseenCount + wrapped;
  }

  forgetFrom(line: number): void {
    const block = Math.floor(line / BLOCK);
    this.#unwrapped.totals.forgetAfter(block);
    this.#wrapped.totals.forgetAfter(block);
  }

  track(change: Change | Rewrite): void {
    const wraps = this.#wraps;
    if (change.kind === 'rewrite') wraps.clear();
    if (change.kind === 'rewrite' || (wraps.length === 0 && this.areAllPlain)) return this.forgetFrom(0);
    // An edit next to a CR LF may reach into the line before.
    const line = Math.max(0, change.line - 1);
    if (change.linesAdded > 0) wraps.insert(line, change.linesAdded);
    else wraps.remove(line, -change.linesAdded);
    wraps.fill(line, line + 2 + Math.max(0, change.linesAdded), 0);
    this.forgetFrom(line);
  }
}
