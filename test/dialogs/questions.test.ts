import { describe, expect, test, vi } from 'vitest';
import * as win from 'wintui';
import { show } from '../harness.js';
import { ask } from './ask.js';

const { cmndlg } = win;

describe('input', () => {
  test('typing replaces the proposed text, and Enter answers', async () => {
    const { ui, answer } = await ask((frame) => cmndlg.input(frame, 'Rename', 'New name:', 'old.txt'));
    expect(ui.screen()).toMatchInlineSnapshot(`
      Rename                x
         │                                      │
         │ New name:                            │
         │ old.txt                              │
         │                                      │
         │                         Ok   Cancel  │
         ╰──────────────────────────────────────╯
    `);
    await ui.type('東京.txt\n');
    expect(await answer).toBe('東京.txt');
  });

  test('it has a banner and a greatest length, and Ok answers', async () => {
    const { ui, answer } = await ask((frame) => cmndlg.input(frame, 'PIN', null, null, 'Four digits', 4));
    expect(ui.screen()).toContain('Four digits');
    await ui.type('123456');
    await ui.click('Ok');
    expect(await answer).toBe('1234');
  });

  test('a validator that gives false keeps it open, with the focus in the field', async () => {
    const validate = vi.fn(async (text) => text === 'ab');
    const { ui, answer } = await ask((frame) => cmndlg.input(frame, 'Code', '', '', '', 0, validate));
    await ui.type('a');
    await ui.click('Ok');
    await ui.type('b\n');
    expect([await answer, validate.mock.calls]).toEqual(['ab', [['a'], ['ab']]]);
  });

  test('it fits again when a tiny screen grows', async () => {
    const { ui } = await ask((frame) => cmndlg.input(frame, 'Rename', 'New name:'), { cols: 3, rows: 2 });
    await ui.resize(46, 12);
    expect(ui.screen()).toMatch(/New name:[^]*Ok +Cancel/);
  });
});

test.each([
  [true, 'enter', true],
  [false, 'enter', false],
  [undefined, 'enter', false],
  [true, 'escape', false],
])('confirm with default_ok %s and %s gives %s', async (default_ok, key, wanted) => {
  const { ui, answer } = await ask((frame) => cmndlg.confirm(frame, 'Delete', 'Sure?', default_ok));
  await ui.press(key);
  expect(await answer).toBe(wanted);
});

describe('choose', () => {
  const LABELS = ['Save', 'Skip', 'Cancel'];

  test('the arrows and letters move between the answers, and a letter answers nothing', async () => {
    const { ui, answer } = await ask((frame) =>
      cmndlg.choose(frame, 'Close', 'Save the changes?', LABELS, 3),
    );
    expect(ui.screen()).toMatchInlineSnapshot(`
      Close          x
                │                        │
                │ Save the changes?      │
                │                        │
                │  Save   Skip   Cancel  │
                ╰────────────────────────╯
    `);
    await ui.press('right', 'left', 's', 's', 'enter');
    expect(await answer).toBe('Skip');
  });

  test('a long message scrolls, and the buttons stay', async () => {
    const { ui } = await ask((frame) => cmndlg.choose(frame, 'Close', `${'line\n'.repeat(40)}last`, LABELS));
    await ui.press('end');
    expect(ui.screen()).toMatch(/last[^]*Save +Skip +Cancel/);
  });
});

test('pick gives the index of an item, by Enter or a double click', async () => {
  const { ui, frame, answer } = await ask((frame) =>
    cmndlg.pick(frame, 'City', ['Lisbon', 'Oslo', '東京'], 2),
  );
  expect(ui.screen()).toMatchInlineSnapshot(`
    City              x
          │                                │
          │  Lisbon                        │
          │  Oslo                          │
          │  東京                          │
          │                                │
          │                   Ok   Cancel  │
          ╰────────────────────────────────╯
  `);
  await ui.press('down', 'enter');
  expect(await answer).toBe(3);
  const again = cmndlg.pick(frame, 'City', ['Lisbon', 'Oslo'], 2);
  await ui.click('Lisbon', { count: 2 });
  expect(await again).toBe(1);
});

describe('color', () => {
  const color = (options?) => ask((frame) => cmndlg.color(frame, win.colors.sky), options);

  test('the arrows choose among the swatches', async () => {
    const { ui, answer } = await color({ env: { NO_COLOR: '1' } });
    await ui.press('down', 'down', 'left');
    expect(ui.screen()).toMatchInlineSnapshot(`
      Colour              x
           │                                  │
           │   0   1   2   3   4   5   6   7  │
           │   8   9 ▸  ◂ 11  12  13  14  15  │
           │                                  │
           │ green                    Sample  │
           │                                  │
           │                     Ok   Cancel  │
           ╰──────────────────────────────────╯
    `);
    await ui.press('enter');
    expect(await answer).toBe(win.colors.green);
  });

  test('a click on a swatch chooses it', async () => {
    const { ui, answer } = await color();
    const { x, y } = ui.find('▸');
    await ui.click(x + 4, y);
    await ui.click('Ok');
    expect(await answer).toBe(win.colors.yellow);
  });

  test('any colour can be typed, but nothing else', async () => {
    const { ui, answer } = await color();
    await ui.press('tab', 'ctrl+a');
    await ui.type('#ff\n8000\n');
    expect(await answer).toBe(win.rgb(255, 128, 0));
  });
});

describe('every dialog', () => {
  const back = win.rgb(90, 0, 0);
  const DIALOGS = Object.entries({
    input: ['T', 'p', 't', 'b', 0, null],
    choose: ['T', 'm', ['Ok', 'No'], 1],
    pick: ['T', ['a'], 1],
    color: [null],
    file: ['T', null, false, false, false, null],
    open_file: [null, false, null],
    save_file: [null, false, null],
    folder: ['T', null, false, null],
  });

  test.each(DIALOGS)(
    '%s takes a background last, survives any size, and is cancelled by Escape',
    async (name, args) => {
      const { ui, frame, answer } = await ask((frame) => cmndlg[name](frame, ...args, back));
      const before = ui.screen();
      expect([frame.is_enabled(), frame.get_popup().get_bg_color()]).toEqual([false, back]);
      for (const size of [
        [9, 5],
        [1, 1],
        [46, 12],
      ])
        await ui.resize(...size);
      expect(ui.screen()).toBe(before);
      await ui.press('escape');
      expect([await answer, frame.is_enabled()]).toEqual([undefined, true]);
    },
  );

  test('a wrong argument rejects, and leaves the owner free', async () => {
    const { frame } = await show(() => {});
    for (const [open, message] of [
      [() => cmndlg.confirm('Title', 'Sure?'), 'needs its owner frame'],
      [() => cmndlg.confirm(frame, 'T', 'm', true, 'red'), 'red is not a colour'],
      [() => cmndlg.input(frame, 'T', 'p', '', '', 'many'), 'greatest length'],
      [() => cmndlg.input(frame, 'T', 'p', '', '', 0, /a/), 'validate must be a function'],
      [() => cmndlg.choose(frame, 'T', 'm', []), 'at least one label'],
      [() => cmndlg.pick(frame, 'T', ['a'], 'a'), 'An index must be a number'],
      [() => cmndlg.color(frame, 99), '99 is not a colour'],
      [() => cmndlg.open_file(frame, 7), 'init_path must be a string'],
    ]) {
      await expect(open()).rejects.toThrow(message);
      expect(frame.is_enabled()).toBe(true);
    }
  });
});
