import { spawnSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test, vi } from 'vitest';
import * as win from 'wintui';
import { CallbackOwner } from 'wintui/editor';
import { folder, run } from '../harness.js';
import { desktopWith } from './apps.js';

/** Runs `body` in an app, with `note()` to count. Gives the counts. */
async function appThatCounts(body) {
  const counts = { notes: 0 };
  vi.stubGlobal('note', () => void counts.notes++);
  onTestFinished(() => void vi.unstubAllGlobals());
  return { counts, ...(await desktopWith(['One'], { body })) };
}

/** Lets a timer of 1 ms fire so often. */
async function ticks(count) {
  for (let tick = 0; tick < count; tick++) await new Promise((resolve) => setTimeout(resolve, 2));
}

const REARM = 'w.on_timer = () => { note(); w.start_timer(0.001); }; w.start_timer(0.001);';

test.each([
  ['a removed window', `const w = new win.window(frame); frame.remove_child(w); ${REARM}`],
  [
    'a window in a removed one',
    `const p = new win.window(frame), w = new win.window(p); p.set_parent(); ${REARM}`,
  ],
  ['a window on the desktop', `const w = new win.window(frame.get_desktop()); ${REARM}`],
  ['a frame of its own', `const w = new win.parentFrame(frame.get_desktop()); ${REARM}`],
  ['an interval', 'setInterval(note, 1);'],
  ['a chain of timeouts', 'const again = () => { note(); setTimeout(again, 1); }; again();'],
  ['a timeout that refreshes itself', 'const t = setTimeout(() => { note(); t.refresh(); }, 1);'],
  ['an interval of node:timers', "import('node:timers').then((timers) => timers.setInterval(note, 1));"],
  [
    'an interval of node:timers/promises',
    "import('node:timers/promises').then(async (timers) => { for await (const _ of timers.setInterval(1)) note(); });",
  ],
])('%s stops when its app ends', async (_what, body) => {
  const { counts, frames } = await appThatCounts(body);
  await vi.waitUntil(() => counts.notes > 2);
  frames.One.quit_app();
  await ticks(3);
  const { notes } = counts;
  await ticks(5);
  expect(counts.notes).toBe(notes);
});

test('a removed window is destroyed with its app, unless it has found a new parent', async () => {
  const body = `for (const id of [7, 8]) new win.window(frame, id).on_destroy_wnd = note;`;
  const { counts, frames, desktop } = await appThatCounts(body);
  const kept = frames.One.get_wnd_by_id(8);
  frames.One.remove_child(frames.One.get_wnd_by_id(7));
  frames.One.remove_child(kept);
  const shelf = new win.window(desktop);
  shelf.add_child(kept);
  frames.One.quit_app();
  await ticks(1);
  expect([counts.notes, kept.get_parent()]).toEqual([1, shelf]);
});

test('work that an app leaves behind is still done', async () => {
  const body = `const sleep = () => new Promise((go) => setTimeout(go, 5));
    frame.on_destroy_wnd = () => { setTimeout(note, 5); void sleep().then(sleep).then(note); };`;
  const { counts, frames } = await appThatCounts(body);
  frames.One.quit_app();
  await vi.waitFor(() => expect(counts.notes).toBe(2));
});

test("an app's timers keep their arguments, `this` and promisify", async () => {
  const body = `const t = setTimeout(function (a) { if (a === 5 && this === t) note(); }, 1, 5);
    import('node:util').then((util) => util.promisify(setTimeout)(1, 'v')).then((v) => v === 'v' && note());`;
  const { counts } = await appThatCounts(body);
  await vi.waitFor(() => expect(counts.notes).toBe(2));
});

test("a CallbackOwner's timers pass through its guard, and end on release", async () => {
  const seen = [];
  const owner = new CallbackOwner((call) => seen.push(call()));
  const timers = owner.createTimers();
  timers.clearTimeout(timers.setTimeout(() => 'cleared', 1));
  expect(owner.isActive).toBe(false);
  timers.setInterval(() => CallbackOwner.current === owner, 1);
  await vi.waitUntil(() => seen.length > 0);
  owner.release();
  timers.setTimeout(() => 'late', 1);
  expect(new Set(seen.splice(0))).toEqual(new Set([true]));
  await ticks(3);
  expect(seen).toEqual([]);
});

/** Other runtimes are tried where they are on the path, or named: `RUNTIMES=/opt/node24:/opt/bun`. */
const RUNTIMES = [process.execPath, 'bun', ...(process.env.RUNTIMES?.split(':') ?? [])].filter(
  (runtime) => spawnSync(runtime, ['--version']).status === 0,
);

function runProgram(runtime, code) {
  const cwd = folder({ 'app.mjs': `import * as win from 'wintui';\n${code}`, 'node_modules/': '' });
  symlinkSync(fileURLToPath(new URL('../..', import.meta.url)), `${cwd}/node_modules/wintui`);
  return run(runtime, ['app.mjs'], { cwd, cols: 160, rows: 40 });
}

for (const runtime of RUNTIMES) {
  test.each([
    'const f = win.create_app_frame(); null.x;',
    'const f = win.create_app_frame(); await new Promise((go) => setTimeout(go, 1)); null.x;',
    'const f = win.create_app_frame(); f.on_create = () => null.x; await f.run_app();',
    'const f = win.create_app_frame(); setTimeout(() => null.x);',
    'async function main() { await null; win.create_app_frame(); null.x; } main();',
    'const f = win.create_app_frame(); setTimeout(() => f.quit_app(), 1); await f.run_app(); null.x;',
  ])(`under ${runtime}, %s prints its stack and exits with 1`, async (code) => {
    const ui = await runProgram(runtime, code);
    expect([await ui.wait_for_exit(), ui.screen()]).toEqual([
      1,
      expect.stringMatching(/TypeError[^]*app\.mjs:2/),
    ]);
  });

  test(`under ${runtime}, a program's interval does not keep it from ending`, async () => {
    const ui = await runProgram(
      runtime,
      `const f = win.create_app_frame(); setInterval(() => f.quit_app(), 5); await f.run_app();
       setTimeout(() => setTimeout(() => console.log('afterwards'), 1), 1);`,
    );
    expect([await ui.wait_for_exit(), ui.screen().trim()]).toEqual([0, 'afterwards']);
  });
}
