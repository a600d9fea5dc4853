/** Which lines a command works on, and going through them. Lines that a filter hides are passed over. */
import type { Editor } from 'wintui/editor';
import { type Range } from '../model/ranges.js';
import type { Task } from '../model/work.js';

/** The numbers of the first and the last of some lines in a row. */
export type Lines = readonly [first: number, last: number];

/** `text` has no line end. `next` is where the next line starts; for the last line of all, where it ends. */
export type LineVisit = (text: string, start: number, next: number) => void;

/** About so much text is gone through between two reports of progress. V8 gives a string of over 128 KB fresh memory, which is slow. */
const SLICE = 60_000;

/** To begin a run of lines takes about as long as to go through so much text. */
const RUN_COST = 200;

/** A selection that is longer than this is worth a task, where the editor has a command that does the same in one go. */
const LONG_SELECTION = 2 ** 18;

export function hasLongSelection(editor: Editor): boolean {
  return editor.SelectionEnd - editor.SelectionStart > LONG_SELECTION;
}

/** The lines of a range. One that ends at the start of a line leaves that line out. */
export function linesOf(editor: Editor, [start, end]: Range): Lines {
  const last = editor.LineFromPosition(end);
  const endsBefore = end > start && editor.PositionFromLine(last) === end;
  return [editor.LineFromPosition(start), endsBefore ? last - 1 : last];
}

/** The lines that have a caret or are selected, in order. */
export function selectedLines(editor: Editor): Lines[] {
  const runs: [number, number][] = [];
  for (const selection of editor.selectionRanges().sort((a, b) => a[0] - b[0])) {
    const [first, last] = linesOf(editor, selection);
    const previous = runs.at(-1);
    if (previous && first <= previous[1] + 1) previous[1] = Math.max(previous[1], last);
    else runs.push([first, last]);
  }
  return runs;
}

/** From the first selected line to the last; with no selection, all. What follows a final line end is no line. */
export function selectedOrAllLines(editor: Editor): Lines[] {
  if (editor.Length === 0) return [];
  const isColumn = editor.SelectionIsRectangle && editor.Selections > 1;
  if (isColumn) return selectedLines(editor);
  return editor.SelectionEmpty
    ? allLines(editor)
    : [linesOf(editor, [editor.SelectionStart, editor.SelectionEnd])];
}

export function allLines(editor: Editor): Lines[] {
  return [linesOf(editor, [0, editor.Length])];
}

function visitLinesIn(text: string, base: number, visit: LineVisit): void {
  const find = (char: string, from: number): number => {
    const index = text.indexOf(char, from);
    return index < 0 ? text.length : index;
  };
  let cr = -1;
  let lf = -1;
  for (let start = 0; start < text.length;) {
    if (cr < start) cr = find('\r', start);
    if (lf < start) lf = find('\n', start);
    const end = Math.min(cr, lf);
    const next = Math.min(text.length, lf === cr + 1 ? lf + 1 : end + 1);
    visit(text.slice(start, end), base + start, base + next);
    start = next;
  }
}

/** Calls `visit` for each of the lines that shows, in order. It must not edit. */
export function* visitingLines(editor: Editor, runs: readonly Lines[], visit: LineVisit): Task {
  const { Length: length, LineCount: lineCount } = editor;
  const startOf = (line: number): number => (line < lineCount ? editor.PositionFromLine(line) : length);
  const from = startOf(runs[0]?.[0] ?? 0);
  const total = startOf((runs.at(-1)?.[1] ?? 0) + 1) - from;
  let cost = 0;
  for (const [first, last] of runs) {
    const runEnd = startOf(last + 1);
    for (let start = startOf(first); start < runEnd;) {
      const end = runEnd - start > SLICE ? startOf(editor.LineFromPosition(start + SLICE) + 1) : runEnd;
      for (const part of editor.shownRanges(start, end))
        visitLinesIn(editor.textrange(...part), part[0], visit);
      cost += end - start + RUN_COST;
      start = end;
      if (cost < SLICE) continue;
      cost = 0;
      yield (end - from) / total;
    }
    if (startOf(last) === length && editor.LineVisible[last]) visit('', length, length);
  }
}

/** How many spaces and tabs a line starts with. */
export function indentLength(text: string): number {
  let length = 0;
  while (text[length] === ' ' || text[length] === '\t') length++;
  return length;
}

/** The length of a line without the spaces and tabs at its end. */
export function trimmedLength(text: string): number {
  let length = text.length;
  while (text[length - 1] === ' ' || text[length - 1] === '\t') length--;
  return length;
}
