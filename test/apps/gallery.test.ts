import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import * as win from 'wintui';
import { open } from '../harness.js';

const demos = new URL('../../apps/gallery/demos/', import.meta.url);
const source = readdirSync(demos)
  .filter((name) => name.endsWith('.ts'))
  .map((name) => readFileSync(new URL(name, demos), 'utf8'))
  .join('\n');
const COUNT = source.match(/^export function/gm).length;

test('shows a demo that works, over its code', async () => {
  const ui = await open('gallery');
  await ui.press('tab', 'enter', 'enter');
  expect(ui.screen()).toMatchInlineSnapshot(`
    Gallery                                    x
    ▾ Choices           ▴ A click, Enter or Space works it.
    │   Button          █┌ Button ─────────────────────────────────────────────────┐
    │   Check box       █│                                                         │
    │   Check list      █│  Go    No                                               │
    │   Radio group     █│                                                         │
    │   Drop-down       █│                                                         │
    │   Number          █│                                                         │
    │   Slider          █│                                                         │
    ▾ Text              █│                                                         │
    │   Label and text   └─────────────────────────────────────────────────────────┘
    │   Input            ┌ Code ───────────────────────────────────────────────────┐
    │   Edit             │const go = new win.buttonWindow(page, {                 ▴│
    │   Markdown         │  x: 1,                                                 █│
    │   Log              │  y: 1,                                                 █│
    │   Terminal         │  text: ' Go ',                                         █│
    ▾ Forms              │});                                                     █│
    │   Date             │let count = 0;                                          █│
    │   Calendar         │go.on('btn_click', () => page.say(\`Click \${++count}\`));  │
    │   Validator        │                                                         │
    │   Form             │new win.buttonWindow(page, {                            ▾│
    ▾ Data               │◂■■■■■■■■■■■■■■■■■■■■■■■■■■■■■■■■■■■■■■■■■■■■■■■■■■■■■ ▸ │
    │   List            ▾└─────────────────────────────────────────────────────────┘
     Click 2                                 │ F7 Previous │ F8 Next │ F5 Copy code
  `);
});

test('has a demo of every control', () => {
  const controls = Object.keys(win).filter(
    (name) => win[name]?.prototype instanceof win.window && name.endsWith('Window'),
  );
  expect(controls.filter((name) => !source.includes(`new win.${name}(`))).toEqual([
    'closeButtonWindow',
    'desktopWindow',
  ]);
});

test.each([
  ['dark', 80, 24],
  ['light', 200, 60],
  ['classic', 80, 24],
  ['turbo', 40, 12],
  ['high-contrast', 80, 24],
])('each demo runs, and its code is that of its file: %s at %i x %i', async (theme, cols, rows) => {
  const ui = await open('gallery', { theme, cols, rows });
  const codes = new Set();
  for (let step = 0; step < COUNT; step++) {
    await ui.press('f5');
    const code = ui.clipboard();
    expect(source).toContain(`{\n${code.replace(/^(?=.)/gm, '  ')}}\n`);
    if (cols >= 80) expect(ui.screen()).toContain(code.split('\n')[0].slice(0, 50));
    codes.add(code);
    await ui.press('tab', 'down', 'f8');
    expect(ui.screen()).not.toContain('Error');
  }
  expect(codes.size).toBe(COUNT);
});

test('puts the code beside the demo where there is room', async () => {
  const ui = await open('gallery', { args: ['bar'] });
  expect(ui.find('┌ Code').y).toBeGreaterThan(ui.find('Mars').y);
  await ui.resize(200, 60);
  expect(ui.find('┌ Code').y).toBe(ui.find('┌ Bar chart').y);
  await ui.click('Terminal');
  await ui.click('Start a shell');
  await ui.type('exit 7\n');
  await ui.wait_for('Exit code 7');
});

test('names the demos when it is given another', async () => {
  await expect(open('gallery', { args: ['nope'] })).rejects.toThrow(
    'There is no demo "nope". Allowed: Button, ',
  );
});
