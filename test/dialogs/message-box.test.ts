import { expect, test } from 'vitest';
import * as win from 'wintui';
import { ask } from './ask.js';

const box = (title, message, options?) =>
  ask((frame) => frame.msgbox(title, message), { cols: 30, rows: 10, ...options });

test('it is a dressed popup with the text at (1, 2) and only a close button', async () => {
  const { ui, frame } = await box('Note', 'The file was saved in the usual place.');
  expect(ui.screen()).toMatchInlineSnapshot(`
    Note         x
       │                     │
       │The file was saved in│
       │the usual place.     │
       ╰─────────────────────╯
  `);
  const popup = frame.get_popup();
  const text = popup.get_wnd_by_id(1);
  expect([popup instanceof win.msgBoxFrame, text instanceof win.textWindow, text.x, text.y]).toEqual([
    true,
    true,
    1,
    2,
  ]);
  expect([frame.is_enabled(), popup.get_focus().get_id()]).toEqual([false, win.ID_CLOSE]);
});

test.each([
  ['the text and 2', 'T', 'twelve cells', [14, 4]],
  ['at least the title and 3', 'A long title', '', [15, 4]],
  ['its lines and 3', 'T', '東京\nb\nc', [6, 6]],
  ['at most 80% of the work area', 'T', 'x'.repeat(500), [24, 8]],
])('its size is %s', async (_, title, message, size) => {
  const { frame } = await box(title, message);
  expect([frame.get_popup().width, frame.get_popup().height]).toEqual(size);
});

test.each(['enter', 'escape', 'space'])('%s closes it', async (key) => {
  const { ui, frame, answer } = await box('Note', 'Hello');
  await ui.press(key);
  expect([await answer, frame.is_enabled(), ui.screen().trim()]).toEqual([undefined, true, '']);
});

test('the keys scroll a long message, which wraps afresh after a resize', async () => {
  const { ui } = await box('Note', `${'word '.repeat(40)}end`);
  await ui.press('end');
  expect(ui.screen()).toMatchInlineSnapshot(`
    Note        x
        │                    │
        │word word word word▴│
        │word word word word │
        │word word word word │
        │word word word word█│
        │end                ▾│
        ╰────────────────────╯
  `);
  await ui.resize(1, 1);
  await ui.resize(80, 10);
  expect(ui.screen()).toMatchInlineSnapshot(`
    Note                            x
             │                                                           │
             │word word word word word word word word word word word word│
             │word word word word word word word word word word word word│
             │word word word word word word word word word word word word│
             │word word word word end                                    │
             ╰───────────────────────────────────────────────────────────╯
  `);
});

test('it is dragged by its title', async () => {
  const { ui, frame } = await box('Note', 'Hello');
  const { x, y } = frame.get_popup();
  await ui.drag([x + 1, y], [x - 4, y + 2]);
  expect([frame.get_popup().x, frame.get_popup().y]).toEqual([x - 5, y + 2]);
});

test('the text can be read on any background', async () => {
  const back = win.rgb(255, 255, 200);
  const { ui } = await ask((frame) => frame.msgbox('Note', 'Hello', back));
  const { x, y } = ui.find('Hello');
  expect(ui.cell(x, y)).toMatchObject({ bg: back, fg: win.rgb(0, 0, 0) });
});
