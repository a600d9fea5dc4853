import * as fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { open } from '../harness.js';
import { notepad } from './notepad.js';

const status = (ui) => ui.screen().split('\n').at(-1);

test('shows tabs, margins and the status', async () => {
  const { ui } = await notepad({ 'a.py': 'def f():\r\n  pass\r\n', b: '' }, { cols: 64, rows: 8 });
  await ui.press('shift+down', 'ctrl+f2');
  await ui.wait_for('▾');
  expect(ui.screen()).toMatchInlineSnapshot(`
    a.py - Notepad                        x
     File  Edit  Search  View  Format  Macro  Scripts
     a.py ×   b ×
       1 ▾ def f():
       2◆    pass
       3

                     │ Ln 2, Col 1 │ Sel 10 │ Python │ UTF-8 │ CRLF
  `);
});

test.each([
  ['Sort Lines Ascending', 'b\nc\na', 'a\nb\nc'],
  ['Sort Lines as Numbers', '10\n9\n', '9\n10\n'],
  ['Reverse Line Order', 'a\r\nb\r\n', 'b\r\na\r\n'],
  ['Remove Duplicate Lines', 'a\nb\na\nb', 'a\nb'],
  ['Remove Empty Lines', '\na\n\n \nb\n', 'a\n \nb\n'],
  ['Remove Blank Lines', 'a\n \nb', 'a\nb'],
  ['Join Lines', 'a\n  b\nc', 'a b\nc'],
  ['Move Down Current Line', 'a\nb', 'b\na'],
  ['Duplicate Current Line', 'a\nb', 'a\na\nb'],
  ['Trim Trailing Space', ' a \t\nb ', ' a\nb'],
  ['Tab to Space', 'a\tb', 'a   b'],
  ['Toggle Comment', '  a\nb', '  // a\nb'],
  ['Toggle Comment', '// a\nb', 'a\nb'],
  ['Windows (CR LF)', 'a\nb\r', 'a\r\nb\r\n'],
])('%s is one undo step', async (title, before, after) => {
  const { ui, command, text } = await notepad({ 'a.js': before });
  await command(title);
  expect(await text()).toBe(after);
  await ui.press('ctrl+z');
  expect(await text()).toBe(before);
});

test('indents new lines as the file does', async () => {
  const { ui, text } = await notepad({ 'a.js': 'a {\n  b\n}\n' });
  await ui.press('ctrl+end');
  await ui.type('if {\nc\n}');
  expect(await text()).toBe('a {\n  b\n}\nif {\n  c\n}');
});

test('completes words, and edits at several carets and in a column', async () => {
  const { ui, text } = await notepad({ a: 'alpha one\nalpha two\n' });
  await ui.press('alt+n', 'alt+n');
  await ui.type('be');
  await ui.press('escape', 'ctrl+home', 'alt+shift+down');
  await ui.type('>');
  await ui.press('escape', 'ctrl+end');
  await ui.type('tw');
  await ui.press('ctrl+space');
  expect(await text()).toBe('>be one\n>be two\ntwo');
});

test('a macro plays typing and commands, to the end of the file', async () => {
  const { ui, text } = await notepad({ 'a.py': 'a\nb\nc\n' });
  await ui.press('f7', 'end');
  await ui.type(';');
  await ui.press('alt+/', 'down', 'f7', 'shift+f5', 'enter');
  expect(await text()).toBe('# a;\n# b;\n# c;\n');
});

test('bookmarks are visited in a ring, and their lines copied', async () => {
  const { ui, command } = await notepad({ a: 'a\nb\nc' });
  await ui.press('ctrl+f2', 'ctrl+g');
  await ui.type('3\n');
  await ui.press('ctrl+f2', 'f2');
  expect(status(ui)).toContain('Ln 1,');
  await ui.press('shift+f2');
  expect(status(ui)).toContain('Ln 3,');
  await command('Copy Bookmarked');
  expect(ui.clipboard()).toBe('a\nc\n');
});

test('two views of one document have their own carets and folds', async () => {
  const { ui } = await notepad({ 'a.py': 'if a:\n  inner\nend' }, { rows: 8 });
  await ui.press('ctrl+\\', 'f9', 'f8');
  await ui.type('el');
  expect(ui.screen()).toMatchInlineSnapshot(`
    *a.py - Notepad                                x
     File  Edit  Search  View  Format  Macro  Scripts
     *a.py ×                                │ *a.py ×
       1 ▾ elif a:                          │   1 ▸ elif a:
       2     inner                          │   3   end
       3   end                              │
                                            │
                                                │ Ln 1, Col 3 │ Python │ UTF-8 │ LF
  `);
});

