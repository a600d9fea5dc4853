import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { folder, run } from '../harness.js';
import { appSource } from './apps.js';

/** A real desktop with a bystander, and in front an app that runs `code` on F2. */
async function desktopThatRuns(code) {
  const home = folder({
    'win.ini': 'run = calm.js Calm\nrun = wild.js Wild',
    'calm.js': appSource(),
    'wild.js': appSource(`frame.add_commands([{ name: 'go', title: 'Go', key: 'f2', run() { ${code} } }]);`),
  });
  const ui = await run('win', [], { env: { WIN_HOME: home } });
  await ui.wait_for('in Wild');
  await ui.press('f2');
  return { ui, log: () => (existsSync(`${home}/win.log`) ? readFileSync(`${home}/win.log`, 'utf8') : '') };
}

async function expectCalmGoesOn(ui) {
  await ui.click(' Calm ');
  await ui.type('alive');
  await ui.wait_for('alive');
}

test.each([
  ['a handler', 'throw new Error("boom")'],
  ['a timer', 'setTimeout(() => { throw new Error("boom") })'],
  ['a rejected promise', 'void Promise.reject(new Error("boom"))'],
  ['an interval', 'setInterval(() => { throw new Error("boom") }, 1)'],
  ['draw', 'frame.draw = () => { throw new Error("boom") }; frame.invalidate()'],
  [
    'an event emitter',
    'import("node:fs").then((fs) => fs.readFile("none", () => { throw new Error("boom") }))',
  ],
])('an error in %s is shown and logged, and the apps go on', async (_where, code) => {
  const { ui, log } = await desktopThatRuns(code);
  await ui.wait_for('wild: boom');
  await ui.wait_for(() => log().split('wild.js').length > (code.includes('Interval') ? 9 : 1));
  await ui.press('enter');
  await ui.wait_for((screen) => !screen.includes('boom'));
  await expectCalmGoesOn(ui);
  expect(ui.screen()).toContain(' Wild ');
});

test.each(['process.exit(3)', 'setTimeout(() => process.exit())'])(
  '%s closes that app alone',
  async (code) => {
    const { ui, log } = await desktopThatRuns(code);
    await ui.wait_for((screen) => !screen.includes('Wild'));
    await expectCalmGoesOn(ui);
    expect(log()).toBe('');
  },
);

test('what an app prints goes to the log', async () => {
  const { ui, log } = await desktopThatRuns(
    'console.log("to out"); console.error("to err"); win.syslog("entry")',
  );
  await ui.wait_for(() => log().includes('entry'));
  expect([log(), ui.output().includes('to out'), ui.output().includes('to err')]).toEqual([
    'to out\nto err\nentry\n\n',
    false,
    false,
  ]);
});

test('os.reboot starts the desktop again', async () => {
  const { ui } = await desktopThatRuns(
    'if (globalThis.again) win.os.shutdown(); else { globalThis.again = true; win.os.reboot(); }',
  );
  await ui.wait_for((screen) => ui.output().split('\x1b[?1049h').length === 3 && screen.includes('in Wild'));
  await ui.press('f2');
  expect(await ui.wait_for_exit()).toBe(0);
});

test('an app that cannot start is reported, and the next one starts', async () => {
  const home = folder({
    'win.ini': 'run = bad.ts\nrun = calm.js Calm',
    'bad.ts': 'let = = 1',
    'calm.js': appSource(),
  });
  const ui = await run('win', [], { env: { WIN_HOME: home } });
  await ui.wait_for('bad could not start');
  await ui.wait_for('in Calm');
});
