/** Background desktops in a folder of their own, which end with the test. */
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { connect } from 'node:net';
import { onTestFinished } from 'vitest';
import { SocketConnection, trusting } from '../../src/remote/protocol/connection.js';
import { PROTOCOL_VERSION } from '../../src/remote/protocol/messages.js';
import { Screen } from '../../src/testing/screen.js';
import { folder, run } from '../harness.js';
import { until, WIN } from '../terminal/pty.js';

export { until, WIN };

/** A process that has ended counts as gone, also while nobody has collected its exit code. */
export function isAlive(pid) {
  try {
    process.kill(pid, 0);
    return process.platform !== 'linux' || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'latin1'));
  } catch {
    return false;
  }
}

export const gone = (pid) =>
  until(() => {
    if (isAlive(pid)) throw new Error(`Process ${pid} is still there`);
  });

export function desktops(files = {}, inside = '') {
  const root = folder(files);
  const home = root + inside;
  const env = { WIN_HOME: home, SHELL: '/bin/sh', PS1: 'sh> ' };
  const win = (...args) =>
    spawnSync(process.execPath, [WIN, ...args], { env: { ...process.env, ...env }, encoding: 'utf8' });
  const pids = () => [...win('--desktops').stdout.matchAll(/process (\d+)/g)].map(([, pid]) => Number(pid));
  onTestFinished(async () => {
    for (const pid of pids()) {
      process.kill(pid);
      await gone(pid);
    }
  });
  return {
    home,
    env,
    win,
    pids,
    socket: `${home}/desktops/work.sock`,
    /** `win --attach work ...args` on a terminal of its own. */
    attach: (args = [], options = {}) =>
      run('win', ['--attach', 'work', ...args], { cwd: root, ...options, env: { ...env, ...options.env } }),
  };
}

/** A viewer that speaks the protocol itself, and so is quick to start and easy to stall. */
export function plainViewer(path, { cols = 80, rows = 24, ...hello } = {}) {
  const socket = connect(path);
  onTestFinished(() => void socket.destroy());
  const connection = new SocketConnection(socket, trusting());
  const screen = new Screen(cols, rows);
  // With none, the emulator fails when its main screen is resized.
  screen.xterm.options.scrollback = 1000;
  const viewer = {
    socket,
    connection,
    screen,
    messages: [],
    bytes: 0,
    isClosed: false,
    /** On a terminal with no alternate screen, a resize can leave lines above the screen. */
    get text() {
      const { baseY } = screen.xterm.buffer.active;
      return Array.from({ length: screen.rows }, (_, y) => screen.line(baseY + y).trimEnd()).join('\n');
    },
    type: (text) => connection.sendData(Buffer.from(text)),
    resize(width, height) {
      screen.resize(width, height);
      connection.send({ type: 'size', cols: width, rows: height });
    },
  };
  connection.listen({
    message(message) {
      viewer.messages.push(message);
      if (message.sequences) screen.xterm._core.writeSync(message.sequences);
    },
    data(bytes) {
      viewer.bytes += bytes.length;
      screen.xterm._core.writeSync(bytes);
      connection.send({ type: 'shown', bytes: bytes.length });
    },
    closed: () => (viewer.isClosed = true),
  });
  const env = { TERM: 'xterm-256color' };
  connection.send({
    type: 'hello',
    version: PROTOCOL_VERSION,
    env,
    cols,
    rows,
    words: [],
    folder: '/',
    ...hello,
  });
  return viewer;
}
