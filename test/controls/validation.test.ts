import { expect, test } from 'vitest';
import * as win from 'wintui';
import { mount } from './mount.js';

/** An input whose validator answers when the test says so. `asked` has a resolver for each text. */
async function slowInput() {
  const asked = new Map();
  const validator = (text) => new Promise((resolve, reject) => asked.set(text, { resolve, reject }));
  const app = await mount((frame) => new win.inputWindow(frame, { validator }), { cols: 50, rows: 12 });
  const answer = async (text, verdict) => {
    asked.get(text).resolve(verdict);
    await app.picture();
  };
  return { ...app, asked, answer };
}

test('an async validator is awaited, and its text does not count as right before that', async () => {
  const { ui, control, answer } = await slowInput();
  const problems = [];
  control.on('input_validate', (_, problem) => problems.push(problem));
  await ui.type('a');
  expect(control.get_problem()).toBe('This value is still being checked');
  expect(control.get_error()).toBe(false);
  await answer('a', 'Taken');
  expect([control.get_problem(), control.get_error(), problems]).toEqual(['Taken', true, ['Taken']]);
});

test('an answer for an earlier text is dropped', async () => {
  const { ui, control, answer, asked } = await slowInput();
  await ui.type('abc');
  const checked = control.check_text();
  await answer('abc', true);
  await answer('a', 'Too short');
  asked.get('ab').reject(new Error('Aborted'));
  expect(await checked).toBeUndefined();
  expect([control.get_problem(), control.get_error()]).toEqual([undefined, false]);
  expect(ui.screen().trim()).toBe('abc');
});

test('Enter waits for the answer, once however often it is pressed, and then runs its command', async () => {
  const { ui, frame, control, answer } = await slowInput();
  const seen = [];
  control.on('input_enter', () => seen.push(control.get_problem()));
  frame.add_commands([{ name: 'ok', title: 'Ok', key: 'enter', run: () => seen.push('command') }]);
  await ui.type('a');
  await ui.press('enter', 'enter');
  expect(seen).toEqual([]);
  await answer('a', 'Taken');
  expect(seen).toEqual(['Taken', 'command']);
});

test('an edit calls off the Enter that waits', async () => {
  const { ui, events, answer } = await slowInput();
  await ui.type('a');
  await ui.press('enter');
  await ui.type('b');
  await answer('a', true);
  await answer('ab', true);
  expect(events).not.toContain('input_enter');
});

test('a validator that rejects is reported, and is asked again by check_text', async () => {
  const { ui, control, asked, answer, picture } = await slowInput();
  await ui.type('a');
  asked.get('a').reject(new Error('No network'));
  expect(await picture()).toContain('No network');
  expect(control.get_problem()).toBe('This value could not be checked');
  const checked = control.check_text();
  await answer('a', true);
  expect(await checked).toBeUndefined();
});

test('text controls say what they are, but never a password', async () => {
  const { frame, control } = await mount(
    (frame) => new win.inputWindow(frame, { text: 'abc', banner: 'Key' }),
  );
  expect(control.on_describe()).toMatchObject({ role: 'textbox', name: 'Key', value: 'abc', state: [] });
  control.set_options({ mask_char: '*', validator: () => false });
  expect(control.on_describe()).toEqual({
    role: 'textbox',
    name: 'Key',
    state: ['protected', 'invalid'],
    detail: 'This value is not allowed',
  });
  const edit = new win.editWindow(frame, { text: 'one\ntwo', read_only: true });
  expect(edit.on_describe()).toMatchObject({
    role: 'textbox',
    value: 'two',
    state: ['multiline', 'readonly'],
  });
});
