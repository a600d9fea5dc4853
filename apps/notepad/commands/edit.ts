import { SC_SEL_RECTANGLE, type Editor } from 'wintui/editor';
import { changingCase } from '../editing/case.js';
import { togglingComment } from '../editing/comment.js';
import type { Notepad } from '../model/notepad.js';
import { isFilteredOut, selectionsOf, shownNeighbour, type Range } from '../model/ranges.js';
import type { Task } from '../model/work.js';
import { offerWords } from '../model/typing.js';
import { matchesIn, slicesOf } from '../search/query.js';
import { editing, repeatable, type Command } from './command.js';

/** Selects the word at the caret if nothing is, and then each further place that has the same text. */
function selectOccurrences(editor: Editor, all: boolean): void {
  const startsWithWord = editor.SelectionEmpty;
  const caret = editor.CurrentPos;
  if (startsWithWord)
    editor.SetSel(editor.WordStartPosition(caret, true), editor.WordEndPosition(caret, true));
  if (editor.SelectionEmpty || (startsWithWord && !all)) return;
  const taken = selectionsOf(editor);
  const [start, end] = taken[editor.MainSelection] ?? [0, 0];
  const query = {
    text: editor.textrange(start, end),
    matchCase: true,
    wholeWord: startsWithWord,
    regex: false,
  };
  const max = all ? undefined : taken.length + 1;
  const isFree = ([from, to]: Range): boolean => !taken.some((range) => from < range[1] && to > range[0]);
  const free: Range[] = [];
  for (const slice of slicesOf(editor, query, [
    [end, editor.Length],
    [0, start],
  ])) {
    for (const match of matchesIn(editor, query, slice, max)) if (isFree(match)) free.push(match);
    if (!all && free.length > 0) break;
  }
  editor.addSelections((all ? free : free.slice(0, 1)).map(([from, to]) => [to, from]));
  if (!all) editor.ScrollCaret();
}

function addCaret(editor: Editor, direction: 1 | -1): void {
  const carets = selectionsOf(editor).map(([start]) => start);
  const edge = carets.reduce((a, b) => (direction > 0 ? Math.max(a, b) : Math.min(a, b)));
  const line = shownNeighbour(editor, editor.LineFromPosition(edge), direction);
  if (line === undefined) return;
  const position = editor.FindColumn(line, editor.Column[editor.SelectionNCaret[0] ?? 0] ?? 0);
  editor.AddSelection(position, position);
  editor.ScrollCaret();
}

/** Puts a caret at the end of the selected part of each line. */
function splitSelection(editor: Editor): void {
  const [start, end] = [editor.SelectionStart, editor.SelectionEnd];
  const first = editor.LineFromPosition(start);
  const carets: [number, number][] = [];
  for (let line = first; editor.PositionFromLine(line) < end; line++) {
    const position = Math.min(end, editor.LineEndPosition[line] ?? end);
    if (!isFilteredOut(editor, line)) carets.push([position, position]);
    if (position === end) break;
  }
  if (carets[0]) editor.SetSelection(...carets[0]);
  editor.addSelections(carets.slice(1));
}

export function editCommands(notepad: Notepad): Command[] {
  const { events, macros, work } = notepad;
  const edit = (
    name: string,
    title: string,
    key: Command['key'],
    run: (editor: Editor) => unknown,
    enabled?: (editor: Editor) => boolean,
  ): Command => ({
    ...repeatable(name, title, key, () => run(notepad.editor)),
    enabled: enabled && (() => enabled(notepad.editor)),
  });
  const hasSelection = (editor: Editor): boolean => !editor.SelectionEmpty;
  const undo = (editor: Editor): void => {
    editor.Undo();
    events.outcome.send('undone');
  };
  const comment = (editor: Editor): Task | void => {
    const [open, close] = editor.language?.comment ?? [];
    if (open) return togglingComment(editor, open, close);
    events.message.send(`${editor.language?.title ?? 'Plain text'} has no comments`);
  };
  const recase = (
    name: string,
    title: string,
    key: Command['key'],
    convert: (text: string) => string,
  ): Command => ({
    ...editing(notepad, name, title, key, (editor) => changingCase(editor, convert)),
    enabled: () => hasSelection(notepad.editor),
  });
  const complete = (editor: Editor): void => {
    if (!offerWords(editor, true)) events.message.send('No word in this text starts like that');
  };
  return [
    edit('undo', '&Undo', 'ctrl+z', undo, (editor) => editor.CanUndo()),
    edit(
      'redo',
      '&Redo',
      ['ctrl+y', 'ctrl+shift+z'],
      (editor) => editor.Redo(),
      (editor) => editor.CanRedo(),
    ),
    edit('cut', 'Cu&t', ['ctrl+x', 'shift+delete'], (editor) => editor.Cut(), hasSelection),
    edit('copy', '&Copy', ['ctrl+c', 'ctrl+insert'], (editor) => editor.Copy(), hasSelection),
    edit('paste', '&Paste', ['ctrl+v', 'shift+insert'], (editor) => editor.Paste()),
    edit('delete', '&Delete', undefined, (editor) => editor.Clear(), hasSelection),
    edit('select_all', 'Select &All', 'ctrl+a', (editor) => editor.SelectAll()),
    recase('upper_case', '&Upper Case', ['ctrl+shift+u', 'alt+u'], (text) => text.toUpperCase()),
    recase('lower_case', '&Lower Case', 'ctrl+u', (text) => text.toLowerCase()),
    editing(notepad, 'toggle_comment', 'To&ggle Comment', ['ctrl+/', 'alt+/'], comment),
    edit('complete_word', 'Complete &Word', ['ctrl+space', 'ctrl+enter'], complete),
    edit('select_next', 'Select &Next Occurrence', 'alt+n', (editor) => selectOccurrences(editor, false)),
    edit('select_all_occurrences', 'Select All &Occurrences', 'alt+shift+n', (editor) =>
      selectOccurrences(editor, true),
    ),
    edit('caret_above', 'Add Caret &Above', 'ctrl+alt+up', (editor) => addCaret(editor, -1)),
    edit('caret_below', 'Add Caret &Below', 'ctrl+alt+down', (editor) => addCaret(editor, 1)),
    edit('split_selection', 'Add Carets to Line &Ends', 'alt+shift+i', splitSelection, hasSelection),
    edit(
      'column_mode',
      'Start a &Column Selection',
      'alt+b',
      (editor) => (editor.SelectionMode = SC_SEL_RECTANGLE),
    ),
    {
      name: 'notepad.record_macro',
      title: '&Record Macro',
      key: ['f7', 'ctrl+shift+r'],
      checked: () => macros.isRecording,
      run: () => macros.toggleRecording(),
    },
    {
      name: 'notepad.play_macro',
      title: '&Play Macro',
      key: ['f5', 'ctrl+shift+p'],
      enabled: () => macros.canPlay,
      run: () => work.run('Playing', macros.playing(1)),
    },
  ];
}
