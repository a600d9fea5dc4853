/** A program in a real pty, for tests that must stop reading it, delay it, or see its scrollback. */
import { fileURLToPath } from 'node:url';
import { onTestFinished, vi } from 'vitest';
import { loadPty } from '../../src/terminal/pty.js';
import { Screen } from '../../src/testing/screen.js';
import { folder } from '../harness.js';

export const WIN = fileURLToPath(new URL('../../bin/win.js', import.meta.url));
export const WINTUI = new URL('../../dist/index.js', import.meta.url).href;

export const until = (check) => vi.waitFor(check, { timeout: 20_000, interval: 10 });

/** Runs `script` with sh in a folder that has `files`. All that the terminal sends takes `latency` ms. */
export function inPty(script, files, { cols = 60, rows = 12, latency = 0, answers = true, env = {} } = {}) {
  const cwd = folder(files);
  const child = loadPty().spawn('sh', ['-c', script], {
    name: 'xterm-256color',
    cols,
    rows,
    cwd,
    env: {
      PATH: process.env.PATH,
      HOME: cwd,
      WIN_HOME: cwd,
      LANG: 'C.UTF-8',
      NODE: process.execPath,
      WIN,
      ...env,
    },
  });
  const screen = new Screen(cols, rows);
  screen.xterm.options.scrollback = 5000;
  const write = (text) => pty.exitCode === undefined && child.write(text);
  const pty = {
    cwd,
    child,
    screen,
    output: '',
    exitCode: undefined,
    send: (text) => (latency > 0 ? setTimeout(write, latency, text) : write(text)),
    resize(width, height) {
      screen.resize(width, height);
      child.resize(width, height);
    },
    /** The scrollback and the screen, without the empty rows at the end. */
    get text() {
      const buffer = screen.xterm.buffer.active;
      const lines = Array.from({ length: buffer.length }, (_, y) => buffer.getLine(y).translateToString());
      return lines
        .map((line) => line.trimEnd())
        .join('\n')
        .trimEnd();
    },
  };
  child.onData((data) => {
    pty.output += data;
    screen.xterm._core.writeSync(data);
  });
  if (answers) screen.xterm.onData(pty.send);
  const exited = new Promise((resolve) => child.onExit(({ exitCode }) => resolve((pty.exitCode = exitCode))));
  onTestFinished(async () => {
    child.resume();
    // The end of the shell hangs up on what it started.
    if (pty.exitCode === undefined) child.kill('SIGKILL');
    await exited;
  });
  return pty;
}
