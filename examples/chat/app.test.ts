import { expect, test } from 'vitest';
import { launch } from 'wintui/testing';
import { createChat } from './app.js';
import { fakeModel } from './model.js';

async function ask(model, rows) {
  const ui = await launch(() => createChat(model).run_app(), { cols: 60, rows, fail_on_error: true });
  await ui.type('Why NaN?');
  await ui.press('enter');
  return ui;
}

test('streams an answer, with tool output that folds and a diff', async () => {
  const ui = await ask(fakeModel(0), 24);
  await ui.wait_for('// 0');
  await ui.click('Ran npm test');
  expect(ui.screen()).toMatchInlineSnapshot(`
    Chat                           x
    > Why NaN?

     Let me run the tests first.

    ▾ Ran npm test
      ok   sum adds
      fail mean of nothing: NaN

    ▾ Edited mean.js
      @@ -1,3 +1,3 @@
      1 1  export function mean(values) {
      2   -  return sum(values) / values.length;
        2 +  return sum(values) / (values.length || 1);
      3 3  }

     An empty list divided by zero. Now:

      mean([]); // 0

    ┌──────────────────────────────────────────────────────────┐
    │Ask anything                                              │
    └──────────────────────────────────────────────────────────┘
     Esc Stop  PgUp Up  PgDn Down  F7 Select
  `);
  expect(ui.unnamed_controls()).toEqual([]);
  await ui.drag(ui.find('Why'), ui.find(' first'));
  expect(ui.clipboard()).toBe('Why NaN?\n\nLet me run the tests');
  await ui.close();
});

test('follows the answer until the reader scrolls up, and Escape stops it', async () => {
  let next;
  let stopped;
  async function* model(_question, signal) {
    stopped = signal;
    for (;;) yield { type: 'text', text: await new Promise((resolve) => (next = resolve)) };
  }
  const ui = await ask(model, 10);
  next('- early\n'.repeat(20) + '- middle\n');
  await ui.wait_for('middle');
  await ui.press('pageup');
  next('- late\n');
  await ui.write('');
  expect(ui.screen()).not.toMatch(/middle|late/);
  await ui.press('pagedown', 'pagedown');
  next('- last\n');
  await ui.wait_for('last');
  await ui.press('escape');
  expect(stopped.aborted).toBe(true);
  await ui.close();
});
