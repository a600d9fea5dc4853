/** The commands that add carets. */
import { SC_SEL_RECTANGLE, type Editor } from 'wintui/editor';
import { linesOf, visitingLines } from '../editing/lines.js';
import { counted } from '../model/events.js';
import { shownNeighbour, type Range } from '../model/ranges.js';
import type { Task } from '../model/work.js';
import { visiting } from '../search/query.js';
import { textCommand, type Command, type Editing } from './command.js';

/** The most carets that one command adds. A key edits at all carets in one go, and with more it would freeze the screen. */
const MAX_CARETS = 10_000;
const LONGEST_TEXT = 2 ** 16;

function checkCount(count: number): void {
  if (count > MAX_CARETS)
    throw new Error(`That would add more than ${counted(MAX_CARETS, 'caret')}. Try Replace All`);
}

/** Whether a range overlaps one of some others, which are in order and apart. */
function overlapsAny(others: readonly Range[], start: number, end: number): boolean {
  let low = 0;
  for (let high = others.length; low < high;) {
    const middle = (low + high) >>> 1;
    if ((others[middle]?.[1] ?? 0) <= start) low = middle + 1;
    else high = middle;
  }
  return (others[low]?.[0] ?? Infinity) < end;
}

/** Selects the word at the caret if nothing is, and then the next place that has the same text, or all. */
function* selectingOccurrences(editor: Editor, all: boolean): Task {
  const startsWithWord = editor.SelectionEmpty;
  const caret = editor.CurrentPos;
  if (startsWithWord)
    editor.SetSel(editor.WordStartPosition(caret, true), editor.WordEndPosition(caret, true));
  if (editor.SelectionEmpty || (startsWithWord && !all)) return;
  const taken = editor.selectionRanges();
  const [start, end] = taken[editor.MainSelection] ?? [0, 0];
  taken.sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  if (end - start > LONGEST_TEXT) throw new Error('The selection is too long to look for');
  const query = {
    text: editor.textrange(start, end),
    matchCase: true,
    wholeWord: startsWithWord,
    regex: false,
  };
  const around: Range[] = [
    [end, editor.Length],
    [0, start],
  ];
  const added: [caret: number, anchor: number][] = [];
  yield* visiting(editor, query, around, ({ pos, len }) => {
    if (!overlapsAny(taken, pos, pos + len)) checkCount(added.push([pos + len, pos]));
    return all || added.length === 0;
  });
  editor.addSelections(added);
  if (!all) editor.ScrollCaret();
}

function addCaret(editor: Editor, direction: 1 | -1): void {
  const carets = editor.selectionRanges().map(([start]) => start);
  const edge = carets.reduce((a, b) => (direction > 0 ? Math.max(a, b) : Math.min(a, b)));
  const line = shownNeighbour(editor, editor.LineFromPosition(edge), direction);
  if (line === undefined) return;
  const position = editor.FindColumn(line, editor.Column[editor.SelectionNCaret[0] ?? 0] ?? 0);
  editor.AddSelection(position, position);
  editor.ScrollCaret();
}

/** Puts a caret at the end of the selected part of each line. */
function* splittingSelection(editor: Editor): Task {
  const { SelectionStart: start, SelectionEnd: end } = editor;
  const carets: [caret: number, anchor: number][] = [];
  yield* visitingLines(editor, [linesOf(editor, [start, end])], (text, lineStart) => {
    const position = Math.min(end, lineStart + text.length);
    checkCount(carets.push([position, position]));
  });
  if (carets[0]) editor.SetSelection(...carets[0]);
  editor.addSelections(carets.slice(1));
}

export function caretCommands(notepad: Editing): Command[] {
  return [
    textCommand(notepad, 'select_next', 'Select &Next Occurrence', 'alt+n', (editor) =>
      selectingOccurrences(editor, false),
    ),
    textCommand(notepad, 'select_all_occurrences', 'Select All &Occurrences', 'alt+shift+n', (editor) =>
      selectingOccurrences(editor, true),
    ),
    textCommand(notepad, 'caret_above', 'Add Caret &Above', 'ctrl+alt+up', (editor) => addCaret(editor, -1)),
    textCommand(notepad, 'caret_below', 'Add Caret &Below', 'ctrl+alt+down', (editor) => addCaret(editor, 1)),
    {
      ...textCommand(
        notepad,
        'split_selection',
        'Add Carets to Line &Ends',
        'alt+shift+i',
        splittingSelection,
      ),
      enabled: () => !notepad.editor.SelectionEmpty,
    },
    textCommand(notepad, 'column_mode', 'Start a &Column Selection', 'alt+b', (editor) => {
      editor.SelectionMode = SC_SEL_RECTANGLE;
    }),
  ];
}
