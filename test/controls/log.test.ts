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

test('it wraps on request, keeps following, and keeps the line that is being read', async () => {
  const { ui, control, picture } = await fill(
    (frame) => new win.logWindow(frame, { wrap: true, max_lines: 5 }),
    { rows: 4 },
  );
  for (let line = 1; line <= 8; line++)
    control.add_line(`\x1b[32mline ${line}\x1b[m of a log that is rather long`);
  expect(await picture()).toMatchInlineSnapshot(`
    line 7 of a log that is▴
    rather long
    line 8 of a log that is█
    rather long            ▾
  `);
  await ui.press('up', 'up');
  control.add_line('short');
  expect(await picture()).toMatch(/^line 6/);
  await ui.resize(14, 4);
  expect(ui.screen()).toMatch(/^line 6/);
  expect([control.count(), control.get_text().split('\n')[0]]).toEqual([
    5,
    'line 5 of a log that is rather long',
  ]);
});

test('it takes styled text', async () => {
  const { ui, control, picture } = await log();
  control.append('a ');
  control.add_line(win.styled([{ text: 'b\tc\nd', color: 'wnd_accent' }, '\x1b[1m']));
  control.append('e');
  await picture();
  expect(control.get_text()).toBe('a b     c\nd\x1b[1m\ne');
  expect([ui.cell(2, 0).fg, ui.cell(0, 2).fg]).toEqual([
    control.get_colors().wnd_accent,
    control.get_color(),
  ]);
});

test('find goes from match to match and round the end, also where a line is wrapped', async () => {
  const { control, picture } = await fill((frame) => new win.logWindow(frame, { wrap: true }), { rows: 4 });
  control.add_line('this line has a bad Error in it');
  addLines(control, 1, 20);
  control.add_line('error (2)');
  expect([control.find('error ('), control.get_selected_text()]).toEqual([true, 'error (']);
  expect([control.find('bad error'), control.get_selected_text()]).toEqual([true, 'bad Error']);
  expect(await picture()).toMatch(/^this line/);
  expect([control.find(/^line \d+$/, true), control.get_selected_text()]).toEqual([true, 'line 20']);
  expect([control.find(/^Error/), control.find('ERROR'), control.get_selected_text()]).toEqual([
    false,
    false,
    '',
  ]);
});

test('Ctrl+F opens a field that searches as the user types', async () => {
  const { ui, control } = await fill((frame) => new win.logWindow(frame), { cols: 50 });
  addLines(control, 1, 40);
  await ui.press('ctrl+f');
  await ui.type('ne 1');
  await ui.press('enter');
  expect(ui.screen()).toMatchInlineSnapshot(`
    line 7             ne 1                          ▴
    line 8
    line 9                                           █
    line 10
    line 11
    line 12                                          ▾
  `);
  const { x, y } = ui.find('ne 10');
  expect([ui.cell(x, y).bg, ui.cell(x, y + 1).underline]).toEqual([control.get_colors().selected_back, true]);
  await ui.press('escape', 'ctrl+c');
  expect([control.children(), control.get_clipboard()[1], ui.cell(x, y + 1).underline]).toEqual([
    0,
    'ne 1',
    false,
  ]);
});
