import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folder } from '../harness.js';
import { realNotepad } from './notepad.js';

const isRoot = process.getuid?.() === 0;
const listed = (root) =>
  fs
    .readdirSync(root)
    .filter((name) => name !== 'home')
    .sort();

async function typeAndSave(ui, answer) {
  await ui.type('X');
  await ui.press('ctrl+s');
  await ui.wait_for(answer);
}

test('opens, edits, saves and quits, and makes a file that is not there yet', async () => {
  const { ui, read } = await realNotepad(folder({ 'b.js': 'a\nbcd\n' }), ['new.txt', 'b.js:2:3']);
  await typeAndSave(ui, 'Saved new.txt');
  await ui.press('ctrl+pagedown');
  await typeAndSave(ui, 'Saved b.js');
  await ui.press('ctrl+q');
  expect([await ui.wait_for_exit(), read('new.txt'), read('b.js')]).toEqual([0, 'X', 'a\nbcXd\n']);
});

test('reads a pipe', async () => {
  const { ui } = await realNotepad(folder(), ['-'], 'echo piped | "$@"');
  await ui.wait_for('piped');
  await ui.type('X');
  await ui.wait_for('Xpiped');
});

test("reads the shell's <(command), whether or not that has ended", async () => {
  const shell = `exec bash -c '"$@" <(echo early) <(echo late; read < gate; echo later)' bash "$@"`;
  const root = folder();
  execFileSync('mkfifo', [join(root, 'gate')]);
  const { ui } = await realNotepad(root, [], shell);
  await ui.wait_for(/early(?![^]*Reading the pipe)/);
  await ui.press('ctrl+pagedown');
  await ui.wait_for(/late[^]*Reading the pipe/);
  fs.writeFileSync(join(root, 'gate'), '\n');
  await ui.wait_for('later');
});

test('a named pipe that nothing writes to yet holds nothing up', async () => {
  const root = folder();
  execFileSync('mkfifo', [join(root, 'fifo')]);
  const { ui } = await realNotepad(root, ['fifo']);
  await ui.wait_for('Reading the pipe');
  fs.writeFileSync(join(root, 'fifo'), 'at last');
  await ui.wait_for('at last');
});

test.each(['alone', 'hard-linked'])('a save that fails loses nothing, with the file %s', async (kind) => {
  const old = 'x'.repeat(40_000);
  const root = folder({ a: old, 'home/win.ini': '[notepad]\nrecovery = false' });
  if (kind === 'hard-linked') fs.linkSync(join(root, 'a'), join(root, 'b'));
  const before = listed(root);
  const { ui, read } = await realNotepad(root, ['a'], 'ulimit -f 20; exec "$@"');
  await typeAndSave(ui, 'a was not saved: file too large');
  expect(ui.screen()).toMatch(/\*a - Notepad[^]*Save As/);
  expect([read('a') === old, listed(root)]).toEqual([true, before]);
});

test('a save into a folder that has gone offers Save As', async () => {
  const root = folder({ 'gone/a': 'text' });
  const { ui, read } = await realNotepad(root, ['gone/a']);
  await ui.wait_for('text');
  fs.rmSync(join(root, 'gone'), { recursive: true });
  await typeAndSave(ui, 'there is no folder');
  await ui.click('Save As');
  await ui.wait_for('New folder');
  await ui.press('ctrl+a');
  await ui.type('b\n');
  await ui.wait_for('Saved b');
  expect(read('b')).toBe('Xtext');
});

test('a save keeps links, mode and owner', async () => {
  const root = folder({ target: 't', one: 'o' });
  const at = (name) => join(root, name);
  fs.symlinkSync('target', at('link'));
  fs.linkSync(at('one'), at('two'));
  fs.chmodSync(at('target'), 0o751);
  if (isRoot) fs.chownSync(at('target'), 1234, 5678);
  const { mode, uid, gid } = fs.statSync(at('target'));
  const { ui, read } = await realNotepad(root, ['link', 'one']);
  await typeAndSave(ui, 'Saved link');
  await ui.press('ctrl+w');
  await typeAndSave(ui, 'Saved one');
  expect([fs.readlinkSync(at('link')), read('target'), read('two'), listed(root).length]).toEqual([
    'target',
    'Xt',
    'Xo',
    4,
  ]);
  expect(fs.statSync(at('target'))).toMatchObject({ mode, uid, gid });
});

test('a file that changed on disk is reloaded, or with edits never overwritten unasked', async () => {
  const root = folder({ a: 'one' });
  const { ui, read } = await realNotepad(root, ['a']);
  await ui.wait_for('one');
  fs.writeFileSync(join(root, 'a'), 'two');
  await ui.wait_for('Reloaded a');
  await ui.type('X');
  await ui.wait_for('*a');
  fs.writeFileSync(join(root, 'a'), 'six');
  await ui.press('ctrl+s');
  await ui.wait_for('Overwrite');
  await ui.press('enter');
  await ui.wait_for(/\*a - Notepad[^]*Changed on disk/);
  expect(read('a')).toBe('six');
  await ui.press('ctrl+s');
  await ui.click('Overwrite');
  await ui.wait_for(/(?<!Not )Saved/);
  expect(read('a')).toBe('Xtwo');
});

test('a read-only file shows as such, and takes no typing', async () => {
  const root = folder({ a: 'text' });
  fs.chmodSync(join(root, 'a'), 0o444);
  const { ui } = await realNotepad(root, ['a']);
  await ui.wait_for('Read-only');
  await ui.type('X');
  await ui.wait_for('a is read-only');
  expect(ui.screen()).not.toContain('Xtext');
});

test('closing and quitting ask about unsaved work', async () => {
  const { ui, read } = await realNotepad(folder({ a: '', b: '' }), ['a', 'b']);
  await ui.type('A');
  await ui.press('ctrl+w');
  await ui.click('Cancel');
  await ui.press('ctrl+pagedown');
  await ui.type('B');
  await ui.press('ctrl+q');
  await ui.wait_for('changes to a?');
  await ui.press('enter');
  await ui.wait_for('changes to b?');
  await ui.click('Discard');
  expect([await ui.wait_for_exit(), read('a'), read('b')]).toEqual([0, 'A', '']);
});

test('a folder, a device and a huge file are refused', async () => {
  const root = folder({ 'dir/': '', huge: '' });
  fs.truncateSync(join(root, 'huge'), 2 ** 30);
  const { ui } = await realNotepad(root, ['dir', '/dev/zero', 'huge']);
  await ui.wait_for(/it is a folder[^]*it is a device[^]*limit of 500 MB/);
});
