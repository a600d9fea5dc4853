import type { Change } from '../../document/change.js';
import type { Rewrite } from '../../document/rewrite.js';
import type { Document } from '../../document/document.js';
import { firstShiftedLine } from '../../document/line-shift.js';
import * as sci from '../constants/all.js';
import { Lexing } from '../lexing/lexing.js';
import { FoldLevels } from './fold-levels.js';
import { IntList } from './int-list.js';
import { LineValues } from './line-values.js';
import { Markers } from './markers.js';
import { Runs } from './runs.js';

/** Text that belongs to a line: an annotation, or the text in its margin. */
export interface Note {
  readonly text: string;
  readonly style: number;
  /** A style for each code unit, in place of `style`. */
  readonly styles?: string | undefined;
}

/** The lines of a note's text. */
export function noteLines(note: Note | undefined): string[] {
  return note?.text ? note.text.split('\n') : [];
}

/** A change of markup, in the fields of a MODIFIED notification. A `line` of -1 stands for any. */
export interface MarkupChange {
  modificationType: number;
  position: number;
  length?: number;
  line?: number;
  foldLevelNow?: number;
  foldLevelPrev?: number;
  annotationLinesAdded?: number;
}

const all = new WeakMap<Document, Markup>();

/** All that is attached to a document's text, and moves with it. Every view of the document shares it. */
export class Markup {
  readonly styles = new IntList(Uint8Array);
  /** Styles are right up to here. */
  endStyled = 0;
  /** The options that the document was created with. */
  options = 0;
  readonly lineStates = new IntList(Int32Array);
  readonly levels: FoldLevels;
  readonly markers = new Markers();
  /** In the order of their numbers. */
  indicators = new Map<number, Runs>();
  currentIndicator = 0;
  indicatorValue = 1;
  readonly annotations = new LineValues<Note>();
  readonly marginTexts = new LineValues<Note>();
  readonly lexing: Lexing;
  readonly listeners = new Set<(change: MarkupChange) => void>();

  private constructor(readonly doc: Document) {
    this.lexing = new Lexing(this);
    this.levels = new FoldLevels(doc.text, (line) => this.lexing.styleThrough(line));
    doc.watch({ track: (change) => this.#track(change) });
  }

  static of(doc: Document): Markup {
    const markup = all.get(doc) ?? new Markup(doc);
    all.set(doc, markup);
    return markup;
  }

  #track(change: Change | Rewrite): void {
    if (change.kind === 'rewrite') return this.#remap(change);
    const { pos, end } = change;
    const isInsert = change.kind === 'insert';
    this.lexing.track(change);
    // The character before a deletion at the end may have to look different now.
    this.endStyled = Math.min(
      this.endStyled,
      isInsert || pos < this.doc.text.length ? pos : Math.max(0, pos - 1),
    );
    if (isInsert) this.styles.insert(pos, end - pos);
    else this.styles.remove(pos, end - pos);
    for (const [number, runs] of this.indicators) {
      if (isInsert) runs.insert(pos, end - pos);
      else runs.remove(pos, end);
      if (runs.isEmpty) this.indicators.delete(number);
    }
    const { lineStates, levels, markers, annotations, marginTexts } = this;
    const hasNotes = !markers.lines.isEmpty || !annotations.isEmpty || !marginTexts.isEmpty;
    if (change.clearsAll) {
      for (const list of [lineStates, levels.list, markers.lines, annotations, marginTexts]) list.clear();
    } else if ((hasNotes || lineStates.length > 0 || levels.list.length > 0) && change.linesAdded !== 0) {
      this.#shiftLines(change);
    }
  }

  #remap(rewrite: Rewrite): void {
    const { pos, positions, lines } = rewrite;
    this.lexing.track(rewrite);
    this.endStyled = Math.min(this.endStyled, Math.max(0, pos - 1));
    // A language styles the text again. The styles that a script gave move with it.
    if (this.lexing.grammar) this.styles.remove(pos, Infinity);
    else this.styles.remap(positions);
    for (const [number, old] of this.indicators) {
      const runs = old.remapped(positions);
      if (runs.isEmpty) this.indicators.delete(number);
      else this.indicators.set(number, runs);
    }
    this.lineStates.remap(lines, ~0);
    this.levels.list.remap(lines, ~sci.SC_FOLDLEVELHEADERFLAG);
    for (const list of [this.markers, this.annotations, this.marginTexts]) list.remap(lines);
  }

