import { outsideCluster } from './characters.js';
import type { Change } from './change.js';
import type { Rewrite } from './rewrite.js';
import { Document } from './document.js';
import { Layout } from './layout.js';
import { isLineEndCode } from './line-ends.js';
import { Ruler } from './ruler.js';
import { compare, Range, spot, type Spot } from './range.js';
import { Selection } from './selection.js';
import { everyLine } from './shown-lines.js';
import { Viewport } from './viewport.js';

/** Where cut and copied text goes. */
export interface Clipboard {
  read(): string | undefined;
  write(text: string): void;
}

/** The screen that a view is shown on. */
export interface ViewHost {
  readonly clipboard: Clipboard;
  /** Something has changed that may need a new frame. */
  touched(): void;
  /** The text between two positions looks different. */
  damaged(from: number, to: number): void;
}

let sharedText: string | undefined;
const NO_SCREEN: ViewHost = {
  clipboard: { read: () => sharedText, write: (text) => (sharedText = text) },
  touched() {},
  damaged() {},
};

/** How a view edits. */
class EditOptions {
  overtype = false;
  /** Whether the user can make several selections, and whether typing goes into all of them. */
  multiple = false;
  typesInAll = false;
  pastesInAll = false;
  convertsPaste = true;
  virtualInRectangle = false;
  virtualAnywhere = false;
  stopsAtLineStart = false;
  /** What leaves the remembered column alone: nothing, all typing, or typing white space. */
  sticky: 'off' | 'on' | 'blank' = 'off';
}

/** One way into a document: its own selection, layout and scroll position. It knows no window. */
export class TextView {
  host = NO_SCREEN;
  readonly options = new EditOptions();
  selection = new Selection();
  readonly viewport = new Viewport(this);
  /** Cells on screen; and columns, in which every character counts as one. */
  readonly layout: Layout;
  readonly columns: Layout;
  lines = everyLine(() => this.doc.text);
  /** Whether a range holds text that the user may not change. */
  isProtected: (from: number, to: number) => boolean = () => false;
  /** The parts of a range that copying and deleting take. */
  shownParts: (from: number, to: number) => [from: number, to: number][] = (from, to) => [[from, to]];
  /** The column that the caret makes for when it moves up or down. */
  goalX = 0;
  /** Changed only by `show`. */
  doc = new Document();
  #unwatch = this.#watch();
  #gesture: { kind: string; version: number; selection: Range[] } | undefined;

  constructor() {
    this.layout = new Layout(new Ruler(this.doc, 'cell'));
    this.columns = new Layout(new Ruler(this.doc, 'character'));
  }

  /** Turns to another document, at its top. */
  show(doc: Document): void {
    this.#unwatch();
    this.doc = this.layout.ruler.doc = this.columns.ruler.doc = doc;
    this.#unwatch = this.#watch();
    this.selection = new Selection();
    this.#gesture = undefined;
    this.columns.forget();
    this.remeasure();
    this.viewport.scrollTo({ line: 0, row: 0 });
    this.viewport.scrollToColumn(0);
  }

  #watch(): () => void {
    return this.doc.watch({ track: (change) => this.#track(change) });
  }

  #track(change: Change | Rewrite): void {
    this.selection.track(change);
    this.layout.track(change);
    this.columns.track(change);
    this.viewport.track(change);
    const staysOnLine = change.kind !== 'rewrite' && change.length < 1000 && change.linesAdded === 0;
    this.host.damaged(change.pos, staysOnLine ? change.pos : Infinity);
  }

  touch(): void {
    this.host.touched();
  }

  redraw(): void {
    this.host.damaged(0, Infinity);
  }

  /** To be called when the way that text is measured changes. */
  remeasure(): void {
    this.layout.forget();
    this.redraw();
  }

  get caret(): number {
    return this.selection.main.caret.pos;
  }

  shownText(from: number, to: number): string {
    // Unlike `join`, adding strings does not copy them.
    return this.shownParts(from, to).reduce((text, part) => text + this.doc.text.slice(...part), '');
  }

  columnOf(pos: number): number {
    return this.columns.xOf(spot(pos));
  }

  isAtLineEnd(pos: number): boolean {
    return pos >= this.doc.text.length || isLineEndCode(this.doc.text.codeAt(pos));
  }

  /** `line` if it shows, else the nearest that does, in `direction` if there is one. */
  shownLine(line: number, direction: number): number {
    const nearest = this.lines.nearest(line, direction);
    return nearest >= 0 ? nearest : Math.max(0, this.lines.nearest(line, -direction));
  }

