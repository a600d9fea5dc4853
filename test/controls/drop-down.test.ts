import { describe, expect, test } from 'vitest';
import * as win from 'wintui';
import { mount } from './mount.js';

const CITIES = ['Lisbon', 'New York', 'Oslo', '東京'];
const cities = (y = 0, items = CITIES) =>
  mount((frame) => new win.dropDownWindow(frame, 1, 2, y, 0, items), { rows: 8 });

test('Enter opens the list, and Enter takes an item', async () => {
  const { ui, control, events } = await cities();
  await ui.press('enter', 'down');
  expect(ui.screen()).toMatchInlineSnapshot(`
    Lisbon   ▾
     ╭────────────╮
     │ Lisbon     │
     │ New York   │
     │ Oslo       │
     │ 東京       │
     ╰────────────╯
  `);
  expect(events).toEqual([]);
  await ui.press('enter');
  expect(ui.screen()).toMatchInlineSnapshot(`New York ▾`);
  expect([control.get_cur_sel(), events]).toEqual([2, ['selection_change']]);
});

test('Space opens and takes, unless it is part of a name', async () => {
  const { ui, control } = await cities();
  await ui.type('new y');
  expect([control.get_string(), ui.find('Oslo')]).toEqual(['New York', undefined]);
  await ui.press('down', 'space', 'down', 'space');
  expect([control.get_string(), ui.find('Oslo')]).toEqual(['東京', undefined]);
});

test.each(['escape', 'tab', 'alt+up'])('%s closes the list and changes nothing', async (key) => {
  const { ui, control } = await cities();
  await ui.press('alt+down', 'end', key);
  expect([control.get_string(), ui.find('Oslo')]).toEqual(['Lisbon', undefined]);
});

test('a click opens it, a click outside closes it, and a click on an item takes that', async () => {
  const { ui, control } = await cities();
  await ui.click('Lisbon');
  await ui.click(22, 7);
  expect(ui.find('Oslo')).toBeUndefined();
  await ui.click('▾');
  await ui.click('Oslo');
  expect(control.get_cur_sel()).toBe(3);
});

test('at the bottom it opens upwards, and scrolls to the chosen item', async () => {
  const { ui, control } = await cities(
    7,
    Array.from({ length: 30 }, (_, at) => `item ${at + 1}`),
  );
  control.set_cur_sel(20);
  await ui.press('enter');
  expect(ui.screen()).toMatchInlineSnapshot(`
    ╭───────────╮
     │ item 16  ▴│
     │ item 17   │
     │ item 18  █│
     │ item 19   │
     │ item 20  ▾│
     ╰───────────╯
       item 20 ▾
  `);
});

test.each(['enable', 'show'])('%s(false) closes an open list', async (method) => {
  const { ui, control, picture } = await cities();
  await ui.press('enter');
  control[method](false);
  expect(await picture()).not.toContain('Oslo');
});

test('with no items there is nothing to open', async () => {
  const { ui, control } = await cities(0, []);
  await ui.press('enter', 'down');
  expect([ui.screen().trim(), control.get_cur_sel()]).toEqual(['▾', 0]);
});

describe("an input's suggestions", () => {
  const suggesting = (source) =>
    mount((frame) => {
      const input = new win.inputWindow(frame, 1, 2, 0, 12);
      input.set_suggestions(source);
      return input;
    });

  test('offer what holds the text, and Down and Enter take one', async () => {
    const { ui, control } = await suggesting(CITIES);
    await ui.type('o');
    expect(ui.screen()).toMatchInlineSnapshot(`
      o
       ╭────────────╮
       │ Oslo       │
       │ Lisbon     │
       │ New York   │
       ╰────────────╯
    `);
    await ui.press('down', 'enter');
    expect([control.get_text(), ui.find('Lisbon')]).toEqual(['Oslo', undefined]);
  });

  test('are taken by a click, and closed by Escape', async () => {
    const { ui, control } = await suggesting(CITIES);
    await ui.type('o');
    await ui.press('escape');
    expect(ui.find('Oslo')).toBeUndefined();
    await ui.press('down');
    await ui.click('Lisbon');
    expect(control.get_text()).toBe('Lisbon');
  });

  test('drop a slow answer to an older text', async () => {
    const answers = {};
    const { ui, picture } = await suggesting((text) => new Promise((resolve) => (answers[text] = resolve)));
    await ui.type('ab');
    answers.ab(['new']);
    await ui.wait_for('new');
    answers.a(['old']);
    expect(await picture()).not.toContain('old');
  });
});
