import { linkSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { notepad, whileWriting } from './notepad.js';

describe('Open in Project', () => {
  const PROJECT = {
    '.git/info/exclude': 'private\nhome/\n',
    '.git/config': '',
    '.gitignore': '\ufeff*.log\r\n/dist/\r\n',
    'src/.gitignore': '!keep.log\nmade*\n',
    'src/main.ts': '',
    'src/keep.log': '',
    'src/other.log': '',
    'src/made.ts': '',
    'src/dist/user-model.ts': 'one\ntwo\nthree',
    'dist/out.js': '',
    'museum/odd/label.ts': '',
    'made.md': '',
    private: '',
  };

  test('lists the repository that the file is in, without what git ignores', async () => {
    const { ui } = await notepad(PROJECT, { args: ['src/main.ts'] });
    await ui.press('alt+p');
    await ui.wait_for(/7 matches in 7 files(?! so far)/);
    for (const path of ['src/keep.log', 'src/dist/user-model.ts', 'made.md', 'src/.gitignore'])
      expect(ui.screen()).toContain(path);
    expect(ui.screen()).not.toMatch(/other|made\.ts|out\.js|private|config/);
  });

  test('letters and Enter, typed ahead, open the best match at a line', async () => {
    const { ui } = await notepad(PROJECT, { args: ['src/main.ts'] });
    await ui.write('\x1bpUsMod:3\r');
    await ui.wait_for(/user-model.ts - Notepad[^]*Ln 3/);
  });

  test('Down picks another, and Enter with no match opens nothing', async () => {
    const { ui } = await notepad(PROJECT, { args: ['src/main.ts'] });
    await ui.press('alt+p');
    await ui.type('zzz\n');
    await ui.wait_for(/0 matches in 7 files(?! so far)/);
    await ui.press('ctrl+a');
    await ui.type('usmod');
    await ui.wait_for('2 matches');
    await ui.press('down', 'enter');
    await ui.wait_for('label.ts - Notepad');
  });
});

describe('Replace in Files', () => {
  async function previewed(files, find, replacement, { args = ['open'], before = [], regex = false } = {}) {
    const made = await notepad(files, { args, cols: 130, rows: 36 });
    await made.ui.press(...before, 'ctrl+alt+r');
    await made.ui.type(`${find}\t${replacement}\t!home`);
    if (regex) await made.ui.click('Regex');
    await made.ui.click('Preview');
    await made.ui.wait_for('Replace All');
    return made;
  }

  test('leaves a tab as it was if its file cannot hold the new text', async () => {
    const latin = Buffer.from('caf\xe9 cat', 'latin1');
    const files = { open: latin, 'home/win.ini': '[notepad]\nlegacy_encoding = Windows-1252' };
    const { ui, model, read } = await previewed(files, 'cat', 'кот');
    await ui.press('alt+a');
    await ui.wait_for(/0 matches in 0 files · 1 failed[^]*cannot hold/);
    expect([model.editor.GetText(), model.buffer.isModified]).toEqual(['café cat', false]);
    expect(read('open', 'latin1')).toBe('café cat');
  });

  test('does not overwrite a file that changes while its new text is being written', async () => {
    const { ui, root, read } = await previewed({ open: '', shut: 'cat' }, 'cat', 'dog');
    whileWriting(() => writeFileSync(join(root, 'shut'), 'their cat'));
    await ui.press('alt+a');
    await ui.wait_for(/0 matches in 0 files · 1 failed[^]*changed since the preview/);
    expect(read('shut')).toBe('their cat');
  });

  test.each([
    ['is on', [], /1 match in 1 file · 1 failed[^]*a filter is on/, 'ERR cat\nhidden cat'],
    ['has been closed', ['alt+shift+f', 'escape'], /3 matches in 2 files/, 'ERR dog\nhidden dog'],
  ])('heeds whether the filter of a tab that does not show %s', async (_name, keys, said, wanted) => {
    const { ui, model, read } = await notepad(
      { a: 'ERR cat\nhidden cat', b: 'cat' },
      { cols: 130, rows: 36 },
    );
    model.activate(model.buffers[0]);
    await ui.press('alt+shift+f');
    await ui.wait_for(/Filter ERR.* 1 line/);
    await ui.press('enter');
    model.activate(model.buffers[1]);
    await ui.press(...keys, 'ctrl+alt+r', 'ctrl+a');
    await ui.type('cat\tdog\t!home');
    await ui.click('Preview');
    await ui.wait_for('Replace All');
    await ui.press('alt+a');
    await ui.wait_for(said);
    expect([read('a'), read('b')]).toEqual([wanted, 'dog']);
  });

  test('does not change only a part of a file whose tab has a filter', async () => {
    const { ui, model, read } = await previewed({ open: 'cat\nhidden cat', other: 'cat' }, 'cat', 'dog');
    model.editor.sparesHiddenLines = true;
    model.editor.HideLines(1, 1);
    await ui.press('alt+a');
    await ui.wait_for(/1 match in 1 file · 1 failed[^]*a filter is on/);
    expect([read('open'), read('other')]).toEqual(['cat\nhidden cat', 'dog']);
  });

  test("takes the find bar's keys for its options", async () => {
    const { ui } = await notepad({ open: 'Cat cat cats\n' }, { cols: 130, rows: 36 });
    await ui.press('ctrl+alt+r', 'alt+c', 'alt+w', 'alt+x');
    await ui.type('c.t\tdog\t!home\n');
    await ui.wait_for(/1 match in 1 file[^]*Cat dog cats/);
  });

  test.runIf(process.platform === 'linux')(
    'changes a linked file once, and names what it cannot read',
    async () => {
      const { ui, root, read } = await notepad({ open: '', 'sub/a': 'cat' }, { cols: 130, rows: 36 });
      linkSync(join(root, 'sub/a'), join(root, 'sub/hard'));
      symlinkSync('a', join(root, 'sub/soft'));
      symlinkSync('nowhere', join(root, 'broken'));
      writeFileSync(Buffer.concat([Buffer.from(`${root}/caf`), Buffer.of(0xe9)]), 'cat');
      await ui.press('ctrl+alt+r');
      await ui.type('cat\tcats\t!home\n');
      await ui.wait_for(/1 match in 1 file.*Replace All/);
      await ui.press('alt+a');
      await ui.wait_for('Replaced 1 match in 1 file · 2 failed');
      expect(ui.screen()).toMatch(/broken +no such file[^]*caf. +its name is not UTF-8/);
      expect([read('sub/hard'), read('sub/soft')]).toEqual(['cats', 'cats']);
      await ui.press('escape', 'alt+p');
      await ui.type('caf');
      await ui.wait_for('1 match in');
      await ui.press('enter');
      await ui.wait_for(/its\s+name\s+is|is not UTF-8/);
      expect(ui.screen().split('\n')[0]).toContain('open - Notepad');
    },
  );

  test('shows what each line becomes, and each file keeps its encoding and line ends', async () => {
    const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');
    const files = {
      open: 'a cat\n',
      'sub/wide': utf16('é cat\r\nx\ry'),
      latin: Buffer.from('crème cat\r\n\x81', 'latin1'),
      binary: 'cat\0\x01\x02',
    };
    const { ui, read } = await previewed(files, '(c)at', String.raw`\U$1\Eow\n`, { regex: true });
    expect(ui.screen()).toMatch(/3 matches in 3 files[^]*crème cat.*crème Cow⏎/);
    expect(read('open')).toBe('a cat\n');
    await ui.press('alt+a');
    await ui.wait_for('Replaced 3 matches in 3 files');
    expect([read('open'), read('sub/wide', 'utf16le'), read('latin', 'latin1'), read('binary')]).toEqual([
      'a Cow\n\n',
      '\ufeffé Cow\r\n\r\nx\ry',
      'crème Cow\r\n\r\n\x81',
      files.binary,
    ]);
  });

  test('names each file that failed, and goes on with the others', async () => {
    const files = {
      changed: 'cat',
      latin: Buffer.from('crème brûlée cat', 'latin1'),
      open: 'cat',
      plain: 'cat',
    };
    const { ui, root, read, model } = await previewed(files, 'cat', 'кот', { before: ['x'] });
    writeFileSync(join(root, 'changed'), 'my cat');
    await ui.click('Replace All');
    await ui.wait_for('Replaced 2 matches in 2 files · 1 not yet saved · 2 failed');
    expect(ui.screen()).toMatch(/changed .*changed since the preview.*\n.*latin .*cannot hold "к"/);
    expect([
      read('changed'),
      read('latin', 'latin1'),
      read('plain'),
      read('open'),
      model.editor.GetText(),
    ]).toEqual(['my cat', 'crème brûlée cat', 'кот', 'cat', 'xкот']);
  });
});

describe('.editorconfig', () => {
  const CONFIG =
    'root = true\r\n[*]\r\nINDENT_STYLE = Space\r\nindent_size = 3\r\nend_of_line = crlf\r\nnot a setting\r\ntrim_trailing_whitespace = true\r\ninsert_final_newline = true\r\n[*.{bom,x}]\r\ncharset = utf-8-bom\r\n[*.lat]\r\ncharset = latin1\r\n';

  async function saved(name, files, typed) {
    const { ui, read } = await notepad({ '.editorconfig': `\ufeff${CONFIG}`, ...files }, { args: [name] });
    await ui.type(typed);
    await ui.press('ctrl+s');
    return read(name, 'latin1');
  }

  test.each([
    [
      'gives a new file its indentation, line ends and charset',
      'a.bom',
      {},
      '\tx \n',
      '\xef\xbb\xbf   x \r\n   ',
    ],
    [
      'beats the indentation that a file shows, but not its line ends',
      'a',
      { a: 'a\n\tb ' },
      '\t\n',
      '   \n   a\n\tb ',
    ],
    ['adds no mark to a file that has none', 'a.bom', { 'a.bom': 'a' }, 'x', 'xa'],
    ['says what an ASCII file is in', 'a.lat', { 'a.lat': 'a' }, 'é', '\xe9a'],
    [
      'says what a legacy file is in',
      'a.lat',
      {
        'a.lat': Buffer.from(
          'Привет мир, как твои дела сегодня'.replace(/[А-я]/g, (c) =>
            String.fromCharCode(c.charCodeAt(0) - 0x350),
          ),
          'latin1',
        ),
      },
      'é',
      expect.stringMatching(/^\xe9\xcf/),
    ],
    [
      'yields to a nearer one',
      'sub/a',
      { 'sub/.editorconfig': '[a]\nindent_style = tab\nindent_size = tab' },
      '\t\n',
      '\t\r\n\t',
    ],
    [
      'trims and ends the last line once the user allows it',
      'a',
      { a: 'a \nb\t', 'home/win.ini': '[notepad]\neditorconfig_cleanup = true' },
      'x',
      'xa\nb\n',
    ],
    [
      'can be turned off',
      'a',
      { 'home/win.ini': '[notepad]\neditorconfig = false\nline_end = lf' },
      '\t\n',
      '\t\n\t',
    ],
  ])('%s', async (_what, name, files, typed, wanted) => {
    expect(await saved(name, files, typed)).toEqual(wanted);
  });

  test.each([
    ['a new tab takes its line ends and charset', [], '\xef\xbb\xbfa\r\nb\r\n'],
    ['lines typed elsewhere keep their ends, and the next get the same', ['sub/a'], 'a\nb\n'],
  ])('at Save As, %s', async (_what, args, wanted) => {
    const files = { '.editorconfig': CONFIG, 'sub/.editorconfig': 'root = true', 'sub/a': '' };
    const { ui, model, root, read } = await notepad(files, { args });
    await ui.type('a\n');
    model.save(model.buffer, { path: join(root, 'new.bom') });
    await ui.type('b\n');
    await ui.press('ctrl+s');
    expect(read('new.bom', 'latin1')).toBe(wanted);
  });
});
