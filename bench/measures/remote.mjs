// A desktop in the background, beside the same in tmux; and an isolated app, beside the same in the desktop's process.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { cpuMs, Session } from '../session.mjs';
import { median, WIN } from '../timing.mjs';

const KEYS = 300;
const STARTS = 21;
/** V8 tidies its memory in the first seconds of quiet. */
const SETTLE_MS = 20_000;
const IDLE_MS = 10_000;
const FLOOR = fileURLToPath(new URL('../apps/floor.mjs', import.meta.url));
const APP = `
  import * as win from 'wintui';
  export default async function main() {
    const frame = win.create_app_frame();
    frame.dress('Form');
    new win.labelWindow(frame, { x: 0, y: 2, text: 'Name:' });
    new win.inputWindow(frame, { x: 6, y: 2, width: 30, focus: true });
    await frame.run_app();
  }`;

const has = (session, text) => session.lines().some((line) => line.includes(text));

/** The median time of a key in each session. They take turns, so that a noisy moment hits them all. */
async function keyTimes(sessions) {
  const times = sessions.map(() => []);
  for (let key = 0; key < KEYS; key++) {
    const types = key % 2 === 0;
    for (const [index, session] of sessions.entries()) {
      const { ms } = await session.press(
        types ? 'x' : '\x7f',
        () => session.line(2).includes('x') === types,
        5,
      );
      times[index].push(ms);
    }
  }
  return times.map((all) => median(all.slice(KEYS / 3)));
}

export default async function measure() {
  const home = mkdtempSync(join(tmpdir(), 'measure-'));
  const env = { ...process.env, WIN_HOME: home };
  const node = (...args) => [process.execPath, ...args];
  const tmux = ['-S', join(home, 'tmux'), '-f', join(home, 'tmux.conf')];
  const desktopPid = () =>
    Number(/process (\d+)/.exec(spawnSync(process.execPath, [WIN, '--desktops'], { env }).stdout)?.[1]);
  const open = new Set();
  async function start(command) {
    const session = new Session(command, { home, env: { WIN_HOME: home }, capMs: 300_000 });
    open.add(session);
    session.firstMs = (await session.frame(() => has(session, 'Name:'))) - session.startedAt;
    return session;
  }
  const closeAll = () => Promise.all([...open].map((session) => open.delete(session) && session.close()));
  /** The median time to the first frame of each command, taking turns. */
  async function startTimes(...commands) {
    const times = commands.map(() => []);
    for (let run = 0; run < STARTS; run++) {
      for (const [index, command] of commands.entries()) {
        times[index].push((await start(command)).firstMs);
        await closeAll();
      }
    }
    return times.map(median);
  }

  writeFileSync(join(home, 'app.js'), APP);
  writeFileSync(join(home, 'win.ini'), 'run = app.js');
  writeFileSync(join(home, 'tmux.conf'), 'set -g status off');
  const attach = node(WIN, '--attach', 'bench');
  const alone = [node(WIN, '--isolate', 'app.js'), node(WIN, 'app.js')];
  try {
    const [attachedKey, tmuxKey] = await keyTimes([
      await start(attach),
      await start(['tmux', ...tmux, 'new', ...node(WIN)]),
    ]);
    await closeAll();
    const [attaching, bare] = await startTimes(attach, node(FLOOR));

    const inTmux = execFileSync('tmux', [...tmux, 'display', '-p', '#{pid} #{pane_pid}'], {
      encoding: 'utf8',
    });
    const groups = [[desktopPid()], inTmux.trim().split(' ')];
    const used = () => groups.map((pids) => pids.reduce((sum, pid) => sum + cpuMs(pid), 0));
    await sleep(SETTLE_MS);
    const before = used();
    await sleep(IDLE_MS);
    const [idle, tmuxIdle] = used().map((ms, index) => ms - before[index]);

    const [isolatedStart, sharedStart] = await startTimes(...alone);
    const [isolatedKey, sharedKey] = await keyTimes([await start(alone[0]), await start(alone[1])]);
    const row = (name, value, base, baseName) => ({ name, value, unit: 'ms', base, baseName });
    return [
      row('A key through an attached viewer (target 1)', attachedKey, tmuxKey, 'the same desktop in tmux'),
      row('Attaching: first frame (target 1.5)', attaching, bare, "bare node's start"),
      row(
        `Detached and idle for ${IDLE_MS / 1000} s: processor time`,
        idle,
        tmuxIdle,
        'the same desktop in tmux',
      ),
      row('An isolated app: first frame', isolatedStart, sharedStart, "in the desktop's process"),
      row('An isolated app: a key', isolatedKey, sharedKey, "in the desktop's process"),
    ];
  } finally {
    await closeAll();
    spawnSync('tmux', [...tmux, 'kill-server']);
    const pid = desktopPid();
    if (pid) process.kill(pid, 'SIGKILL');
    rmSync(home, { recursive: true, force: true, maxRetries: 3 });
  }
}
