import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { launch } from 'wintui/testing';
import main from './app.js';

test('edits values, keeps their types, and leaves the rest as it is written', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'form-'));
  const path = join(folder, 'a.json');
  writeFileSync(path, '{"name":"a","net":{"port":80,"tls":false}, "ids": [1.0, 12345678901234567890]}');
  const ui = await launch(main, { fail_on_error: true, args: [path] });
  await ui.wait_for(/ids\.1 +12345678901234567890/);
  await ui.type('b\tx');
  await ui.press('ctrl+s');
  await ui.wait_for('port must be a number');
  await ui.press('ctrl+a');
  await ui.type('443\t ');
  await ui.press('ctrl+q', 'enter');
  await ui.wait_for_exit();
  expect(readFileSync(path, 'utf8')).toBe(
    '{"name":"ab","net":{"port":443,"tls":true}, "ids": [1.0, 12345678901234567890]}',
  );
  await ui.close();
  rmSync(folder, { recursive: true });
});
