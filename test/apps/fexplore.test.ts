import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { join } from 'node:path';
import iconv from 'iconv-lite';
import { afterEach, expect, test, vi } from 'vitest';
import { folder, open } from '../harness.js';

afterEach(() => vi.restoreAllMocks());

const FILES = {
  'docs/inner.txt': 'inside',
  'file10.txt': 'ten',
  'File2.txt': 'two\nlines',
  '.hidden': '',
  'big.bin': '\0\0\x01AB'.repeat(999),
};

async function explore(files = FILES, options = {}) {
  const root = join(
    folder(Object.fromEntries(Object.entries(files).map(([name, text]) => [`top/${name}`, text]))),
    'top',
  );
  for (const name of fs.readdirSync(root)) fs.utimesSync(join(root, name), 0, new Date(2024, 4, 6, 7, 8));
  const ui = await open('fexplore', { args: [root], ...options });
  return {
    ui,
    root,
    names: (below = '') => fs.readdirSync(join(root, below)),
    read: (name) => fs.readFileSync(join(root, name), 'utf8'),
  };
}

/** The names in the table, from the top. */
const listed = (ui) =>
  ui
    .screen()
    .split('\n')
    .slice(5, -1)
    .map((line) => line.slice(1, 20).trim())
    .filter(Boolean);

test('lists folders first and numbers by size, with a preview', async () => {
  const { ui, root } = await explore(FILES, { rows: 12 });
  await ui.type('file2');
  await ui.wait_for('lines');
  expect(
    ui
      .screen()
      .replace(root, 'ROOT'.padEnd(root.length))
      .replace(/rw[-rwx]{7}/, 'rw-------'),
  ).toMatchInlineSnapshot(`
    top - Files                                  x
     File  Edit  View  Go
     ↑  ROOT                                                        Filter (Ctrl+F)
     Name ↑             │   Size│Modified        ││ File2.txt
     ../                                          │ 9 B · rw-------
     docs/                       2024-05-06 07:08 │two
     big.bin              5.0 KB 2024-05-06 07:08 │lines
     File2.txt               9 B 2024-05-06 07:08 │
     file10.txt              3 B 2024-05-06 07:08 │
                                                  │
                                                  │
     4 items                │ F2 Rename │ F4 Move │ F5 Copy │ F7 Folder │ F8 Delete
  `);
});

test('previews bytes, other encodings, links and pipes', async () => {
  const { ui, root } = await explore({
    a: '\0\0\x01AB',
    b: Buffer.from('\ufeffwide ü', 'utf16le'),
    c: Buffer.from('caf\xe9', 'latin1'),
    d: `x${'é\n'.repeat(20_000)}`,
    e: '\x1b[2Jtext',
  });
  fs.symlinkSync('nowhere', join(root, 'f'));
  execFileSync('mkfifo', [join(root, 'g')]);
  await ui.wait_for('7 items');
  for (const wanted of ['00 00 01 41 42', 'wide ü', 'café', 'xé', '[2Jtext', 'A broken link', 'A pipe']) {
    await ui.wait_for(wanted);
    await ui.press('down');
  }
  await ui.press('enter');
  await ui.wait_for('"g" is not a plain file');
});

test('goes in, up and back, by keys and by mouse', async () => {
  const { ui } = await explore();
  await ui.press('enter');
  await ui.wait_for('docs - Files');
  await ui.press('backspace');
  await ui.wait_for(/ docs\n.*1 item/);
  await ui.click('docs/', { count: 2 });
  await ui.wait_for('docs - Files');
  await ui.click('↑');
  await ui.wait_for('top - Files');
  await ui.press('alt+left');
  await ui.wait_for('docs - Files');
});

test('takes a typed path, offers folders, and reports one that is not there', async () => {
  const { ui } = await explore({ 'a/deeper/x': '', b: '' });
  await ui.press('ctrl+l');
  await ui.type('nope\n');
  await ui.wait_for('no such file');
  await ui.press('escape', 'ctrl+l');
  await ui.type('a/d');
  await ui.wait_for('a/deeper/');
  await ui.press('down', 'enter');
  if (!ui.screen().includes('deeper - Files')) await ui.press('enter');
  await ui.wait_for('deeper - Files');
});

