import { expect, test } from 'vitest';
import * as win from 'wintui';
import { Editor, SC_WRAP_NONE, SC_WRAP_WORD } from 'wintui/editor';
import { mount } from './mount.js';

function prompt() {
  return mount((frame) => {
    const above = new win.logWindow(frame, { text: 'above\n'.repeat(9) });
    const edit = new win.editWindow(frame, { wrap: true, enter_submits: true });
    win.set_layout(frame, win.column([above, { item: edit, max: 3 }]));
    return edit;
  });
}

test('a prompt grows with its text up to the max of its track, then scrolls, and shrinks again', async () => {
  const { ui, control, picture } = await prompt();
  expect(control.height).toBe(1);
  await ui.type('one two three four five six');
  expect(ui.screen()).toMatchInlineSnapshot(`
    above                  ▴
    above
    above                  █
    above                  ▾
    one two three four
    five six
  `);
  await ui.paste(' seven eight nine ten\neleven\ntwelve');
  expect(ui.screen()).toMatchInlineSnapshot(`
    above                  ▴
    above
    above                  ▾
    nine ten               ▴
    eleven
    twelve                 ▾
  `);
  expect(ui.cursor()).toMatchObject({ x: 6, y: 5 });
  control.set_text('');
  await picture();
  expect([control.height, ui.cursor().x]).toEqual([1, 0]);
});

test('Enter submits, other keys start a line, and only listeners hear of it', async () => {
  const { ui, control, events } = await prompt();
  const heard = [];
  control.on('edit_change', () => heard.push('change'));
  control.on('edit_submit', () => heard.push(control.get_text()));
  await ui.press('a', 'shift+enter', 'alt+enter', 'ctrl+j', 'left', 'enter');
  expect(heard).toEqual(['change', 'change', 'change', 'change', 'a\n\n\n']);
  expect(events.filter((name) => name.startsWith('edit_'))).toEqual([]);
});

test('a prompt leaves Up to the frame once the caret is in its first row', async () => {
  const { ui, frame } = await prompt();
  let count = 0;
  frame.add_commands([{ name: 'history', title: 'Earlier', key: 'up', run: () => count++ }]);
  await ui.type('one two three four five six');
  await ui.press('up');
  expect(count).toBe(0);
  await ui.press('up');
  expect(count).toBe(1);
});

test('the wheel reaches both ends of a long wrapped text', async () => {
  for (const words of [100, 5000]) {
    const text = `first ${'word '.repeat(words)}\n${'more '.repeat(20)}last`;
    const { ui, control } = await mount(
      (frame) => new win.editWindow(frame, { text, wrap: true, width: 24, height: 6 }),
    );
    control.set_sel(-1);
    await ui.wheel({ x: 1, y: 1 }, -2);
    expect(ui.screen()).not.toContain('last');
    await ui.wheel({ x: 1, y: 1 }, 3);
    expect(ui.screen()).toContain('last');
    control.set_sel(0);
    await ui.wheel({ x: 1, y: 1 }, 2);
    await ui.wheel({ x: 1, y: 1 }, -2);
    expect(ui.screen()).toMatch(/^first/);
  }
});

test('with an Editor, set_wrap is its wrap mode', async () => {
  const { control } = await prompt();
  const editor = new Editor(control);
  expect(editor.WrapMode).toBe(SC_WRAP_WORD);
  control.set_wrap(false);
  expect([editor.WrapMode, control.get_wrap()]).toEqual([SC_WRAP_NONE, false]);
});

test.each([
  ['an input', (frame) => new win.inputWindow(frame)],
  ['a prompt', (frame) => new win.editWindow(frame, { wrap: true })],
  ['a plain edit window', (frame) => new win.editWindow(frame)],
])('Ctrl+W and Ctrl+U delete in %s, unless a command has them', async (_, make) => {
  const { ui, frame, control } = await mount(make);
  await ui.type('one two three ');
  await ui.press('ctrl+w');
  expect(control.get_text()).toBe('one two ');
  await ui.press('left', 'left', 'ctrl+u');
  expect(control.get_text()).toBe('o ');
  await ui.press('ctrl+z');
  frame.add_commands([{ name: 'close', title: 'Close', key: 'ctrl+w', run() {} }]);
  await ui.press('ctrl+w');
  expect(control.get_text()).toBe('one two ');
});

test('Ctrl+W in a password gives away no word', async () => {
  const { ui, control } = await mount(
    (frame) => new win.inputWindow(frame, { text: 'two words', mask_char: '*' }),
  );
  await ui.press('ctrl+w');
  expect(control.get_text()).toBe('');
});
