import { expect, test } from 'vitest';
import * as win from 'wintui';
import { open, run, show } from '../harness.js';

test('a time-out prints the screen', async () => {
  const { ui } = await show((frame) => new win.labelWindow(frame, 1, 0, 0, 'what is there'));
  await expect(ui.wait_for(/missing/, { timeout: 20 })).rejects.toThrow(
    /Timed out.*\/missing\/[^]*what is there/,
  );
});

test('finds text by cell, and takes a picture', async () => {
  const { ui } = await show((frame) => new win.labelWindow(frame, 1, 1, 2, '漢字 <b>'));
  expect([ui.find('<b>'), ui.cell(1, 2).width, ui.cell(2, 2).char]).toEqual([{ x: 6, y: 2 }, 2, '']);
  expect(ui.screenshot()).toMatch(/^<svg[^]*&lt;b&gt;/);
  expect(() => ui.cell(40, 0)).toThrow('not on the 40x10 screen');
});

test('two desktops in one process keep apart', async () => {
  const [one, two] = await Promise.all(
    [1, 2].map(() => show((frame) => new win.inputWindow(frame, 1, 0, 0, 9))),
  );
  await Promise.all([one.ui.type('one'), two.ui.type('two')]);
  expect([one.ui.screen().trim(), two.ui.screen().trim()]).toEqual(['one', 'two']);
});

test('spawn drives any program, and says when it has gone', async () => {
  const ui = await run('sh', ['-c', 'echo ready; read line; echo "got $line"; stty size; exit 3']);
  await ui.resize(50, 9);
  await ui.type('hi\n');
  await expect(ui.wait_for('never')).rejects.toThrow(/exited with 3[^]*got hi\n9 50/);
});

test('an app that never runs its frame is told so', async () => {
  const ui = await open(() => void win.create_app_frame(), { cols: 100 });
  await ui.wait_for(/shows nothing yet[^]*run_app/);
});
