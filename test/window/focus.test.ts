import { expect, test } from 'vitest';
import * as win from 'wintui';
import { show } from '../harness.js';

test('the focus never falls onto the close button, and comes back to a field that is enabled again', async () => {
  const {
    ui,
    frame,
    made: input,
  } = await show((frame) => {
    frame.dress('Chat');
    const input = new win.inputWindow(frame, 1, 0, 2, 20);
    input.set_focus();
    return input;
  });
  input.enable(false);
  await ui.type(' \n');
  expect(frame.get_focus()).toBeUndefined();
  input.enable();
  await ui.type('a b');
  expect(input.get_text()).toBe('a b');
  input.enable(false);
  await ui.press('tab');
  expect(frame.get_focus().get_id()).toBe(win.ID_CLOSE);
});

test('a command with a plain key leaves that to a field that can be typed in', async () => {
  let runs = 0;
  const { ui, made: edit } = await show((frame) => {
    frame.add_commands([{ name: 'count', title: 'Count', key: ['q', 'space'], run: () => runs++ }]);
    return new win.editWindow(frame, 1, 0, 0, 20, 3);
  });
  await ui.type('quick fox');
  expect([edit.get_text(), runs]).toEqual(['quick fox', 0]);
  edit.set_read_only();
  await ui.type('q');
  expect(runs).toBe(1);
});
