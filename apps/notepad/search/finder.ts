import type { SearchMatch } from 'wintui/editor';
import { counted, Signal, type Events } from '../model/events.js';
import { isLeftOut } from '../model/filter-guard.js';
import { paint, painted, unpaint, within, type Range } from '../model/ranges.js';
import { BOOKMARK, INDICATOR } from '../model/slots.js';
import type { Current } from '../model/tabs.js';
import { completeWithin, type Task, type Work } from '../model/work.js';
import { AT_ONCE_MS, maySpanLines, searching, slicesOf, textFor, visiting, type Query } from './query.js';
import { lineKeepingReplacer, replacingAll } from './replacing.js';

/** A longer selection is not meant as a query. */
const LONGEST_SEED = 200;
/** How far from its match a pattern may look, when one match is checked or replaced. */
const CONTEXT = 1000;
/** With more marks than this, an edit far from the last one would hold up the screen. */
const MAX_MARKED = 1_000_000;

export interface Searching extends Current {
  readonly events: Pick<Events, 'message' | 'outcome'>;
  readonly work: Work;
}

/** The search that Find, Replace and Mark share. Its tasks work on the active view. */
export class Finder {
  query: Query = { text: '', matchCase: false, wholeWord: false, regex: false };
  replacement = '';
  /** What was selected before a search as you type began to move the selection. */
  selectionBefore: Range[] | undefined;
  readonly optionsChanged = new Signal();

  constructor(private readonly notepad: Searching) {}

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

  /** Whether the query matches exactly this range. False too if that cannot be told at once. */
  isMatch(range: Range): boolean {
    try {
      return completeWithin(AT_ONCE_MS, this.#matchAt(range)) !== undefined;
    } catch {
      return false;
    }
  }

  /** The match that is exactly this range. The search leaves room for what a pattern looks at, before and behind. */
  *#matchAt([start, end]: Range): Task<SearchMatch> {
    const { query } = this;
    const { editor } = this.notepad;
    const lastLine = editor.LineFromPosition(query.regex ? end + CONTEXT : end);
    const to = Math.max(end, editor.LineEndPosition[lastLine] ?? 0);
    const keeps = query.regex && query.text.includes('\\K');
    const from = keeps
      ? editor.PositionFromLine(editor.LineFromPosition(Math.max(0, start - CONTEXT)))
      : start;
    let match: SearchMatch | undefined;
    yield* searching(editor, query, [from, to], (each) => (match = each).pos < start);
    return match?.pos === start && match.len === end - start ? match : undefined;
  }

  /** The nearest match after `from`, or before it, going round the end. `skipped` does not count. */
  *nearest(from: number, direction: 1 | -1, skipped?: Range): Task<Range> {
    const { query, ranges } = this;
    const { editor } = this.notepad;
    const ahead = direction > 0 ? within(ranges, from, Infinity) : within(ranges, 0, from);
    let found: Range | undefined;
    for (const area of [ahead, ranges]) {
      const take = (match: SearchMatch): boolean => {
        const isSkipped =
          area === ahead && match.pos === skipped?.[0] && match.pos + match.len === skipped[1];
        if (!isSkipped) found = match.span();
        return direction < 0 || isSkipped;
      };
      if (direction > 0) yield* visiting(editor, query, area, take);
      else {
        const slices: Range[] = [];
        for (const slice of slicesOf(editor, query, area)) if (slices.push(slice) % 16 === 0) yield 0;
        for (let slice; !found && (slice = slices.pop());) yield* visiting(editor, query, [slice], take);
      }
      if (found) break;
    }
    return found;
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

  #checkEditable(): void {
    if (this.notepad.editor.ReadOnly) throw new Error(`${this.notepad.buffer.name} is read-only`);
  }

  /** Replaces the selection if that is a match, and selects the next. */
  *replacing(): Task {
    const { editor, events } = this.notepad;
    const { SelectionStart: start, SelectionEnd: end, Length: length } = editor;
    this.#checkEditable();
    const match = yield* this.#matchAt([start, end]);
    if (match) {
      const scope = painted(editor, INDICATOR.scope);
      const text = lineKeepingReplacer(editor, this.query, this.replacement)(match);
      const isRefused = isLeftOut(editor, start, end, text);
      yield* editor.inSteps.applyEdits([[start, end, text]]);
      const growth = editor.Length - length;
      const moved = (position: number): number =>
        position >= end && position > start ? position + growth : position;
      this.limitTo(scope.map(([from, to]) => [moved(from), moved(to)]));
      editor.SetEmptySelection(end + growth);
      if (!isRefused) events.outcome.send('replaced', 1);
    }
    yield* this.finding(1);
  }

  /** One undo step. */
  *replacingAll(): Task {
    const { editor, events } = this.notepad;
    const scope = painted(editor, INDICATOR.scope);
    // The indicator does not grow with a replacement at its edge, so it is painted anew.
    const growths = scope.map(() => 0);
    let index = 0;
    const note = ({ pos, len }: SearchMatch, text: string): void => {
      while ((scope[index]?.[1] ?? Infinity) < pos) index++;
      growths[index] = (growths[index] ?? 0) + text.length - len;
    };
    this.#checkEditable();
    const count = (yield* replacingAll(editor, this.query, this.replacement, this.ranges, note)) ?? 0;
    let shift = 0;
    this.limitTo(scope.map(([start, end], at) => [start + shift, end + (shift += growths[at] ?? 0)]));
    events.message.send(`Replaced ${counted(count, 'match', 'matches')}`);
    if (count > 0) events.outcome.send('replaced', count);
  }

  *#reporting(verb: string, visit?: (match: SearchMatch) => void): Task {
    const count = yield* visiting(this.notepad.editor, this.query, this.ranges, visit);
    this.notepad.events.message.send(`${verb} ${counted(count ?? 0, 'match', 'matches')}`);
  }

  counting(): Task {
    return this.#reporting('Found');
  }

  *marking(): Task {
    const { editor, events } = this.notepad;
    let seen = 0;
    const mark = (match: SearchMatch): void => {
      if (++seen <= MAX_MARKED) paint(editor, INDICATOR.mark, [match.span()]);
    };
    yield* this.#reporting('Marked', mark);
    if (seen > MAX_MARKED)
      events.message.send(
        `Found ${counted(seen, 'match', 'matches')}, and marked the first ${counted(MAX_MARKED, 'match', 'matches')}`,
      );
  }

  *bookmarking(): Task {
    const { editor } = this.notepad;
    const lines: number[] = [];
    yield* this.#reporting('Bookmarked the lines of', ({ pos }) => {
      const line = editor.LineFromPosition(pos);
      if (line !== lines.at(-1)) lines.push(line);
    });
    editor.markLines(BOOKMARK, lines, true);
  }
}
