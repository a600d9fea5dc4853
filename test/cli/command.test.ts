import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import manifest from '../../package.json';
import { appSource } from '../desktop/apps.js';
import { folder, run } from '../harness.js';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const node = (args, options = {}) => spawnSync(process.execPath, args, { encoding: 'utf8', ...options });
const win = (args, options?) => node([`${ROOT}bin/win.js`, ...args], options);
/** Makes node-pty load and then fail, as it does on macOS when its helper cannot run. */
const BROKEN_PTY = `require(${JSON.stringify(`${ROOT}node_modules/node-pty`)}).spawn = () => {
  throw new Error('posix_spawnp failed.');
};`;

/** Puts this package, and some of its tools, where `npm install` would. */
function install(project, tools = []) {
  mkdirSync(`${project}/node_modules`);
  symlinkSync(ROOT, `${project}/node_modules/wintui`);
  for (const tool of tools) symlinkSync(`${ROOT}node_modules/${tool}`, `${project}/node_modules/${tool}`);
  return project;
}

test('the main job: from the home page to a saved file', async () => {
  const cwd = folder({ 'a.txt': 'world\n' });
  const ui = await run('win', [], { cwd });
  await ui.click('Notepad');
  await ui.wait_for((screen) => !screen.includes('Edit text files'));
  await ui.press('ctrl+o');
  await ui.click('a.txt', { count: 2 });
  await ui.wait_for('world');
  await ui.type('hello ');
  await ui.press('ctrl+s', 'ctrl+q');
  expect([await ui.wait_for_exit(), readFileSync(`${cwd}/a.txt`, 'utf8')]).toEqual([0, 'hello world\n']);
});

test.each(['app.js', 'app.ts', 'app.mjs', 'app'])(
  'runs %s from a folder where nothing is installed',
  async (name) => {
    const cwd = folder({
      [name === 'app' ? 'app/main.ts' : name]: appSource(),
      'win.ini': 'pre = never-read.js',
    });
    const ui = await run('win', [name, '--an-option'], { cwd });
    await ui.wait_for('in --an-opt');
    await ui.click(79, 0);
    expect([await ui.wait_for_exit(), ui.output().includes('never-read')]).toEqual([0, false]);
  },
);

test('an app’s own imports get the running wintui', async () => {
  const cwd = folder({
    'main.ts': 'export { default } from "./lib/inner.js"',
    'lib/inner.js': appSource(),
    'package.json': '{ "type": "module" }',
    'node_modules/wintui/package.json': '{ "main": "index.js" }',
    'node_modules/wintui/index.js': 'exports.create_app_frame = () => { throw new Error("the other copy") }',
  });
  await (await run('win', ['main.ts', 'Inner'], { cwd })).wait_for('in Inner');
});

test('options come before the app, and a launcher is an app', async () => {
  const cwd = folder({ 'conf/my.ini': '[launchers]\nMine = app.js Launched', 'conf/app.js': appSource() });
  const ui = await run('win', ['--config', 'conf/my.ini', '--theme', 'light', 'mine'], { cwd });
  await ui.wait_for('in Launched');
  expect(ui.cell(0, 9).bg & 0xff).toBeGreaterThan(200);
});

test('a program run with plain node has a desktop until it ends, and can then print', async () => {
  const cwd = install(
    folder({ 'app.mjs': `${appSource()} await main(['Plain']); console.log('afterwards');` }),
  );
  const ui = await run(process.execPath, ['app.mjs'], { cwd });
  await ui.wait_for('in Plain');
  await ui.press('ctrl+q');
  expect([await ui.wait_for_exit(), ui.screen().trim()]).toEqual([0, 'afterwards']);
});

test('win.start runs the whole desktop from a program', async () => {
  const cwd = install(
    folder({ 'app.mjs': 'import { start } from "wintui"; await start(); console.log("afterwards");' }),
  );
  const ui = await run(process.execPath, ['app.mjs'], { cwd });
  await ui.wait_for(' Menu  Home');
  await ui.press('ctrl+q');
  expect([await ui.wait_for_exit(), ui.screen().trim()]).toEqual([0, 'afterwards']);
});

