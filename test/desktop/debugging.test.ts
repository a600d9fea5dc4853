import { expect, test } from 'vitest';
import * as win from 'wintui';
import { folder, open, run, show } from '../harness.js';

const APP = `import * as win from 'wintui';
import { check } from './rules.js';

interface Unused {
  gone: true;
}

export default async function main(): Promise<void> {
  const frame = win.create_app_frame();
  frame.dress('Ready');
  frame.add_commands([
    { name: 'own', title: 'Own', key: 'f2', run: () => check(3) },
    { name: 'toolkit', title: 'Toolkit', key: 'f3', run: () => win.string.decode(Buffer.of(), 'nope') },
  ]);
  await frame.run_app();
}
`;
const RULES = `type Count = number;

export function check(count: Count): void {
\t// A comment with \x1b[2J in it.
  if (count > 2) throw new Error('too many\\n    at /etc/passwd:1:1');
}
`;

test('the error box names the file and line of the app, and shows the source and the stack', async () => {
  const cwd = folder({ 'my app (2)/app.ts': APP, 'my app (2)/rules.ts': RULES });
  const ui = await run('win', ['my app (2)/app.ts'], { cwd, cols: 100, rows: 40 });
  await ui.wait_for('Ready');
  await ui.press('f2');
  await ui.wait_for(/app: too many[^]*at rules.ts:5\b/);
  await ui.press('right', 'enter');
  await ui.wait_for(/> 5 \| +if \(count > 2\)[^]*> 12 \| .*check\(3\)[^]*Error: too many[^]*at check/);
  expect(ui.screen()).not.toContain('root:');
  await ui.press('escape');
  await ui.wait_for((screen) => !screen.includes('too many'));
  // What wintui throws for a wrong argument is the fault of the line that called it.
  await ui.press('f3');
  await ui.wait_for(/not an encoding[^]*at app.ts:13\b/);
});

test('something thrown that has no stack is still shown', async () => {
  const run = () => Promise.reject('just words');
  const { ui } = await show((frame) => frame.add_commands([{ name: 'a', title: 'A', key: 'f2', run }]));
  await ui.press('f2');
  await ui.wait_for('just words');
});

const boom = () => {
  throw new Error('boom');
};
const FAULTS = {
  'a handler': boom,
  'a promise': () => void Promise.resolve().then(boom),
  'a timer': () => void setTimeout(boom, 20),
  'a drawing': (frame) => {
    frame.draw = boom;
    frame.invalidate();
  },
};
const withFault = (fault, options) =>
  show(
    (frame) => frame.add_commands([{ name: 'a', title: 'A', key: 'f2', run: () => fault(frame) }]),
    options,
  );

test.each(Object.keys(FAULTS))(
  'with fail_on_error, an error in %s rejects a call of the driver',
  async (kind) => {
    const { ui, frame } = await withFault(FAULTS[kind], { fail_on_error: true });
    await expect(ui.press('f2').then(() => ui.wait_for('never'))).rejects.toThrow(/^boom$/);
    frame.draw = () => {};
    await ui.close().catch(() => {});
  },
);

test('with fail_on_error, close rejects for an error that no call has met', async () => {
  let release;
  const gate = new Promise((resolve) => (release = resolve));
  const { ui } = await withFault(() => void gate.then(boom), { fail_on_error: true });
  await ui.press('f2');
  release();
  await expect(ui.close()).rejects.toThrow('boom');
});

test('an error that on_error deals with fails nothing, and neither does any without the option', async () => {
  const handled = await withFault(boom, { fail_on_error: true });
  handled.frame.on_error = () => true;
  await handled.ui.press('f2');
  expect(handled.ui.screen()).not.toContain('boom');
  const { ui } = await withFault(boom);
  await ui.press('f2');
  await ui.wait_for('boom');
});

function taking(keys, options?) {
  const pressed = [];
  const main = async () => {
    const frame = win.create_app_frame(options);
    frame.dress('Mine');
    frame.add_commands(
      keys.map((key) => ({ name: `my ${key}`, title: 'Mine', key, run: () => pressed.push(key) })),
    );
    await frame.run_app();
  };
  return { main, pressed };
}

test('an app that runs alone takes any of the keys of the desktop', async () => {
  const keys = ['ctrl+p', 'f12', 'f10', 'alt+f1', 'ctrl+alt+x', 'ctrl+q'];
  const { main, pressed } = taking(keys);
  const ui = await open(main);
  await ui.press(...keys);
  expect([pressed, ui.screen().trim()]).toEqual([keys, expect.stringMatching(/^Mine +.$/)]);
});

test('the desktop no longer names a key that the app has taken', async () => {
  const ui = await open(taking(['f12']).main);
  await ui.press('ctrl+p');
  await ui.wait_for('Inspector');
  expect(ui.screen()).not.toMatch(/Inspector +F12/);
});

test.each([
  ['on the desktop', { desktop: true }, ''],
  ['if the user has set it', {}, '[keys]\npalette = ctrl+p'],
])('a key stays with the desktop %s', async (_where, options, ini) => {
  const { main, pressed } = taking(['ctrl+p']);
  const ui = await open(main, { ...options, env: { WIN_HOME: folder({ 'win.ini': ini }) } });
  await ui.press('ctrl+p');
  await ui.wait_for('Type a command');
  expect(pressed).toEqual([]);
});

test('an app that runs alone can turn the inspector off', async () => {
  const { main } = taking([], { inspector: false });
  const ui = await open(main);
  const before = ui.screen();
  await ui.press('f12');
  expect(ui.screen()).toBe(before);
  for (const key of ['ctrl+p', 'alt+f1']) {
    await ui.press(key);
    await ui.wait_for('Redraw');
    expect(ui.screen()).not.toContain('Inspector');
    await ui.press('escape');
  }
  const desktop = await open(main, { desktop: true });
  await desktop.press('ctrl+p');
  await desktop.type('insp');
  await desktop.wait_for('Inspector');
});
