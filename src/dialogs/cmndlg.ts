import { color } from './color.js';
import { file, folder, open_file, save_file } from './file.js';
import { form } from './form.js';
import { print, print_text } from './print.js';
import { choose, confirm, input, pick } from './questions.js';

/**
 * The common dialogs. Each takes the owner frame first and a background colour last, blocks only
 * its own app, and resolves to undefined when it is cancelled.
 */
export const cmndlg = Object.freeze({
  choose,
  color,
  confirm,
  file,
  folder,
  form,
  input,
  open_file,
  pick,
  print,
  print_text,
  save_file,
});