  /** A place in the document, with virtual space only at a line's end. */
  clamp(place: Spot): Spot {
    const pos = this.doc.text.clamp(place.pos);
    return pos === place.pos && (place.virtual === 0 || this.isAtLineEnd(pos)) ? place : spot(pos);
  }

  /** The nearest place in `direction` at which the user's caret may rest. */
  restingPlace(place: Spot, direction: number): Spot {
    const { text } = this.doc;
    let pos = outsideCluster(text, place.pos, direction);
    while (this.isProtected(pos - 1, pos) && this.isProtected(pos, pos + 1)) pos += direction > 0 ? 1 : -1;
    if (!this.lines.areAllPlain) {
      const line = text.lineOf(pos);
      const shown = this.shownLine(line, direction > 0 ? 1 : -1);
      if (shown !== line) return spot(shown > line ? text.lineStart(shown) : text.lineEnd(shown));
    }
    return pos === place.pos ? this.clamp(place) : spot(pos);
  }

  /** Leaves one caret, and nothing selected. */
  setCaret(pos: number): void {
    this.selection.reset(spot(this.doc.text.clamp(pos)));
  }

  /** Sets the main range; in line mode, to whole lines. */
  select(caret: Spot, anchor: Spot): void {
    caret = this.clamp(caret);
    anchor = this.clamp(anchor);
    if (this.selection.mode === 'lines') {
      const caretLine = this.layout.at(caret.pos);
      const anchorLine = this.layout.at(anchor.pos);
      if (compare(caret, anchor) > 0) {
        caret = spot(caretLine.end);
        anchor = spot(anchorLine.start);
      } else {
        caret = spot(caretLine.start);
        anchor = spot(anchorLine.end);
      }
    }
    this.selection.main.set(caret, anchor);
    this.fillRectangle();
  }

  /** Selects the rectangle between two corners. */
  selectRectangle(caret: Spot, anchor: Spot): void {
    this.selection.mode = 'rectangle';
    this.selection.corners = new Range(caret, anchor);
    this.fillRectangle();
  }

  /** Makes the ranges of a rectangular selection from its corners: one on each line that shows. */
  fillRectangle(): void {
    const { selection, layout, doc } = this;
    if (!selection.isRectangular) return;
    const caret = this.clamp(selection.corners.caret);
    const anchor = this.clamp(selection.corners.anchor);
    const anchorX = layout.xOf(anchor);
    const caretX = selection.mode === 'thin' ? anchorX : layout.xOf(caret);
    const first = doc.text.lineOf(anchor.pos);
    const last = doc.text.lineOf(caret.pos);
    const step = last > first ? 1 : -1;
    selection.ranges = [];
    for (let line = first; line !== last + step; line += step) {
      if (line !== last && this.lines.nearest(line, step) !== line) continue;
      const cells = layout.ofLine(line);
      const range = new Range(cells.spotAt(0, caretX), cells.spotAt(0, anchorX));
      if (!this.options.virtualInRectangle) range.dropVirtual();
      selection.append(range);
    }
  }

  /** After an edit, a rectangle goes on as a column of carets. */
  thinRectangle(): void {
    const { selection } = this;
    if (!selection.isRectangular) return;
    const first = selection.ranges[0] ?? selection.main;
    const last = selection.ranges.at(-1) ?? first;
    selection.mode = 'thin';
    const isUpward = compare(selection.corners.caret, selection.corners.anchor) < 0;
    selection.corners = isUpward ? new Range(last.caret, first.anchor) : new Range(last.anchor, first.caret);
    this.fillRectangle();
  }

  rememberColumn(): void {
    this.goalX = this.layout.xOf(this.selection.main.caret);
  }

  revealCaret(): void {
    this.viewport.reveal(this.clamp(this.selection.leading.caret));
    this.touch();
  }

  /** Runs one keystroke's edits. They join the last undo step if that was the same, and just before. */
  gesture(kind: string, action: () => void): void {
    const { doc } = this;
    const last = this.#gesture;
    const version = doc.version;
    doc.history.begin(
      last?.kind === kind && last.version === version && this.selection.matches(last.selection),
    );
    try {
      action();
    } finally {
      doc.history.end();
    }
    if (doc.version !== version)
      this.#gesture = { kind, version: doc.version, selection: this.selection.snapshot() };
  }

  /** The next keystroke starts a new undo step. */
  endGesture(): void {
    this.#gesture = undefined;
  }
}
