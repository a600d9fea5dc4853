import * as win from 'wintui';
import { Editor } from 'wintui/editor';

const { KEY_ENTER, KEY_TAB } = win.keys;
const MAX_ROWS = 10;

/** Asks for a text of several lines, in a box of `rows` rows. Comes to undefined if it is cancelled. */
export async function askLines(
  owner: win.parentFrame,
  title: string,
  question: string,
  initial: string,
  rows: number,
): Promise<string | undefined> {
  const popup = new win.popupFrame(owner);
  popup.dress(title);
  const prompt = new win.textWindow(popup, { text: question });
  const field = new win.editWindow(popup, { width: 50, height: Math.min(rows, MAX_ROWS), focus: true });
  field.set_accessible_name(question);
  const hint = new win.labelWindow(popup, { text: 'Alt+Enter adds a line' });
  const ok = new win.buttonWindow(popup, { text: ' Ok ' });
  const cancel = new win.buttonWindow(popup, { text: ' Cancel ' });
  const editor = new Editor(field);
  editor.load(initial);
  editor.SelectAll();

  let answer: string | undefined;
  const accept = (): void => {
    answer = editor.GetText();
    void popup.close();
  };
  ok.on('btn_click', accept);
  cancel.on('btn_click', () => popup.close());
  const usualKey = popup.on_child_key.bind(popup);
  popup.on_child_key = (child, key, ctrl, alt, shift) => {
    if (child === field && key === KEY_TAB) ok.set_focus();
    else if (child !== field || key !== KEY_ENTER) return usualKey(child, key, ctrl, alt, shift);
    else if (ctrl || alt || shift) editor.NewLine();
    else accept();
    return true;
  };
  const buttons = win.row([hint, null, ok, cancel], { gap: 1 });
  win.set_layout(
    popup,
    win.column([win.column([prompt, field]), buttons], { gap: 1, padding: [1, 1, 0, 1] }),
  );
  await popup.do_modal();
  return answer;
}
