/** Taking whole lines out of a text, and joining them. */
import type { Editor } from 'wintui/editor';
import { isFilteredOut, shownNeighbour } from '../model/ranges.js';
import { part, type Task } from '../model/work.js';
import { applying, gapFiller, type AddEdit } from './edits.js';
import { indentLength, linesOf, trimmedLength, visitingLines, type Lines } from './lines.js';

/** So many lines are joined into one string at a time. */
const JOINED_BATCH = 2048;
const HUGE_LINE = 2 ** 22;

/** Adds the deletion of the lines that `isUnwanted` picks. Comes to their number. */
export function* planningRemoval(
  editor: Editor,
  lines: readonly Lines[],
  add: AddEdit,
  isUnwanted: (text: string) => boolean,
): Task<number> {
  let count = 0;
  // The latest run of unwanted lines, and the one before it.
  let from = 0;
  let to = 0;
  let earlierFrom = 0;
  let earlierTo = 0;
  yield* visitingLines(editor, lines, (text, start, next) => {
    if (!isUnwanted(text)) return;
    count++;
    if (start !== to) {
      add(earlierFrom, earlierTo, gapFiller(editor, earlierFrom, earlierTo));
      earlierFrom = from;
      earlierTo = to;
      from = start;
    }
    to = next;
    // The last line has no line end, so it takes the one before it, unless that is a hidden line's.
    const above = next === start + text.length ? editor.LineFromPosition(from) - 1 : -1;
    if (above >= 0 && !isFilteredOut(editor, above)) from = editor.LineEndPosition[above] ?? from;
  });
  // The two meet if the last line has taken the only line end between them. No filler is needed then.
  add(earlierFrom, earlierTo, earlierTo === from ? '' : gapFiller(editor, earlierFrom, earlierTo));
  add(from, to, gapFiller(editor, from, to));
  return count;
}

/** Comes to the number of lines that were removed. */
export function removingLines(
  editor: Editor,
  lines: readonly Lines[],
  isUnwanted: (text: string) => boolean = () => true,
): Task<number> {
  return applying(editor, (add) => planningRemoval(editor, lines, add, isUnwanted));
}

/** Gives a function that says whether it has been given the same text before. */
export function repeatFinder(): (text: string) => boolean {
  // One set of millions would stall each time that it grows, and cannot hold more than 16 million.
  const sets: Set<string>[] = [];
  return (text) => {
    let hash = 0;
    for (let index = 0; index < text.length; index++) hash = (hash * 31 + text.charCodeAt(index)) & 0xff;
    const seen = (sets[hash] ??= new Set());
    return seen.size === seen.add(text).size;
  };
}

/** Puts the selected lines on the first of them, with a space between. With one line or none selected, it takes in the next. */
export function* joining(editor: Editor): Task {
  const { SelectionStart: selectionStart, SelectionEmpty: isCaret } = editor;
  const [top, bottom] = linesOf(editor, [selectionStart, editor.SelectionEnd]);
  const first = isFilteredOut(editor, top) ? shownNeighbour(editor, top, 1) : top;
  const second = first === undefined ? undefined : shownNeighbour(editor, first, 1);
  if (first === undefined || second === undefined) return;
  const start = editor.PositionFromLine(first);
  const end = editor.LineEndPosition[first] ?? start;
  const kept = trimmedLength(editor.textrange(start, end));
  const others: Lines[] = [[second, Math.max(second, bottom)]];
  const added: string[] = [];
  const batch: string[] = [];
  let separator = kept > 0 ? ' ' : '';
  let trailing = '';
  const gather = (text: string): void => {
    const length = trimmedLength(text);
    trailing = length > 0 ? text.slice(length) : '';
    if (length === 0) return;
    if (batch.push(separator + text.slice(indentLength(text), length)) === JOINED_BATCH)
      added.push(batch.splice(0).join(''));
    separator = ' ';
  };
  yield* part(0, 0.3, visitingLines(editor, others, gather));
  added.push(batch.join(''));
  // Joined with the last line of all, it loses its line end, and so needs no filler.
  const keepsLineEnd = Math.max(second, bottom) < editor.LineCount - 1 || second > first + 1;
  const isEmptied = separator === '' && keepsLineEnd;
  const moving = applying(editor, function* (add) {
    add(start + kept, end, isEmptied ? gapFiller(editor, start, end) : '');
    for (const text of added) {
      add(end, end, text);
      yield 0;
    }
    add(end, end, trailing);
    return yield* planningRemoval(editor, others, add, () => true);
  });
  yield* part(0.3, 1, moving);
  if (isCaret) return;
  const lineEnd = editor.LineEndPosition[first] ?? start;
  // To show a caret, its line is measured up to it. So on a huge line the caret takes the near end of the selection.
  if (lineEnd - start > HUGE_LINE) editor.SetSel(lineEnd, selectionStart);
  else editor.SetSel(selectionStart, lineEnd);
}
