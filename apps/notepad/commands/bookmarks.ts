import type { Editor } from 'wintui/editor';
import { applying, seamFiller, type AddEdit } from '../editing/edits.js';
import { visitingLines, type Lines } from '../editing/lines.js';
import { planningRemoval } from '../editing/removal.js';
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
const BATCH = 2048;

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

function* clearing(editor: Editor): Task {
  editor.markLines(BOOKMARK, (yield* findingMarked(editor, BOOKMARK_MASK)) ?? [], false);
}

function* inverting(editor: Editor): Task {
  const marked: number[] = [];
  const unmarked: number[] = [];
  for (let line = 0, count = editor.LineCount; line < count; line++) {
    if (!isFilteredOut(editor, line)) (editor.MarkerGet(line) & BOOKMARK_MASK ? marked : unmarked).push(line);
    if ((line + 1) % BATCH === 0) yield line / count;
  }
  editor.markLines(BOOKMARK, unmarked, true);
  editor.markLines(BOOKMARK, marked, false);
}

/** Comes to the runs that some lines, which are in order, make up. */
function* findingRuns(lines: readonly number[]): Task<Lines[]> {
  const runs: [first: number, last: number][] = [];
  for (const [index, line] of lines.entries()) {
    const run = runs.at(-1);
    if (run?.[1] === line - 1) run[1] = line;
    else runs.push([line, line]);
    if ((index + 1) % BATCH === 0) yield index / lines.length;
  }
  return runs;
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

/** The bookmarks go just before their lines do, since a deleted line would leave its bookmark to its neighbour. */
function* removingMarked(
  editor: Editor,
  lines: readonly number[],
  runs: readonly Lines[],
  add: AddEdit,
): Task {
  yield* planningRemoval(editor, runs, add, () => true);
  // The editor takes in the last edits first, so that no pause comes between this and the change.
  yield 1;
  editor.markLines(BOOKMARK, lines, false);
}

function* taking(
  { editor, buffer, events, bookmarkMask }: Bookmarking,
  verb: 'Copied' | 'Cut' | 'Removed',
): Task {
  if (verb !== 'Copied' && editor.ReadOnly) return events.message.send(`${buffer.name} is read-only`);
  yield* part(0, 0, completingBookmarks(events));
  const lines = (yield* part(0, 0.2, findingMarked(editor, bookmarkMask))) ?? [];
  const runs = (yield* part(0.2, 0.25, findingRuns(lines))) ?? [];
  let copy = '';
  const batch: string[] = [];
  let lastEnd = '';
  const gather = (text: string, start: number, next: number): void => {
    const lineEnd = editor.textrange(start + text.length, next) || lineEndOf(editor).text;
    batch.push(text || seamFiller(lastEnd, lineEnd), lineEnd);
    lastEnd = lineEnd;
    // A string that is added up from millions of parts would keep the garbage collector busy.
    if (batch.length >= BATCH) copy += batch.splice(0).join('');
  };
  if (verb !== 'Removed') yield* part(0.25, 0.5, visitingLines(editor, runs, gather));
  copy += batch.join('');
  const removing = (add: AddEdit): Task => removingMarked(editor, lines, runs, add);
  if (verb !== 'Copied') yield* part(0.5, 1, applying(editor, removing));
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
    command('invert_bookmarks', '&Invert Bookmarks', inverting),
    command('copy_bookmarked_lines', '&Copy Bookmarked Lines', () => taking(notepad, 'Copied')),
    command('cut_bookmarked_lines', 'C&ut Bookmarked Lines', () => taking(notepad, 'Cut')),
    command('remove_bookmarked_lines', '&Remove Bookmarked Lines', () => taking(notepad, 'Removed')),
  ];
}
