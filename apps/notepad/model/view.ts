import * as sci from 'wintui/editor';
import type { Place } from '../files/places.js';
import type { TextBuffer } from './buffer.js';
import type { Settings } from './settings.js';
import { BOOKMARK, INDICATOR } from './slots.js';

export const MARGIN = { numbers: 0, bookmarks: 1, folds: 2 };

/** One of the two editors, with its tabs. It keeps a caret and a scroll position for each. */
export class View {
  /** In the order of the tabs. */
  readonly buffers: TextBuffer[] = [];
  #current: TextBuffer | undefined;

  constructor(
    readonly index: 0 | 1,
    readonly editor: sci.Editor,
    private readonly settings: Settings,
  ) {
    editor.MultipleSelection = editor.AdditionalSelectionTyping = editor.PasteConvertEndings = true;
    editor.MultiPaste = sci.SC_MULTIPASTE_EACH;
    editor.VirtualSpaceOptions = sci.SCVS_RECTANGULARSELECTION;
    editor.WrapIndentMode = sci.SC_WRAPINDENT_SAME;
    editor.AutoCMulti = sci.SC_MULTIAUTOC_EACH;
    editor.AutomaticFold = sci.SC_AUTOMATICFOLD_SHOW | sci.SC_AUTOMATICFOLD_CHANGE;
    editor.MarginWidthN[MARGIN.bookmarks] = 1;
    editor.MarginMaskN[MARGIN.folds] = sci.SC_MASK_FOLDERS;
    editor.MarginSensitiveN[MARGIN.bookmarks] = editor.MarginSensitiveN[MARGIN.folds] = true;
    editor.MarkerDefine(BOOKMARK, sci.SC_MARK_BOOKMARK);
    editor.IndicStyle[INDICATOR.match] = editor.IndicStyle[INDICATOR.mark] = sci.INDIC_ROUNDBOX;
    editor.IndicStyle[INDICATOR.scope] = sci.INDIC_STRAIGHTBOX;
    editor.IndicAlpha[INDICATOR.match] = editor.IndicAlpha[INDICATOR.mark] = 100;
    this.applySettings();
  }

  /** Undefined while it has no tabs, and is then not on the screen. */
  get current(): TextBuffer | undefined {
    return this.#current;
  }

  applySettings(): void {
    const { editor, settings } = this;
    editor.MarginWidthN[MARGIN.numbers] = settings.line_numbers ? 4 : 0;
    editor.MarginWidthN[MARGIN.folds] = settings.folding ? 1 : 0;
    editor.WrapMode = settings.wrap ? sci.SC_WRAP_WORD : sci.SC_WRAP_NONE;
    editor.CaretLineVisible = settings.caret_line;
    editor.ViewWS = settings.show_whitespace ? sci.SCWS_VISIBLEALWAYS : sci.SCWS_INVISIBLE;
    editor.ViewEOL = settings.show_line_ends;
    editor.IndentationGuides = settings.indent_guides ? sci.SC_IV_LOOKBOTH : sci.SC_IV_NONE;
    editor.EdgeMode = settings.edge_column > 0 ? sci.EDGE_LINE : sci.EDGE_NONE;
    editor.EdgeColumn = settings.edge_column;
  }

  /** Shows a buffer, in a new last tab if it has none here. */
  show(buffer: TextBuffer): void {
    if (!this.buffers.includes(buffer)) this.buffers.push(buffer);
    if (buffer === this.#current) return;
    this.#current = buffer;
    this.editor.DocPointer = buffer.document;
  }

  /** Takes a tab away. If it showed, its neighbour does. */
  remove(buffer: TextBuffer): void {
    const index = this.buffers.indexOf(buffer);
    if (index < 0) return;
    this.buffers.splice(index, 1);
    if (buffer !== this.#current) return;
    this.#current = this.buffers[index] ?? this.buffers.at(-1);
    this.editor.DocPointer = this.#current?.document ?? 0;
  }

  /** Selects a range and brings it into sight: out of any fold, and to the middle if it was far off. */
  reveal(anchor: number, caret = anchor): void {
    const { editor } = this;
    const line = editor.LineFromPosition(caret);
    editor.EnsureVisible(editor.LineFromPosition(anchor));
    editor.EnsureVisible(line);
    // Nobody should type into a line that a filter hides. A range that ends where that line starts is not in it.
    const endsBefore = anchor < caret && editor.PositionFromLine(line) === caret;
    if (!editor.LineVisible[line] && !endsBefore) editor.filterLines(line, line, () => true);
    const top = editor.FirstVisibleLine;
    editor.SetSel(anchor, caret);
    if (Math.abs(editor.FirstVisibleLine - top) > 1) editor.VerticalCentreCaret();
    editor.ChooseCaretX();
  }

  /** Where the caret of one of its tabs is. */
  placeIn(buffer: TextBuffer): { line: number; column: number } {
    const { editor } = this;
    const shown = this.#current ?? buffer;
    this.show(buffer);
    const line = editor.LineFromPosition(editor.CurrentPos);
    const column = editor.CountCharacters(editor.PositionFromLine(line), editor.CurrentPos);
    this.show(shown);
    return { line: line + 1, column: column + 1 };
  }

  /** Whether a buffer has a tab here that is filtered. A tab that does not show keeps its hidden lines. */
  isFiltering(buffer: TextBuffer): boolean {
    const { editor } = this;
    const { sparesHiddenLines } = editor;
    const shown = this.#current;
    if (!shown || !this.buffers.includes(buffer)) return false;
    if (buffer === shown) return sparesHiddenLines;
    this.show(buffer);
    editor.sparesHiddenLines = true;
    const [start, end] = editor.shownRanges(0, editor.Length)[0] ?? [0, 0];
    const hidesText = end - start < editor.Length;
    editor.sparesHiddenLines = sparesHiddenLines;
    this.show(shown);
    return hidesText;
  }

  /** As `goTo`, as soon as that part of the buffer's file has been read. */
  goToOnceRead(place: Place, buffer: TextBuffer, then?: () => void): void {
    buffer.whenRead(place.line, () => {
      if (this.buffers.includes(buffer)) this.goTo(place, buffer);
      then?.();
    });
  }

  /** Moves the caret of one of its tabs. A column counts characters. A place past the end is the end. */
  goTo({ line, column = 1 }: Place, buffer = this.#current): void {
    const { editor } = this;
    const shown = this.#current;
    if (!buffer || !shown) return;
    this.show(buffer);
    const index = Math.max(0, Math.min(line, editor.LineCount) - 1);
    const start = editor.PositionFromLine(index);
    const end = editor.LineEndPosition[index] ?? 0;
    const steps = Math.max(0, Math.min(column - 1, editor.CountCharacters(start, end)));
    this.reveal(editor.PositionRelative(start, steps));
    this.show(shown);
  }
}
