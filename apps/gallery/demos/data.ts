import * as win from 'wintui';
import type { Page } from '../demo.js';

/** List: type the start of an item to find it. */
export function list(page: Page): void {
  const list = new win.listWindow(page, {
    items: Intl.supportedValuesOf('unit'),
  });
  list.on('item_activate', () =>
    page.say(`Unit: ${list.get_string()}`),
  );
  win.set_layout(page, win.column([list]));
}

/** Table: a million rows. Space marks; a title sorts. */
export function table(page: Page): void {
  const table = new win.tableWindow(page, {
    columns: [
      { title: 'Number', width: 9, align: 'right' },
      { title: 'Hex', width: 7, align: 'right' },
      'Binary',
    ],
  });
  table.set_rows(1_000_000, (n) => [
    n,
    n.toString(16),
    n.toString(2),
  ]);
  table.set_multi_select();
  win.set_layout(page, win.column([table]));
}

/** Live data: with keys, marks stay on their records. */
export function liveData(page: Page): void {
  const table = new win.tableWindow(page, {
    columns: ['Host', 'State', 'Load'],
    row_key: ([host]) => host,
    sort: [3, true],
    multi_select: true,
  });
  const busy = win.styled({
    text: 'busy',
    color: 'syntax_error',
  });
  table.on_timer = () => {
    const rows = ['ash', 'elm', 'fir', 'oak'].map(
      (host) => {
        const load = Math.floor(Math.random() * 100);
        return [host, load > 60 ? busy : 'idle', load];
      },
    );
    table.set_rows(rows);
    table.start_timer(1);
  };
  table.start_timer(0.01);
  win.set_layout(page, win.column([table]));
}

/** Tree: children are loaded when an item is first opened. */
export function tree(page: Page): void {
  const item = (text: string): win.TreeItem => ({
    text,
    children: () =>
      [1, 2, 3].map((n) => item(`${text}.${n}`)),
  });
  const tree = new win.treeWindow(page);
  const first = item('Part 1');
  tree.set_items([first, item('Part 2')]);
  void tree.expand(first);
  win.set_layout(page, win.column([tree]));
}

/** Sparkline: a column for each value, the newest last. */
export function sparkline(page: Page): void {
  const line = new win.sparklineWindow(page, {
    x: 1,
    y: 1,
    width: 50,
    height: 4,
  });
  let t = 0;
  const next = () => Math.sin(++t / 4) + Math.sin(t / 9);
  line.set_values(Array.from({ length: 50 }, next));
  line.on_timer = () => {
    line.add_value(next());
    line.start_timer(0.2);
  };
  line.start_timer(0.2);
}

/** Bar chart: a row for each value. */
export function barChart(page: Page): void {
  const days = new win.barChartWindow(page, {
    bars: [
      { label: 'Mercury', value: 88 },
      { label: 'Venus', value: 225 },
      { label: 'Earth', value: 365 },
      {
        label: 'Mars',
        value: 687,
        color: win.colors.red,
      },
    ],
  });
  win.set_layout(page, win.row([days], { padding: 1 }));
}

/** Line chart: eight dots to a cell. */
export function lineChart(page: Page): void {
  const xs = [...Array(120).keys()].map((n) => n / 10);
  const chart = new win.lineChartWindow(page, {
    series: [
      { name: 'sin', values: xs.map(Math.sin) },
      { name: 'cos', values: xs.map(Math.cos) },
    ],
  });
  win.set_layout(page, win.column([chart]));
}
