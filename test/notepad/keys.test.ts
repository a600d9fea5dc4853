import { expect, test } from 'vitest';
import { SYSTEM_KEYS } from '../../src/desktop/system-keys.js';
import { notepad } from './notepad.js';

/** The same for `ctrl+alt+r` and `Alt+Ctrl+R`. */
const normalised = (key) => key.toLowerCase().split('+').sort().join('+');

test("no key of Notepad is also the desktop's, or belongs to two of its commands", async () => {
  const { model } = await notepad({});
  const desktop = Object.entries(SYSTEM_KEYS).map(([name, [, ...key]]) => ({ name, key }));
  const owners = new Map();
  for (const { name, key = [] } of [...desktop, ...model.commands.all])
    for (const each of [key].flat().map(normalised)) owners.set(each, [...(owners.get(each) ?? []), name]);
  expect(owners.get(normalised('ctrl+alt+r'))).toEqual(['notepad.replace_in_files']);
  expect([...owners.values()].filter((names) => names.length > 1)).toEqual([]);
});

test('a typed letter is sent in a frame of its own, before the title and the status bar', async () => {
  const { ui } = await notepad({ 'a.txt': 'text' });
  const before = ui.output().length;
  await ui.type('Q');
  const [first, ...later] = ui.output().slice(before).split('\x1b[?2026l');
  expect(first).toContain('Qtext');
  expect(first).not.toContain('Notepad');
  expect(later.join('')).toContain('Notepad');
  expect(ui.screen()).toMatch(/\*a\.txt - Notepad[^]*Ln 1, Col 2/);
});
