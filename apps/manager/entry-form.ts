import * as win from 'wintui';
import { addButton } from './buttons.js';

export interface Field {
  label: string;
  text: string;
  hint: string;
  /** Gives what is wrong with a text, which has no spaces around it. */
  check(text: string): string | undefined;
}

/** Asks for some lines of text, and comes to them without the spaces around them. */
export async function askFields(
  owner: win.parentFrame,
  title: string,
  fields: Field[],
): Promise<string[] | undefined> {
  const popup = new win.popupFrame(owner);
  popup.dress(title);
  const rows = fields.map((field) => ({
    field,
    label: new win.labelWindow(popup, { text: field.label }),
    input: new win.inputWindow(popup, { width: 46, text: field.text, banner: field.hint }),
  }));
  const problem = new win.labelWindow(popup);
  let answer: string[] | undefined;
  const accept = (): void => {
    for (const { field, input } of rows) {
      const wrong = field.check(input.get_text().trim());
      if (wrong === undefined) continue;
      problem.set_text(wrong);
      input.set_error();
      return void input.set_focus();
    }
    answer = rows.map(({ input }) => input.get_text().trim());
    void popup.close();
  };
  for (const { input } of rows) {
    input.set_sel(0, -1);
    input.on('input_enter', accept);
    input.on('input_edit', () => {
      input.set_error(false);
      problem.set_text('');
    });
  }
  rows[0]?.input.set_focus();
  const form = win.grid(
    rows.flatMap(({ label, input }) => [label, input]),
    { columns: ['auto', '1fr'], gap: 1 },
  );
  const buttons = win.row(
    [null, addButton(popup, 'Ok', accept), addButton(popup, 'Cancel', () => popup.close())],
    { gap: 1 },
  );
  win.set_layout(popup, win.column([form, { item: problem, size: 1 }, buttons], { padding: [1, 1, 0, 1] }));
  await popup.do_modal();
  return answer;
}
