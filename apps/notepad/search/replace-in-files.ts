/** Making the replacements that a search of a folder has shown. */
import * as win from 'wintui';
import { TextBuffer } from '../model/buffer.js';
import { loading } from '../model/loading.js';
import { SaveError, saving, writing, type Saving } from '../model/saving.js';
import type { Settings } from '../model/settings.js';
import type { Tabs } from '../model/tabs.js';
import { checkingDisk } from '../model/watching.js';
import { part, type Task } from '../model/work.js';
import { stateOf, type Failure, type Findings, type FolderSearch } from './in-files.js';
import { replacingAll } from './replacing.js';

/** Grows as the files are dealt with, so that it also says what was done before a cancel. */
export interface Replacements {
  matches: number;
  files: number;
  /** How many of those files had unsaved changes, and so were changed only in their tabs. */
  unsaved: number;
  failures: Failure[];
}

export interface Replacing extends Saving, Pick<Tabs, 'views'> {
  readonly settings: Settings;
}

function* replacingInTab(buffer: TextBuffer, { query, replacement = '' }: FolderSearch): Task<number> {
  const { editor } = buffer;
  if (editor.ReadOnly) throw new Error('it is read-only');
  return yield* replacingAll(editor, query, replacement, [[0, editor.Length]]);
}

/** It goes through a buffer with no tab, and so comes back with its encoding and its line ends. */
function* replacingOnDisk(notepad: Replacing, path: string, search: FolderSearch): Task<number> {
  const buffer = new TextBuffer(0, '', notepad.settings);
  buffer.path = path;
  function* checkingUnchanged(): Task {
    if ((yield* checkingDisk(buffer)) !== 'same') throw new Error('it has changed since the preview');
  }
  try {
    yield* loading(buffer, path);
    const count = yield* replacingInTab(buffer, search);
    yield* buffer.editor.Modify ? writing(notepad, buffer, path, checkingUnchanged) : checkingUnchanged();
    return count;
  } finally {
    buffer.dispose();
  }
}

/** If the save fails or is cancelled, the tab's last edit is taken back, so that it still agrees with its file. */
function* savingOrUndoing(notepad: Saving, buffer: TextBuffer): Task {
  const { version } = buffer;
  try {
    yield* saving(notepad, buffer);
  } finally {
    if (buffer.isModified && buffer.version === version) buffer.editor.Undo();
  }
}

/** A file that is open is changed in its tab, where Undo takes it back, and saved unless it had unsaved changes. */
function* replacingInFile(
  notepad: Replacing,
  path: string,
  state: string,
  search: FolderSearch,
  done: Replacements,
): Task {
  const buffer = notepad.bufferAt(path);
  const wasModified = buffer?.isModified ?? false;
  const isStale = buffer !== undefined && !wasModified && (yield* checkingDisk(buffer)) !== 'same';
  if (isStale || stateOf(path, buffer) !== state) throw new Error('it has changed since the preview');
  // Hidden lines must stay as they are, so only some of the preview's replacements could be made.
  if (buffer && notepad.views.some((view) => view.isFiltering(buffer)))
    throw new Error('a filter is on in its tab');
  const count = yield* buffer ? replacingInTab(buffer, search) : replacingOnDisk(notepad, path, search);
  if (buffer?.isModified && !wasModified) yield* savingOrUndoing(notepad, buffer);
  done.matches += count ?? 0;
  done.files++;
  if (wasModified) done.unsaved++;
}

/** One file that fails does not stop the others. Comes to true unless it is cancelled. */
export function* replacingInFiles(
  notepad: Replacing,
  search: FolderSearch,
  { files, unread }: Findings,
  done: Replacements,
): Task<true> {
  let index = 0;
  done.failures.push(...unread);
  for (const [path, state] of files) {
    try {
      yield* part(
        index / files.size,
        ++index / files.size,
        replacingInFile(notepad, path, state, search, done),
      );
    } catch (error) {
      const cause = error instanceof SaveError ? error.reason : win.fs.describe_error(error);
      done.failures.push({ path, cause });
    }
    yield index / files.size;
  }
  return true;
}
