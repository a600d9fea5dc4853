import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folder } from '../harness.js';
import { notepadIn } from './notepad.js';

const TEXT = 'Grüße 😀\n'.repeat(30_000);

test.each([
  ['a text of many pieces', () => {}, TEXT],
  ['a text whose line ends were converted', (editor) => editor.ConvertEOLs(0), TEXT.replaceAll('\n', '\r\n')],
  ['only the selection', (editor) => editor.SetSel(2, 8), 'üße 😀'],
])('Print sends %s', async (_, prepare, wanted) => {
  const root = folder({
    a: TEXT,
    'home/printers': 'Office\n',
    lp: '#!/bin/sh\n/bin/cat > "$WIN_HOME/job"\n',
  });
  chmodSync(join(root, 'lp'), 0o755);
  const { ui, model, command, read } = await notepadIn(root, ['a'], {
    env: { WIN_HOME: join(root, 'home'), PATH: root },
  });
  await model.work.finished();
  expect([...model.editor.pieces()].length).toBeGreaterThan(5);
  prepare(model.editor);
  await command('Print');
  await ui.wait_for('Office');
  await ui.press('enter');
  await ui.wait_for('Sent a to the printer');
  expect(read('home/job') === wanted).toBe(true);
});
