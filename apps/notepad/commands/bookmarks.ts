import type { Editor } from 'wintui/editor';
import { lineEndOf } from '../model/conventions.js';
import { counted } from '../model/events.js';
import type { Notepad } from '../model/notepad.js';
import { BOOKMARK, BOOKMARK_MASK } from '../model/slots.js';
import { removeLines } from './lines.js';
import { repeatable, type Command } from './table.js';

export function toggleBookmark(editor: Editor, line: number): void {
  if (editor.MarkerGet(line) & BOOKMARK_MASK) editor.MarkerDelete(line, BOOKMARK);
  else editor.MarkerAdd(line, BOOKMARK);
}

/** Scripts may add markers of their own to those that count as bookmarks. */
function bookmarkedLines({ editor, events, bookmarkMask }: Notepad): number[] {
  events.bookmarksWanted.send();
  const lines: number[] = [];
  for (let line = -1; (line = editor.MarkerNext(line + 1, bookmarkMask)) >= 0;) lines.push(line);
  return lines;
}

function jump({ editor, view, events, bookmarkMask }: Notepad, direction: 1 | -1): void {
  const from = (line: number): number =>
    editor[direction > 0 ? 'MarkerNext' : 'MarkerPrevious'](line, bookmarkMask);
  events.bookmarksWanted.send();
  const here = editor.LineFromPosition(editor.CurrentPos);
  const ahead = here + direction < 0 ? -1 : from(here + direction);
  const line = ahead >= 0 ? ahead : from(direction > 0 ? 0 : editor.LineCount - 1);
  if (line < 0) events.message.send('There are no bookmarks');
  else view.reveal(editor.PositionFromLine(line));
}

function take(notepad: Notepad, verb: 'Copied' | 'Cut' | 'Removed'): void {
  const { editor, events } = notepad;
  const lines = bookmarkedLines(notepad);
  const whole = (line: number): string =>
    editor.GetLine(line).replace(/(?<![\r\n])$/, lineEndOf(editor).text);
  if (verb !== 'Copied' && editor.ReadOnly) return events.message.send(`${notepad.buffer.name} is read-only`);
  if (verb !== 'Removed' && lines.length > 0) editor.CopyText(lines.map(whole).join(''));
  if (verb !== 'Copied') {
    // A deleted line would leave its bookmark to its neighbour.
    editor.MarkerDeleteAll(BOOKMARK);
    removeLines(editor, lines);
  }
  events.message.send(`${verb} ${counted(lines.length, 'line')}`);
}

export function bookmarkCommands(notepad: Notepad): Command[] {
  const toggle = ({ editor }: Notepad): void =>
    toggleBookmark(editor, editor.LineFromPosition(editor.CurrentPos));
  const invert = ({ editor }: Notepad): void => {
    for (let line = 0; line < editor.LineCount; line++) toggleBookmark(editor, line);
  };
  return [
    repeatable('toggle_bookmark', '&Toggle Bookmark', 'ctrl+f2', () => toggle(notepad)),
    repeatable('next_bookmark', '&Next Bookmark', 'f2', () => jump(notepad, 1)),
    repeatable('previous_bookmark', '&Previous Bookmark', 'shift+f2', () => jump(notepad, -1)),
    repeatable('clear_bookmarks', 'Clear &All Bookmarks', undefined, () =>
      notepad.editor.MarkerDeleteAll(BOOKMARK),
    ),
    repeatable('invert_bookmarks', '&Invert Bookmarks', undefined, () => invert(notepad)),
    repeatable('copy_bookmarked_lines', '&Copy Bookmarked Lines', undefined, () => take(notepad, 'Copied')),
    repeatable('cut_bookmarked_lines', 'C&ut Bookmarked Lines', undefined, () => take(notepad, 'Cut')),
    repeatable('remove_bookmarked_lines', '&Remove Bookmarked Lines', undefined, () =>
      take(notepad, 'Removed'),
    ),
  ];
}
