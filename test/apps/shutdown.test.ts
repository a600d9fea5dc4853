import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folder, open } from '../harness.js';

test('offers no lock without a password, and Escape only closes it', async () => {
  const ui = await open('shutdown', { desktop: true, cols: 58, rows: 11 });
  await ui.press('l');
  expect(ui.screen().split('\n').slice(0, -1).join('\n')).toMatchInlineSnapshot(`
    Shut down                    _ ▫ x

         Lock      Needs a password: run "win passwd"

         Restart   Close all apps, and read win.ini again

         Quit      Close all apps, and go back to the shell

         Cancel    Go on working
  `);
  await ui.press('escape');
  await ui.wait_for('Edit text files');
});

test('quits by the arrow keys', async () => {
  const ui = await open('shutdown', { desktop: true });
  await ui.press('up', 'enter');
  expect(await ui.wait_for_exit()).toBe(0);
});

test('restarts, with win.ini read again', async () => {
  const WIN_HOME = folder();
  const ui = await open(null, { env: { WIN_HOME } });
  await ui.click('Shut down', { count: 2 });
  await ui.wait_for('Restart');
  writeFileSync(join(WIN_HOME, 'win.ini'), 'home = Afresh\n');
  await ui.click('Restart');
  await ui.wait_for('Afresh');
  expect(ui.screen()).not.toContain('Go on working');
});

test('locks', async () => {
  const ui = await open('shutdown', {
    desktop: true,
    env: { WIN_HOME: folder({ 'win.ini': 'password = pw\n' }) },
  });
  await ui.type('pw\n');
  await ui.wait_for('Hide the apps');
  await ui.press('l');
  await ui.wait_for((screen) => /password/i.test(screen) && !screen.includes('Shut down'));
  await ui.type('pw\n');
  await ui.wait_for('Edit text files');
});
