// A dashboard's refresh: from new data for 10,000 keyed rows to the bytes for the terminal. Every value changes, the
// rows come in another order each time, and a tenth of them are marked. Building the data is not timed.
import * as win from '../../dist/index.js';
import { launch } from '../../dist/testing.js';
import { COLS, ROWS, range } from '../content.mjs';
import { typical } from '../timing.mjs';

const COUNT = 10_000;
const BUDGET = { unit: 'ms', base: 16, baseName: 'the budget' };
const STATES = ['syntax_string', 'syntax_error'].map((color) => win.styled({ text: color, color }));

/** Each round ten records go and ten come. */
function records(round) {
  const scatter = (id, salt) => (Math.imul(id + 1, 2654435761 + 2 * (round * 2 + salt)) >>> 8) % 100_000;
  return range(COUNT, (at) => at + round * 10)
    .sort((a, b) => scatter(a, 0) - scatter(b, 0))
    .map((id) => ({ name: `worker-${id}`, state: STATES[id % 2], load: scatter(id, 1) }));
}

async function refresh(make, dataOf, show) {
  let frame;
  const ui = await launch(() => (frame = win.create_app_frame()).run_app(), { cols: COLS, rows: ROWS });
  const control = make(frame, dataOf(records(0)));
  win.set_layout(frame, win.column([control]));
  let round = 0;
  let data;
  const prepare = () => ((data = dataOf(records(++round))), ui.write(''));
  await prepare();
  const ms = await typical(30, () => (show(control, data), frame.update()), prepare);
  await ui.close();
  return ms;
}

const table = (column) =>
  refresh(
    (frame, rows) =>
      new win.tableWindow(frame, {
        columns: ['Name', 'State', 'Load'],
        row_key: ([name]) => name,
        rows,
        sort: [column, true],
        cur_sel: COUNT / 2,
        selection: range(COUNT / 10, (at) => at * 10 + 1),
      }),
    (all) => all.map(({ name, state, load }) => [name, state, load]),
    (control, rows) => control.set_rows(rows),
  );

const itemsOf = (all) => all.map(({ name, load }) => ({ text: `${name} ${load}`, data: name }));
const setItems = (control, items) => control.set_items(items);

export default async function measure() {
  const list = (frame, items) =>
    new win.listWindow(frame, { items, row_key: (_, name) => name, cur_sel: COUNT / 2 });
  const tree = (frame, items) => new win.treeWindow(frame, { items, row_key: (item) => item.data });
  return [
    { name: `A refresh of ${COUNT} keyed rows, sorted by a number`, value: await table(3), ...BUDGET },
    { name: `A refresh of ${COUNT} keyed rows, sorted by text`, value: await table(1), ...BUDGET },
    {
      name: `A refresh of a keyed list of ${COUNT}`,
      value: await refresh(list, itemsOf, setItems),
      ...BUDGET,
    },
    {
      name: `A refresh of a keyed tree of ${COUNT}`,
      value: await refresh(tree, itemsOf, setItems),
      ...BUDGET,
    },
  ];
}
