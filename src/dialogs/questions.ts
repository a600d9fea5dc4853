/** The dialogs that ask one thing. */
import { indexUpTo, stringsOf, wrong } from '../controls/arguments.js';
import { inputWindow } from '../controls/edit/input.js';
import { paddedList } from '../controls/pick-list.js';
import { scrollByKey, sideways } from '../controls/row-keys.js';
import { textWindow } from '../controls/text.js';
import type { Color } from '../render/color.js';
import { clamp } from '../render/rect.js';
import { wrap_size } from '../text/wrap.js';
import type { parentFrame } from '../window/frames/parent-frame.js';
import { column, set_layout } from '../window/layout/layout.js';
import { dialog, SPACING, type Validator } from './dialog.js';

/** Asks for a line of text, of at most `max_len` characters if that is given. */
export async function input(
  owner: parentFrame,
  title: string,
  prompt?: string | null,
  init_text?: string | null,
  banner?: string | null,
  max_len?: number | null,
  validate?: Validator | null,
  bgcolor?: Color | null,
): Promise<string | undefined> {
  if (validate != null && typeof validate !== 'function') throw wrong('validate', 'a function', validate);
  const box = new dialog<string>(owner, title, bgcolor);
  return box.ask(() => {
    const question = new textWindow(box, { text: prompt });
    const field = new inputWindow(box, { id: 1, width: 36, text: init_text, banner });
    const accept = async (): Promise<void> => {
      if (await box.answerIfValid(field.get_text(), validate)) return;
      field.set_error();
      field.set_focus();
    };
    question.show(Boolean(prompt));
    field.set_accessible_name(prompt || title);
    field.set_max_len(max_len);
    field.set_sel(0, -1);
    field.set_focus();
    field.on('input_enter', accept);
    field.on('input_edit', () => field.set_error(false));
    set_layout(box, column([column([question, field]), box.addOkCancel(accept)], SPACING));
  });
}

/**
 * Asks a question with a button for each answer, and resolves to the label chosen. The button at
 * `default_index`, from 1, has the focus; a label's first letter moves the focus to it.
 */
export async function choose<const Label extends string>(
  owner: parentFrame,
  title: string,
  message: string,
  labels: readonly Label[],
  default_index?: number | null,
  bgcolor?: Color | null,
): Promise<Label | undefined> {
  const names = stringsOf(labels, 'The labels').map((label) => label.toLowerCase());
  if (names.length === 0) throw new RangeError('A question needs at least one label to answer it with');
  const box = new dialog<Label>(owner, title, bgcolor);
  return box.ask(() => {
    const text = new textWindow(box, { text: message });
    const buttons = box.addButtons(labels.map((label) => [label, () => box.answer(label)]));
    set_layout(box, column([text, buttons], SPACING));
    box.on_describe = () => ({ role: 'alertdialog', name: title, value: message });
    box.focusButton(Math.max(1, indexUpTo(names.length, default_index)) - 1);
    box.on_key_inside = ({ key }, leftover) => leftover && !sideways(key) && scrollByKey(text, key);
    // A question can come up while the user types. A letter only moves the focus, and answers nothing.
    box.on_child_char = (_child, char) => {
      const fitting = names.flatMap((name, index) => (name.startsWith(char.toLowerCase()) ? [index] : []));
      box.focusButton(fitting.find((index) => index > box.focusedButton) ?? fitting[0] ?? -1);
      return true;
    };
  });
}

/** Asks for Ok or Cancel, and resolves to true for Ok alone. Cancel has the focus unless `default_ok` is true. */
export async function confirm(
  owner: parentFrame,
  title: string,
  message: string,
  default_ok?: boolean | null,
  bgcolor?: Color | null,
): Promise<boolean> {
  return (await choose(owner, title, message, ['Ok', 'Cancel'], default_ok ? 1 : 2, bgcolor)) === 'Ok';
}

/** Asks for one item of a list, and resolves to its index, from 1. */
export async function pick(
  owner: parentFrame,
  title: string,
  items: readonly string[],
  init_index?: number | null,
  bgcolor?: Color | null,
): Promise<number | undefined> {
  const strings = stringsOf(items, 'The items');
  const box = new dialog<number>(owner, title, bgcolor);
  return box.ask(() => {
    const [widest, count] = wrap_size(strings);
    const list = new paddedList(box, {
      id: 1,
      width: clamp(widest + 3, 30, 70),
      height: clamp(count, 2, 14),
    });
    const accept = (): void => box.answer(list.get_cur_sel() || undefined);
    list.set_accessible_name(title);
    list.set_items(strings);
    list.set_banner('Nothing to choose from');
    list.set_cur_sel(init_index ?? 1);
    list.set_focus();
    list.on('item_activate', accept);
    set_layout(box, column([list, box.addOkCancel(accept)], SPACING));
  });
}
