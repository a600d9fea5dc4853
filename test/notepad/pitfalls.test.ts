/** Uses in which text could be lost, or Notepad could hang. */
import * as fs from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import * as win from 'wintui';
import { folder } from '../harness.js';
import { notepad, realNotepad } from './notepad.js';

async function withScript(code, files = { 'a.txt': 'text\n' }) {
  return notepad(
    {
      ...files,
      'home/scripts/x.js': `import { editor, notepad, script, NOTIFICATION, SCINTILLANOTIFICATION } from 'wintui/script';\n${code}`,
      'home/win.ini': '[keys]\nscript.x = f1\n[notepad]\nscript_timeout = 1',
    },
    { cols: 140 },
  );
}

test('a link with .. behind another link is followed as the system does', async () => {
  const root = folder({ 'dot/app/': '', 'dot/shared': 'real', shared: 'other' });
  fs.symlinkSync('dot/app', join(root, 'cur'));
  fs.symlinkSync('cur/../shared', join(root, 'conf'));
  win.fs.write_file(join(root, 'conf'), 'new');
  const { ui, read } = await realNotepad(root, ['cur/../shared']);
  await ui.wait_for(' new');
  expect([read('dot/shared'), read('shared')]).toEqual(['new', 'other']);
});

test.each([
  "editor.UndoCollection = false; editor.AppendText('z')",
  "editor.AppendText('z'); editor.EmptyUndoBuffer()",
  "editor.load('text\\nz')",
  "const own = notepad.getBufferEditor(notepad.getCurrentBufferID()); own.ModEventMask = 0; own.load('text\\nz')",
])('the text counts as changed after %s', async (code) => {
  const { ui, read, command } = await withScript(code);
  await ui.press('f1');
  await ui.wait_for('*a.txt');
  await command('save all');
  await ui.wait_for(() => read('a.txt') === 'text\nz');
});

test('what a callback leaves half done is not saved', async () => {
  const { ui, read } = await withScript(
    "notepad.callback(() => { editor.ClearAll(); throw new Error('oops') }, [NOTIFICATION.FILEBEFORESAVE])",
  );
  await ui.press('f1', 'a', 'ctrl+s');
  await ui.wait_for('the script x failed');
  expect(read('a.txt')).toBe('text\n');
  await ui.press('escape', 'ctrl+z', 'ctrl+s');
  await ui.wait_for(() => read('a.txt') === 'atext\n');
});

test.each([
  ['const fib = (n) => (n < 2 ? n : fib(n - 1) + fib(n - 2)); fib(70)', 'It was stopped'],
  ["editor.forEachLine(() => editor.AppendText('\\n'))", 'It was stopped'],
  [
    "editor.callback(() => editor.AppendText('x'), [SCINTILLANOTIFICATION.MODIFIED]); editor.AppendText('x')",
    'kept setting itself off',
  ],
])('%s is stopped', async (code, message) => {
  const { ui } = await withScript(code);
  await ui.press('f1');
  await ui.wait_for(message);
});

test('a script that closes a tab again and again asks once', async () => {
  const { ui } = await withScript('for (let n = 0; n < 5; n++) notepad.close()');
  await ui.press('a', 'f1');
  await ui.wait_for('Save the changes');
  await ui.press('escape');
  expect(ui.screen()).not.toContain('Save the changes');
});

test('Delete Line and Find leave alone the lines that a filter hides', async () => {
  const { ui, read, command } = await notepad({ 'a.txt': 'keep 1\nsecret\nkeep 2\nend\n' });
  await ui.press('alt+shift+f');
  await ui.wait_for('2 lines');
  await ui.press('enter', 'ctrl+f');
  await ui.type('secret');
  await ui.press('escape');
  expect(ui.screen()).toContain('Ln 1,');
  await ui.press('ctrl+a');
  await command('delete line');
  await ui.press('ctrl+s');
  expect(read('a.txt')).toBe('secret\nend\n');
});

test.each([
  ['foo=1\nfoo=2', String.raw`foo=\K\d`, 'foo=X\nfoo=X'],
  ['a\nb\na\nb', String.raw`a(?=\nb)`, 'X\nb\nX\nb'],
])('Replace takes %j one match of %s at a time', async (content, pattern, wanted) => {
  const { ui, text } = await notepad({ a: content });
  await ui.press('ctrl+r', 'alt+x');
  await ui.type(`${pattern}\tX\n\n`);
  await ui.press('escape');
  expect(await text()).toBe(wanted);
});

test('a selection of whole lines does not reach the next', async () => {
  const { ui, text } = await notepad({ a: 'a\nb\nc' });
  await ui.press('shift+down', 'ctrl+r', 'alt+i', 'alt+x');
  await ui.type('^\t>');
  await ui.press('alt+a', 'escape');
  expect(await text()).toBe('>a\nb\nc');
});

test('a macro records a search as you type', async () => {
  const { ui, text } = await notepad({ a: 'a x\nb x\nc x' });
  await ui.press('f7', 'ctrl+f', 'x', 'escape', 'shift+y', 'f7', 'f5', 'f5');
  expect(await text()).toBe('a Y\nb Y\nc Y');
});

test('undoing a conversion of line ends also takes back those of new lines', async () => {
  const { ui, read, command } = await notepad({ a: 'a\nb' });
  await command('Windows (CR LF)');
  await ui.press('ctrl+z', 'ctrl+end', 'enter', 'ctrl+s');
  expect(read('a')).toBe('a\nb\n');
});
