import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { folder, open } from '../harness.js';
import { appSource, desktopWith, picture } from './apps.js';

/** A desktop whose home folder has the files of the stored sample, but for one that has gone. */
async function home(options = {}, files = {}) {
  const root = folder({
    'garden/plan.md': 'Sow peas',
    'garden/beds/north.map': '',
    'app.js': appSource(),
    ...files,
  });
  const sample = readFileSync(new URL('../formats/recent-files-1.json', import.meta.url), 'utf8');
  const state = folder({ 'recent-files.json': sample.replaceAll('/home/user', root), ...files });
  const ui = await open(null, { ...options, env: { HOME: root, WIN_HOME: state, ...options.env } });
  return { ui, root, state };
}

test('it shows launchers, recent files, running apps and the first keys', async () => {
  const { ui } = await home();
  await ui.wait_for('plan.md');
  expect(picture(ui)).toMatchInlineSnapshot(`
    ▀       █       ▀
       █ ▄ █ █ █▀▀▄ ▀█▀ █  █ █    Home
       ▀▄▀▄▀ █ █  █  █▄ ▀▄▄█ █    Arrow keys choose, Enter opens. Or click.

     ╭─ Apps ────────────────────────────────────────╮ ╭─ Recent ─────────────────╮
     │  N  Notepad    Edit text files                │ │ plan.md    ~/garden      │
     │  F  Files      Browse, copy, move and delete  │ │ north.map  ~/garden/beds │
     │  T  Terminal   Your shell in a window         │ │                          │
     │  G  Gallery    Every control, with its code   │ │                          │
     │  L  Lights     A game of Lights Out           │ │                          │
     │  T  Tutor      New here? Start with this      │ │                          │
     │  S  Settings   Theme, launchers and the log   │ │                          │
     │  S  Shut down  Lock, restart or quit          │ │                          │
     ╰───────────────────────────────────────────────╯ ╰──────────────────────────╯
     ╭─ Running ─────────────────────────────────────╮ ╭─ Keys ───────────────────╮
     │  Nothing is running                           │ │ F10     Menu             │
     │                                               │ │ Ctrl+P  Find a command   │
     │                                               │ │ F6      Next window      │
     │                                               │ │ Alt+H   This page        │
     │                                               │ │ Ctrl+Q  Quit             │
     ╰───────────────────────────────────────────────╯ ╰──────────────────────────╯

     Menu  Home  Running │                                                    12:00
  `);
});

test('on a small screen the cards are tabs, for keys and for the mouse', async () => {
  const { ui } = await home({ cols: 40, rows: 12 });
  expect(picture(ui)).toMatchInlineSnapshot(`
    Home
    ╭─ Apps ─ Recent ─ Running ─ Keys ─────╮
    │ N  Notepad    Edit text files        │
    │ F  Files      Browse, copy, move an… │
    │ T  Terminal   Your shell in a window │
    │ G  Gallery    Every control, with i… │
    │ L  Lights     A game of Lights Out   │
    │ T  Tutor      New here? Start with … │
    │ S  Settings   Theme, launchers and … │
    │ S  Shut down  Lock, restart or quit  │
    ╰─ F10 Menu ─ Ctrl+Q Quit ─────────────╯
     Menu  Home │                     12:00
  `);
  await ui.press('right');
  await ui.wait_for('plan.md');
  await ui.click('Keys');
  await ui.wait_for('Find a command');
  await ui.press('tab');
  await ui.wait_for('Edit text files');
});

test('on a large screen it stands in the middle, with more keys', async () => {
  const { ui } = await home({ cols: 200, rows: 60 });
  expect([ui.find('╭').x, ui.find('Close a window') !== undefined]).toEqual([36, true]);
});

test('the launchers can be reached at every size, and the focus survives a resize', async () => {
  const { ui } = await home();
  await ui.press('end');
  for (const [cols, rows] of [
    [1, 1],
    [20, 4],
    [71, 30],
    [72, 19],
    [200, 18],
    [110, 38],
    [80, 24],
  ]) {
    await ui.resize(cols, rows);
    if (cols > 1) expect(ui.screen()).toContain('Shut');
  }
  await ui.press('enter');
  await ui.wait_for('Restart');
});