describe('searching', () => {
  test('goes to the match as you type, with its options and count', async () => {
    const { ui } = await notepad({ a: 'cat\nCat\ncatalog' });
    await ui.press('ctrl+f');
    await ui.type('cat');
    await ui.press('enter');
    expect(ui.screen()).toMatch(/2 of 3[^]*Ln 2/);
    await ui.press('alt+w');
    expect(ui.screen()).toContain('of 2');
    await ui.press('alt+c');
    expect(ui.screen()).toContain('1 of 1');
    await ui.press('alt+x');
    await ui.type('(');
    expect(ui.screen()).toContain('Bad pattern');
  });

  test('replaces with groups, in the selection only', async () => {
    const { ui, text } = await notepad({ a: 'a1\na2\na3' });
    await ui.press('shift+down', 'shift+down', 'ctrl+r', 'alt+x', 'alt+i');
    await ui.type('a(\\d)\t$1\\n');
    await ui.press('alt+a');
    expect(status(ui)).toContain('Replaced 2 matches');
    await ui.press('escape');
    expect(await text()).toBe('1\n\n2\n\na3');
  });

  test('marks stay after the bar is closed', async () => {
    const { ui } = await notepad({ a: 'x\ny\nb y' });
    await ui.press('ctrl+f');
    await ui.type('y');
    await ui.press('alt+k', 'escape');
    const { x, y } = ui.find('b y');
    expect(ui.cell(x + 2, y).bg).not.toBe(ui.cell(x, y).bg);
  });

  test('finds in files of any encoding, and opens a hit', async () => {
    const { ui } = await notepad({
      a: '',
      'sub/b.txt': Buffer.from('\ufeffno\nthe needle', 'utf16le'),
      'sub/c.bin': 'needle\0\0\x01',
    });
    await ui.press('ctrl+alt+f');
    await ui.type('needle\n');
    await ui.wait_for('1 match in 1 file');
    await ui.press('f4');
    expect(ui.screen()).toMatch(/b.txt - Notepad[^]*Ln 2, Col 11/);
  });
});

test('the status bar changes the language, the encoding and the line ends', async () => {
  const { ui, read } = await notepad({ a: 'é\n' });
  await ui.click('Plain Text');
  await ui.type('rus\n');
  await ui.click('UTF-8');
  await ui.click('UTF-16 BE BOM');
  await ui.click('LF');
  await ui.click('Windows');
  await ui.press('ctrl+s');
  expect([status(ui).includes('Rust │ UTF-16 BE BOM │ CRLF'), read('a', 'hex')]).toEqual([
    true,
    'feff00e9000d000a',
  ]);
});

test('follows a log that grows, is truncated and is rotated', async () => {
  const { ui, root } = await notepad({ log: 'first\n' });
  const log = join(root, 'log');
  await ui.press('alt+t');
  fs.appendFileSync(log, `${'filler\n'.repeat(100)}grown\n`);
  await ui.wait_for('grown');
  fs.writeFileSync(log, 'cut\n');
  await ui.wait_for(/1 +cut/);
  fs.renameSync(log, `${log}.1`);
  fs.writeFileSync(log, 'rotated\n');
  await ui.wait_for(/1 +rotated/);
});

test('remembers recent files', async () => {
  const { ui, root } = await notepad({ 'old.txt': 'old text' });
  await ui.press('ctrl+q');
  await ui.wait_for_exit();
  const next = await open('notepad', { env: { WIN_HOME: join(root, 'home') } });
  await next.press('ctrl+e', 'enter');
  await next.wait_for('old text');
});

test('takes its settings and keys from win.ini, and reports a wrong one', async () => {
  const ini = '[Notepad]\nLine_Numbers = no\ntab_width = wide\n[keys]\nnotepad.upper_case = f12, alt+2';
  const { ui } = await notepad({ a: 'text', 'home/win.ini': ini });
  await ui.wait_for(/win.ini:3: tab_width cannot be "wide"/);
  await ui.press('enter', 'ctrl+a', 'alt+2');
  expect(ui.screen()).toMatch(/^ +TEXT/m);
});

test('with several carets and nothing selected, Copy and Cut take the line of each, once', async () => {
  const { ui, model } = await notepad({ a: 'one\ntwo\nthree\nfour\n' });
  const { editor } = model;
  editor.SetSelection(9, 9);
  for (const caret of [0, 2]) editor.AddSelection(caret, caret);
  await ui.press('ctrl+c');
  expect(ui.clipboard()).toBe('one\nthree\n');
  await ui.press('ctrl+x');
  expect([ui.clipboard(), editor.GetText()]).toEqual(['one\nthree\n', 'two\nfour\n']);
  await ui.press('ctrl+z');
  expect(editor.GetText()).toBe('one\ntwo\nthree\nfour\n');
});
