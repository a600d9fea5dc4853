import * as win from 'wintui';
import type { Editor } from 'wintui/editor';
import { lineEndOf } from '../model/conventions.js';
import { counted, Signal } from '../model/events.js';
import type { Notepad } from '../model/notepad.js';
import { paint, painted, unpaint, within, type Range } from '../model/ranges.js';
import { BOOKMARK, BOOKMARK_MASK, INDICATOR } from '../model/slots.js';
import type { Task } from '../model/work.js';
import { matchesIn, maySpanLines, replaceIn, slicesOf, textFor, visiting, type Query } from './query.js';

/** A longer selection is not meant as a query. */
const LONGEST_SEED = 200;
/** How far from its match a pattern may look, when one match is checked or replaced. */
const CONTEXT = 1000;

/** The search that Find, Replace and Mark share. Its tasks work on the active view. */
export class Finder {
  query: Query = { text: '', matchCase: false, wholeWord: false, regex: false };
  replacement = '';
  /** What was selected before a search as you type began to move the selection. */
  selectionBefore: Range[] | undefined;
  readonly optionsChanged = new Signal();

  constructor(private readonly notepad: Notepad) {}

  /** The ranges that were selected are kept as an indicator, which follows edits and shows them. */
  get isInSelection(): boolean {
    return painted(this.notepad.editor, INDICATOR.scope).length > 0;
  }

  /** Narrows the search to these ranges; with none it covers the whole text again. */
  limitTo(ranges: readonly Range[]): void {
    unpaint(this.notepad.editor, INDICATOR.scope);
    paint(this.notepad.editor, INDICATOR.scope, ranges);
  }

  get ranges(): Range[] {
    const { editor } = this.notepad;
    const limited = painted(editor, INDICATOR.scope);
    if (limited.length === 0) return [[0, editor.Length]];
    // A selection of whole lines ends at the start of the next, where `^` must not match.
    return limited.map(([start, end]) => {
      const line = editor.LineFromPosition(end);
      const endsBefore = editor.PositionFromLine(line) === end && !maySpanLines(this.query);
      return [start, endsBefore ? Math.max(start, editor.LineEndPosition[line - 1] ?? end) : end];
    });
  }

  /** Looks for the selected text, or with `orWord` the word at the caret. Says whether there is any. */
  seed(orWord: boolean): boolean {
    const { editor } = this.notepad;
    const caret = editor.CurrentPos;
    const [start, end] =
      editor.SelectionEmpty && orWord
        ? [editor.WordStartPosition(caret, true), editor.WordEndPosition(caret, true)]
        : [editor.SelectionStart, editor.SelectionEnd];
    const text = end - start > LONGEST_SEED ? '' : editor.textrange(start, end);
    if (text === '' || /[\r\n]/.test(text)) return false;
    if (editor.SelectionEmpty) editor.SetSel(start, end);
    // A match of the query is what the last search left selected, and no new query.
    if (orWord || !this.isMatch([start, end]))
      this.query = { ...this.query, text: textFor(text, this.query) };
    if (orWord) this.optionsChanged.send();
    return true;
  }

  /** Whether the query matches exactly this range. */
  isMatch(range: Range): boolean {
    try {
      return this.#areaOf(range) !== undefined;
    } catch {
      return false;
    }
  }