  #shiftLines(change: Change): void {
    const { lineStates, levels, markers, annotations, marginTexts } = this;
    const count = Math.abs(change.linesAdded);
    if (change.kind === 'insert') {
      const at = firstShiftedLine(this.doc.text, change);
      lineStates.insert(at, count, lineStates.get(at));
      for (const list of [levels, markers.lines, annotations, marginTexts]) list.insertLines(at, count);
      return;
    }
    const at = change.line + 1;
    lineStates.remove(at, count);
    levels.removeLines(at, count);
    markers.removeLines(at, count);
    // A note stays with the end of its line.
    annotations.removeLines(at - 1, count);
    marginTexts.removeLines(at - 1, count);
  }

  report(change: MarkupChange): void {
    for (const listener of this.listeners) listener(change);
  }

  reportLine(modificationType: number, line: number, more?: Partial<MarkupChange>): void {
    this.report({ modificationType, position: this.doc.text.lineStart(line), line, ...more });
  }

  reportRange(modificationType: number, from: number, to: number): void {
    this.report({
      modificationType: modificationType | sci.SC_PERFORMED_USER,
      position: from,
      length: to - from,
    });
  }

  /** The language lexes up to `pos` first, unless that is far below what it has lexed. */
  styleAt(pos: number): number {
    this.lexing.catchUp(pos);
    return this.styles.get(pos);
  }

  /** Styles the next `length` code units from `endStyled` on. */
  styleNext(length: number, style: number | string): void {
    const from = this.endStyled;
    const to = (this.endStyled = this.doc.text.clamp(from + Math.max(0, length)));
    if (from >= to || this.options & sci.SC_DOCUMENTOPTION_STYLES_NONE) return;
    if (typeof style === 'number') this.styles.fill(from, to, style & 0xff);
    else for (let pos = from; pos < to; pos++) this.styles.set(pos, style.charCodeAt(pos - from) & 0xff);
    this.reportRange(sci.SC_MOD_CHANGESTYLE, from, to);
  }

  /** Takes every style and fold level away. */
  unstyle(): void {
    this.styles.clear();
    for (let line = this.levels.list.length - 1; line >= 0; line--) this.setLevel(line, sci.SC_FOLDLEVELBASE);
  }

  setLevel(line: number, level: number): void {
    const foldLevelPrev = this.levels.get(line);
    if (level === foldLevelPrev || !this.doc.text.hasLine(line)) return;
    this.levels.set(line, level);
    this.reportLine(sci.SC_MOD_CHANGEFOLD | sci.SC_MOD_CHANGEMARKER, line, {
      foldLevelNow: level,
      foldLevelPrev,
    });
  }

  /** Does nothing unless the whole range is in the text. */
  fillIndicator(from: number, to: number, value: number): void {
    const { currentIndicator: number, doc } = this;
    if (from < 0 || from >= to || to > doc.text.length) return;
    const runs = this.indicators.get(number) ?? new Runs(doc.text.length);
    if (runs.valueAt(from) === value && runs.endAt(from) >= to) return;
    // Only what changes is repainted: scripts clear the whole document at each move of the caret.
    if (runs.valueAt(from) === value) from = runs.endAt(from);
    if (runs.valueAt(to - 1) === value) to = runs.startAt(to - 1);
    runs.fill(from, to, value);
    if (runs.isEmpty) this.indicators.delete(number);
    else if (!this.indicators.has(number))
      this.indicators = new Map([...this.indicators.set(number, runs)].sort(([a], [b]) => a - b));
    this.reportRange(sci.SC_MOD_CHANGEINDICATOR, from, to);
  }

  /** The indicators that are on at `pos`, as bits. */
  indicatorsAt(pos: number): number {
    let mask = 0;
    for (const [number, runs] of this.indicators) if (number < 32 && runs.valueAt(pos)) mask |= 1 << number;
    return mask;
  }

  changeNote(kind: 'annotations' | 'marginTexts', line: number, change: Partial<Note>): void {
    if (!this.doc.text.hasLine(line)) return;
    const old = this[kind].get(line);
    const note = { text: '', style: 0, ...old, ...change };
    this[kind].set(line, note);
    if (kind === 'marginTexts') return this.reportLine(sci.SC_MOD_CHANGEMARGIN, line);
    const annotationLinesAdded = noteLines(note).length - noteLines(old).length;
    this.reportLine(sci.SC_MOD_CHANGEANNOTATION, line, { annotationLinesAdded });
  }
}
