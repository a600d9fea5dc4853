import { chmodSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import * as win from 'wintui';
import { folder } from '../harness.js';
import { ask } from './ask.js';

/** A folder that is both the configuration and the whole PATH, with `lp` as a script if one is given. */
async function printing(lp, printers = 'Office\nHall laser\n', text = 'Grüße\n') {
  const home = folder({ printers, ...(lp && { lp: `#!/bin/sh\n${lp}\n` }) });
  if (lp) chmodSync(join(home, 'lp'), 0o755);
  const options = { env: { WIN_HOME: home, PATH: home } };
  return {
    home,
    ...(await ask((frame) => win.cmndlg.print_text(frame, '-n 9 $(x).txt', text), options)),
  };
}

test('print gives the name of a printer', async () => {
  const env = { WIN_HOME: folder({ printers: 'Office\r\nHall laser\r\n' }) };
  const { ui, answer } = await ask((frame) => win.cmndlg.print(frame), { env });
  expect(ui.screen()).toMatchInlineSnapshot(`
    Print              x
          │                                │
          │  Office                        │
          │  Hall laser                    │
          │                                │
          │                   Ok   Cancel  │
          ╰────────────────────────────────╯
  `);
  await ui.press('down', 'enter');
  expect(await answer).toBe('Hall laser');
});

test('print_text gives lp the printer, the title and the text, as they are', async () => {
  const { ui, home, answer } = await printing(
    'printf "%s\\n" "$@" > "$WIN_HOME/job"; /bin/cat >> "$WIN_HOME/job"',
  );
  await ui.press('down', 'enter');
  expect(await answer).toBe(true);
  expect(readFileSync(join(home, 'job'), 'utf8')).toBe('-d\nHall laser\n-t\n-n 9 $(x).txt\nGrüße\n');
});

test('a character that is cut in two by the pieces is printed whole', async () => {
  const { ui, home, answer } = await printing('/bin/cat > "$WIN_HOME/job"', undefined, [
    'a\ud83d',
    '',
    '\ude00b',
  ]);
  await ui.press('enter');
  expect(await answer).toBe(true);
  expect(readFileSync(join(home, 'job'), 'utf8')).toBe('a😀b');
});

test('if getting a piece fails, nothing is printed, and a box says why', async () => {
  function* pieces() {
    yield 'the start\n';
    throw new Error('The disk has gone');
  }
  const { ui, home, answer } = await printing(
    'while read -r line; do :; done; : > "$WIN_HOME/job"',
    undefined,
    pieces(),
  );
  await ui.press('enter');
  await ui.wait_for('Nothing was printed. The disk');
  await ui.press('enter');
  expect([await answer, existsSync(join(home, 'job'))]).toEqual([false, false]);
});

test('cancelled, it prints nothing', async () => {
  const { ui, home, answer } = await printing(': > "$WIN_HOME/job"');
  await ui.click('Cancel');
  expect([await answer, existsSync(join(home, 'job'))]).toEqual([false, false]);
});

test.each([
  ['fails', 'echo "No paper" >&2; exit 1', 'No paper'],
  ['is missing', undefined, 'missing'],
])('if lp %s, a box says so', async (_, lp, message) => {
  const { ui, answer } = await printing(lp);
  await ui.press('enter');
  await ui.wait_for(message);
  await ui.press('enter');
  expect(await answer).toBe(false);
});

test('with no printer, a box says how to add one', async () => {
  const { ui, answer } = await printing(undefined, '');
  expect(ui.screen()).toContain('There is no printer');
  await ui.press('enter');
  expect(await answer).toBe(false);
});
