/** What users stored with a release must open in every later one. Notepad's and xp's tests have their samples. */
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import * as win from 'wintui';
import { folder, open } from '../harness.js';

const sample = (name) => readFileSync(new URL(`../formats/${name}`, import.meta.url));

test('the first win.ini and the first theme open whole', async () => {
  const root = folder({
    'win.ini': sample('win-1.ini'),
    'theme-1.ini': sample('theme-1.ini'),
    'pre.js': 'process.env.SAMPLE_PRE = "ran";',
    'tools.js': 'export const answer = 42;',
    'to do.txt': '\tuser=ann',
  });
  let theme;
  let answer;
  const main = () => {
    const frame = win.create_app_frame();
    [theme, answer] = [frame.get_theme(), win.api.tools.answer];
    return frame.run_app();
  };
  const ui = await open(null, { env: { WIN_HOME: root }, cols: 100 });
  await ui.type('open sesame\n');
  await ui.wait_for('to do.txt - Notepad');
  await ui.wait_for(() => ui.cell(ui.find('ann').x, ui.find('ann').y).fg === win.rgb(255, 136, 0));
  expect(ui.screen()).not.toMatch(/\.ini:\d/);
  expect(process.env.SAMPLE_PRE).toBe('ran');
  await ui.press('f1');
  await ui.type('home page\n');
  await ui.wait_for(/Zoë's desk; first floor[^]*Notes/);
  await ui.close();

  await open(main, { env: { WIN_HOME: root } });
  expect(answer).toBe(42);
  expect(theme).toMatchObject({
    double_click: 0.3,
    close_btn: '#',
    color: {
      frame_accent: win.rgb(0xff, 0x9e, 0x64),
      frame_border: win.rgb(0xaa, 0xbb, 0xcc),
      title_text: win.ansi(230),
      title_back: win.rgb(0, 0x5f, 0x87),
      desktop_back: win.parse_color('default'),
      syntax_comment: win.colors.silver,
    },
  });
});
