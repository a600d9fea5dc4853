// What the files of measures/ share.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Session } from './session.mjs';

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

export function timed(action) {
  const start = performance.now();
  action();
  return performance.now() - start;
}

/** The median of `count` runs, after half as many to warm up. `after` is not timed. */
export async function typical(count, action, after = () => {}) {
  const times = [];
  for (let run = 0; run < count * 1.5; run++) {
    times.push(timed(() => action(run)));
    await after();
  }
  return median(times.slice(-count));
}

/** What JavaScript holds, after a collection. */
export async function heldMB() {
  for (let round = 0; round < 3; round++) {
    await new Promise((resolve) => setTimeout(resolve, 20));
    globalThis.gc();
  }
  const { heapUsed, external } = process.memoryUsage();
  return (heapUsed + external) / 2 ** 20;
}

export const WIN = fileURLToPath(new URL('../bin/win.js', import.meta.url));

/** Runs node with these arguments on a pty, in a new folder with these files. It is WIN_HOME too. */
export async function onPty(args, files, use) {
  const home = mkdtempSync(join(tmpdir(), 'measure-'));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(home, name), text);
  const session = new Session([process.execPath, ...args], { home, env: { WIN_HOME: home }, capMs: 120_000 });
  session.has = (text) => session.lines().some((line) => line.includes(text));
  try {
    return await use(session);
  } finally {
    await session.close();
    rmSync(home, { recursive: true, force: true });
  }
}
