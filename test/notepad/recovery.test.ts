import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { folder } from '../harness.js';
import { notepad, notepadIn, realNotepad } from './notepad.js';

const LARGE = 'a line of the file\n'.repeat(100_000);
const RECOVERY = 'home/notepad/recovery';

function journals(root) {
  const place = join(root, RECOVERY);
  return fs.existsSync(place) ? fs.readdirSync(place).map((name) => join(place, name)) : [];
}

/** Types into a Notepad, and waits until that is in a journal. */
async function typed(root, args, text) {
  const started = await realNotepad(root, args);
  await started.ui.type(text);
  await started.ui.wait_for(() =>
    journals(root).some((path) => fs.readFileSync(path, 'utf8').includes(text)),
  );
  return started;
}

async function kill({ ui }, signal = 'SIGKILL') {
  process.kill(ui.pid, signal);
  await ui.wait_for_exit();
}

test('after kill -9 the next start offers the edits, from a small private journal', async () => {
  const root = folder({ a: LARGE });
  await kill(await typed(root, ['a'], 'mine '));
  const { size, mode } = fs.statSync(journals(root)[0]);
  expect([size < 1000, mode & 0o777, fs.statSync(join(root, RECOVERY)).mode & 0o777]).toEqual([
    true,
    0o600,
    0o700,
  ]);
  const { ui, read } = await realNotepad(root, []);
  await ui.wait_for('Notepad ended with unsaved changes');
  await ui.press('enter');
  await ui.wait_for('mine a line');
  await ui.press('ctrl+s', 'ctrl+q');
  await ui.wait_for_exit();
  expect([read('a') === `mine ${LARGE}`, journals(root)]).toEqual([true, []]);
});

test('a dropped connection loses not even the last key', async () => {
  const root = folder();
  const first = await realNotepad(root, []);
  await first.ui.type('last key');
  await first.ui.wait_for('last key');
  await kill(first, 'SIGHUP');
  await (await realNotepad(root, [])).ui.wait_for('A new text: last key');
});

test("a running Notepad's journal is left alone, and Later keeps the offer", async () => {
  const root = folder();
  const first = await typed(root, [], 'first');
  const second = await typed(root, [], 'second');
  expect(second.ui.screen()).not.toContain('Recover');
  await kill(first);
  const third = await realNotepad(root, []);
  await third.ui.wait_for('A new text: first');
  expect(third.ui.screen()).not.toContain('second');
  await third.ui.click('Later');
  await (await realNotepad(root, [])).ui.wait_for('A new text: first');
});

test('if the file has changed since, what was typed is still given back', async () => {
  const root = folder({ a: LARGE });
  await kill(await typed(root, ['a'], 'mine'));
  fs.appendFileSync(join(root, 'a'), 'more');
  const { ui } = await realNotepad(root, []);
  await ui.wait_for('Discard');
  await ui.press('enter');
  await ui.wait_for(/typed in a[^]*mine[^]*no longer as it was/);
});

test('format 1 opens whole, also with a last line that a crash cut short', async () => {
  const sample = fs.readFileSync(new URL('../formats/recovery-1.jsonl', import.meta.url), 'utf8');
  const { ui } = await notepad({ [`${RECOVERY}/host-0--a.jsonl`]: `${sample}[0,0,"cu` });
  await ui.press('enter');
  await ui.wait_for(/1 +café draft[^]*Windows-1252/);
});

test('a journal of a newer version is reported and kept', async () => {
  const { ui, root } = await notepad({
    [`${RECOVERY}/host-0--a.jsonl`]: '{"format":"wintui-notepad-recovery","version":2}\n',
  });
  await ui.wait_for('newer');
  expect(journals(root)).toHaveLength(1);
});

test('what comes through a pipe after a save is recovered whole', async () => {
  const root = folder();
  execFileSync('mkfifo', [join(root, 'fifo')]);
  const first = await notepadIn(root, ['fifo']);
  const pipe = await fs.promises.open(join(root, 'fifo'), 'w');
  onTestFinished(() => pipe.close());
  await pipe.writeFile(LARGE);
  await first.ui.wait_for(() => first.model.editor.Length === LARGE.length);
  first.model.save(first.model.buffer, { path: join(root, 'a') });
  for (const piece of ['one ', 'two']) {
    await pipe.write(piece);
    await first.ui.wait_for(() => first.model.editor.GetText().endsWith(piece));
  }
  await first.ui.close();
  const { ui, model } = await notepadIn(root, []);
  await ui.press('enter');
  await ui.wait_for('Recovered 1 text');
  expect(model.editor.textrange(LARGE.length, -1)).toBe('one two');
});
