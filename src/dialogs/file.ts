/** The ways to ask for a file or a folder. */
import { wrong } from '../controls/arguments.js';
import type { Color } from '../render/color.js';
import type { parentFrame } from '../window/frames/parent-frame.js';
import type { Validator } from './dialog.js';
import { fileDialog, type Flag, type Rules } from './file-dialog.js';

async function ask(
  owner: parentFrame,
  title: string,
  path: string | null | undefined,
  rules: Rules,
  back: Color | null | undefined,
): Promise<string | undefined> {
  if (path != null && typeof path !== 'string') throw wrong('init_path', 'a string', path);
  if (rules.validate != null && typeof rules.validate !== 'function')
    throw wrong('validate', 'a function', rules.validate);
  const box = new fileDialog(owner, title, rules, back);
  return box.ask(() => box.startAt(path));
}

/** Asks for a file, which need not exist, and resolves to its full path. `not_hidden` leaves out dot files. */
export function file(
  owner: parentFrame,
  title: string,
  init_path?: string | null,
  prompt_overwrite?: Flag,
  not_hidden?: Flag,
  hide_new_dir?: Flag,
  validate?: Validator | null,
  bgcolor?: Color | null,
): Promise<string | undefined> {
  const rules = {
    promptOverwrite: prompt_overwrite,
    notHidden: not_hidden,
    hideNewFolder: hide_new_dir,
    validate,
  };
  return ask(owner, title, init_path, rules, bgcolor);
}

/** Asks for a file that exists, and resolves to its full path. */
export function open_file(
  owner: parentFrame,
  init_path?: string | null,
  not_hidden?: Flag,
  validate?: Validator | null,
  bgcolor?: Color | null,
): Promise<string | undefined> {
  const rules = { mustExist: true, notHidden: not_hidden, hideNewFolder: true, validate };
  return ask(owner, 'Open', init_path, rules, bgcolor);
}

/** Asks for a file to write, and resolves to its full path. It asks again before it gives one that exists. */
export function save_file(
  owner: parentFrame,
  init_path?: string | null,
  not_hidden?: Flag,
  validate?: Validator | null,
  bgcolor?: Color | null,
): Promise<string | undefined> {
  return file(owner, 'Save As', init_path, true, not_hidden, false, validate, bgcolor);
}

/** Asks for a folder that exists, or that the user makes, and resolves to its full path. */
export function folder(
  owner: parentFrame,
  title: string,
  init_path?: string | null,
  not_hidden?: Flag,
  validate?: Validator | null,
  bgcolor?: Color | null,
): Promise<string | undefined> {
  return ask(
    owner,
    title,
    init_path,
    { wantsFolder: true, mustExist: true, notHidden: not_hidden, validate },
    bgcolor,
  );
}
