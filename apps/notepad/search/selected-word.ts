import {
  SCFIND_MATCHCASE,
  SCFIND_WHOLEWORD,
  SCINTILLANOTIFICATION,
  type Editor,
  type SearchMatch,
} from 'wintui/editor';
import type { TextBuffer } from '../model/buffer.js';
import { paint, unpaint, type Range } from '../model/ranges.js';
import { INDICATOR } from '../model/slots.js';
import type { Current } from '../model/tabs.js';
import type { View } from '../model/view.js';

const LONGEST_WORD = 200;

/** Undefined unless exactly one whole word is selected. */
function selectedWord(editor: Editor): string | undefined {
  const { SelectionStart: start, SelectionEnd: end } = editor;
  if (start === end || end - start > LONGEST_WORD || editor.Selections > 1) return undefined;
  const isWord = editor.WordStartPosition(end, true) === start && editor.WordEndPosition(start, true) === end;
  return isWord ? editor.textrange(start, end) : undefined;
}

/** A script may have chosen an indicator and a value, and does not expect a selection to change them. */
function keepingChoice(editor: Editor, action: () => void): void {
  const { IndicatorCurrent: indicator, IndicatorValue: value } = editor;
  action();
  editor.IndicatorCurrent = indicator;
  editor.IndicatorValue = value;
}

/** Marks the other places in sight that have the selected word. It shares its indicator with the find bar. */
export class SelectedWordMarks {
  /** The buffer that has marks. */
  #marked: TextBuffer | undefined;
  #isPaused = false;

  constructor(private readonly notepad: Current & { readonly views: readonly View[] }) {
    for (const { editor } of notepad.views)
      editor.callbackSync(() => this.update(), [SCINTILLANOTIFICATION.UPDATEUI]);
  }

  /** While it is paused, the indicator is the find bar's. */
  pause(isPaused: boolean): void {
    this.#isPaused = isPaused;
    this.update();
  }

  update(): void {
    const { editor, buffer, views } = this.notepad;
    const old = this.#marked?.isClosed ? undefined : this.#marked?.editor;
    if (old) keepingChoice(old, () => unpaint(old, INDICATOR.match));
    const text = this.#isPaused ? undefined : selectedWord(editor);
    this.#marked = text === undefined ? undefined : buffer;
    if (text === undefined) return;
    const inSight = views.flatMap((view) => (view.current === buffer ? view.editor.visibleRanges() : []));
    const others: Range[] = [];
    const note = (match: SearchMatch): unknown =>
      match.pos === editor.SelectionStart || others.push(match.span());
    for (const range of inSight) editor.search(text, note, SCFIND_MATCHCASE | SCFIND_WHOLEWORD, ...range);
    keepingChoice(editor, () => paint(editor, INDICATOR.match, others));
  }
}
