/** Linear mode under a real screen reader, whose synthesiser is a file. */
import { chmodSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { folder, run } from '../harness.js';
import { isInstalled } from '../terminal/real-terminals.js';
import { LINEAR } from './listen.js';

const WIN = fileURLToPath(new URL('../../bin/win.js', import.meta.url));

test.runIf(isInstalled('yasr'))('yasr speaks each line once, and nothing else', async () => {
  const cwd = folder({
    'a.txt': 'first line\nsecond line',
    speech: '',
    synthesiser: '#!/bin/sh\nexec cat >> speech',
    notepad: '#!/bin/sh\nexec "$NODE" "$WIN" notepad a.txt',
  });
  for (const script of ['synthesiser', 'notepad']) chmodSync(`${cwd}/${script}`, 0o755);
  const settings = ['[options]', 'synthesizer=emacspeak server', `synthesizer port=|${cwd}/synthesiser`];
  writeFileSync(`${cwd}/.yasr.conf`, `${settings.join('\n')}\n`);
  const env = { ...LINEAR, HOME: cwd, WIN_HOME: cwd, NODE: process.execPath, WIN };
  const ui = await run('yasr', [`${cwd}/notepad`], { cwd, env });
  const spoken = () =>
    Array.from(readFileSync(`${cwd}/speech`, 'utf8').matchAll(/^q \{(.*)\}/gm), ([, text]) => text.trim());
  const steps = {
    down: 'second line',
    f10: 'File, menu',
    escape: 'line 2',
    delete: 'deleted s',
    'ctrl+q': 'Save, button',
    tab: 'Discard',
  };
  await ui.wait_for(() => spoken().join().includes('first line'));
  for (const [key, answer] of Object.entries(steps)) {
    await ui.press(key);
    await ui.wait_for(() => spoken().join().includes(answer));
  }
  // yasr may speak a line in pieces.
  const letters = (lines) => lines.join('').replace(/\s/g, '');
  await ui.wait_for(() => letters(spoken()).length >= letters(ui.said()).length);
  expect(letters(spoken())).toBe(letters(ui.said()));
  await ui.press('enter');
  await ui.wait_for_exit();
});
