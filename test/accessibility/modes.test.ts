/** Choosing a mode, and cursor mode. */
import { readdirSync, readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import * as win from 'wintui';
import { appSource } from '../desktop/apps.js';
import { folder, open, run, show } from '../harness.js';
import { desktops } from '../remote/desktops.js';
import { hear, LINEAR } from './listen.js';

const CURSOR = { WIN_ACCESSIBILITY: 'cursor' };
const PICTURE = '\x1b[?1049h';

describe('the setting', () => {
  test('win.ini sets it, and the variable wins, in any case', async () => {
    const WIN_HOME = folder({ 'win.ini': 'Accessibility = Linear' });
    expect((await open(null, { env: { WIN_HOME } })).output()).not.toContain(PICTURE);
    expect((await open(null, { env: { WIN_HOME, WIN_ACCESSIBILITY: 'OFF' } })).output()).toContain(PICTURE);
  });

  test('a wrong value is reported with the right ones', async () => {
    const ui = await open(null, { env: { WIN_ACCESSIBILITY: 'yes' } });
    await ui.wait_for('WIN_ACCESSIBILITY cannot be "yes"');
    const doctor = await run('win', ['doctor'], { env: { WIN_ACCESSIBILITY: 'yes' } });
    expect([await doctor.wait_for_exit(), doctor.output()]).toEqual([
      1,
      expect.stringContaining('off, cursor, linear'),
    ]);
  });

  test('the palette turns linear mode on and off', async () => {
    const ui = await open('notepad');
    await ui.type('words');
    const toggle = async () => {
      await ui.press('ctrl+p');
      await ui.type('linear mode\n');
    };
    await toggle();
    await ui.wait_for('line 1: words');
    await toggle();
    await ui.wait_for(/File +Edit[^]*words/);
    expect(ui.output().split(PICTURE)).toHaveLength(3);
  });

  test('the settings app saves it, and it holds at once', async () => {
    const WIN_HOME = folder();
    const ui = await open('manager', { env: { WIN_HOME } });
    await ui.press('alt+4');
    await ui.click('Off');
    await ui.click('Linear mode');
    await ui.wait_for('Settings, window');
    expect(readFileSync(`${WIN_HOME}/win.ini`, 'utf8')).toContain('accessibility = linear');
  });

  test("linear mode's code is in a file that start-up does not need", () => {
    const lib = new URL('../../dist/lib/', import.meta.url);
    const holders = readdirSync(lib).filter(
      (name) =>
        name.endsWith('.cjs') && readFileSync(new URL(name, lib), 'utf8').includes('lines were left out'),
    );
    expect(holders).toEqual([expect.stringMatching(/^accessibility-/)]);
  });

  test('a colleague attaches to the same desktop, and sees the picture', async () => {
    const place = desktops({ 'a.txt': 'first\nsecond' });
    const listener = await place.attach(['notepad', 'a.txt'], { env: LINEAR });
    await hear(listener, 'first');
    const colleague = await place.attach();
    await colleague.wait_for(/File +Edit[^]*first/);
    await colleague.press('down');
    await hear(listener, 'second');
    await listener.type('my ');
    await colleague.wait_for('my second');
    expect(listener.output()).not.toContain(PICTURE);

    await listener.press('ctrl+alt+d');
    await listener.wait_for_exit();
    await colleague.wait_for(/\d\d:\d\d/);
    await hear(await place.attach([], { env: LINEAR }), 'line 2: my second');
  });
});

describe('cursor mode', () => {
  const rowAtCursor = (ui) => ui.screen().split('\n')[ui.cursor().y].slice(ui.cursor().x);

  test('the cursor shows, and is on the focused item', async () => {
    const { ui } = await show(
      (frame) => {
        const items = ['apple', 'berry'];
        const menus = [{ title: 'File', items: ['Open', 'Shut'].map((title) => ({ title, run() {} })) }];
        const controls = [
          new win.menuBarWindow(frame, { menus }),
          new win.listWindow(frame, { items, cur_sel: 1 }),
          new win.tableWindow(frame, { columns: ['Planet'], rows: [['Earth'], ['Mars']] }),
          new win.treeWindow(frame, { items: [{ text: 'root' }, { text: 'leaf' }] }),
          new win.radioWindow(frame, { items: ['small', 'large'] }),
          new win.dropDownWindow(frame, { items: ['north', 'south'] }),
          new win.buttonWindow(frame, { text: 'Go' }),
        ];
        win.set_layout(frame, win.column(controls));
      },
      { rows: 24, env: CURSOR },
    );
    const steps = [
      ['down', 'berry'],
      ['tab', 'Earth'],
      ['down', 'Mars'],
      ['tab', 'root'],
      ['down', 'leaf'],
      ['tab', 'small'],
      ['down', 'large'],
      ['tab', 'north'],
      ['space', 'north'],
      ['down', 'south'],
      ['enter', 'south'],
      ['tab', 'Go'],
      ['f10', 'Open'],
      ['down', 'Shut'],
    ];
    for (const [key, item] of steps) {
      await ui.press(key);
      expect([ui.cursor().visible, rowAtCursor(ui)]).toEqual([
        true,
        expect.stringMatching(`^\\W{0,4}${item}`),
      ]);
    }
  });

  test('spinners stand still, the clock is gone, and charts are figures', async () => {
    const { ui } = await show(
      (frame) => {
        const progress = new win.progressWindow(frame);
        progress.set_value();
        const controls = [
          new win.spinnerWindow(frame, { text: 'Working' }),
          progress,
          new win.lineChartWindow(frame, { series: [{ name: 'cpu', values: [1, 9, 4] }] }),
          new win.barChartWindow(frame, { bars: [{ label: 'Mon', value: 3 }] }),
        ];
        win.set_layout(frame, win.column(controls));
      },
      { cols: 60, desktop: true, env: CURSOR },
    );
    expect(ui.screen()).toMatch(/\* Working[^]*cpu: latest 4, lowest 1, highest 9[^]*Mon 3/);
    expect(ui.screen()).not.toMatch(/\d\d:\d\d|[\u2800-\u28ff]/);
    const written = ui.output();
    // Longer than two steps of an animation.
    await sleep(250);
    expect(ui.output()).toBe(written);
  });
});

test('an isolated app says the same as one in the same process', async () => {
  const app = appSource(`
    new win.labelWindow(frame, { x: 1, y: 4, text: 'Fruit' });
    const list = new win.listWindow(frame, { x: 1, y: 5, width: 20, height: 3, items: ['apple', 'berry'], cur_sel: 1 });
    list.on('list_click', () => frame.msgbox('Chosen', list.get_string()));
    list.set_focus();`);
  const transcripts = [];
  for (const ini of ['run = app.js', 'run = --isolate app.js']) {
    const ui = await open(null, { env: { ...LINEAR, WIN_HOME: folder({ 'win.ini': ini, 'app.js': app }) } });
    await hear(ui, 'apple');
    const start = ui.said().length;
    const steps = [
      ['down', 'berry'],
      ['enter', 'Close'],
      ['escape', 'Fruit'],
      ['ctrl+p', 'command'],
      ['escape', 'Fruit'],
      ['ctrl+alt+w', 'Fruit'],
    ];
    for (const [key, answer] of steps) {
      const count = ui.said().length;
      await ui.press(key);
      await ui.wait_for(() => ui.said().slice(count).at(-1)?.includes(answer));
    }
    transcripts.push(ui.said().slice(start));
  }
  expect(transcripts[1]).toEqual(transcripts[0]);
});
