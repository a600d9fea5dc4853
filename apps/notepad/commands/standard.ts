import { bookmarkCommands } from './bookmarks.js';
import { caretCommands } from './carets.js';
import { editCommands } from './edit.js';
import { fileCommands } from './file.js';
import { lineCommands } from './lines.js';
import { searchCommands } from './search.js';
import { viewCommands } from './view.js';

/** The groups of commands that need no screen. Each is made from the few parts of a Notepad that it uses. */
export const COMMAND_GROUPS = [
  fileCommands,
  editCommands,
  caretCommands,
  lineCommands,
  searchCommands,
  bookmarkCommands,
  viewCommands,
];
