import type { Editor } from 'wintui/editor';
import { togglingComment } from '../editing/comment.js';
import { gapFiller, seamFiller } from '../editing/edits.js';
import { selectedLines, type Lines } from '../editing/lines.js';
import { removingLines } from '../editing/removal.js';
import type { Macros } from '../model/macros.js';
import type { Task } from '../model/work.js';
import { offerWords } from '../typing/completion.js';
import { editCommand, runTask, textCommand, type Action, type Command, type Editing } from './command.js';

/** Copies the line of each caret. That of a single caret is then pasted as a line. */
function copyLines(editor: Editor): void {
  if (editor.Selections === 1) return editor.CopyAllowLine();
  const textOf = ([first, last]: Lines): string =>
    editor.textrange(editor.PositionFromLine(first), editor.PositionFromLine(last) + editor.LineLength(last));
  const texts = selectedLines(editor).map(textOf);
  editor.CopyText(texts.map((text, index) => seamFiller(texts[index - 1] ?? '', text) + text).join(''));
}

/** Cuts the lines of every caret and selection. */
export function cutLines(editor: Editor): Task<unknown> | void {
  if (editor.Selections === 1) return editor.LineCut();
  copyLines(editor);
  return removingLines(editor, selectedLines(editor));
}

/** With nothing selected it takes the line of each caret. */
function cut(editor: Editor): Task<unknown> | void {
  if (!editor.SelectionEmpty || editor.ReadOnly) return editor.inSteps.Cut();
  if (editor.Selections > 1) return cutLines(editor);
  copyLines(editor);
  const line = editor.LineFromPosition(editor.CurrentPos);
  const start = editor.PositionFromLine(line);
  const end = start + editor.LineLength(line);
  editor.applyEdits([[start, end, gapFiller(editor, start, end)]]);
}

function copy(editor: Editor): Task | void {
  return editor.SelectionEmpty ? copyLines(editor) : editor.inSteps.Copy();
}

export function editCommands(notepad: Editing & { readonly macros: Macros }): Command[] {
  const { events, macros } = notepad;
  const command = (name: string, title: string, key: Command['key'], action: Action): Command =>
    textCommand(notepad, name, title, key, action);
  const onSelection = (name: string, title: string, key: Command['key'], action: Action): Command => ({
    ...editCommand(notepad, name, title, key, action),
    enabled: () => !notepad.editor.SelectionEmpty,
  });
  const undo = (editor: Editor): void => {
    editor.Undo();
    events.outcome.send('undone');
  };
  const comment = (editor: Editor): Task | void => {
    // The first selected line's text decides, so that the marks are those of a script in HTML, or of a fence in Markdown.
    const language = editor.languageAt(
      editor.LineIndentPosition[editor.LineFromPosition(editor.SelectionStart)] ?? 0,
    );
    const [open, close] = language?.comment ?? [];
    if (open) return togglingComment(editor, open, close);
    events.message.send(`${language?.title ?? 'Plain text'} has no comments`);
  };
  const complete = (editor: Editor): void => {
    if (!offerWords(editor, true)) events.message.send('No word in this text starts like that');
  };
  return [
    {
      ...command('undo', '&Undo', 'ctrl+z', undo),
      enabled: () => notepad.editor.CanUndo(),
      worksOnPart: true,
    },
    {
      ...command('redo', '&Redo', ['ctrl+y', 'ctrl+shift+z'], (editor) => editor.Redo()),
      enabled: () => notepad.editor.CanRedo(),
      worksOnPart: true,
    },
    command('cut', 'Cu&t', ['ctrl+x', 'shift+delete'], cut),
    command('copy', '&Copy', ['ctrl+c', 'ctrl+insert'], copy),
    command('paste', '&Paste', ['ctrl+v', 'shift+insert'], (editor) => editor.inSteps.Paste()),
    onSelection('delete', '&Delete', undefined, (editor) => editor.Clear()),
    command('select_all', 'Select &All', 'ctrl+a', (editor) => editor.SelectAll()),
    onSelection('upper_case', '&Upper Case', ['ctrl+shift+u', 'alt+u'], (editor) =>
      editor.inSteps.UpperCase(),
    ),
    onSelection('lower_case', '&Lower Case', 'ctrl+u', (editor) => editor.inSteps.LowerCase()),
    editCommand(notepad, 'toggle_comment', 'To&ggle Comment', ['ctrl+/', 'alt+/'], comment),
    command('complete_word', 'Complete &Word', ['ctrl+space', 'ctrl+enter'], complete),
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
      run: () => runTask(notepad, 'Playing', macros.playing(1)),
    },
  ];
}
