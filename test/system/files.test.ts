import {
  chmodSync,
  existsSync,
  linkSync,
  lstatSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  statSync,
  symlinkSync,
} from 'node:fs';
import { expect, test } from 'vitest';
import { fs } from 'wintui';
import { folder } from '../harness.js';

const read = (path) => readFileSync(path, 'utf8');

test('rm takes a full folder only when asked, and counts', () => {
  const root = folder({ 'a/b/c.txt': '', 'a/d.txt': '' });
  expect(fs.rm(`${root}/a`)).toEqual([false, 0, expect.stringContaining('not empty')]);
  expect(fs.rm(`${root}/a`, true)).toEqual([true, 4, undefined]);
  expect(fs.rm(`${root}/a`)).toEqual([false, 0, expect.stringContaining('no such file')]);
});

test.each(['link', 'link/', 'outer'])('rm of %s never follows a link', (name) => {
  const root = folder({ 'keep/file': 'x', 'outer/': '' });
  symlinkSync(`${root}/keep`, `${root}/link`);
  symlinkSync(`${root}/keep`, `${root}/outer/link`);
  expect(fs.rm(`${root}/${name}`, true)[0]).toBe(true);
  expect([existsSync(`${root}/${name}`), read(`${root}/keep/file`)]).toEqual([false, 'x']);
});

test('rm refuses an empty path, and a dot', () => {
  const root = folder({ 'a/file': '' });
  expect([fs.rm('', true)[0], fs.rm(`${root}/a/.`, true)[0], existsSync(`${root}/a/file`)]).toEqual([
    false,
    false,
    true,
  ]);
});

test('cp copies a tree over what is there, with links as links', () => {
  const root = folder({ 'a/b/c': 'new', 'to/b/c': 'old', 'to/own': 'own' });
  symlinkSync('nowhere', `${root}/a/link`);
  expect(fs.cp(`${root}/a`, `${root}/to`, true)).toEqual([true, 4, undefined]);
  expect([read(`${root}/to/b/c`), read(`${root}/to/own`), readlinkSync(`${root}/to/link`)]).toEqual([
    'new',
    'own',
    'nowhere',
  ]);
});

test.each(['a', 'a/inner', 'link/inner', 'a/../a/deep/inner'])('cp refuses to copy a into %s', (target) => {
  const root = folder({ 'a/file': 'x' });
  symlinkSync(`${root}/a`, `${root}/link`);
  expect(fs.cp(`${root}/a`, `${root}/${target}`, true)).toEqual([
    false,
    0,
    expect.stringContaining('into itself'),
  ]);
  expect(readdirSync(`${root}/a`)).toEqual(['file']);
});

test('tmpfile gives a new name each time', () => {
  expect(fs.tmpfile('x')).toMatch(/[/\\]x\w+$/);
  expect(fs.tmpfile()).not.toBe(fs.tmpfile());
});

test('load_ini gives entries in order, and finds them', () => {
  const root = folder({ 'a.ini': '\ufeff; note\r\nRun = a=1\r\n[x]\r\nrun=#b;c\r\nnothing\r\n' });
  const ini = fs.load_ini(`${root}/a.ini`);
  expect([...ini]).toEqual([
    { name: 'Run', value: 'a=1' },
    { name: 'run', value: '#b;c' },
  ]);
  expect([ini.find('run'), ini.find('x'), [...ini.next('run')]]).toEqual(['a=1', undefined, ['a=1', '#b;c']]);
  expect([fs.load_ini(`${root}/none`), fs.load_ini(root)]).toEqual([undefined, undefined]);
});

test('write_file keeps links and the mode, and leaves nothing beside the file', () => {
  const root = folder({ file: 'old', twin: 'old text' });
  chmodSync(`${root}/file`, 0o640);
  symlinkSync('file', `${root}/soft`);
  linkSync(`${root}/twin`, `${root}/hard`);
  fs.write_file(`${root}/soft`, 'new');
  fs.write_file(`${root}/hard`, 'new');
  expect([read(`${root}/file`), read(`${root}/twin`)]).toEqual(['new', 'new']);
  expect([lstatSync(`${root}/soft`).isSymbolicLink(), statSync(`${root}/file`).mode & 0o777]).toEqual([
    true,
    0o640,
  ]);
  expect(readdirSync(root)).toEqual(['file', 'hard', 'soft', 'twin']);
  expect(() => fs.write_file(root, '')).toThrow('is a folder');
});
