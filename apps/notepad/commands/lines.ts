/** The commands of Line Operations and Blank Operations. Each is one undo step, and leaves other lines' bytes alone. */
import type { Editor } from 'wintui/editor';
import { expandingTabs, indenting, indentingWithTabs, trimming } from '../editing/blanks.js';
import { duplicating } from '../editing/duplicate.js';
import { selectedLines, selectedOrAllLines } from '../editing/lines.js';
import { movingLines, reversing, sorting } from '../editing/order.js';
import { numberKey } from '../editing/ranking.js';
import { joining, removingLines, repeatFinder } from '../editing/removal.js';
import { counted } from '../model/events.js';
import type { Task } from '../model/work.js';
import { editCommand, type Action, type Command, type Editing } from './command.js';
import { cutLines } from './edit.js';

/** Lines that do not start with a number come first. */
const numberOf = (line: string): string =>
  Number.isNaN(parseFloat(line)) ? '' : numberKey(parseFloat(line));

/** What Tab, or Shift+Tab, does to a selection, as work that shows its progress. It is in no menu. */
export function tabKeyCommand(notepad: Editing, isBack: boolean): Command {
  return editCommand(notepad, 'tab', 'Indenting', undefined, ({ inSteps }) =>
    isBack ? inSteps.BackTab() : inSteps.Tab(),
  );
}

export function lineCommands(notepad: Editing): Command[] {
  const edit = (name: string, title: string, action: Action, key?: Command['key']): Command => ({
    ...editCommand(notepad, name, title, key, action),
    enabled: () => !notepad.editor.ReadOnly,
  });
  const sort = (name: string, title: string, direction: 1 | -1, keyOf: (line: string) => string): Command =>
    edit(name, title, (editor) => sorting(editor, direction, keyOf));
  function* removing(editor: Editor, isUnwanted: (line: string) => boolean): Task {
    const count = yield* removingLines(editor, selectedOrAllLines(editor), isUnwanted);
    notepad.events.message.send(`Removed ${counted(count ?? 0, 'line')}`);
  }
  return [
    edit('duplicate_line', '&Duplicate Current Line', duplicating, 'ctrl+d'),
    edit('cut_line', 'Cu&t Line', cutLines, ['ctrl+k', 'ctrl+l']),
    edit(
      'delete_line',
      'De&lete Line',
      (editor) => removingLines(editor, selectedLines(editor)),
      'ctrl+shift+l',
    ),
    edit('move_line_up', 'Move &Up Current Line', (editor) => movingLines(editor, -1), [
      'alt+up',
      'ctrl+shift+up',
    ]),
    edit('move_line_down', 'Move Do&wn Current Line', (editor) => movingLines(editor, 1), [
      'alt+down',
      'ctrl+shift+down',
    ]),
    edit('join_lines', '&Join Lines', joining, ['alt+j', 'ctrl+j']),
    sort('sort_lines', '&Sort Lines Ascending', 1, String),
    sort('sort_lines_descending', 'S&ort Lines Descending', -1, String),
    sort('sort_lines_ignoring_case', 'Sort Lines &Ignoring Case', 1, (line) => line.toLowerCase()),
    sort('sort_lines_numerically', 'Sort Lines as &Numbers', 1, numberOf),
    edit('reverse_lines', '&Reverse Line Order', reversing),
    edit('remove_duplicate_lines', 'Remove Du&plicate Lines', (editor) => removing(editor, repeatFinder())),
    edit('remove_empty_lines', 'Remove &Empty Lines', (editor) => removing(editor, (line) => line === '')),
    edit('remove_blank_lines', 'Remove &Blank Lines', (editor) =>
      removing(editor, (line) => line.trim() === ''),
    ),
    edit('trim_trailing', 'Trim &Trailing Space', (editor) => trimming(editor, 'trailing')),
    edit('trim_leading', 'Trim &Leading Space', (editor) => trimming(editor, 'leading')),
    edit('trim', 'Trim Leading &and Trailing Space', (editor) => trimming(editor, 'both')),
    edit('indent', '&Increase Line Indent', (editor) => indenting(editor, 1)),
    edit('unindent', '&Decrease Line Indent', (editor) => indenting(editor, -1)),
    edit('tabs_to_spaces', 'Tab to &Space', expandingTabs),
    edit('spaces_to_tabs', 'Space to Ta&b (Leading)', indentingWithTabs),
  ];
}
