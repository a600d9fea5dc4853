import type { Editor } from 'wintui/editor';
import { visitingLines, type Lines } from '../editing/lines.js';
import { removingLines } from '../editing/removal.js';
import { lineEndOf } from '../model/conventions.js';
import { counted } from '../model/events.js';
import { isFilteredOut } from '../model/ranges.js';
import { BOOKMARK, BOOKMARK_MASK } from '../model/slots.js';
import { part, type Task } from '../model/work.js';
import { textCommand, type Action, type Command, type Editing } from './command.js';

interface Bookmarking extends Editing {
  /** The markers that count as bookmarks. Scripts may add their own. */
  readonly bookmarkMask: number;
}

/** So many lines are dealt with between two reports of progress. */
const BATCH = 512;

export function toggleBookmark(editor: Editor, line: number): void {
  if (editor.MarkerGet(line) & BOOKMARK_MASK) editor.MarkerDelete(line, BOOKMARK);
  else editor.MarkerAdd(line, BOOKMARK);
}

/** The nearest line that shows and has one of the markers, from `line` on; -1 if there is none. */
function markedFrom(editor: Editor, line: number, direction: 1 | -1, mask: number): number {
  for (; line >= 0; line += direction) {
    line = direction > 0 ? editor.MarkerNext(line, mask) : editor.MarkerPrevious(line, mask);
    if (line < 0 || !isFilteredOut(editor, line)) return line;
  }
  return -1;
}

/** Comes to the lines that show and have one of the markers. */
function* findingMarked(editor: Editor, mask: number): Task<number[]> {
  const lines: number[] = [];
  for (let line = -1; (line = markedFrom(editor, line + 1, 1, mask)) >= 0;)
    if (lines.push(line) % BATCH === 0) yield line / editor.LineCount;
  return lines;
}

/** Toggles the bookmark of each line, and then runs `rest`. If that is cancelled, the bookmarks are as they were. */
function* toggling(editor: Editor, lines: Iterable<number>, rest?: Task<unknown>): Task {
  const toggled: number[] = [];
  let isDone = false;
  try {
    for (const line of lines) {
      toggleBookmark(editor, line);
      if (toggled.push(line) % BATCH === 0) yield line / editor.LineCount;
    }
    if (rest) yield* rest;
    isDone = true;
  } finally {
    if (!isDone) for (const line of toggled) toggleBookmark(editor, line);
  }
}

function* clearing(editor: Editor): Task {
  yield* toggling(editor, (yield* findingMarked(editor, BOOKMARK_MASK)) ?? []);
}

function* shownLinesOf(editor: Editor): Generator<number> {
  for (let line = 0; line < editor.LineCount; line++) if (!isFilteredOut(editor, line)) yield line;
}

/** Lets the scripts that mark only what is in sight mark the rest. */
function* completingBookmarks({ bookmarksWanted }: Editing['events']): Task {
  const tasks: Task[] = [];
  bookmarksWanted.send(tasks);
  for (const task of tasks) yield* task;
}

function* jumping({ editor, view, events, bookmarkMask }: Bookmarking, direction: 1 | -1): Task {
  yield* completingBookmarks(events);
  const here = editor.LineFromPosition(editor.CurrentPos);
  const ahead = markedFrom(editor, here + direction, direction, bookmarkMask);
  const line =
    ahead >= 0
      ? ahead
      : markedFrom(editor, direction > 0 ? 0 : editor.LineCount - 1, direction, bookmarkMask);
  if (line < 0) events.message.send('There are no bookmarks');
  else view.reveal(editor.PositionFromLine(line));
}

function* taking(
  { editor, buffer, events, bookmarkMask }: Bookmarking,
  verb: 'Copied' | 'Cut' | 'Removed',
): Task {
  if (verb !== 'Copied' && editor.ReadOnly) return events.message.send(`${buffer.name} is read-only`);
  yield* part(0, 0, completingBookmarks(events));
  const lines = (yield* part(0, 0.2, findingMarked(editor, bookmarkMask))) ?? [];
  const runs = lines.map((line): Lines => [line, line]);
  let copy = '';
  const gather = (text: string, start: number, next: number): void => {
    copy += text + (editor.textrange(start + text.length, next) || lineEndOf(editor).text);
  };
  if (verb !== 'Removed') yield* part(0.2, 0.4, visitingLines(editor, runs, gather));
  if (verb !== 'Copied') {
    // The bookmarks go first, since a deleted line would leave its bookmark to its neighbour.
    const bookmarked = (yield* part(0.4, 0.5, findingMarked(editor, BOOKMARK_MASK))) ?? [];
    yield* part(0.5, 1, toggling(editor, bookmarked, removingLines(editor, runs)));
  }
  if (copy !== '') editor.CopyText(copy);
  events.message.send(`${verb} ${counted(lines.length, 'line')}`);
}

export function bookmarkCommands(notepad: Bookmarking): Command[] {
  const command = (name: string, title: string, action: Action, key?: string): Command =>
    textCommand(notepad, name, title, key, action);
  const toggle = (editor: Editor): void => toggleBookmark(editor, editor.LineFromPosition(editor.CurrentPos));
  return [
    command('toggle_bookmark', '&Toggle Bookmark', toggle, 'ctrl+f2'),
    command('next_bookmark', '&Next Bookmark', () => jumping(notepad, 1), 'f2'),
    command('previous_bookmark', '&Previous Bookmark', () => jumping(notepad, -1), 'shift+f2'),
    command('clear_bookmarks', 'Clear &All Bookmarks', clearing),
    command('invert_bookmarks', '&Invert Bookmarks', (editor) => toggling(editor, shownLinesOf(editor))),
    command('copy_bookmarked_lines', '&Copy Bookmarked Lines', () => taking(notepad, 'Copied')),
    command('cut_bookmarked_lines', 'C&ut Bookmarked Lines', () => taking(notepad, 'Cut')),
    command('remove_bookmarked_lines', '&Remove Bookmarked Lines', () => taking(notepad, 'Removed')),
  ];
}
