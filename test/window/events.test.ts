import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import * as win from 'wintui';
import { show } from '../harness.js';

/** Notes each call of some handlers in `log`, and then does what they did. */
function record(log, wnd, names) {
  for (const name of names) {
    const handler = wnd[`on_${name}`];
    wnd[`on_${name}`] = (...args) => {
      log.push(
        [name, ...args.map((arg) => (arg instanceof win.window ? `#${arg.get_id()}` : arg))].join(' ').trim(),
      );
      return handler.apply(wnd, args);
    };
  }
}

async function twoWindows() {
  const { ui, frame, made } = await show((frame) =>
    [1, 2].map((id) => new win.window(frame, id, id * 10, 2, 5, 5)),
  );
  return { ui, frame, one: made[0], two: made[1], log: [] };
}

test('a key is previewed, then handled, then typed', async () => {
  const { ui, frame, one, log } = await twoWindows();
  record(log, frame, ['child_key', 'child_char', 'child_clipboard']);
  record(log, one, ['key', 'char', 'key_up', 'clipboard']);
  await ui.type('a');
  await ui.press('alt+x');
  expect(one.combo_keys(false, true, false)).toBe(true);
  await ui.type('é');
  await ui.paste('p');
  expect(log).toMatchInlineSnapshot(`
    [
      "child_key #1 65 false false false",
      "key 65 false false false",
      "child_char #1 a 97",
      "char a 97",
      "key_up 65",
      "child_key #1 88 false true false",
      "key 88 false true false",
      "key_up 88",
      "child_char #1 é 233",
      "char é 233",
      "child_clipboard #1 p",
      "clipboard p",
    ]
  `);
});

test('a preview that gives true stops the event', async () => {
  const { ui, frame, one, log } = await twoWindows();
  record(log, one, ['key', 'left_click']);
  frame.on_child_key = frame.on_child_left_click = () => true;
  await ui.press('f2');
  await ui.click(11, 3);
  expect(log).toEqual([]);
});

test('a window gets its own coordinates and a preview the screen’s, and a drag stays with the window', async () => {
  const { ui, frame, two, log } = await twoWindows();
  record(log, frame, ['child_right_click']);
  record(log, two, ['left_click', 'right_click', 'middle_click', 'left_drag', 'left_up']);
  await ui.drag([21, 3], [11, 0]);
  await ui.click(22, 4, { button: 'right', count: 2 });
  await ui.click(20, 2, { button: 'middle' });
  expect(log).toMatchInlineSnapshot(`
    [
      "left_click 1 1 1",
      "left_drag -9 -2",
      "left_up -9 -2",
      "child_right_click #2 22 4 1",
      "right_click 2 2 1",
      "child_right_click #2 22 4 2",
      "right_click 2 2 2",
      "middle_click 0 0 1",
    ]
  `);
  expect(frame.get_focus()).toBe(two);
});

test('a captor gets every mouse event, until it is hidden', async () => {
  const { ui, one, two, log } = await twoWindows();
  record(log, one, ['left_click']);
  one.capture_mouse();
  await ui.click(21, 3);
  expect([log, two.captured_mouse() === one]).toEqual([['left_click 11 1 1'], true]);
  one.show(false);
  expect(two.captured_mouse()).toBeUndefined();
});

test('blur comes before focus, and a Tab that moves is not typed', async () => {
  const { ui, one, two, log } = await twoWindows();
  for (const wnd of [one, two]) record(log, wnd, ['focus', 'blur', 'char']);
  await ui.press('tab');
  expect(log).toEqual(['blur #2', 'focus #1']);
});

test('Tab goes through containers, past what cannot have the focus, and round', async () => {
  const { ui, frame } = await show((frame) => {
    new win.window(frame, 1);
    const group = new win.groupWindow(frame, 9, 0, 0, 9, 9);
    new win.window(group, 2);
    new win.window(group, 8).enable(false);
    new win.labelWindow(group, 7, 0, 0, 'label');
    new win.window(frame, 6).show(false);
    new win.window(frame, 3);
  });
  const order = [];
  for (const key of ['tab', 'tab', 'tab', 'shift+tab']) {
    await ui.press(key);
    order.push(frame.get_focus().get_id());
  }
  expect(order).toEqual([2, 3, 1, 3]);
  frame.get_focus().destroy_wnd();
  expect(frame.get_focus().get_id()).toBe(1);
});

test('a promise that comes to false at once is "not handled", and one that waits is handled', async () => {
  const { ui, frame, one, log } = await twoWindows();
  record(log, one, ['key']);
  frame.on_child_key = async (_child, key) => (key === win.keys.KEY_F2 ? sleep(5, false) : false);
  await ui.press('f2', 'f3');
  expect(log).toEqual([`key ${win.keys.KEY_F3} false false false`]);
});

test('a notification reaches listeners and then the parent, until they unsubscribe', async () => {
  const { ui, frame, made: button } = await show((frame) => new win.buttonWindow(frame, 5, 0, 0, 'Go'));
  const log = [];
  record(log, frame, ['event']);
  const stop = button.on('btn_click', () => log.push('listener'));
  await ui.press('enter');
  stop();
  await ui.press('enter');
  expect(log).toEqual(['listener', 'event btn_click #5', 'event btn_click #5']);
});

test('broadcasts reach those who want them', async () => {
  const { ui, frame, one, log } = await twoWindows();
  record(log, one, ['event']);
  expect([one.want_event('term_resize'), one.want_event('term_resize'), one.want_event('news')]).toEqual([
    true,
    false,
    true,
  ]);
  await ui.resize(30, 8);
  frame.get_desktop().broadcast('other');
  expect([one.unwant_event('news'), one.unwant_event('news')]).toEqual([true, false]);
  frame.get_desktop().broadcast('news');
  expect([log, frame.width, frame.height]).toEqual([['event term_resize 30 8'], 30, 8]);
});

test('Ctrl+H is Backspace where nothing wants it, and Ctrl+C names the quit key', async () => {
  const { ui, made: input } = await show((frame) => new win.inputWindow(frame, 1, 0, 0, 9));
  await ui.write('ab\b');
  expect(input.get_text()).toBe('a');
  await ui.press('ctrl+c');
  await ui.wait_for('Press Ctrl+Q to quit');
});
