/** The dialogs that ask one thing. */
import { inputWindow } from '../controls/edit/input.js';
import { listWindow } from '../controls/list.js';
import { textWindow } from '../controls/text.js';
import type { Color } from '../render/color.js';
import { configFolder } from '../system/folders.js';
import { listPrinters } from '../system/printers.js';
import type { parentFrame } from '../window/frames/parent-frame.js';
import { column, set_layout } from '../window/layout/layout.js';
import { NODE } from '../window/node.js';
import { dialog, type Validator } from './dialog.js';

const SPACING = { gap: 1, padding: [1, 1, 0, 1] } as const;

/** Asks for a line of text, of at most `max_len` characters if that is given. */
export function input(
  owner: parentFrame,
  title: string,
  prompt?: string | null,
  init_text?: string | null,
  banner?: string | null,
  max_len?: number | null,
  validate?: Validator | null,
  bgcolor?: Color | null,
): Promise<string | undefined> {
  const box = new dialog<string>(owner, title, bgcolor);
  const question = new textWindow(box, 0, 0, 0, 0, 0, prompt);
  const field = new inputWindow(box, 1, 0, 0, 36, init_text, banner);
  const accept = async (): Promise<void> =>
    field.set_error(!(await box.answerIfValid(field.get_text(), validate)));
  question.show(Boolean(prompt));
  field.set_max_len(max_len);
  field.set_sel(0, -1);
  field.set_focus();
  field.on('input_enter', accept);
  field.on('input_edit', () => field.set_error(false));
  const buttons = box.addButtons([
    ['Ok', accept],
    ['Cancel', () => box.close()],
  ]);
  set_layout(box, column([column([question, field]), buttons], SPACING));
  return box.ask();
}

/**
 * Asks a question with a button for each answer, and comes to the label chosen. The button at
 * `default_index`, from 1, has the focus; a label's first letter moves the focus to it.
 */
export function choose<const Label extends string>(
  owner: parentFrame,
  title: string,
  message: string,
  labels: readonly Label[],
  default_index?: number | null,
  bgcolor?: Color | null,
): Promise<Label | undefined> {
  const box = new dialog<Label>(owner, title, bgcolor);
  const text = new textWindow(box, 0, 0, 0, 0, 0, message);
  set_layout(
    box,
    column([text, box.addButtons(labels.map((label) => [label, () => box.answer(label)]))], SPACING),
  );
  box.focusButton((default_index ?? 1) - 1);
  // A question can come up while the user types. A letter only moves the focus, and answers nothing.
  box.on_child_char = (_child, char) => {
    box.focusButton(labels.findIndex((label) => label.toLowerCase().startsWith(char.toLowerCase())));
    return true;
  };
  return box.ask();
}

/** Asks for Ok or Cancel. Cancel has the focus unless `default_ok` is true. */
export async function confirm(
  owner: parentFrame,
  title: string,
  message: string,
  default_ok?: boolean | null,
  bgcolor?: Color | null,
): Promise<boolean> {
  return (await choose(owner, title, message, ['Ok', 'Cancel'], default_ok ? 1 : 2, bgcolor)) === 'Ok';
}

/** Asks for one item of a list, and comes to its index, from 1. */
export function pick(
  owner: parentFrame,
  title: string,
  items: readonly string[],
  init_index?: number | null,
  bgcolor?: Color | null,
): Promise<number | undefined> {
  const box = new dialog<number>(owner, title, bgcolor);
  const widest = items.reduce((most, item) => Math.max(most, item.length + 1), 30);
  const list = new listWindow(box, 1, 0, 0, widest, Math.min(14, Math.max(2, items.length)));
  const accept = (): void => box.answer(list.get_cur_sel() || undefined);
  for (const item of items) list.add_string(item);
  list.set_cur_sel(init_index ?? 1);
  list.set_focus();
  list.on('list_double_click', accept);
  list.on('list_click', () => box[NODE].stage.lastInput === 'key' && accept());
  const buttons = box.addButtons([
    ['Ok', accept],
    ['Cancel', () => box.close()],
  ]);
  set_layout(box, column([list, buttons], SPACING));
  return box.ask();
}

/** Asks for one of `get_printers`, and comes to its name. */
export async function print(owner: parentFrame, bgcolor?: Color | null): Promise<string | undefined> {
  const printers = listPrinters(configFolder(owner[NODE].stage.display.terminal.env));
  if (printers.length > 0) return printers[((await pick(owner, 'Print', printers, 1, bgcolor)) ?? 0) - 1];
  await owner.msgbox(
    'Print',
    'There is no printer. Add one to CUPS, or name it in the file "printers" beside win.ini.',
    bgcolor,
  );
  return undefined;
}
