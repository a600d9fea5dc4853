import { describe, expect, test } from 'vitest';
import * as win from 'wintui';
import { mount, NO_COLOR } from './mount.js';

describe('numberWindow', () => {
  const price = () =>
    mount((frame) => new win.numberWindow(frame, 1, 0, 0, 12, 1, { min: 0, max: 5, step: 0.1 }));

  test('keys, buttons and the wheel step it, without rounding errors', async () => {
    const { ui, control, events } = await price();
    await ui.press('up', 'up', 'pageup');
    await ui.click('+');
    await ui.click('-');
    await ui.wheel([0, 0], -1);
    expect(ui.screen()).toMatchInlineSnapshot(`2.3     - +`);
    expect([control.get_value(), events]).toEqual([2.3, Array(6).fill('value_change')]);
  });

  test('typing takes a comma for a point, and no letters', async () => {
    const { ui, control } = await price();
    await ui.type('2x,5');
    expect(control.get_value()).toBe(2.5);
  });

  test('a number out of range is marked, and Enter brings it in', async () => {
    const { ui, control } = await price();
    await ui.type('42');
    expect([control.get_value(), ui.cell(0, 0).bg]).toEqual([4, control.get_colors().input_error]);
    await ui.press('enter');
    expect([control.get_value(), control.get_text()]).toEqual([5, '5.0']);
  });

  test('text that is no number gives way to the last value', async () => {
    const { ui, control } = await price();
    await ui.paste('many');
    await ui.press('enter');
    expect(control.get_text()).toBe('1.0');
  });

  test('set_range moves the value in', async () => {
    const { control, events } = await price();
    control.set_range(3, 10, 1);
    expect([control.get_value(), control.get_text(), events]).toEqual([3, '3', ['value_change']]);
  });
});

describe('sliderWindow', () => {
  const volume = () => mount((frame) => new win.sliderWindow(frame, 1, 0, 0, 15, 50, { step: 5 }));

  test('the keys move it', async () => {
    const { ui, control } = await volume();
    expect(ui.screen()).toMatchInlineSnapshot(`━━━━━●─────  50`);
    for (const [key, value] of Object.entries({
      right: 55,
      down: 50,
      end: 100,
      pagedown: 50,
      home: 0,
      left: 0,
    })) {
      await ui.press(key);
      expect(control.get_value(), key).toBe(value);
    }
  });

  test('a click, a drag past its end and the wheel move it', async () => {
    const { ui, control, events } = await volume();
    await ui.click(2, 0);
    expect(control.get_value()).toBe(20);
    await ui.drag('●', [23, 3]);
    await ui.wheel([1, 0], 1);
    expect([control.get_value(), events.length]).toEqual([95, 3]);
  });

  test('set_range changes the scale', async () => {
    const { control, picture } = await volume();
    control.set_range(-1, 1, 0.5);
    expect(await picture()).toMatchInlineSnapshot(`━━━━━━━━━●  1.0`);
  });
});

describe('progressWindow', () => {
  const bar = (options?) => mount((frame) => new win.progressWindow(frame, 1, 0, 0, 15), options);

  test('is exact to an eighth of a cell, and says 100% only when done', async () => {
    const { control, picture } = await bar(NO_COLOR);
    const rows = [];
    for (const value of [0 / 0, 0.25, 0.999, 7]) {
      control.set_value(value);
      rows.push((await picture()).trimEnd());
    }
    expect(rows.join('\n')).toMatchInlineSnapshot(`
      ░░░░░░░░░░   0%
      ██▌░░░░░░░  25%
      ██████████  99%
      ██████████ 100%
    `);
  });

  test('with no value, a block runs to and fro', async () => {
    const { ui, control } = await bar();
    control.set_value();
    await ui.wait_for(/^ +███/);
    expect(ui.screen()).not.toContain('%');
  });
});

test('a spinnerWindow turns until it is stopped', async () => {
  const { ui, control, picture } = await mount((frame) => new win.spinnerWindow(frame, 1, 0, 0, 'Working'));
  const first = ui.screen();
  expect(first).toMatch(/^[⠀-⣿] Working/);
  await ui.wait_for((screen) => screen !== first);
  control.set_spinning(false);
  expect(await picture()).toMatchInlineSnapshot(`Working`);
});
