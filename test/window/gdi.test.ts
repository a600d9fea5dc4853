import { Chalk } from 'chalk';
import { expect, test } from 'vitest';
import * as win from 'wintui';
import { show } from '../harness.js';

const drawing = (draw, options = {}) =>
  show((frame) => Object.assign(new win.window(frame, 1, 1, 0, 10, 4), { draw }), {
    cols: 12,
    rows: 4,
    ...options,
  });

test('writes in colours and styles, clipped to the window', async () => {
  const { ui } = await drawing((gdi) => {
    gdi.set_colors(win.rgb(1, 2, 3), win.ansi(200));
    gdi.set_style({ bold: true, italic: true, underline: true, inverse: true });
    gdi.write('<<0123456789>>', -2, 0);
    gdi.set_style();
    gdi.set_pixel(0, 1, win.ansi(3));
    gdi.set_org(2, 2);
    gdi.write('org', 0, 0);
  });
  expect(ui.screen()).toMatchInlineSnapshot(`
    0123456789

       org
  `);
  expect(ui.cell(1, 0)).toMatchObject({
    fg: win.rgb(1, 2, 3),
    bg: win.ansi(200),
    bold: true,
    italic: true,
    underline: true,
    inverse: true,
  });
  expect([ui.cell(1, 1).bg, ui.cell(3, 2).bold]).toEqual([win.ansi(3), false]);
});

test('borders stay straight around wide and combined characters', async () => {
  const { ui } = await drawing((gdi) => {
    gdi.write('漢字漢字漢', 0, 1);
    gdi.write('e\u0301👨‍👩‍👧🇩🇪\x07', 1, 2);
    gdi.draw_border(0, 0, 10, 4);
  });
  expect([1, 2].map((y) => [ui.cell(1, y).char, ui.cell(10, y).char].join(''))).toEqual(['││', '││']);
  expect(ui.screen()).toMatchInlineSnapshot(`
    ┌────────┐
     │ 字漢字 │
     │é👨‍👩‍👧🇩🇪␇  │
     └────────┘
  `);
});

test('write_ansi draws what chalk styled', async () => {
  const { red, bold } = new Chalk({ level: 3 });
  const { ui } = await drawing((gdi) => gdi.write_ansi(`${red('a')}${bold('b')}\x1b[2Jc`, 0, 0));
  expect([ui.screen().trim(), ui.cell(1, 0).fg, ui.cell(2, 0).bold, ui.cell(3, 0).bold]).toEqual([
    'abc',
    win.ansi(1),
    true,
    false,
  ]);
});

test('a borrowed GDI paints outside draw, under what covers the window', async () => {
  const { ui, frame, made: wnd } = await drawing(() => {});
  new win.labelWindow(frame, 2, 3, 0, 'top').move(null, null, null, null, win.WND_TOP);
  const gdi = wnd.get_GDI();
  gdi.store();
  gdi.set_colors(win.colors.red);
  gdi.write('0123456', 0, 0);
  expect(gdi.get_bounds().unpack()).toEqual([1, 0, 7, 1]);
  gdi.restore();
  expect([gdi.get_colors(), gdi.get_size(), gdi.is_term()]).toEqual([
    [win.colors.black, win.colors.white],
    [12, 4],
    true,
  ]);
  wnd.release_GDI();
  await ui.wait_for('01top56');
});

test('with NO_COLOR the focus and the selection still show', async () => {
  const { ui } = await show(
    (frame) => {
      new win.buttonWindow(frame, 1, 0, 0, 'One');
      new win.buttonWindow(frame, 2, 5, 0, 'Two');
      new win.inputWindow(frame, 3, 0, 1, 9, 'text').set_sel(0, 2);
    },
    { env: { NO_COLOR: '1' } },
  );
  expect([ui.cell(0, 0).underline, ui.cell(5, 0).underline]).toEqual([true, false]);
  await ui.press('shift+tab');
  expect([ui.cell(0, 1).inverse, ui.cell(0, 0).underline]).toEqual([true, false]);
  expect(ui.output()).not.toMatch(/\x1b\[[\d;]*(?<!\d)(3\d|4\d|9\d)(;[\d;]*)?m/);
});
