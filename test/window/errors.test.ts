/** No mistake of an app stops the desktop. test/fuzz/faulty-app.test.ts tries many at random. */
import { expect, test } from 'vitest';
import * as win from 'wintui';
import { show } from '../harness.js';

async function withCommand(run) {
  const shown = await show(
    (frame) => {
      frame.add_commands([{ name: 'spoil', title: 'Spoil', key: 'f2', run: () => run(frame) }]);
      const list = new win.listWindow(frame, 0, 0, 0, 9, 3);
      list.set_items(['a', 'b', 'c', 'd', 'e']);
      new win.inputWindow(frame, 0, 0, 4, 9).set_focus();
      return list;
    },
    { cols: 80, rows: 20 },
  );
  await shown.ui.press('f2');
  return shown;
}

test.each([
  ["color.scroll_thumb is 'red'", (theme) => (theme.color.scroll_thumb = 'red')],
  ['color.frame_back is undefined', (theme) => delete theme.color.frame_back],
  ['color.desktop_back is undefined', (theme) => (theme.color = null)],
  ['close_btn is 7', (theme) => (theme.close_btn = 7)],
])('a theme whose %s is reported and mended', async (message, spoil) => {
  let before;
  const { ui, frame } = await withCommand((frame) => {
    before = structuredClone(frame.get_theme());
    spoil(frame.get_theme());
  });
  await ui.wait_for(message);
  await ui.press('escape');
  await ui.type('works');
  expect(ui.screen()).toMatch(/▴[^]*works/);
  expect(structuredClone(frame.get_theme())).toEqual(before);
});

test('a wrong measure is reported once, and the window keeps its size', async () => {
  const { ui } = await withCommand((frame) => {
    const list = frame.get_child(1);
    list.on_measure = () => ({ width: 'wide' });
    win.set_layout(frame, win.row([list, frame.get_child(2)]));
  });
  await ui.wait_for('on_measure of a listWindow must give');
  await ui.press('escape');
  await ui.type('works');
  expect(ui.screen()).toMatch(/^a {8}works/);
});

test('a window that is made inside a destroyed one is destroyed too', async () => {
  const heard = [];
  const { ui, frame, made: gone } = await show((frame) => new win.window(frame));
  gone.destroy_wnd();
  const late = new win.buttonWindow(gone, { text: 'Late' });
  const moved = new win.window(frame);
  for (const wnd of [late, moved]) {
    wnd.on_event = (name) => void heard.push(name);
    wnd.on_destroy_wnd = () => void heard.push('destroyed');
    wnd.want_event('news');
  }
  moved.set_parent(gone);
  frame.get_desktop().broadcast('news');
  await ui.write('');
  expect([heard, late.start_timer(1), gone.children()]).toEqual([['destroyed', 'destroyed'], 0, 0]);
});

test('an async on_error that fails is not told of that again', async () => {
  let calls = 0;
  const { ui } = await withCommand((frame) => {
    frame.on_error = async () => Promise.reject(new Error(`call ${++calls}`));
    throw new Error('first');
  });
  await ui.wait_for('first');
  await ui.press('escape');
  await ui.wait_for('call 1');
  expect(calls).toBe(1);
});

test.each([
  [
    'throws',
    (value) => () => {
      throw value;
    },
  ],
  ['rejects with', (value) => () => Promise.reject(value)],
])('an on_error that %s a value that cannot be shown is reported', async (_, failWith) => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const { ui } = await withCommand((frame) => {
    frame.on_error = failWith(proxy);
    throw new Error('first');
  });
  if (ui.screen().includes('first')) await ui.press('escape');
  await ui.wait_for('cannot be shown');
});
