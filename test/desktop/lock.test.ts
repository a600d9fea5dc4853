import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { folder, open, run } from '../harness.js';
import { appSource } from './apps.js';

function home(ini) {
  return {
    env: {
      WIN_HOME: folder({
        'win.ini': `${ini}\nrun = app.js Secret`,
        'app.js': appSource('frame.toast("Secret toast");'),
      }),
    },
  };
}

test('no key or click gets past the lock, and no app is drawn', async () => {
  const ui = await open(null, home('password = open sesame'));
  await ui.press(
    'ctrl+q',
    'ctrl+z',
    'ctrl+alt+x',
    'alt+h',
    'alt+l',
    'f6',
    'f10',
    'f11',
    'f12',
    'alt+f1',
    'ctrl+p',
    'escape',
  );
  await ui.click(9, 23);
  await ui.resize(70, 20);
  expect([ui.output().includes('Secret'), ui.screen().includes('Locked')]).toEqual([false, true]);
  await ui.type('open sesame\nahead');
  await ui.wait_for('ahead');
  expect(ui.output()).not.toContain('sesame');
  await ui.press('ctrl+alt+k');
  expect(ui.screen()).not.toMatch(/Secret|ahead/);
});

test('a wrong try makes the next one wait', async () => {
  const ui = await open(null, home('password = right'));
  await ui.type('wrong\nright\n');
  await ui.wait_for('Wrong password. Try again');
  expect(ui.output()).not.toContain('Secret');
  await ui.type('x\n');
  await ui.wait_for('Wait 2 s');
});

test('nolock turns the lock off', async () => {
  expect((await open(null, home('password = x\nnolock = true'))).screen()).toContain('in Secret');
});

test('win passwd stores a hash that opens the lock', async () => {
  const options = home('; kept');
  const passwd = await run('win', ['passwd'], options);
  for (const prompt of ['New password', 'Again']) {
    await passwd.wait_for(prompt);
    await passwd.type('päss\n');
  }
  expect([await passwd.wait_for_exit(), passwd.output().includes('päss')]).toEqual([0, false]);
  expect(readFileSync(`${options.env.WIN_HOME}/win.ini`, 'utf8')).toMatch(
    /^; kept\n.*\npassword = scrypt\$\S+\n$/,
  );
  const ui = await open(null, options);
  await ui.type('päss\n');
  await ui.wait_for('in Secret');
});

test('a damaged hash opens nothing', async () => {
  const ui = await open(null, home('password = scrypt$1'));
  await ui.type('scrypt$1\n');
  await ui.wait_for('The password in win.ini is damaged');
});
