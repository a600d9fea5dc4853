import { appendFileSync, linkSync, readdirSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { notepad, whileWriting } from './notepad.js';

/** Too large for a reload that can be undone. */
const LARGE = 'líne — of the file\n'.repeat(450_000);

/** Starts a command, and lets it do one step. */
function begin({ commands }, name) {
  let now = performance.now();
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => (now += 50));
  onTestFinished(() => clock.mockRestore());
  commands.start(commands.get(`notepad.${name}`));
  clock.mockRestore();
}

async function opened(text) {
  const made = await notepad({ a: text });
  await made.model.work.finished();
  return { ...made, path: join(made.root, 'a'), whole: () => made.model.editor.GetText() };
}

test('a large file is reloaded in steps and as bytes, and a cancel leaves the old text', async () => {
  const { model, path, whole } = await opened(LARGE);
  writeFileSync(path, `new\n${LARGE}`);
  model.editor.GotoPos(100);
  begin(model, 'reload');
  expect([model.work.cancel(), whole() === LARGE]).toEqual([true, true]);
  model.commands.run('notepad.reload');
  const pieces = [...model.editor.undecodedPieces()];
  expect(pieces.filter((piece) => typeof piece !== 'string').length).toBeGreaterThan(pieces.length * 0.9);
  expect([whole() === `new\n${LARGE}`, model.editor.CurrentPos, model.buffer.isModified]).toEqual([
    true,
    100,
    false,
  ]);
});

test('a large file that was only touched is checked in steps, and saved with no question', async () => {
  const { ui, model, path, read } = await opened(LARGE);
  await ui.type('x');
  utimesSync(path, 1, 1);
  const { stamp } = model.buffer.disk;
  begin(model, 'save');
  expect([model.work.isBusy, model.buffer.disk.stamp]).toEqual([true, stamp]);
  await model.work.finished();
  expect(read('a') === `x${LARGE}`).toBe(true);
});

test('in the background, a touched file is found the same, and one of the same size to differ', async () => {
  const { ui, model, path } = await opened(LARGE);
  const { stamp } = model.buffer.disk;
  utimesSync(path, 1, 1);
  await ui.wait_for(() => model.buffer.disk.stamp !== stamp);
  expect(model.buffer.diskStatus).toBe('same');
  writeFileSync(path, `${LARGE.slice(0, -1)}!`);
  await ui.wait_for('a has changed on disk');
});

test.each([
  ['has grown', (path) => appendFileSync(path, 'more\n'), `${LARGE}more\n`, 5],
  [
    'differs near its end',
    (path) => writeFileSync(path, `${LARGE.slice(0, -9)}more\n`),
    `${LARGE.slice(0, -9)}more\n`,
    -1,
  ],
  ['is shorter', (path) => writeFileSync(path, LARGE.slice(0, 4)), 'líne', -1],
])('following catches up with a large file that %s', async (_, change, wanted, bookmarked) => {
  const { ui, model, path, whole } = await opened(LARGE);
  model.editor.MarkerAdd(5, 0);
  change(path);
  await ui.press('alt+t');
  await ui.wait_for(() => model.editor.Length === wanted.length);
  expect([whole() === wanted, model.editor.MarkerNext(0, 1), model.buffer.isModified]).toEqual([
    true,
    bookmarked,
    false,
  ]);
});

test('a file that changes while a save is being written is not overwritten', async () => {
  const { ui, root, model, path, read } = await opened('old');
  await ui.type('x');
  whileWriting(() => writeFileSync(path, 'theirs'));
  expect(() => model.save()).toThrow('something else has changed it on disk');
  expect([read('a'), model.buffer.isModified]).toEqual(['theirs', true]);
  expect(readdirSync(root).filter((name) => name !== 'home')).toEqual(['a']);
});

test.each([
  ['its tab is closed', (model) => model.close(), ''],
  ['Notepad is ended', (model) => model.work.stop(), ''],
  ['a script edits the text', (model) => model.editor.InsertText(0, 'y'), 'yx'],
])(
  'if %s half way through a save in place, the file is whole',
  async (_, interrupt, added) => {
    const { ui, root, model, path, read } = await opened(LARGE);
    linkSync(path, join(root, 'b'));
    await ui.type('x');
    begin(model, 'save');
    while (!read('a', 'latin1').startsWith('x')) model.work.finish(0);
    expect(model.work.isBusy).toBe(true);
    interrupt(model);
    model.work.finish();
    expect(read('b') === added + LARGE).toBe(true);
    expect(readdirSync(root).filter((name) => name !== 'home')).toEqual(['a', 'b']);
  },
  20_000,
);