test('sorts, filters and shows hidden files', async () => {
  const { ui } = await explore();
  await ui.click('Size');
  expect(listed(ui)).toEqual(['docs/', 'file10.txt', 'File2.txt', 'big.bin']);
  await ui.press('ctrl+f');
  await ui.type('FILE');
  expect(listed(ui)).toEqual(['file10.txt', 'File2.txt']);
  await ui.press('escape', 'alt+.');
  expect(listed(ui)).toEqual(['docs/', '.hidden', 'file10.txt', 'File2.txt', 'big.bin']);
});

test('follows the disk, and the marks stay on their files', async () => {
  const { ui, root, names } = await explore({ b: '', c: '', d: '' });
  await ui.press('insert', 'insert');
  fs.writeFileSync(join(root, 'a'), '');
  await ui.wait_for(() => listed(ui).length === 4);
  await ui.press('delete');
  await ui.wait_for('Delete 2 items?');
  await ui.press('left', 'enter');
  await ui.wait_for(() => listed(ui).join() === 'a,d');
  expect(names()).toEqual(['a', 'd']);
  fs.rmSync(root, { recursive: true });
  await ui.wait_for((screen) => !screen.includes('top - Files'));
});

test('asks before it deletes, and keys typed ahead meet the new folder', async () => {
  const { ui, names } = await explore();
  await ui.write('\r\x1b[3~');
  await ui.wait_for('Delete "inner.txt"?');
  await ui.press('enter');
  expect(ui.screen()).not.toContain('cannot be undone');
  expect(names('docs')).toEqual(['inner.txt']);
  await ui.press('home', 'delete');
  expect(ui.screen()).not.toContain('cannot be undone');
});

test('makes a folder and a file, renames, and refuses bad names', async () => {
  const { ui, names, read } = await explore({ a: 'A', b: 'B' });
  await ui.press('f7');
  for (const [name, problem] of [
    ['a', 'There is a "a" already'],
    ['../x', 'cannot have "/"'],
    ['..', 'cannot be a name'],
  ]) {
    await ui.press('ctrl+a');
    await ui.type(`${name}\n`);
    await ui.wait_for(problem);
    await ui.press('escape');
  }
  await ui.press('ctrl+a');
  await ui.type('new\n');
  await ui.press('ctrl+n');
  await ui.type('c\n');
  await ui.press('f2');
  await ui.type('$(d)\n');
  expect(names()).toEqual(['$(d)', 'a', 'b', 'new']);
  await ui.press('f2');
  await ui.type('a\n');
  await ui.wait_for('Replace?');
  await ui.press('enter');
  expect(read('a')).toBe('A');
});

test('copies and moves by the clipboard and by a dialog', async () => {
  const { ui, names } = await explore({ 'to/': '', a: 'A', b: 'B' });
  await ui.press('down', 'ctrl+c', 'ctrl+v');
  expect(names()).toEqual(['a', 'a (2)', 'b', 'to']);
  await ui.press('ctrl+x', 'home', 'down', 'enter', 'ctrl+v');
  expect(names('to')).toEqual(['a (2)']);
  await ui.press('backspace', 'end');
  await ui.click('F4 Move');
  await ui.wait_for('Move "b" to');
  await ui.type('to\n');
  await ui.wait_for(() => names('to').length === 2);
  expect(names()).toEqual(['a', 'to']);
});

/** Starts a copy of three files that waits, before each, to be let on. */
async function slowCopy() {
  const explorer = await explore({ 'a/1': '1', 'a/2': '2', 'a/3': '3' }, { rows: 16 });
  const { open } = fs.promises;
  const waiting = [];
  vi.spyOn(fs.promises, 'open').mockImplementation(async (path, flags, mode) => {
    if (flags === 'wx') await new Promise((resolve) => waiting.push(resolve));
    return open(path, flags, mode);
  });
  await explorer.ui.press('ctrl+c');
  const pasting = explorer.ui.press('ctrl+v');
  await explorer.ui.wait_for(() => waiting.length === 1);
  const later = Date.now() + 1000;
  const { now } = Date;
  vi.spyOn(Date, 'now').mockImplementation(() => Math.max(now(), later));
  waiting.shift()();
  await pasting;
  await explorer.ui.wait_for((screen) => screen.includes('Copying') && waiting.length === 1);
  return { ...explorer, letOn: waiting.shift() };
}

