/** Taking whole lines out of a text, and joining them. */
import type { Editor } from 'wintui/editor';
import { isFilteredOut, shownNeighbour } from '../model/ranges.js';
import { part, type Task } from '../model/work.js';
import { applying, gapFiller, type AddEdit } from './edits.js';
import { indentLength, linesOf, trimmedLength, visitingLines, type Lines } from './lines.js';

/** So many lines are joined between two pauses. */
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
  let from = 0;
  let to = 0;
  yield* visitingLines(editor, lines, (text, start, next) => {
    if (!isUnwanted(text)) return;
    count++;
    if (start !== to) {
      add(from, to, gapFiller(editor, from, to));
      from = start;
    }
    to = next;
    // The last line has no line end, so it takes the one before it, unless that is a hidden line's.
    const above = next === start + text.length ? editor.LineFromPosition(from) - 1 : -1;
    if (above >= 0 && !isFilteredOut(editor, above)) from = editor.LineEndPosition[above] ?? from;
  });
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
  let trailing = '';
  const gather = (text: string): void => {
    const length = trimmedLength(text);
    trailing = length > 0 ? text.slice(length) : '';
    if (length > 0)
      added.push((kept > 0 || added.length > 0 ? ' ' : '') + text.slice(indentLength(text), length));
  };
  yield* part(0, 0.3, visitingLines(editor, others, gather));
  const moving = applying(editor, function* (add) {
    add(start + kept, end);
    for (let index = 0; index < added.length; index += JOINED_BATCH) {
      add(end, end, added.slice(index, index + JOINED_BATCH).join(''));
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
