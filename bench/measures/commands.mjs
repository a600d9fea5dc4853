// Notepad's commands on a whole file. Ten times the file may take twelve times as long, and nothing may hold the screen for 100 ms.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import * as win from '../../dist/index.js';
import { launch } from '../../dist/testing.js';
import { COLS, ROWS } from '../content.mjs';
import { untidyLines } from '../text-commands.mjs';
import { median } from '../timing.mjs';

const LINES = 231_000;
const COMMANDS = ['trim_trailing', 'indent', 'sort_lines', 'line_ends_crlf', 'replace_all'];

/** Runs a command as its key does. Gives the time until it is done, and the longest that the event loop stood still. */
async function timeCommand(frame, name) {
  const { work, buffer } = frame.notepad;
  const { version, isModified } = buffer;
  const start = performance.now();
  let pause = 0;
  let last = start;
  frame.run_command(`notepad.${name}`);
  do {
    await nextTurn();
    pause = Math.max(pause, performance.now() - last);
    last = performance.now();
  } while (work.isBusy);
  if (buffer.version === version && buffer.isModified === isModified) throw new Error(`${name} did nothing`);
  return { ms: last - start, pause };
}

/** For each command, and for its undo and a save: the runs. */
async function timeAll(count) {
  const folder = mkdtempSync(join(tmpdir(), 'commands-'));
  const path = join(folder, 'a.txt');
  writeFileSync(path, `${untidyLines(count).join('\n')}\n`);
  let desktop;
  const main = async () => {
    const frame = win.create_app_frame();
    desktop = frame.get_desktop();
    await frame.run_app();
  };
  const ui = await launch(main, { cols: COLS, rows: ROWS, desktop: true });
  await desktop.run_app('notepad', path);
  const frame = desktop.get_active_app_frame();
  const { work, editor, finder } = frame.notepad;
  await work.finished();
  finder.query = { ...finder.query, text: 'alpha', matchCase: true };
  finder.replacement = 'ALPHA!';
  const runs = { undo: [], save: [] };
  for (let round = 0; round < 3; round++) {
    for (const name of COMMANDS) {
      editor.SelectAll();
      (runs[name] ??= []).push(await timeCommand(frame, name));
      runs.undo.push(await timeCommand(frame, 'undo'));
    }
    editor.AppendText('x\n');
    runs.save.push(await timeCommand(frame, 'save'));
  }
  await ui.close();
  rmSync(folder, { recursive: true });
  return runs;
}

export default async function measure() {
  const small = await timeAll(LINES / 10);
  const large = await timeAll(LINES);
  const typical = (runs) => median(runs.map(({ ms }) => ms));
  return [
    ...COMMANDS.map((name) => ({
      name: `35 MB: ${name}`,
      value: typical(large[name]),
      unit: 'ms',
      base: typical(small[name]),
      baseName: '3.5 MB',
    })),
    ...[...COMMANDS, 'undo', 'save'].map((name) => ({
      name: `35 MB: the longest pause in ${name}`,
      value: Math.max(...large[name].map(({ pause }) => pause)),
      unit: 'ms',
      base: 100,
      baseName: 'the budget',
    })),
  ];
}
