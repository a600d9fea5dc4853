import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, test } from 'vitest';
import { launch } from 'wintui/testing';
import main from './app.js';

test('finds a process, and ends it', async () => {
  const child = spawn('sleep', ['60']);
  const ended = once(child, 'exit');
  const ui = await launch(main, { fail_on_error: true });
  await ui.wait_for('Processor %');
  await ui.type(`${child.pid} `);
  await ui.click('sleep');
  await ui.press('f8');
  await ui.wait_for(`End sleep (${child.pid})?`);
  await ui.click('Ok');
  expect(await ended).toEqual([null, 'SIGTERM']);
  await ui.close();
});