test('importing does nothing', () => {
  const imports = Object.keys(manifest.exports)
    .filter((name) => !name.endsWith('.json'))
    .map((name) => `import "wintui${name.slice(1)}";`);
  const { status, stdout, stderr } = node(['--input-type=module', '-e', imports.join('')], { cwd: ROOT });
  expect([status, stdout, stderr]).toEqual([0, '', '']);
});

test.each([
  [['nothing'], 'win: There is no app "nothing". Allowed: notepad'],
  [['--theme', 'pink'], 'win: There is no theme "pink"'],
  [['--config', 'none.ini'], 'win: There is no file'],
  [['--what'], 'win: Unknown argument: what'],
  [['throws.js'], 'Error: at the start'],
])('win %s fails with its cause', async (args, message) => {
  const ui = await run('win', args, {
    cols: 200,
    cwd: folder({ 'throws.js': 'throw new Error("at the start")' }),
  });
  expect([await ui.wait_for_exit(), ui.screen()]).toEqual([1, expect.stringContaining(message)]);
});

test('--help and --version need no terminal', () => {
  expect(win(['--version']).stdout).toBe(`${manifest.version}\n`);
  expect(win(['--help']).stdout).toMatch(/win init DIR[^]*--theme/);
});

test('doctor reports the settings and their mistakes, but no password', () => {
  const WIN_HOME = folder({ 'win.ini': 'home = Mine\npassword = hidden\nrun = nothing' });
  const { status, stdout } = win(['doctor'], {
    env: { ...process.env, WIN_HOME, TERM: 'tmux-256color', COLORTERM: '' },
  });
  expect([status, stdout.includes('hidden')]).toEqual([1, false]);
  expect(stdout).toMatch(/Colours +256[^]*home +Mine[^]*win.ini:3: There is no app/);
});

test('doctor really starts a program on a pseudo-terminal, and obeys NO_COLOR', async () => {
  const colored = await run('win', ['doctor'], { rows: 40, env: { CI: undefined } });
  await colored.wait_for_exit();
  expect(colored.screen()).toMatch(/node-pty +works/);
  expect(colored.output()).toContain('\x1b[32m');

  const preload = `${folder({ 'break.cjs': BROKEN_PTY })}/break.cjs`;
  const plain = await run('win', ['doctor'], { env: { NO_COLOR: '1', NODE_OPTIONS: `-r ${preload}` } });
  await plain.wait_for_exit();
  expect(plain.output()).toMatch(/node-pty +posix_spawnp failed/);
  expect(plain.output()).not.toContain('\x1b');
});

test('init makes an app whose test passes, and overwrites nothing', () => {
  const project = `${folder()}/My App`;
  expect(win(['init', project]).status).toBe(0);
  install(project, ['vitest']);
  expect(node(['node_modules/vitest/vitest.mjs', 'run', '--no-color'], { cwd: project }).stdout).toContain(
    '1 passed',
  );
  expect(win(['init', project]).stderr).toContain('Nothing was changed');
});

test('--watch starts the app again on each save, also after a broken one', async () => {
  const cwd = folder({
    'app.ts': appSource('new win.labelWindow(frame, 2, 1, 4, word);') + 'import { word } from "./word.js";',
    'package.json': '{ "type": "module" }',
    'word.js': 'export const word = "first"',
  });
  const ui = await run('win', ['--watch', 'app.ts'], { cwd });
  await ui.wait_for('first');
  writeFileSync(`${cwd}/word.js`, 'export const = ');
  await ui.wait_for('could not start');
  writeFileSync(`${cwd}/word.js`, 'export const word = "second"');
  await ui.wait_for((screen) => screen.includes('second') && !screen.includes('could not'));
  await ui.press('ctrl+q');
  expect(await ui.wait_for_exit()).toBe(0);
});

test('the packed package, which has no source, can be linked as init does', () => {
  const cwd = folder({ 'package.json': readFileSync(new URL('../../package.json', import.meta.url)) });
  expect(spawnSync('npm', ['run', 'prepare'], { cwd }).status).toBe(0);
});
