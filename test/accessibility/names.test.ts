import { expect, test } from 'vitest';
import * as win from 'wintui';
import { folder, open, show } from '../harness.js';
import { listenTo } from './listen.js';

test('a field is named by set_accessible_name, a label beside or above it, its banner, or its group', async () => {
  const { ui, press } = await listenTo((frame) => {
    const label = (text) => new win.labelWindow(frame, { text });
    const input = (options?) => new win.inputWindow(frame, options);
    const first = [
      win.row([label('Left:'), input()]),
      win.row([label('Loses'), input({ accessible_name: 'Given' })]),
    ];
    const second = [label('Above'), input(), input({ banner: 'Banner' })];
    const group = new win.groupWindow(frame, { text: 'Group' });
    win.set_layout(group, win.column([new win.inputWindow(group)]));
    return [...first, ...second, group, win.row([label('Its own'), input()]), input()];
  });
  await press(...Array(6).fill('tab'));
  const names = ui.said().flatMap((line) => /^(.*?),? ?text box:$/.exec(line)?.[1] ?? []);
  expect(names).toEqual(['Left', 'Given', 'Above', 'Banner', 'Group', 'Its own', '']);
  expect(ui.unnamed_controls()).toEqual([expect.stringMatching(/^inputWindow at 0, \d+$/)]);
});

test('a symbol is no name, and nothing is said outside linear mode', async () => {
  const { ui } = await show((frame) => new win.buttonWindow(frame, { text: '↑', x: 3, y: 2 }));
  expect(ui.unnamed_controls()).toEqual(['buttonWindow at 3, 2']);
  expect(() => ui.said()).toThrow('WIN_ACCESSIBILITY');
});

test('every control of the gallery has a name', async () => {
  const ui = await open('gallery', { cols: 100, rows: 30 });
  const unnamed = [];
  const topics = new Set();
  for (
    let topic;
    !topics.has(
      (topic = ui
        .screen()
        .split('\n')[2]
        .slice(22)
        .replace(/[^\w ]/g, '')
        .trim()),
    );
    await ui.press('f8')
  ) {
    topics.add(topic);
    unnamed.push(...ui.unnamed_controls().map((control) => `${topic}: ${control}`));
  }
  expect([topics.size > 30, unnamed]).toEqual([true, []]);
});

// Each step is keys that lead to another page, panel or dialog.
// prettier-ignore
const TOURS = {
  desktop: ['alt+l', 'ctrl+p', 'escape f12'],
  notepad: ['ctrl+f', 'escape ctrl+r', 'escape ctrl+g', 'escape ctrl+o', 'escape ctrl+alt+s', 'escape ctrl+alt+f', 'escape ctrl+\\'],
  fexplore: ['down', 'f5', 'escape f2', 'escape f7', 'escape f8'],
  manager: ['alt+2', 'insert', 'escape alt+3', 'alt+4', 'alt+5'],
  cmd: [],
  lights: [],
  tutor: [],
  shutdown: [],
};

test.each(Object.entries(TOURS))('every control of %s has a name', async (app, steps) => {
  const cwd = folder({ 'a.txt': 'words', 'sub/': '' });
  const args = { notepad: [`${cwd}/a.txt`], fexplore: [cwd] }[app];
  const ui = await open(app === 'desktop' ? null : app, { args, cols: 100, rows: 30 });
  if (app === 'fexplore') await ui.wait_for('a.txt');
  expect(ui.unnamed_controls()).toEqual([]);
  for (const step of steps) {
    const keys = step.split(' ');
    await ui.press(...keys.slice(0, -1));
    const before = ui.screen();
    await ui.press(keys.at(-1));
    await ui.wait_for((screen) => screen !== before);
    expect([step, ui.unnamed_controls()]).toEqual([step, []]);
  }
});