test('long work shows its progress, and can be cancelled', async () => {
  const { ui, names, letOn } = await slowCopy();
  expect(ui.screen()).toMatch(/top\/a\/1 .*\n.* 49% /);
  await ui.click('Cancel');
  letOn();
  await ui.wait_for('Copying was stopped');
  expect(names('a (2)')).toEqual(['1']);
});

test('quitting during work asks first, and clears up', async () => {
  const { ui, names, letOn } = await slowCopy();
  await ui.press('ctrl+q');
  await ui.wait_for('still being worked on');
  await ui.press('left', 'enter');
  letOn();
  expect(await ui.wait_for_exit()).toBe(0);
  expect(names('a (2)')).toEqual(['1']);
});

test('opens a file in the app that [open] names, with its name as one argument', async () => {
  const name = `"a b"; touch $(made) 'x'.LOG`;
  const WIN_HOME = folder({ 'win.ini': '[open]\ntxt = nothing\n*.log = cmd printf <%s>\n' });
  const { ui, names } = await explore({ [name]: '' }, { env: { WIN_HOME }, cols: 120 });
  await ui.press('enter');
  await ui.wait_for(`/top/${name}>`);
  expect(names()).toEqual([name]);
});

test('runs a program in its folder', async () => {
  const { ui, root } = await explore({ 'my tool': '#!/bin/sh\necho "in $(basename "$PWD")."\n' });
  fs.chmodSync(join(root, 'my tool'), 0o755);
  await ui.press('ctrl+r');
  await ui.wait_for('rwx');
  await ui.press('f9');
  await ui.wait_for('in top.');
});

test.runIf(process.platform === 'linux')(
  'a name that is not UTF-8 can be previewed and renamed',
  async () => {
    const { ui, root, read } = await explore({ 'z/': '' });
    fs.writeFileSync(Buffer.from(`${root}/caf\xe9\nx`, 'latin1'), 'old text');
    await ui.wait_for('caf\ufffd␊x');
    await ui.press('end');
    await ui.wait_for('old text');
    await ui.press('f2');
    await ui.type('café\n');
    await ui.wait_for(() => fs.existsSync(join(root, 'café')));
    expect(read('café')).toBe('old text');
  },
);

test('50,000 entries are listed, sorted and searched', async () => {
  const root = folder({ first: '' });
  for (let n = 1; n < 50_000; n++) fs.closeSync(fs.openSync(join(root, `n${n}`), 'w'));
  fs.writeFileSync(join(root, 'n31415'), 'the largest');
  const ui = await open('fexplore', { args: [root] });
  expect(ui.screen()).toContain('50,000 items');
  await ui.press('end');
  expect(listed(ui).at(-1)).toBe('n49999');
  await ui.press('alt+v', 's', 'home', 'down');
  await ui.wait_for('the largest');
  await ui.press('ctrl+a');
  expect(ui.screen()).toContain('50,000 marked');
});

test('gives the names all the room in a narrow window', async () => {
  const { ui } = await explore();
  await ui.wait_for('inner.txt');
  await ui.resize(50, 12);
  expect(ui.screen()).not.toContain('inner.txt');
  expect(ui.screen()).toMatch(/file10.txt +3 B 2024-05-06 07:08/);
  await ui.resize(200, 60);
  await ui.wait_for('inner.txt');
});

test('says why it cannot start in a folder', async () => {
  await expect(open('fexplore', { args: [join(folder(), 'gone')] })).rejects.toThrow(
    'gone: no such file or directory',
  );
});

test('the preview guesses encodings, and says when it is unsure', async () => {
  const { ui } = await explore({
    a: iconv.encode('Спасибо за письмо.\n'.repeat(3000), 'cp1251'),
    b: iconv.encode('Привет мир\n', 'utf16le'),
    c: iconv.encode('Račun', 'cp1250'),
  });
  for (const wanted of ['Спасибо за письмо', 'Привет мир', 'may be Windows-1250']) {
    await ui.wait_for(wanted);
    await ui.press('down');
  }
});
