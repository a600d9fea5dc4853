import type { Notepad } from '../model/notepad.js';
import { bookmarkCommands } from './bookmarks.js';
import { editCommands } from './edit.js';
import { fileCommands } from './file.js';
import { lineCommands } from './lines.js';
import { searchCommands } from './search.js';
import type { Command } from './command.js';
import { viewCommands } from './view.js';

/** The commands that need no screen. */
export function standardCommands(notepad: Notepad): Command[] {
  const groups = [fileCommands, editCommands, lineCommands, searchCommands, bookmarkCommands, viewCommands];
  return groups.flatMap((group) => group(notepad));
}
