import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { folder } from '../harness.js';
import { notepadIn } from './notepad.js';

const KEEPING = { 'home/win.ini': '[notepad]\nkeep_unsaved = true' };
const SESSION = 'home/notepad/session.json';
const tabs = ({ model }) => model.views.map((view) => view.buffers.map(({ name }) => name).join());

async function quit({ ui }, ...keys) {
  await ui.press(...keys, 'ctrl+q');
  await ui.wait_for_exit();
  await ui.close();
}

test('with no file it reopens its tabs, views and carets; a visit as $EDITOR changes nothing', async () => {
  const root = folder({ a: 'one\ntwö 😀 x', b: 'b\nb\nb', c: 'c', gone: '', MESSAGE: '' });
  const first = await notepadIn(root, ['a', 'b', 'gone', 'c']);
  await quit(first, 'ctrl+end', 'left', 'alt+.', 'down', 'shift+f8', 'f8', 'alt+,');
  rmSync(join(root, 'gone'));

  const visit = await notepadIn(root, ['MESSAGE']);
  expect(tabs(visit)).toEqual(['MESSAGE', '']);
  await quit(visit);

  const again = await notepadIn(root, []);
  expect(tabs(again)).toEqual(['a,c', 'b']);
  await again.ui.type('!');
  await again.ui.press('f8', '!');
  expect(again.model.buffers.map(({ editor }) => editor.GetText())).toEqual([
    'one\ntwö 😀 !x',
    'c',
    'b\n!b\nb',
  ]);
});

test('restore_tabs = false starts empty, and stores nothing', async () => {
  const root = folder({ a: '', b: '', 'home/win.ini': '[notepad]\nrestore_tabs = false' });
  await quit(await notepadIn(root, ['a', 'b']));
  expect([tabs(await notepadIn(root, [])), existsSync(join(root, SESSION))]).toEqual([['new 1', ''], false]);
});

test('keep_unsaved quits without a question, and brings the texts back without one, twice', async () => {
  const root = folder({ a: 'file\r\n', b: '', ...KEEPING });
  const first = await notepadIn(root, []);
  await first.ui.type('draft');
  first.model.open(join(root, 'a'));
  await quit(first, 'x');

  const visit = await notepadIn(root, ['b']);
  await visit.ui.press('y', 'ctrl+q');
  await visit.ui.wait_for('Save the changes to b?');
  await visit.ui.click('Discard');
  await visit.ui.close();

  await quit(await notepadIn(root, []), 'y');
  const third = await notepadIn(root, []);
  expect(third.ui.screen()).toMatch(/\*new 1.*\*a/);
  expect(third.model.buffers.map(({ editor }) => editor.GetText())).toEqual(['draft', 'xyfile\r\n']);
  expect([third.read('a'), readdirSync(join(root, 'home/notepad/kept'))]).toEqual(['file\r\n', []]);
});

test('a kept tab outlasts a change of its file and a damaged list, and a save then asks', async () => {
  const root = folder({ a: 'old '.repeat(10_000), ...KEEPING });
  const first = await notepadIn(root, []);
  first.model.open(join(root, 'a'));
  await quit(first, 'x');
  writeFileSync(join(root, 'a'), 'newer');
  writeFileSync(join(root, SESSION), '{"form');
  const { ui, read } = await notepadIn(root, []);
  await ui.wait_for('a has changed on disk');
  await ui.press('enter', 'ctrl+home', 'ctrl+s');
  await ui.wait_for(/xold old[^]*Overwrite/);
  expect(read('a')).toBe('newer');
});

test('if unsaved tabs cannot be kept, it asks', async () => {
  const root = folder(KEEPING);
  const { ui } = await notepadIn(root, []);
  await ui.type('x');
  mkdirSync(join(root, 'home/notepad'), { recursive: true });
  writeFileSync(join(root, 'home/notepad/kept'), '');
  await ui.press('ctrl+q');
  await ui.wait_for('Save the changes to new 1?');
});

test('format 1 opens whole, and a list of a newer version is left as it is', async () => {
  const sample = (name) => readFileSync(new URL(`../formats/${name}`, import.meta.url), 'utf8');
  const root = folder({
    'notes.txt': Buffer.from('one\n\xef\xf0\xe8', 'latin1'),
    'home/notepad/kept/host-0--a.jsonl': sample('recovery-1.jsonl'),
  });
  writeFileSync(join(root, SESSION), sample('session-1.json').replace('/home/user', root));
  const first = await notepadIn(root, []);
  expect(tabs(first)).toEqual(['new 2', 'notes.txt']);
  await first.ui.wait_for(/café draft[^]*при[^]*Ln 2, Col 3.*Windows-1251/);
  await first.ui.close();

  const newer = '{"format":"wintui-notepad-session","version":2}';
  const other = folder({ a: '', b: '', [SESSION]: newer });
  const second = await notepadIn(other, ['a', 'b']);
  await quit(second);
  expect(second.read(SESSION)).toBe(newer);
});

test('format 1 of the recent files opens whole', async () => {
  const sample = readFileSync(new URL('../formats/notepad-recent-1.json', import.meta.url), 'utf8');
  const root = folder({ 'café.txt': '', 'notes.txt': '', 'home/notepad/': '' });
  writeFileSync(join(root, 'home/notepad/recent.json'), sample.replaceAll('/home/user', root));
  const { ui } = await notepadIn(root, []);
  await ui.press('ctrl+e');
  await ui.wait_for(/café\.txt[^]*notes\.txt/);
});

describe('after another app has refused a quit that Notepad agreed to', () => {
  /** Notepad with an unsaved `x` in the file `a`, in front of an app that refuses the first quit. */
  async function beforeRefusal(files) {
    const root = folder({ a: 'file', ...files });
    const made = await notepadIn(root, [], { desktop: true });
    const other = `import * as win from 'wintui';
      export default async function main() {
        const frame = win.create_app_frame({ title: 'Other' });
        let asked = 0;
        frame.on_quit = () => asked++ === 0;
        await frame.run_app();
      }`;
    writeFileSync(join(root, 'other.js'), other);
    await made.frame.get_desktop().run_app(join(root, 'other.js'));
    made.frame.set_active_top_frame();
    made.model.open(join(root, 'a'));
    await made.ui.press('x');
    return made;
  }

  async function backInNotepad({ ui, frame }) {
    await ui.wait_for(() => frame.get_desktop().get_active_app_frame() !== frame && frame.is_enabled());
    frame.set_active_top_frame();
  }

  test.each([
    ['edited', ['y'], 'xyfile', true],
    ['saved', ['y', 'ctrl+s'], 'xyfile', false],
  ])('a tab that is then %s comes back once, as it was last', async (_how, keys, text, isModified) => {
    const first = await beforeRefusal(KEEPING);
    await first.ui.press('ctrl+q');
    await backInNotepad(first);
    await quit(first, ...keys);
    const { model } = await notepadIn(first.root, []);
    expect(model.buffers.map((buffer) => [buffer.editor.GetText(), buffer.isModified])).toEqual([
      [text, isModified],
    ]);
  });

  test('an earlier Discard does not take what is typed later out of the recovery data', async () => {
    const first = await beforeRefusal({});
    await first.ui.press('ctrl+q');
    await first.ui.click('Discard');
    await backInNotepad(first);
    await first.ui.press('y');
    first.frame.get_desktop().drop_app(first.frame);
    await first.ui.close();
    const { ui } = await notepadIn(first.root, []);
    await ui.wait_for('Notepad ended with unsaved changes');
    await ui.press('enter');
    await ui.wait_for('xyfile');
  });
});
