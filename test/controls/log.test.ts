import { expect, test } from 'vitest';
import * as win from 'wintui';
import { fill } from './mount.js';

const log = (max_lines?) => fill((frame) => new win.logWindow(frame, 1, 0, 0, 0, 0, max_lines), { rows: 4 });
const addLines = (control, from, to) => {
  for (let line = from; line <= to; line++) control.add_line(`line ${line}`);
};

test('it follows its end until it is scrolled up, and again after End', async () => {
  const { ui, control, picture } = await log();
  addLines(control, 1, 9);
  await ui.press('up');
  addLines(control, 10, 12);
  expect(await picture()).toMatchInlineSnapshot(`
    line 5                 ▴
    line 6
    line 7                 █
    line 8                 ▾
  `);
  expect(control.is_following()).toBe(false);
  await ui.press('end');
  control.add_line('last');
  await ui.resize(24, 2);
  expect(ui.screen()).toContain('last');
});

test('it drops the oldest lines, and what is being read stays put', async () => {
  const { ui, control, picture } = await log(10);
  addLines(control, 1, 30);
  await ui.press('up');
  addLines(control, 31, 33);
  expect(await picture()).toMatch(/^line 26/);
  expect([control.count(), control.get_text().split('\n')[0]]).toEqual([10, 'line 24']);
});

test('colours last over chunks and lines, and half a sequence never shows', async () => {
  const { ui, control, picture } = await log();
  control.append('a\x1b[3');
  expect((await picture()).trim()).toBe('a');
  control.append('2mb\r\nc\x1b[m\x1b[2J\x1b]0;title\x07\td\x07');
  expect(await picture()).toMatchInlineSnapshot(`
    ab
    c       d␇
  `);
  expect([ui.cell(1, 0).fg, ui.cell(0, 1).fg]).toEqual([win.ansi(2), win.ansi(2)]);
  expect(ui.cell(8, 1).fg).toBe(control.get_color());
});

test('a colour that would vanish on the background is made lighter', async () => {
  const { ui, control, picture } = await log();
  control.append('\x1b[30mblack');
  await picture();
  expect(ui.cell(0, 0).fg).toBe(win.rgb(115, 115, 115));
});

test('a progress meter stays one line however long it runs', async () => {
  const { control } = await log();
  for (let step = 1; step <= 2000; step++) control.append(`copied ${step}\r`);
  control.append('\ndone');
  expect(control.get_text()).toBe('copied 2000\ndone');
});

test('an endless line is broken between characters', async () => {
  const { control } = await log();
  const text = `x${'😀'.repeat(3000)}`;
  control.append(text);
  const lines = control.get_text().split('\n');
  expect([lines.length, lines.join(''), lines.every((line) => line.isWellFormed())]).toEqual([2, text, true]);
});

test('set_text replaces all', async () => {
  const { control, picture } = await log();
  addLines(control, 1, 9);
  control.set_text();
  expect([(await picture()).trim(), control.count()]).toEqual(['', 0]);
});
