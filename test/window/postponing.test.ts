import { expect, test } from 'vitest';
import * as win from 'wintui';
import { show } from '../harness.js';

test.each([
  [true, 'abc'],
  [false, 'c'],
])('input that is postponed until %s leaves %j, and Escape overtakes it', async (isWanted, wanted) => {
  let end;
  let waiting = new Promise((resolve) => (end = resolve));
  const { ui, made } = await show((frame) => {
    const postpone = () => waiting !== undefined && (win.get_host(frame).postpone_input(waiting), true);
    frame.on_child_char = frame.on_child_clipboard = postpone;
    frame.on_child_key = (_child, key) => {
      if (key !== win.keys.KEY_ESCAPE) return postpone();
      waiting = undefined;
      end(isWanted);
      return true;
    };
    return new win.inputWindow(frame, { width: 10, focus: true });
  });
  await ui.write('a\x1b[200~b\x1b[201~\x1b[27uc');
  expect(made.get_text()).toBe(wanted);
});
