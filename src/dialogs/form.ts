import type { FormFields, FormValues } from '../controls/form/fields.js';
import { formWindow, type FormOptions } from '../controls/form/form.js';
import type { Color } from '../render/color.js';
import type { parentFrame } from '../window/frames/parent-frame.js';
import { column, row, set_layout } from '../window/layout/layout.js';
import { dialog, SPACING } from './dialog.js';

const LEAST_WIDTH = 48;

/** Asks for the fields of a form, which `options` describes as for a `formWindow`. Resolves to their values once all are valid. */
export async function form<const Fields extends FormFields>(
  owner: parentFrame,
  title: string,
  options: FormOptions<Fields>,
  bgcolor?: Color | null,
): Promise<FormValues<Fields> | undefined> {
  const box = new dialog<FormValues<Fields>>(owner, title, bgcolor);
  return box.ask(() => {
    const fields = new formWindow<Fields>(box, options);
    fields.on('form_submit', (_, values) => box.answer(values));
    set_layout(
      box,
      column([row([{ item: fields, min: LEAST_WIDTH }]), box.addOkCancel(() => fields.submit())], SPACING),
    );
    // It grows and shrinks with the reasons that show.
    box.on_arrange = () => box.fit_content();
    fields.set_focus();
  });
}