  /** An area in which this range is the first match. It has room for what a pattern looks at, before and behind. */
  #areaOf([start, end]: Range): Range | undefined {
    const { query } = this;
    const { editor } = this.notepad;
    const lineEnd = (position: number): number =>
      editor.LineEndPosition[editor.LineFromPosition(position)] ?? 0;
    const to = Math.max(end, lineEnd(query.regex ? end + CONTEXT : end));
    const keeps = query.regex && query.text.includes('\\K');
    let from = keeps ? editor.PositionFromLine(editor.LineFromPosition(Math.max(0, start - CONTEXT))) : start;
    for (const match of query.text === ''
      ? []
      : matchesIn(editor, query, [from, to], keeps ? undefined : 1)) {
      if (match[0] >= start) return match[0] === start && match[1] === end ? [from, to] : undefined;
      from = match[1];
    }
    return undefined;
  }

  /** Starts one of its tasks as the model's work. A wrong pattern ends as a message. */
  start(label: string, task: Task<unknown>): Promise<unknown> {
    const { work, events } = this.notepad;
    return work.run(label, task).catch((error) => events.message.send(win.fs.describe_error(error)));
  }

  /** The nearest match after `from`, or before it, going round the end. `skipped` does not count. */
  *nearest(from: number, direction: 1 | -1, skipped?: Range): Task<Range> {
    const { query, ranges } = this;
    const { editor } = this.notepad;
    const ahead = direction > 0 ? within(ranges, from, Infinity) : within(ranges, 0, from);
    const isNew = ([start, end]: Range): boolean => start !== skipped?.[0] || end !== skipped[1];
    let searched = 0;
    for (const part of [ahead, ranges]) {
      const slices = slicesOf(editor, query, part);
      for (const slice of direction > 0 ? slices : [...slices].reverse()) {
        const all = matchesIn(editor, query, slice, direction > 0 ? 2 : undefined);
        const matches = part === ahead ? all.filter(isNew) : all;
        if (matches.length > 0) return matches.at(direction > 0 ? 0 : -1);
        yield Math.min(1, (searched += slice[1] - slice[0]) / Math.max(1, editor.Length));
      }
    }
    return undefined;
  }

  /** Selects the next match, or the previous. */
  *finding(direction: 1 | -1): Task {
    const { view, editor, events } = this.notepad;
    const selection: Range = [editor.SelectionStart, editor.SelectionEnd];
    const from = selection[direction > 0 ? 1 : 0];
    const match = yield* this.nearest(from, direction, selection);
    if (!match) return events.message.send(`"${this.query.text}" was not found`);
    view.reveal(...match);
    const hasWrapped = direction > 0 ? match[0] < from : match[0] >= from;
    events.message.send(hasWrapped ? `Went on from the ${direction > 0 ? 'top' : 'bottom'}` : '');
    events.outcome.send('found', this.query.text);
  }

  /** `\n` in a replacement is a new line, and so takes the file's line ending. */
  get #replacement(): string {
    const { text } = lineEndOf(this.notepad.editor);
    const withLineEnds = (escape: string): string => (escape === '\\n' ? text : escape);
    return this.query.regex ? this.replacement.replace(/\\r\\n|\\./g, withLineEnds) : this.replacement;
  }

  #checkEditable(): void {
    if (this.notepad.editor.ReadOnly) throw new Error(`${this.notepad.buffer.name} is read-only`);
  }

  /** Replaces the selection if that is a match, and selects the next. */
  *replacing(): Task {
    const { editor, events } = this.notepad;
    const [start, end, length] = [editor.SelectionStart, editor.SelectionEnd, editor.Length];
    this.#checkEditable();
    const area = this.#areaOf([start, end]);
    if (area) {
      const scope = painted(editor, INDICATOR.scope);
      replaceIn(editor, this.query, this.#replacement, area, 1);
      const growth = editor.Length - length;
      const moved = (position: number): number =>
        position >= end && position > start ? position + growth : position;
      this.limitTo(scope.map(([from, to]) => [moved(from), moved(to)]));
      editor.SetEmptySelection(end + growth);
      events.outcome.send('replaced', 1);
    }
    yield* this.finding(1);
  }

  /** One undo step. Cancelled, it takes back what it has done. */
  *replacingAll(): Task {
    const { query, ranges, isInSelection } = this;
    const { editor, buffer, events } = this.notepad;
    const [length, version, replacement] = [editor.Length, buffer.version, this.#replacement];
    const replaced: Range[] = [];
    let [count, isDone] = [0, false];
    this.#checkEditable();
    editor.BeginUndoAction();
    try {
      for (const [start, end] of [...slicesOf(editor, query, ranges)]) {
        const shift = editor.Length - length;
        count += replaceIn(editor, query, replacement, [start + shift, end + shift]);
        replaced.push([start + shift, end + editor.Length - length]);
        yield end / Math.max(1, length);
      }
      isDone = true;
    } finally {
      editor.EndUndoAction();
      if (!isDone && buffer.version !== version) editor.Undo();
    }
    if (isInSelection) paint(editor, INDICATOR.scope, replaced);
    events.message.send(`Replaced ${counted(count, 'match', 'matches')}`);
    if (count > 0) events.outcome.send('replaced', count);
  }

  *#reporting(verb: string, visit?: (matches: Range[]) => void): Task {
    const count = yield* visiting(this.notepad.editor, this.query, this.ranges, visit);
    this.notepad.events.message.send(`${verb} ${counted(count ?? 0, 'match', 'matches')}`);
  }

  counting(): Task {
    return this.#reporting('Found');
  }

  marking(): Task {
    const { editor } = this.notepad;
    return this.#reporting('Marked', (matches) => paint(editor, INDICATOR.mark, matches));
  }

  bookmarking(): Task {
    const { editor } = this.notepad;
    return this.#reporting('Bookmarked the lines of', (matches) => {
      for (const line of new Set(matches.map(([start]) => editor.LineFromPosition(start))))
        if (!(editor.MarkerGet(line) & BOOKMARK_MASK)) editor.MarkerAdd(line, BOOKMARK);
    });
  }
}
