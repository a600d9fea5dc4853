import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folder, open } from '../harness.js';

const tutor = (home) => open('tutor', { desktop: true, cols: 140, rows: 40, env: { WIN_HOME: home } });

async function palette(ui, words) {
  await ui.press('ctrl+p');
  await ui.type(`${words}\n`);
}

test('notices each task when it is done, and remembers', async () => {
  const home = folder();
  const ui = await tutor(home);
  const steps = {
    'Make it a window': () => ui.press('ctrl+f6'),
    'Move a window': () => ui.press('ctrl+f5', 'right', 'enter'),
    'Use the palette': () => palette(ui, 'redraw'),
    'Open Notepad': () => palette(ui, 'open notepad'),
    'Switch windows': () => ui.press('f6'),
    'Tile the windows': () => palette(ui, 'tile win'),
    'Type something': () => ui.click('cherry').then(() => ui.type('x')),
    Undo: () => ui.press('ctrl+z'),
    'Find a word': () => ui.press('ctrl+f').then(() => ui.type('pear')),
    'Replace a word': () =>
      ui
        .press('ctrl+r')
        .then(() => ui.type('plum'))
        .then(() => ui.press('alt+a', 'escape')),
    'Filter lines': () => ui.press('alt+shift+f').then(() => ui.type('apple')),
    'Save a file': () => ui.press('ctrl+s'),
  };
  for (const [title, step] of Object.entries(steps)) {
    expect(ui.screen()).not.toContain(`✓ ${title}`);
    await step();
    await ui.wait_for(`✓ ${title}`);
  }
  await ui.close();
  expect((await tutor(home)).screen()).toMatch(/Level 5 · 1000 of 1500 xp[^]*All done/);
});

test('the home page invites to the tutor until its first task is done', async () => {
  const ui = await tutor(folder());
  await ui.press('alt+h');
  expect(ui.screen()).toMatch(/Tutor +New here/);
  await ui.press('f6', 'ctrl+f6');
  await ui.wait_for('✓ Make it a window');
  await ui.press('alt+h');
  expect(ui.screen()).toMatch(/Tutor +Learn the desktop/);
});

test('a key that does nothing earns nothing', async () => {
  const ui = await tutor(folder());
  await palette(ui, 'open notepad');
  await ui.wait_for('cherry jam');
  await ui.press('ctrl+z', 'ctrl+f');
  await ui.type('zz');
  await ui.press('f6');
  expect(ui.screen()).toMatch(/✓ Open Notepad[^]*· Undo[^]*· Find a word/);
});

test('a damaged file is reported and kept', async () => {
  const home = folder({ 'tutor.json': '{' });
  const ui = await tutor(home);
  await ui.press('ctrl+f6');
  expect(ui.screen()).toMatch(/50 of 100[^]*will not be kept/);
  expect(readFileSync(join(home, 'tutor.json'), 'utf8')).toBe('{');
});
