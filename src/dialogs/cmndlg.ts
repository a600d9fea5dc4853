import { color } from './color.js';
import { file, open_file, save_file } from './file.js';
import { choose, confirm, input, pick, print } from './questions.js';

/**
 * The common dialogs. Each takes the owner frame first and a background colour last, blocks only
 * its own app, and comes to undefined when it is cancelled.
 */
export const cmndlg = Object.freeze({
  choose,
  color,
  confirm,
  file,
  input,
  open_file,
  pick,
  print,
  save_file,
});
