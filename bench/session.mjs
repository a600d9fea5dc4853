// One command in a pty, watched through an emulated screen.
//
// Chunks are time-stamped on arrival and only queued. They are replayed into the emulator when
// the output pauses, one per event-loop turn, so that emulation neither counts as latency nor
// holds the child up. A frame's time is the arrival of the chunk that made the screen right.
import { readFileSync, readdirSync } from 'node:fs';
import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import xterm from '@xterm/headless';
import pty from 'node-pty';
import { COLS, ROWS, range } from './content.mjs';

const PAUSE_MS = 2; // replay once the output has paused this long
const MAX_BACKLOG_MS = 500; // or, for a child that never pauses, once a chunk is this old
const KEY_GAP_MS = 20; // between a finished frame and the next key
const REST_MS = 100; // a command is at rest when it uses a twentieth of this time
const MAX_REST_MS = 3000;

export class Timeout extends Error {}

export class Session {
  #queue = [];
  #exit = null;
  #bytes = 0;
  #wake = () => {};

  constructor([file, ...args], { home, env = {}, capMs }) {
    this.term = new xterm.Terminal({
      cols: COLS,
      rows: ROWS,
      scrollback: 0,
      allowProposedApi: true,
      logLevel: 'off',
    });
    const cleanEnv = { PATH: process.env.PATH, HOME: home, LANG: 'C.UTF-8', NODE_ENV: 'production', ...env };
    this.startedAt = performance.now();
    this.deadline = this.startedAt + capMs;
    this.child = pty.spawn(file, args, {
      name: 'xterm-256color',
      cols: COLS,
      rows: ROWS,
      cwd: home,
      env: cleanEnv,
      encoding: null,
    });
    this.child.onData((data) => {
      this.#queue.push({ at: performance.now(), data });
      this.#bytes += data.length;
      this.#wake();
    });
    this.exited = new Promise((resolve) => this.child.onExit((exit) => resolve((this.#exit = exit))));
    this.term.onData((reply) => this.child.write(reply)); // answer the child's terminal queries
  }

  line(y) {
    return this.term.buffer.active.getLine(y).translateToString();
  }
  cell(x, y) {
    return this.term.buffer.active.getLine(y).getCell(x);
  }
  lines() {
    return range(ROWS, (y) => this.line(y));
  }

  /** Resolves with the arrival time of the first chunk after which `isRight()` holds. */
  async frame(isRight) {
    for (;;) {
      const now = performance.now();
      if (this.#queue.length === 0) {
        if (this.#exit) throw new Error(`exited: ${JSON.stringify(this.#exit)}`);
        if (now > this.deadline) throw new Timeout();
        await new Promise((resolve) => {
          const timer = setTimeout(resolve, 100);
          this.#wake = () => {
            clearTimeout(timer);
            resolve();
          };
        });
      } else if (now - this.#queue.at(-1).at < PAUSE_MS && now - this.#queue[0].at < MAX_BACKLOG_MS) {
        await sleep(PAUSE_MS);
      } else {
        const { at, data } = this.#queue.shift();
        if (at > this.deadline) throw new Timeout();
        this.term._core.writeSync(data); // private, hence the pinned version; write() waits for a timer
        if (!this.term.modes.synchronizedOutputMode && isRight()) return at;
        await nextTurn();
      }
    }
  }

  /** Waits, then takes in whatever followed the frame. */
  async settle(ms) {
    await sleep(ms);
    for (const { data } of this.#queue.splice(0)) this.term._core.writeSync(data);
  }

  /** Waits until the command has all but stopped using the processor, such as for the rest of a file. */
  async rest() {
    const giveUpAt = performance.now() + MAX_REST_MS;
    for (let before = -Infinity; !this.#exit && performance.now() < giveUpAt;) {
      const used = cpuMs(this.child.pid);
      if (used - before < REST_MS / 20) return;
      before = used;
      await this.settle(REST_MS);
    }
  }

  /** Time from spawn to the first right frame, and the memory in use once the command is at rest, 300 ms later at least. */
  async firstFrame(isRight) {
    const firstMs = (await this.frame(isRight)) - this.startedAt;
    await this.settle(300 - REST_MS);
    await this.rest();
    if (this.#exit) throw new Error(`exited: ${JSON.stringify(this.#exit)}`);
    this.first = { firstMs, rssMB: treeRssKB(this.child.pid) / 1024 };
    return this.first;
  }

  /** Sends a key. Returns the time to the right frame and all bytes written before the next key. */
  async press(key, isRight, gapMs = KEY_GAP_MS) {
    if (isRight()) throw new Error('the screen check holds before the key is sent');
    const bytesBefore = this.#bytes;
    const sentAt = performance.now();
    this.child.write(key);
    const ms = (await this.frame(isRight)) - sentAt;
    await this.settle(gapMs);
    return { ms, bytes: this.#bytes - bytesBefore };
  }

  async close() {
    // The child leads its own process group, so this ends only what this session started.
    if (!this.#exit) process.kill(-this.child.pid, 'SIGKILL');
    await this.exited;
    this.term.dispose();
  }
}

/** The processor time of all the threads of a process; 0 if it has ended (Linux only). */
export function cpuMs(pid) {
  const ofThread = (id) => Number(readFileSync(`/proc/${pid}/task/${id}/schedstat`, 'utf8').split(' ')[0]);
  try {
    return readdirSync(`/proc/${pid}/task`).reduce((sum, id) => sum + ofThread(id), 0) / 1e6;
  } catch {
    return 0;
  }
}

/** Resident memory of a process and its descendants (Linux only). */
function treeRssKB(root) {
  const all = readdirSync('/proc')
    .filter((name) => /^\d+$/.test(name))
    .flatMap((pid) => {
      try {
        const status = readFileSync(`/proc/${pid}/status`, 'utf8');
        const field = (name) => Number(status.match(new RegExp(`^${name}:\\s+(\\d+)`, 'm'))?.[1] ?? 0);
        return [{ pid: Number(pid), parent: field('PPid'), rss: field('VmRSS') }];
      } catch {
        return []; // it ended meanwhile
      }
    });
  const total = (p) => all.filter((c) => c.parent === p.pid).reduce((sum, c) => sum + total(c), p.rss);
  return total(all.find((p) => p.pid === root));
}
