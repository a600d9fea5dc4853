import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import * as win from 'wintui';
import { folder, open, run } from '../harness.js';
import { appSource, desktopWith } from './apps.js';

test('a quit that one app stops closes no other, and those that agreed take no input meanwhile', async () => {
  const { ui, frames } = await desktopWith(['Back', 'Front']);
  frames.Back.on_quit = async () => !(await win.cmndlg.confirm(frames.Back, 'Sure?', 'Quit?'));
  await ui.press('ctrl+q');
  expect(frames.Front.is_enabled()).toBe(false);
  await ui.press('escape');
  await ui.click(' Front ');
  await ui.type('alive');
  expect(frames.Front.get_wnd_by_id(1).get_text()).toBe('alive');
});

test('the code behind run_app finishes after a quit, and sets the exit code', async () => {
  const after =
    'await frame.run_app(); await new Promise((go) => setTimeout(go, 2200)); console.log("stored"); process.exitCode = 3;';
  const ui = await run('win', ['app.js'], {
    cwd: folder({ 'app.js': appSource().replace('await frame.run_app();', after) }),
  });
  await ui.wait_for('in App');
  await ui.press('ctrl+q');
  expect(await ui.wait_for_exit()).toBe(3);
  expect(ui.screen()).toContain('stored');
});

test('a floating window gets its place back after a tiny screen', async () => {
  const { ui, frames } = await desktopWith(['One']);
  frames.One.move(3, 2, 40, 8);
  for (const size of [
    [30, 6],
    [1, 1],
    [60, 14],
  ])
    await ui.resize(...size);
  expect(frames.One.get_wnd_rect().unpack()).toEqual([3, 2, 40, 8]);
});

test('errors that keep coming with other words leave the desktop usable', async () => {
  const body =
    'let n = 0; if (title === "Wild") setInterval(() => { throw new Error("boom " + ++n + ".") }, 5);';
  const { ui, frames, home } = await desktopWith(['Wild', 'Calm'], { body });
  await ui.wait_for(
    () =>
      existsSync(`${home}/win.log`) && win.string.decode(readFileSync(`${home}/win.log`)).includes('boom 9.'),
  );
  await ui.press('escape', 'escape', 'escape');
  await ui.type('alive');
  expect(frames.Calm.get_wnd_by_id(1).get_text()).toBe('alive');
});

test("a key in win.ini wins over the desktop's default, and a Help menu gets Alt+H", async () => {
  const body = `frame.add_commands([{ name: 'a.go', title: 'Go', run: () => frame.set_title('Went') }]);
    new win.menuBarWindow(frame, 2, 0, 1, 20, [{ title: '&Help', items: [{ title: 'About', run() {} }] }]);`;
  const { ui, front } = await desktopWith(['One'], { body, ini: '[keys]\na.go = ctrl+p' });
  await ui.press('ctrl+p', 'alt+h');
  expect([front(), ui.screen().includes('About')]).toEqual(['Went', true]);
});

test.each([
  [
    'app.cjs',
    `const win = require('wintui'); const { state } = require('./state.js'); state.n++;
    module.exports = () => { const frame = win.create_app_frame(); frame.dress('n is ' + state.n); return frame.run_app(); };`,
  ],
  [
    'app.js',
    `const [{ go }, { state }] = await Promise.all([import('./user.js'), import('./state.js')]); go();
    ${appSource("frame.set_title('n is ' + state.n)")}`,
  ],
])('%s gets one copy of a module', async (name, code) => {
  const root = folder({
    [name]: code,
    'state.js': 'export const state = { n: 0 };',
    'user.js': "import { state } from './state.js'; export const go = () => state.n++;",
  });
  expect((await open(`${root}/${name}`)).screen()).toContain('n is 1');
});

test("a launcher's own file is found when more are added", async () => {
  const WIN_HOME = folder({ 'win.ini': '[launchers]\nNotes = notepad notes.txt', 'notes.txt': 'my notes' });
  const ui = await open('Notes', { args: ['other.txt'], env: { WIN_HOME } });
  await ui.wait_for('my notes');
});

test.runIf(process.platform === 'linux')('cp and rm take names that are not UTF-8', () => {
  const root = folder();
  const odd = Buffer.from(`${root}/a/caf\xe9`, 'latin1');
  mkdirSync(odd, { recursive: true });
  writeFileSync(Buffer.concat([odd, Buffer.from('/\xff', 'latin1')]), 'x');
  expect(win.fs.cp(`${root}/a`, `${root}/b`, true)).toEqual([true, 3, undefined]);
  expect(readdirSync(`${root}/b`, 'latin1')).toEqual(['caf\xe9']);
  expect(win.fs.rm(`${root}/b`, true)).toEqual([true, 3, undefined]);
});
