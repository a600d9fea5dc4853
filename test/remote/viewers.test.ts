import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SocketConnection, trusting } from '../../src/remote/protocol/connection.js';
import { PassThrough } from 'node:stream';
import { desktops, plainViewer, until } from './desktops.js';

/** Fills the screen with a pattern that follows from the number of keys so far, and the size. */
const PATTERN = (x, y, keys, width) =>
  String.fromCharCode(97 + ((x * x + y * 7 + keys * (x + 1) + width) % 26));
const APP = `
  import * as win from 'wintui';
  export default async function main() {
    const frame = win.create_app_frame();
    const pane = new win.window(frame, 1, 0, 0, 1000, 1000);
    let keys = 0;
    pane.on_key = () => (keys++, pane.invalidate(), true);
    pane.draw = (gdi) => {
      for (let y = 0; y < frame.height; y++)
        for (let x = 0; x < frame.width; x++) gdi.write((${PATTERN})(x, y, keys, frame.width), x, y);
    };
    frame.on_move = () => pane.invalidate();
    pane.set_focus();
    await frame.run_app();
  }`;

async function patternDesktop() {
  const place = desktops({ 'win.ini': 'fullscreen = true\nrun = app.js', 'app.js': APP });
  const ui = await place.attach();
  await ui.wait_for(/^[a-z]{80}$/m);
  await ui.press('ctrl+alt+d');
  await ui.wait_for_exit();
  return place;
}

/** What a viewer must show when the screen has the leader's size. */
function expected({ screen }, leader, keys) {
  const { cols, rows } = leader.screen;
  const line = (y) =>
    Array.from({ length: Math.min(cols, screen.cols) }, (_, x) => PATTERN(x, y, keys, cols)).join('');
  return Array.from({ length: screen.rows }, (_, y) => (y < rows ? line(y) : '')).join('\n');
}

test('a stalled viewer holds up no other, is sent next to nothing, and catches up', async () => {
  const { socket } = await patternDesktop();
  const stalled = plainViewer(socket);
  const busy = plainViewer(socket);
  await until(() => expect(stalled.text).toBe(expected(stalled, busy, 0)));
  stalled.socket.pause();
  const before = stalled.bytes;
  for (let keys = 1; keys <= 40; keys++) {
    busy.type('k');
    await until(() => expect(busy.text).toBe(expected(busy, busy, keys)));
  }
  stalled.socket.resume();
  await until(() => expect(stalled.text).toBe(expected(stalled, busy, 40)));
  expect(stalled.bytes - before).toBeLessThan(busy.bytes / 8);
});

test('viewers attach, resize, stall and die at random, and each that lives ends with the right screen', async () => {
  const { socket } = await patternDesktop();
  const step = fc.record({
    action: fc.constantFrom(
      'attach',
      'attach',
      'type',
      'type',
      'type',
      'resize',
      'stall',
      'wake',
      'kill',
      'wait',
    ),
    who: fc.nat(),
    cols: fc.integer({ min: 1, max: 120 }),
    rows: fc.integer({ min: 1, max: 40 }),
    TERM: fc.constantFrom('xterm-256color', 'xterm-kitty', 'screen', 'linux', 'vt100'),
  });
  let keys = 0;
  let living = [];
  for (const steps of fc.sample(fc.array(step, { minLength: 30, maxLength: 30 }), {
    numRuns: Number(process.env.RUNS ?? 12),
  })) {
    for (const { action, who, cols, rows, TERM } of steps) {
      const viewer = living[who % living.length];
      if (!viewer || (action === 'attach' && living.length < 6))
        living.push(plainViewer(socket, { cols, rows, env: { TERM } }));
      else if (action === 'resize') viewer.resize(cols, rows);
      else if (action === 'stall') viewer.socket.pause();
      else if (action === 'wake') viewer.socket.resume();
      else if (action === 'wait') await new Promise((resolve) => setTimeout(resolve, 2));
      // A key that is on its way when its viewer dies may or may not count, so only one that has typed none dies.
      else if (action === 'kill' && !viewer.hasTyped) viewer.socket.destroy();
      else if (action === 'type') {
        viewer.type('k');
        viewer.hasTyped = true;
        keys++;
      }
      living = living.filter((each) => !each.socket.destroyed);
    }
    for (const viewer of living) viewer.socket.resume();
    // Input of different viewers arrives in no fixed order, so any of them may be the one last used.
    await until(() => {
      const fits = (leader) => living.every((viewer) => viewer.text === expected(viewer, leader, keys));
      expect(living.length === 0 || living.some(fits), living.map(({ text }) => text).join('\n---\n')).toBe(
        true,
      );
    });
    for (const viewer of living) viewer.hasTyped = false;
  }
  expect(keys).toBeGreaterThan(0);
});

test('however the bytes are cut, a connection gives the same messages and data', () => {
  const sent = fc.array(fc.oneof(fc.record({ text: fc.string({ unit: 'grapheme' }) }), fc.uint8Array()));
  fc.assert(
    fc.property(sent, fc.array(fc.integer({ min: 1, max: 12 }), { minLength: 1 }), (items, cuts) => {
      const wire = new PassThrough({ highWaterMark: 1e6 });
      const frames = [];
      wire.write = (frame) => frames.push(frame);
      const connection = new SocketConnection(wire, trusting());
      for (const item of items) connection[item instanceof Uint8Array ? 'sendData' : 'send'](item);
      const got = [];
      connection.listen({
        message: (message) => got.push(message),
        data: (bytes) => got.push(Uint8Array.from(bytes)),
      });
      const bytes = Buffer.concat(frames);
      for (let at = 0, turn = 0; at < bytes.length;)
        wire.emit('data', bytes.subarray(at, (at += cuts[turn++ % cuts.length])));
      expect(got).toEqual(items);
    }),
  );
});
