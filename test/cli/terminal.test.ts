import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { appSource } from '../desktop/apps.js';
import { folder, run } from '../harness.js';

const WIN = fileURLToPath(new URL('../../bin/win.js', import.meta.url));
const PID = 'new win.labelWindow(frame, 2, 1, 4, `pid ${process.pid}`);';

/** An interactive shell that has run `win app.js`. */
async function inShell(body = '') {
  const cwd = folder({ 'app.js': appSource(PID + body) });
  const ui = await run('bash', ['--norc', '--noediting'], {
    cwd,
    env: { PS1: 'shell> ', NODE: process.execPath, WIN },
  });
  await ui.type('stty -g > before; echo kept line; "$NODE" "$WIN" app.js\n');
  await ui.wait_for(/pid \d+/);
  return { ui, cwd, pid: Number(/pid (\d+)/.exec(ui.screen())[1]) };
}

async function expectShellIsBack({ ui, cwd }, status) {
  await ui.wait_for(/^kept line\n[^]*^shell>$/m);
  await ui.type('echo "status $?"; stty -g > after; echo done\n');
  await ui.wait_for(new RegExp(`^status ${status}\ndone$`, 'm'));
  expect(readFileSync(`${cwd}/after`, 'utf8')).toBe(readFileSync(`${cwd}/before`, 'utf8'));
  const modes = Object.fromEntries(
    [...ui.output().matchAll(/\x1b\[\?(\d+)([hl])/g)].map(([, mode, on]) => [mode, on]),
  );
  expect(modes).toEqual({
    7: 'h',
    25: 'h',
    1000: 'l',
    1002: 'l',
    1003: 'l',
    1006: 'l',
    1049: 'l',
    2004: 'l',
    2026: 'l',
  });
  expect(ui.output().split('\x1b[>5u').length).toBe(ui.output().split('\x1b[<u').length);
}

test('the terminal comes back after quitting', async () => {
  const shell = await inShell();
  await shell.ui.press('ctrl+q');
  await expectShellIsBack(shell, 0);
});

test.each([
  ['SIGTERM', 143],
  ['SIGINT', 130],
  ['SIGHUP', 129],
  ['SIGQUIT', 131],
])('and after %s', async (signal, status) => {
  const shell = await inShell();
  process.kill(shell.pid, signal);
  await expectShellIsBack(shell, status);
});

test('and after an error, which is then printed', async () => {
  const shell = await inShell('frame.run_modal().then(() => { throw new Error("boom") });');
  await shell.ui.press('ctrl+q');
  await expectShellIsBack(shell, 1);
  expect(shell.ui.screen()).toContain('Error: boom');
});

test.each(['a signal', 'the menu'])('and while suspended by %s', async (how) => {
  const shell = await inShell();
  const { ui, pid } = shell;
  await ui.type('kept text');
  await ui.wait_for('kept text');
  if (how === 'a signal') process.kill(pid, 'SIGTSTP');
  else await ui.press('f10', 'u');
  await expectShellIsBack(shell, '14[78]');
  await ui.resize(50, 12);
  await ui.type('fg\n');
  await ui.wait_for(/^ +App +x\n\n kept text/);
  await ui.wait_for(() => ui.cell(49, 0).char === 'x');
  await ui.type('!');
  await ui.wait_for('kept text!');
});

test('the answer to a probe of the link is not left for the shell', async () => {
  const flood =
    'frame.draw = (gdi) => { for (let y = 5; y < 24; y++) gdi.write(String(Math.random()).repeat(5), 0, y); };';
  const shell = await inShell(`${flood} frame.on_quit = () => void frame.update(true);`);
  await shell.ui.press('ctrl+q');
  await expectShellIsBack(shell, 0);
  expect([shell.ui.output().includes('\x1b[5n'), shell.ui.screen().includes('0n')]).toEqual([true, false]);
});

test('with no terminal it says so in one line', () => {
  const { status, stdout, stderr } = spawnSync(process.execPath, [WIN], {
    encoding: 'utf8',
    detached: true, // Leaves the terminal that the tests run in.
  });
  expect([status, stdout, stderr]).toEqual([
    1,
    '',
    'win: needs a terminal, and standard output is not one\n',
  ]);
});

test.each(['no-such-terminal', 'vt100', 'linux', 'screen-256color', ''])(
  'runs with TERM=%s',
  async (TERM) => {
    const ui = await run('env', [`TERM=${TERM}`, process.execPath, WIN]);
    await ui.wait_for('Notepad');
    await ui.press('ctrl+q');
    expect(await ui.wait_for_exit()).toBe(0);
  },
);

test('starts in one cell, and grows', async () => {
  const ui = await run('win', [], { cols: 1, rows: 1 });
  await ui.resize(80, 24);
  await ui.wait_for('Notepad');
  expect(ui.find(' Menu  Home')).toEqual({ x: 0, y: 23 });
});