test('the arrow keys go from card to card, and Enter opens a recent file in its app', async () => {
  const { ui, root } = await home();
  await ui.wait_for('plan.md');
  await ui.press('right', 'enter');
  await ui.wait_for('Sow peas');
  await ui.press('alt+h', 'right', 'down', 'enter');
  await ui.wait_for(`${root}/garden/beds/north.map`);
  await ui.press('alt+h', 'end', 'down', 'down', 'enter');
  await ui.wait_for('Sow peas');
});

test('a click raises a running app, or does what a key does', async () => {
  const { ui, front } = await desktopWith(['One', 'Two'], {
    cols: 80,
    rows: 24,
    ini: '[keys]\npalette = f2\nhome = none',
  });
  await ui.click('Home');
  expect(ui.screen()).toMatch(/F2 +Find a command/);
  expect(ui.screen()).not.toContain('This page');
  await ui.click('One');
  expect(front()).toBe('One');
  await ui.click('Home');
  await ui.click('Find a command');
  await ui.wait_for('Type a command');
});

test('Tab reaches the lock button', async () => {
  const { ui, desktop } = await desktopWith([], { ini: 'password = x' });
  await ui.type('x\n');
  await ui.wait_for('Edit text files');
  await ui.press('shift+tab', 'enter');
  expect(desktop.is_locked()).toBe(true);
});

test('an app declares its recent files, and can take back only its own', async () => {
  const body = `if (title === 'Add') win.recent_files.add(process.env.SEEN_FILE); else win.recent_files.clear();`;
  const { ui, root, state } = await home(
    {},
    {
      'seen.txt': '',
      'declares.js': appSource(body.replace('process.env.SEEN_FILE', "'~/seen.txt'")),
      'win.ini': '[launchers]\nAdder = declares.js Add\nClearer = declares.js Clear',
    },
  );
  await ui.click('Adder');
  await ui.wait_for('in Add');
  await ui.press('alt+h');
  await ui.wait_for(/seen\.txt[^]*plan\.md/);
  const stored = JSON.parse(readFileSync(`${state}/recent-files.json`, 'utf8'));
  expect(stored.files[0]).toEqual({ path: `${root}/seen.txt`, app: `${state}/declares.js` });
  await ui.click('Clearer');
  await ui.wait_for('in Clear');
  await ui.press('alt+h');
  await ui.wait_for((screen) => screen.includes('plan.md') && !screen.includes('seen.txt'));
});

test.each([
  ['', true],
  ['[notepad]\nrecent_files = 0', false],
])('Notepad declares the files that it has open, with %j', async (ini, isListed) => {
  const root = folder({ 'win.ini': `run = notepad list.txt\n${ini}`, 'list.txt': 'milk' });
  const ui = await open(null, { env: { WIN_HOME: root } });
  await ui.wait_for('milk');
  await ui.press('ctrl+p');
  await ui.type('home page\n');
  await ui.wait_for(isListed ? /Edit text files.*list\.txt/ : 'Files you open show here');
});

test.each(['', '{', 'null', '{"version":1,"files":[1,{"path":"x"}]}', '{"version":2}'])(
  'a stored list of %j is taken as empty',
  async (text) => {
    const { ui } = await home({}, { 'recent-files.json': text });
    await ui.press('right', 'enter');
    expect(ui.screen()).toContain('Files you open show here');
  },
);

test('a screen reader hears each card and its rows, and no logo', async () => {
  const { ui } = await home({ env: { WIN_ACCESSIBILITY: 'linear' } });
  await ui.press('down');
  await ui.press('right');
  await ui.wait_for('plan.md');
  await ui.press('tab');
  await ui.press('tab');
  expect(ui.screen()).toMatchInlineSnapshot(`
    Home, window
    Apps, list, Notepad, 1 of 8, Edit text files
    Files, 2 of 8, Browse, copy, move and delete
    Recent files, list, plan.md, 1 of 2, ~/garden
    Running, list, Nothing is running
    Keys, list, F10, 1 of 5, Menu
  `);
});

test("the task bar is in words, and classic has WIN's letters", async () => {
  const bar = async (options) =>
    picture((await desktopWith(['One'], options)).ui)
      .split('\n')
      .at(-1)
      .trim();
  expect(await bar({})).toMatch(/^Menu {2}Home {2}Running │ One +12:00$/);
  expect(await bar({ cols: 40 })).toMatch(/^Menu {2}Home │ One +12:00$/);
  expect(await bar({ theme: 'classic' })).toMatch(/^\[H\] \[L\] \[Menu\] {2}One +12:00 \[T\]$/);
});
