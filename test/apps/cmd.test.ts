/** The terminal app with real programs, itself run through a pseudo-terminal. */
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { folder, open, run } from '../harness.js';

const env = { SHELL: '/bin/sh', PS1: 'ready> ', ENV: undefined, LESS: undefined };
const has = (program) => spawnSync('sh', ['-c', `command -v ${program}`]).status === 0;
/** A zombie that nobody has collected yet counts as ended. */
const isRunning = (pid) =>
  /^[^Z]/.test(spawnSync('ps', ['-o', 'stat=', '-p', pid], { encoding: 'utf8' }).stdout.trim());

async function shell(start = open) {
  const ui = await (start === open ? open('cmd', { env }) : run('win', ['cmd'], { env }));
  await ui.wait_for('ready>');
  return ui;
}

test('runs the shell in a folder, follows its title, and closes at exit', async () => {
  const ui = await open('cmd', { args: [folder({ 'a file': '' })], env, cols: 44, rows: 6 });
  await ui.wait_for('ready>');
  await ui.type("ls; printf '\\033]0;Mine\\007'\n");
  await ui.wait_for(/Mine[^]*a file'?\nready>/);
  expect(ui.screen().replaceAll("'a file'", 'a file')).toMatchInlineSnapshot(`
    Mine                   x
    ready> ls; printf '\\033]0;Mine\\007'
    a file
    ready>
  `);
  await ui.type('exit\n');
  expect(await ui.wait_for_exit()).toBe(0);
});

test("keeps a program's output to be read, and can run it again", async () => {
  const ui = await open('cmd', { args: ['sh', '-c', 'echo oops; exit 2'], cols: 60, rows: 5 });
  await ui.wait_for('code 2');
  await ui.press('r');
  await ui.wait_for(/oops\noops[^]*code 2/);
  expect(ui.screen()).toMatchInlineSnapshot(`
    sh                            x
    oops
    oops

     sh ended with code 2           │ R Run again │ Enter Close
  `);
  await ui.click('Enter Close');
  expect(await ui.wait_for_exit()).toBe(0);
});

test('names a program that is not there', async () => {
  await expect(open('cmd', { args: ['no-such-program'] })).rejects.toThrow(
    'There is no program "no-such-program"',
  );
});

test('asks before it ends a job, and not at the prompt', async () => {
  const ui = await shell();
  await ui.type('cat\nmine\n');
  await ui.wait_for(/mine\n(ready> )?mine/);
  await ui.press('ctrl+q');
  await ui.wait_for('cat is still running');
  await ui.press('enter', 'ctrl+d');
  await ui.wait_for(/mine\nready>\n/);
  await ui.press('ctrl+q');
  expect(await ui.wait_for_exit()).toBe(0);
});

test.runIf(has('vim'))('vim: colours, mouse, paste, resize and save', async () => {
  const cwd = folder({ 'a.sh': '# note\nfirst second\n' });
  const ui = await run(
    'win',
    ['cmd', 'vim', '--clean', '-n', '+set mouse=a ttymouse=sgr autoindent', 'a.sh'],
    { cwd },
  );
  await ui.wait_for('first second');
  expect(ui.cell(2, 1).fg).not.toBe(ui.cell(2, 2).fg);
  await ui.click('second');
  await ui.wait_for(() => ui.cursor().x === 6 && ui.cursor().y === 2);
  await ui.type('i');
  await ui.paste('日本\n  b\nc ');
  await ui.press('escape');
  await ui.wait_for((screen) => screen.includes('c second') && !screen.includes('INSERT'));
  await ui.resize(100, 30);
  await ui.wait_for((screen) => screen.split('\n')[28] === '~');
  await ui.type(':echo &columns &lines\n');
  await ui.wait_for('100 29');
  await ui.type(':wq\n');
  expect(await ui.wait_for_exit()).toBe(0);
  expect(readFileSync(join(cwd, 'a.sh'), 'utf8')).toBe('# note\nfirst 日本\n  b\nc second\n');
});

test.runIf(has('less'))('less: pages, the wheel and search, and the screen comes back', async () => {
  const ui = await shell();
  await ui.type('seq -f "line %g." 500 | less\n');
  await ui.wait_for('line 22.');
  await ui.press('pagedown');
  await ui.wait_for('line 44.');
  await ui.wheel([5, 5], 1);
  await ui.wait_for('line 47.');
  await ui.type('/line 300\n');
  await ui.wait_for('line 321.');
  expect(ui.cell(0, 1).inverse).toBe(true);
  await ui.type('q');
  await ui.wait_for(/\| less\nready>/);
});

test.runIf(has('top') && process.platform === 'linux')('top: fills the window at any size', async () => {
  const ui = await open('cmd', { args: ['top', '-d', '0.2'] });
  await ui.wait_for(/PID +USER.*COMMAND/);
  const { y } = ui.find('PID');
  await ui.resize(140, 30);
  await ui.wait_for(() => ui.cell(130, y).inverse);
  await ui.type('q');
  await ui.wait_for('top has finished');
});

test('under a flood the desktop answers, and Ctrl+C ends it', async () => {
  const ui = await shell(run);
  await ui.type('yes\n');
  await ui.wait_for('y\ny\ny\n');
  await ui.press('alt+f1');
  await ui.wait_for('Command Palette');
  await ui.press('escape');
  await ui.wait_for((screen) => !screen.includes('Command Palette'));
  await ui.press('ctrl+c');
  await ui.wait_for(/ready>\s*$/);
});

test.each(['quit', 'SIGTERM', 'SIGHUP'])(
  'a program that ignores hang-ups still ends with the desktop: %s',
  async (how) => {
    const ui = await run('win', ['cmd', 'sh', '-c', "trap '' HUP; echo pid $$.; while :; do sleep 1; done"]);
    await ui.wait_for(/pid \d+\./);
    const [, pid] = /pid (\d+)/.exec(ui.screen());
    expect(isRunning(pid)).toBe(true);
    if (how === 'quit') await ui.press('ctrl+q').then(() => ui.click('End it'));
    else process.kill(ui.pid, how);
    await ui.wait_for_exit();
    await vi.waitFor(() => expect(isRunning(pid)).toBe(false), 10_000);
  },
);

test("a shell's job ends even when the desktop is killed", async () => {
  const ui = await shell(run);
  await ui.type("sh -c 'echo pid $$.; exec sleep 100'\n");
  await ui.wait_for(/pid \d+\./);
  const [, pid] = /pid (\d+)/.exec(ui.screen());
  process.kill(ui.pid, 'SIGKILL');
  await vi.waitFor(() => expect(isRunning(pid)).toBe(false), 10_000);
});

test('node-pty and xterm are not loaded before a program is started', async () => {
  const cwd = folder({
    'app.mjs': `import { createRequire } from 'node:module';
      import * as win from ${JSON.stringify(new URL('../../dist/index.js', import.meta.url))};
      const loaded = () => Object.keys(createRequire(import.meta.url).cache).some((path) => /node-pty|xterm/.test(path));
      const frame = win.create_app_frame();
      const terminal = new win.terminalWindow(frame, 1, 0, 1, 20, 5);
      const before = loaded();
      terminal.start('true');
      frame.dress(before + ' then ' + loaded());
      await frame.run_app();`,
  });
  await (await run(process.execPath, ['app.mjs'], { cwd })).wait_for('false then true');
});
