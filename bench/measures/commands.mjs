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
/** The most that one command adds. */
const CARETS = 10_000;
/** These are measured only for their pauses. Each is run on what the one before has left. */
const OTHERS = [
  'join_lines',
  'undo',
  'copy',
  'paste',
  'undo',
  'invert_bookmarks',
  'cut_bookmarked_lines',
  'undo',
];
const COMMANDS = ['trim_trailing', 'indent', 'sort_lines', 'line_ends_crlf', 'replace_all'];

/** What a command may change. */
const stateOf = ({ buffer, editor }) =>
  [
    buffer.version,
    buffer.isModified,
    editor.MarkerNext(0, -1),
    editor.Selections,
    editor.AllLinesVisible,
  ].join();

/** Runs a command as its key does. Gives the time until it is done, and the longest that the event loop stood still. */
async function timeCommand(frame, name) {
  const { work } = frame.notepad;
  const before = stateOf(frame.notepad);
  const start = performance.now();
  let pause = 0;
  let last = start;
  frame.run_command(`notepad.${name}`);
  // The frame that shows the result may come in the turn after the last step.
  for (let turnsLeft = 2; turnsLeft > 0; turnsLeft = work.isBusy ? 2 : turnsLeft - 1) {
    await nextTurn();
    pause = Math.max(pause, performance.now() - last);
    last = performance.now();
  }
  if (name !== 'copy' && stateOf(frame.notepad) === before) throw new Error(`${name} did nothing`);
  return { ms: last - start, pause };
}

/** Opens a text in Notepad, and gives the frame to `use`. */
async function withFile(name, text, use) {
  const folder = mkdtempSync(join(tmpdir(), 'commands-'));
  const path = join(folder, name);
  writeFileSync(path, text);
  let desktop;
  const main = async () => {
    const frame = win.create_app_frame();
    desktop = frame.get_desktop();
    await frame.run_app();
  };
  const ui = await launch(main, { cols: COLS, rows: ROWS, desktop: true });
  await desktop.run_app('notepad', path);
  const frame = desktop.get_active_app_frame();
  await frame.notepad.work.finished();
  await use(frame);
  await ui.close();
  rmSync(folder, { recursive: true });
}

/** For each command, and for its undo and a save: the runs. */
async function timeAll(count) {
  const runs = {};
  await withFile('a.txt', `${untidyLines(count).join('\n')}\n`, async (frame) => {
    const { editor, finder } = frame.notepad;
    const time = async (name) => (runs[name] ??= []).push(await timeCommand(frame, name));
    finder.query = { ...finder.query, text: 'alpha', matchCase: true };
    finder.replacement = 'ALPHA!';
    for (let round = 0; round < 3; round++) {
      for (const name of COMMANDS) {
        editor.SelectAll();
        await time(name);
        await time('undo');
      }
      editor.AppendText('x\n');
      await time('save');
    }
    for (const name of OTHERS) {
      editor.SelectAll();
      if (name === 'paste') editor.DocumentEnd();
      await time(name);
    }
    editor.SetSel(0, editor.PositionFromLine(Math.min(count, CARETS)));
    await time('split_selection');
  });
  return runs;
}

/** The pauses in folding a JSON file that is all one fold. */
async function timeFolding() {
  const runs = {};
  await withFile(
    'a.json',
    `[\n${'  {\n    "name": "some text"\n  },\n'.repeat(150_000)}  {}\n]\n`,
    async (frame) => {
      for (const name of ['toggle_fold', 'unfold_all', 'fold_all'])
        runs[name] = [await timeCommand(frame, name)];
    },
  );
  return runs;
}

const pausesOf = (size, runs) =>
  Object.entries(runs).map(([name, list]) => ({
    name: `${size}: the longest pause in ${name}`,
    value: Math.max(...list.map(({ pause }) => pause)),
    unit: 'ms',
    base: 100,
    baseName: 'the budget',
  }));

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
    ...pausesOf('35 MB', large),
    ...pausesOf('5 MB of JSON', await timeFolding()),
  ];
}
