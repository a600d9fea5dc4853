import fs, { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished, vi } from 'vitest';
import * as win from 'wintui';
import { folder, open, run } from '../harness.js';

function around(root, ui) {
  return {
    ui,
    root,
    read: (name, encoding = 'utf8') => readFileSync(join(root, name), encoding),
    /** Runs a command by some words of its title. */
    async command(words) {
      await ui.press('ctrl+p');
      await ui.type(`${words}\n`);
    },
    /** The text of the current tab. It is left selected. */
    async text() {
      await ui.press('ctrl+a', 'ctrl+c');
      return ui.clipboard();
    },
  };
}

const namesOf = (files) => Object.keys(files).filter((name) => !name.includes('/'));

/** Notepad in this process, on these files. Those under `home/` are its configuration. `model` is its `Notepad`. */
export async function notepad(files, { args = namesOf(files), ...options } = {}) {
  return notepadIn(folder(files), args, options);
}

/** As `notepad`, in a folder that is there already. */
export async function notepadIn(root, args, options = {}) {
  const running = vi.spyOn(win.applicationFrame.prototype, 'run_app');
  const ui = await open('notepad', {
    args: args.map((name) => join(root, name)),
    env: { WIN_HOME: join(root, 'home') },
    ...options,
  });
  const frame = running.mock.contexts.find((each) => 'notepad' in each);
  running.mockRestore();
  return { ...around(root, ui), frame, model: frame?.notepad };
}

/** The real program on a pty, in a folder. `shell` is a command line in which `"$@"` runs it. */
export async function realNotepad(root, args, shell = 'exec "$@"') {
  const command = [
    process.execPath,
    new URL('../../bin/win.js', import.meta.url).pathname,
    'notepad',
    ...args,
  ];
  const ui = await run('sh', ['-c', shell, 'sh', ...command], {
    cwd: root,
    env: { WIN_HOME: join(root, 'home') },
  });
  await ui.wait_for('Notepad');
  return around(root, ui);
}

/** Calls `action` when the next save has made the file that is to replace the old one. */
export function whileWriting(action) {
  const spy = vi.spyOn(fs, 'fchownSync').mockImplementationOnce(action);
  onTestFinished(() => spy.mockRestore());
}
