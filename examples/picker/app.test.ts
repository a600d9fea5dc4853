import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { spawn } from 'wintui/testing';

const env = {
  NODE: process.execPath,
  WIN: fileURLToPath(new URL('../../bin/win.js', import.meta.url)),
  APP: fileURLToPath(new URL('app.ts', import.meta.url)),
};

async function picking(lines: string) {
  const script = `x=$( (${lines}) | "$NODE" "$WIN" "$APP"); echo "status $? [$x]"; read end`;
  const ui = await spawn('sh', ['-c', script], { env });
  onTestFinished(() => ui.close());
  return ui;
}

test('prints the line that is picked from a million', async () => {
  const ui = await picking('seq 1000000');
  await ui.wait_for('> 1');
  await ui.type('987654');
  await ui.wait_for(/\/1000000\n> 987654/, { timeout: 50_000 });
  await ui.press('enter');
  await ui.wait_for('status 0 [987654]');
});

test('takes keys while it still reads', async () => {
  const ui = await picking('echo first; echo second; while echo more; do sleep 0.1; done');
  await ui.wait_for('second');
  await ui.type('sec\n');
  await ui.wait_for('status 0 [second]');
});

test('prints nothing on Escape', async () => {
  const ui = await picking('echo only');
  await ui.wait_for('only');
  await ui.press('escape');
  await ui.wait_for('status 1 []');
  expect(ui.screen()).toContain('cancelled');
});
