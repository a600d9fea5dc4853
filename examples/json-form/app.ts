// A form for the values of a JSON file: win examples/json-form/app.ts FILE
import { readFileSync } from 'node:fs';
import * as win from 'wintui';

type Json = Record<string, unknown>;

const isNumber = (text: string): boolean => text.trim() !== '' && Number.isFinite(Number(text));

/** Each value that holds no others, with the object that it is in. */
function* leaves(object: Json, prefix = ''): Generator<[label: string, object: Json, key: string]> {
  for (const [key, value] of Object.entries(object)) {
    if (typeof value === 'object') yield* leaves((value ?? {}) as Json, `${prefix}${key}.`);
    else yield [prefix + key, object, key];
  }
}

/** A control that keeps `object[key]` up to date. */
function fieldFor(form: win.window, object: Json, key: string): win.window {
  const value = object[key];
  if (typeof value === 'boolean') {
    const check = new win.checkWindow(form, 0, 0, 0, '', value);
    check.on('check_change', () => (object[key] = check.get_checked()));
    return check;
  }
  const input = new win.inputWindow(form, 0, 0, 0, 0, String(value));
  if (typeof value === 'number') input.set_validator((text) => isNumber(text) || `${key} must be a number`);
  input.on(
    'input_edit',
    () => (object[key] = typeof value === 'number' ? Number(input.get_text()) : input.get_text()),
  );
  return input;
}

export default async function main([path]: string[]): Promise<void> {
  if (!path) throw new Error('Give the path of a JSON file');
  const source = win.string.decode(readFileSync(path));
  const data = JSON.parse(source) as Json;
  const text = (): string => `${JSON.stringify(data, undefined, /^[ \t]+/m.exec(source)?.[0])}\n`;
  let saved = text();

  const frame = win.create_app_frame();
  const [form, status] = [new win.scrollWindow(frame), new win.statusBarWindow(frame)];
  const cells = [...leaves(data)].flatMap(([label, object, key]) => [
    new win.labelWindow(form, 0, 0, 0, label),
    fieldFor(form, object, key),
  ]);

  const save = (): boolean => {
    const wrong = cells
      .filter((cell) => cell instanceof win.inputWindow)
      .find((input) => input.get_problem());
    wrong?.set_focus();
    if (!wrong) win.fs.write_file(path, text());
    if (!wrong) saved = text();
    status.set_text(wrong?.get_problem() ?? 'Saved');
    return !wrong;
  };
  frame.on_quit = async () => {
    const answer =
      text() === saved
        ? 'Discard'
        : await win.cmndlg.choose(frame, 'Quit', 'Save the changes?', ['Save', 'Discard', 'Cancel']);
    return answer === 'Save' ? !save() : answer !== 'Discard';
  };
  frame.dress(path);
  frame.add_commands([{ name: 'form.save', title: 'Save', key: 'ctrl+s', run: save }]);
  status.set_parts(['Ctrl+S Save', 'Ctrl+Q Quit']);
  win.set_layout(form, win.grid(cells, { columns: ['auto', '1fr'], gap: [0, 2], padding: 1 }));
  win.set_layout(frame, win.column([{ item: form, size: '1fr' }, status]));
  cells[1]?.set_focus();
  await frame.run_app();
}
