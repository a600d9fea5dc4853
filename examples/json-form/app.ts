// A form for the values of a JSON file: win examples/json-form/app.ts FILE
import { readFileSync } from 'node:fs';
import * as win from 'wintui';

const TOKEN = /("(?:[^"\\]|\\.)*"(?:\s*:)?|[{}[\],]|[^\s{}[\],"]+)/;
const NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?$/;

/** The name of each string, number and boolean, with its place among the tokens. */
function* leaves(tokens: string[]): Generator<[label: string, at: number]> {
  const path: (string | number)[] = [];
  for (const [at, token] of tokens.entries()) {
    const last = path.at(-1);
    if (token === '{' || token === '[') path.push(token === '[' ? 0 : '');
    else if (token === '}' || token === ']') path.pop();
    else if (token === ',' && typeof last === 'number') path.splice(-1, 1, last + 1);
    else if (token.endsWith(':')) path.splice(-1, 1, JSON.parse(token.slice(0, -1)) as string);
    else if (/^["\dtf-]/.test(token)) yield [path.join('.'), at];
  }
}

/** A control that keeps one token up to date. The others stay as they are written. */
function fieldFor(form: win.window, label: string, tokens: string[], at: number): win.window {
  const value: unknown = JSON.parse(tokens[at] ?? '');
  if (typeof value === 'boolean') {
    const check = new win.checkWindow(form, { checked: value });
    check.on('check_change', () => (tokens[at] = String(check.get_checked())));
    return check;
  }
  const isText = typeof value === 'string';
  const input = new win.inputWindow(form, {
    text: isText ? value : tokens[at],
    validator: (text) => isText || NUMBER.test(text) || `${label} must be a number`,
  });
  input.on('input_edit', () => (tokens[at] = isText ? JSON.stringify(input.get_text()) : input.get_text()));
  return input;
}

export default async function main([path]: string[]): Promise<void> {
  if (!path) throw new Error('Give the path of a JSON file');
  let saved = win.string.decode(readFileSync(path));
  JSON.parse(saved); // It throws if this is not JSON.
  const tokens = saved.split(TOKEN);
  const text = (): string => tokens.join('');

  const frame = win.create_app_frame();
  const form = new win.scrollWindow(frame);
  const status = new win.statusBarWindow(frame, { parts: ['Ctrl+S Save', 'Ctrl+Q Quit'] });
  const cells = [...leaves(tokens)].flatMap(([label, at]) => [
    new win.labelWindow(form, { text: label }),
    fieldFor(form, label, tokens, at),
  ]);

  const save = (): boolean => {
    const wrong = cells
      .filter((cell) => cell instanceof win.inputWindow)
      .find((input) => input.get_problem());
    if (wrong) {
      wrong.set_focus();
      status.set_text(wrong.get_problem());
      return false;
    }
    win.fs.write_file(path, text());
    saved = text();
    status.set_text('Saved');
    return true;
  };
  // Returning true keeps the app open.
  frame.on_quit = async () => {
    if (text() === saved) return false;
    const answer = await win.cmndlg.choose(frame, 'Quit', 'Save the changes?', ['Save', 'Discard', 'Cancel']);
    return answer === 'Save' ? !save() : answer !== 'Discard';
  };
  frame.dress(path);
  frame.add_commands([{ name: 'form.save', title: 'Save', key: 'ctrl+s', run: save }]);
  win.set_layout(form, win.grid(cells, { columns: ['auto', '1fr'], gap: [0, 2], padding: 1 }));
  win.set_layout(frame, win.column([{ item: form, size: '1fr' }, status]));
  cells[1]?.set_focus();
  await frame.run_app();
}
