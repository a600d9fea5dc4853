import * as win from 'wintui';
import {
  SC_FOLDACTION_CONTRACT,
  SC_FOLDACTION_EXPAND,
  SC_FOLDACTION_TOGGLE,
  SC_FOLDLEVELHEADERFLAG,
  SCMOD_CTRL,
  SCMOD_SHIFT,
  type Editor,
} from 'wintui/editor';
import type { Followers } from '../model/following.js';
import type { Settings } from '../model/settings.js';
import type { Tabs } from '../model/tabs.js';
import type { Task } from '../model/work.js';
import { runTask, textCommand, type Command, type Editing } from './command.js';

interface Viewing extends Editing, Tabs {
  readonly settings: Settings;
  readonly followers: Followers;
}

type Switch = 'wrap' | 'line_numbers' | 'show_whitespace' | 'show_line_ends' | 'indent_guides';

/** Folds the block that the caret is in, or opens the one that starts on its line. */
function* togglingFold(editor: Editor): Task {
  const line = editor.LineFromPosition(editor.CurrentPos);
  const header =
    (editor.FoldLevel[line] ?? 0) & SC_FOLDLEVELHEADERFLAG ? line : (editor.FoldParent[line] ?? -1);
  if (header < 0) return;
  yield* editor.inSteps.FoldLine(header, SC_FOLDACTION_TOGGLE);
  if (header !== line) editor.GotoLine(header);
}

/** What a click in the fold margin does in Scintilla, as a task: a fold may be as long as the file. */
export function* clickingFold(editor: Editor, line: number, modifiers: number): Task {
  const { inSteps } = editor;
  const hasShift = (modifiers & SCMOD_SHIFT) !== 0;
  const hasCtrl = (modifiers & SCMOD_CTRL) !== 0;
  if (hasShift && hasCtrl) return yield* inSteps.FoldAll(SC_FOLDACTION_TOGGLE);
  if (!((editor.FoldLevel[line] ?? 0) & SC_FOLDLEVELHEADERFLAG)) return;
  if (hasShift || hasCtrl)
    yield* inSteps.FoldChildren(line, hasShift ? SC_FOLDACTION_EXPAND : SC_FOLDACTION_TOGGLE);
  else yield* inSteps.FoldLine(line, SC_FOLDACTION_TOGGLE);
}

function* foldingAll(editor: Editor): Task {
  yield* editor.inSteps.FoldAll(SC_FOLDACTION_CONTRACT);
  let line = editor.LineFromPosition(editor.CurrentPos);
  if (editor.LineVisible[line]) return;
  while (line > 0 && !editor.LineVisible[line]) line = editor.FoldParent[line] ?? 0;
  editor.GotoLine(line);
}

function turnTab(notepad: Tabs, step: 1 | -1): void {
  const { buffers } = notepad.view;
  notepad.activate(buffers.at((buffers.indexOf(notepad.buffer) + step) % buffers.length) ?? notepad.buffer);
}

function moveTab({ view: { buffers }, buffer, events }: Viewing, step: 1 | -1): void {
  const index = buffers.indexOf(buffer);
  buffers.splice(index, 1);
  buffers.splice(Math.max(0, index + step), 0, buffer);
  events.changed.send();
}

/** Shows the current buffer in the other view too, at the same place. */
function clone(notepad: Tabs): void {
  const { editor: from, otherView, buffer } = notepad;
  const isNew = !otherView.buffers.includes(buffer);
  notepad.activate(buffer, otherView);
  if (!isNew) return;
  otherView.editor.SetSelection(from.CurrentPos, from.Anchor);
  otherView.editor.FirstVisibleLine = from.FirstVisibleLine;
}

function moveToOtherView(notepad: Tabs): void {
  const { view, buffer } = notepad;
  clone(notepad);
  notepad.close(buffer, view);
}

/** The other view's tabs move to this one, so that no buffer is closed. */
function closeOtherView(notepad: Tabs): void {
  const { view, otherView } = notepad;
  for (const buffer of [...otherView.buffers]) {
    if (!view.buffers.includes(buffer)) view.buffers.push(buffer);
    notepad.close(buffer, otherView);
  }
}

function toggleFollow({ buffer, followers, events }: Viewing): void {
  try {
    if (buffer.source === 'following') followers.stop(buffer);
    else followers.start(buffer);
  } catch (error) {
    events.warning.send(win.fs.describe_error(error));
  }
}

export function viewCommands(notepad: Viewing): Command[] {
  const { settings, views } = notepad;
  const command = (
    name: string,
    title: string,
    key: Command['key'],
    run: () => unknown,
    more?: Partial<Command>,
  ): Command => ({
    name: `notepad.${name}`,
    title,
    key,
    run,
    ...more,
  });
  const toggle = (name: string, title: string, setting: Switch, key?: string): Command => {
    const run = (): void => {
      settings[setting] = !settings[setting];
      for (const view of views) view.applySettings();
    };
    return command(name, title, key, run, { checked: () => settings[setting] });
  };
  const withTwoViews = { enabled: () => notepad.otherView.current !== undefined };
  const focusOther = (): void =>
    notepad.activate(notepad.otherView.current ?? notepad.buffer, notepad.otherView);
  return [
    toggle('wrap', '&Word Wrap', 'wrap', 'alt+z'),
    toggle('line_numbers', 'Line &Numbers', 'line_numbers'),
    toggle('whitespace', 'Show &Space and Tab', 'show_whitespace'),
    toggle('show_line_ends', 'Show &End of Line', 'show_line_ends'),
    toggle('indent_guides', 'Show &Indent Guide', 'indent_guides'),
    command('follow', '&Follow the File', 'alt+t', () => toggleFollow(notepad), {
      checked: () => notepad.buffer.source === 'following',
    }),
    textCommand(notepad, 'toggle_fold', '&Toggle Fold', 'f9', togglingFold),
    command('fold_all', '&Fold All', 'alt+0', () => runTask(notepad, 'Folding', foldingAll(notepad.editor))),
    command('unfold_all', '&Unfold All', ['alt+9', 'alt+)'], () =>
      runTask(notepad, 'Unfolding', notepad.editor.inSteps.FoldAll(SC_FOLDACTION_EXPAND)),
    ),
    command('next_tab', '&Next Tab', ['ctrl+pagedown', 'alt+.', 'ctrl+tab'], () => turnTab(notepad, 1), {
      worksOnPart: true,
    }),
    command(
      'previous_tab',
      '&Previous Tab',
      ['ctrl+pageup', 'alt+,', 'ctrl+shift+tab'],
      () => turnTab(notepad, -1),
      { worksOnPart: true },
    ),
    command('move_tab_right', 'Move Tab &Forward', 'ctrl+shift+pagedown', () => moveTab(notepad, 1)),
    command('move_tab_left', 'Move Tab &Backward', 'ctrl+shift+pageup', () => moveTab(notepad, -1)),
    command('clone_to_other_view', '&Clone to Other View', 'ctrl+\\', () => clone(notepad)),
    command('move_to_other_view', '&Move to Other View', 'shift+f8', () => moveToOtherView(notepad), {
      enabled: () => notepad.buffers.length > 1 || withTwoViews.enabled(),
    }),
    command('other_view', 'Focus on Other &View', 'f8', focusOther, withTwoViews),
    command('close_other_view', 'C&lose Other View', undefined, () => closeOtherView(notepad), withTwoViews),
  ];
}
