// The real program on a pty: its start, its idleness, and a slow link.
import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { FORM, item } from '../content.mjs';
import { install } from '../installs.mjs';
import { median, onPty, WIN } from '../timing.mjs';

const IDLE_MS = 5000;
const LINK_BYTES_PER_MS = 10;
const app = (name) => fileURLToPath(new URL(`../apps/${name}.mjs`, import.meta.url));

const startTime = (args, text) =>
  onPty(args, {}, async (s) => (await s.frame(() => s.has(text))) - s.startedAt);

const idle = () =>
  onPty([WIN], {}, async (s) => {
    const cpuMs = () => Number(readFileSync(`/proc/${s.child.pid}/schedstat`, 'utf8').split(' ')[0]) / 1e6;
    await s.frame(() => s.has('Notepad'));
    await s.settle(2000);
    let bytes = 0;
    const before = cpuMs();
    s.child.onData((data) => (bytes += data.length));
    await sleep(IDLE_MS);
    return { cpu: cpuMs() - before, bytes };
  });

/** Page Down is held for two seconds. The emulator gets the output, and so answers it, at the link's pace. */
const slowLink = () =>
  onPty([app('wintui'), 'list', '100000'], {}, async (s) => {
    await s.frame(() => s.has(item(0)));
    await s.settle(500);
    let backlog = Buffer.alloc(0);
    let time = performance.now();
    s.child.onData((data) => (backlog = Buffer.concat([backlog, data])));
    const carry = setInterval(() => {
      const size = Math.floor((performance.now() - time) * LINK_BYTES_PER_MS);
      time = performance.now();
      s.term._core.writeSync(backlog.subarray(0, size));
      backlog = backlog.subarray(size);
    }, 10);
    for (let key = 0; key < 60; key++) await sleep(33, s.child.write('\x1b[6~'));
    s.child.write('\x1b[F');
    const last = performance.now();
    while (!s.has(item(99_999)) || s.term.modes.synchronizedOutputMode) await sleep(5);
    clearInterval(carry);
    return performance.now() - last;
  });

export default async function measure() {
  // The runs are killed, and so they leave no cache behind.
  const uncached = install({ withCache: false });
  const starts = [
    ['The whole desktop: first frame', [WIN], 'Notepad'],
    ['The same with no code cache', [uncached.win], 'Notepad'],
    ['A form with no code cache: first frame', [uncached.scenes, 'form'], FORM.label],
    ["blessed's form", [app('blessed'), 'form'], FORM.label],
  ].map(([name, args, text]) => ({ name, args, text, times: [] }));
  for (let run = 0; run < 15; run++)
    for (const { args, text, times } of starts) times.push(await startTime(args, text));
  const theirs = starts.pop();
  const { cpu, bytes } = await idle();
  return [
    ...starts.map(({ name, times }) => ({
      name,
      value: median(times),
      unit: 'ms',
      base: median(theirs.times),
      baseName: theirs.name,
    })),
    { name: 'Idle: processor time', value: cpu, unit: 'ms', base: IDLE_MS, baseName: 'the time watched' },
    { name: 'Idle: output', value: bytes, unit: 'bytes', base: 0, baseName: 'but for the clock' },
    {
      name: 'At 10 KB/s: from the last key to a current screen',
      value: await slowLink(),
      unit: 'ms',
      base: 1000,
      baseName: 'the budget',
    },
  ];
}
