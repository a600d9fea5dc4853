import { expect, test } from 'vitest';
import * as win from 'wintui';
import { mount } from './mount.js';

const validator = (text) => /^\d*$/.test(text) || 'Digits only';

function field(options) {
  return mount(
    (frame) => {
      const input = new win.inputWindow(frame, { validator, ...options });
      new win.buttonWindow(frame, { y: 2, text: 'Ok' });
      return input;
    },
    { rows: 3 },
  );
}

test("a validator's reason stands in the field while it has room, and else floats below", async () => {
  const { ui } = await field({ width: 20 });
  await ui.type('8o');
  await ui.press('tab');
  expect(ui.screen()).toMatchInlineSnapshot(`
    8o      Digits only

    Ok
  `);
  await ui.press('tab', 'end');
  await ui.type('12345');
  expect(ui.screen()).toMatchInlineSnapshot(`
    8o12345
     Digits only
    Ok
  `);
  await ui.press('tab');
  expect(ui.find('Digits')).toBeUndefined();
  await ui.press('tab');
  expect(ui.find('Digits')).toEqual({ x: 1, y: 1 });
  await ui.press('ctrl+a', '7');
  expect(ui.find('Digits')).toBeUndefined();
});

test('a reason that floats follows its field, gives way to a click, and goes with the field', async () => {
  const { ui, control, picture } = await field({ width: 6 });
  await ui.type('x');
  control.move(4, 0);
  await picture();
  expect(ui.find('Digits')).toEqual({ x: 5, y: 1 });
  await ui.click('Digits');
  expect(ui.find('Digits')).toBeUndefined();
  await ui.press('tab', 'tab');
  expect(ui.find('Digits')).toBeDefined();
  control.show(false);
  expect(await picture()).not.toContain('Digits');
});

test("an async validator's reason shows when it has answered", async () => {
  const { ui } = await field({ width: 20, validator: async (text) => text !== 'ann' || 'Taken' });
  await ui.type('ann');
  await ui.wait_for('Taken');
  await ui.type('e');
  expect(ui.find('Taken')).toBeUndefined();
});

test.each([{ show_problem: false }, { validator: () => false }])('nothing shows with %o', async (options) => {
  const { ui, control } = await field({ width: 6, ...options });
  await ui.type('x');
  expect([ui.screen(), control.get_error()]).toEqual(['x\n\nOk', true]);
});
