// Ten times the size may cost ten times the time and memory, and no more. What is closed must be let go of.
import { Editor } from '../../dist/editor.js';
import * as win from '../../dist/index.js';
import { launch } from '../../dist/testing.js';
import { COLS, ROWS, fileLine, item, range } from '../content.mjs';
import { heldMB, median, timed, typical } from '../timing.mjs';

async function withFrame(use) {
  let frame;
  const ui = await launch(() => (frame = win.create_app_frame()).run_app(), {
    cols: COLS,
    rows: ROWS,
    desktop: true,
  });
  const result = await use(frame, ui);
  await ui.close();
  return result;
}

/** Each builds so many of a thing, and gives what is to be kept. */
const WORK = {
  windows: [
    100,
    (frame, count) =>
      range(count, (i) => {
        const popup = new win.popupFrame(frame, 30, 8);
        popup.dress(`Window ${i}`);
        popup.move(i % 150, i % 50);
        popup.show();
      }),
  ],
  controls: [
    1000,
    (frame, count) =>
      win.set_layout(frame, win.column(range(count, (i) => new win.buttonWindow(frame, i, 0, 0, item(i))))),
  ],
  rows: [
    100_000,
    (frame, count) => {
      const list = new win.listWindow(frame, 1, 0, 0, COLS, ROWS);
      for (let i = 0; i < count; i++) list.add_string(item(i));
    },
  ],
  'lines of a file': [
    66_000,
    (frame, count) => {
      const editor = new Editor(new win.editWindow(frame, 1, 0, 0, COLS, ROWS));
      editor.load(fileLine(0, 151).concat('\n').repeat(count));
      editor.DocumentEnd();
    },
  ],
  'undo steps': [
    10_000,
    (frame, count) => {
      const editor = new Editor(new win.editWindow(frame, 1, 0, 0, COLS, ROWS));
      for (let i = 0; i < count; i++) editor.InsertText(0, 'word\n');
      while (editor.CanUndo()) editor.Undo();
    },
  ],
};

async function cost(build, count) {
  const runs = [];
  for (let run = 0; run < 3; run++) {
    await withFrame(async (frame) => {
      const before = await heldMB();
      const ms = timed(() => (build(frame, count), frame.update(true)));
      runs.push({ ms, MB: (await heldMB()) - before });
    });
  }
  return { ms: median(runs.map(({ ms }) => ms)), MB: median(runs.map(({ MB }) => MB)) };
}

const tableStep = (count) =>
  withFrame((frame, ui) => {
    const table = new win.tableWindow(frame, 1, 0, 0, COLS, ROWS - 1, [
      { title: 'Number' },
      { title: 'Text' },
    ]);
    table.set_rows(count, (index) => [index, item(index)]);
    return typical(
      100,
      (run) => (table.set_cur_sel(run % 2 ? count : 1), table.update(true)),
      () => ui.write(''),
    );
  });

/** The memory after `count` rounds, and after a tenth of them. */
const churn = (name, count, round) =>
  withFrame(async (frame, ui) => {
    let base;
    for (let done = 1; done <= count; done++) {
      await round(frame);
      if (done % 100 === 0) await ui.write('');
      if (done === count / 10) base = await heldMB();
    }
    return {
      name: `Memory after ${count} ${name}`,
      value: await heldMB(),
      unit: 'MB',
      base,
      baseName: `after ${count / 10}`,
    };
  });

export default async function measure() {
  const rows = [];
  for (const [name, [count, build]] of Object.entries(WORK)) {
    const [small, large] = [await cost(build, count), await cost(build, count * 10)];
    for (const unit of ['ms', 'MB'])
      rows.push({
        name: `${count * 10} ${name}`,
        value: large[unit],
        unit,
        base: small[unit],
        baseName: String(count),
      });
  }
  rows.push({
    name: 'A jump in a table of 1000000 rows',
    base: await tableStep(100),
    value: await tableStep(1_000_000),
    unit: 'ms',
    baseName: '100 rows',
  });
  rows.push(
    await churn('popups', 10_000, (frame) => {
      const closed = frame.msgbox('Title', 'A message');
      void frame.get_popup().close();
      return closed;
    }),
  );
  rows.push(
    await churn('apps', 1000, async (frame) => {
      const desktop = frame.get_desktop();
      await desktop.run_app('notepad');
      await desktop.get_active_app_frame().quit_app();
    }),
  );
  return rows;
}
