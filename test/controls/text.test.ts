import { describe, expect, test } from 'vitest';
import * as win from 'wintui';
import { fill, mount } from './mount.js';

test('a labelWindow is as wide as its first text, in its parent’s colours', async () => {
  const { ui, frame, control, picture } = await mount(
    (frame) => new win.labelWindow(frame, 1, 1, 0, '名前:'),
  );
  control.set_text('Family name:');
  expect(await picture()).toMatchInlineSnapshot(`Famil`);
  expect([control.set_focus(), ui.cell(1, 0).bg]).toEqual([false, frame.get_bg_color()]);
});

test('a textWindow wraps, makes room for its bar, and scrolls', async () => {
  const text = 'The quick brown fox jumps over the lazy dog.\nTwice.';
  const { ui } = await fill((frame) => new win.textWindow(frame, 1, 0, 0, 0, 0, text), { cols: 12, rows: 4 });
  await ui.wheel([0, 0], 9);
  expect(ui.screen()).toMatchInlineSnapshot(`
    jumps over ▴
    the lazy
    dog.       █
    Twice.     ▾
  `);
  await ui.resize(30, 4);
  expect(ui.screen()).toMatchInlineSnapshot(`
    The quick brown fox jumps over
    the lazy dog.
    Twice.
  `);
});

describe('statusBarWindow', () => {
  const status = (frame) => {
    const bar = new win.statusBarWindow(frame, 1, 0, 0, 0, 'Saved the whole document');
    bar.set_parts(['Ln 1', '', 'UTF-8']);
    return bar;
  };

  test('follows the width, and leaves the last parts out where room is short', async () => {
    const { ui } = await mount(status, { cols: 44 });
    expect(ui.screen()).toMatchInlineSnapshot(`Saved the whole document    │ Ln 1 │ UTF-8`);
    await ui.resize(22, 6);
    expect(ui.screen()).toMatchInlineSnapshot(`Saved the wh… │ Ln 1`);
  });

  test('tells which part was clicked', async () => {
    const { ui, control } = await mount(status, { cols: 44 });
    const clicked = [];
    control.on('status_click', (_, index) => clicked.push(index));
    for (const text of ['Saved', 'Ln 1', 'UTF-8']) await ui.click(text);
    expect(clicked).toEqual([0, 1, 3]);
  });
});

describe('toasts', () => {
  const app = (rows = 11) => mount((frame) => new win.inputWindow(frame, 1, 0, 0, 10), { rows });

  test('pile up to three, once each, and leave the focus alone', async () => {
    const { ui, frame, control } = await app();
    for (const message of ['One', 'Two', 'Three', 'Four', 'Three']) frame.toast(message, 60);
    await ui.type('hi');
    expect(ui.screen()).toMatchInlineSnapshot(`
      hi
                     ╭─────╮
                     │ Two │
                     ╰─────╯
                    ╭──────╮
                    │ Four │
                    ╰──────╯
                   ╭───────╮
                   │ Three │
                   ╰───────╯
    `);
    expect(control.get_text()).toBe('hi');
  });

  test('go when clicked, or by themselves', async () => {
    const { ui, frame } = await app();
    frame.toast('Stays', 0);
    frame.toast('Brief', 0.05);
    await ui.write('');
    await ui.wait_for((screen) => !screen.includes('Brief'));
    await ui.click('Stays');
    expect(ui.screen().trim()).toBe('');
  });

  test('a long one is cut to the screen', async () => {
    const { frame, picture } = await app(5);
    frame.toast('word '.repeat(50), 60);
    expect(await picture()).toMatchInlineSnapshot(`
      ╭─────────────────╮
         │ word word word  │
         │ word word word… │
         ╰─────────────────╯
    `);
  });
});

describe('tooltips', () => {
  const hinted = () =>
    mount((frame) => {
      const first = new win.buttonWindow(frame, 1, 0, 0, 'Open');
      win.set_tooltip(new win.buttonWindow(frame, 2, 6, 0, 'Save'), 'Writes the file to the disk');
      return first;
    });

  test('show where the pointer rests, until it leaves', async () => {
    const { ui } = await hinted();
    await ui.hover('Save');
    await ui.wait_for('Writes');
    expect(ui.screen()).toMatchInlineSnapshot(`
      Open  Save
       Writes the file to the
       disk
    `);
    await ui.hover('Open');
    expect(ui.find('Writes')).toBeUndefined();
  });

  test('show when Tab comes, until the next key or a resize', async () => {
    const { ui } = await hinted();
    await ui.press('tab');
    await ui.wait_for('Writes');
    await ui.press('tab');
    expect(ui.find('Writes')).toBeUndefined();
    await ui.press('tab');
    await ui.wait_for('Writes');
    await ui.resize(30, 6);
    expect(ui.find('Writes')).toBeUndefined();
  });
});

test('a subclass from before the options is not called until its own fields exist', async () => {
  const methods = [
    'set_text',
    'invalidate',
    'set_scroll_size',
    'set_scroll_org',
    'set_cursor_pos',
    'set_want_focus',
    'get_text',
    'remeasure',
  ];
  const kinds = [
    'labelWindow',
    'textWindow',
    'inputWindow',
    'editWindow',
    'logWindow',
    'markdownWindow',
    'scrollWindow',
    'terminalWindow',
  ];
  const { frame } = await mount((frame) => new win.window(frame));
  const early = [];
  for (const kind of kinds) {
    const subclass = class extends win[kind] {};
    for (const method of methods) subclass.prototype[method] = () => early.push(`${kind}.${method}`);
    const sizes = { labelWindow: [], inputWindow: [9] }[kind] ?? [9, 2];
    new subclass(
      frame,
      1,
      0,
      0,
      ...sizes,
      /log|terminal/.test(kind) ? 9 : 'some words that wrap',
    ).destroy_wnd();
  }
  expect(early).toEqual([]);
});

test('options say all that the positional form does', async () => {
  const { frame, picture } = await mount((frame) => new win.window(frame));
  const log = new win.logWindow(frame, {
    id: 7,
    y: 1,
    width: 9,
    height: 2,
    max_lines: 1,
    text: 'gone\nkept',
  });
  new win.inputWindow(frame, { width: 5, banner: 'A hint' });
  new win.editWindow(frame, { y: 3, width: 9, height: 1, banner: 'Notes' });
  new win.markdownWindow(frame, { y: 4, width: 9, height: 1, text: '*Hi*' });
  const terminal = new win.terminalWindow(frame, { y: 5, width: 9, height: 1, scrollback: 10 });
  expect((await picture()).trim().split(/\s+/)).toEqual(['A', 'hin', 'kept', 'Notes', 'Hi']);
  expect([log.get_id(), terminal.on_describe().role]).toEqual([7, 'terminal']);
});

test('a textWindow shows a tab as a space, and copies it as a tab', async () => {
  const text = 'a\tb long\tword\n\tend';
  const { ui, control } = await fill((frame) => new win.textWindow(frame, { text }), { cols: 9, rows: 4 });
  expect(ui.screen()).toMatch(/^a b long\nword\n end/);
  control.select_all();
  expect(control.get_selected_text()).toBe(text);
});
