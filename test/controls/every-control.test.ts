import { describe, expect, test } from 'vitest';
import * as win from 'wintui';
import { show } from '../harness.js';
import { mount, NO_COLOR } from './mount.js';

/** What must hold for all controls alike. Each is made with the same awkward text. */
const TEXT = 'a東😀\x1b[2J\x07\n';
const made = (control, prepare) => (prepare(control), control);

const FOCUSABLE = {
  button: (parent) => new win.buttonWindow(parent, 1, 0, 0, TEXT),
  check: (parent) => new win.checkWindow(parent, 1, 0, 0, TEXT),
  radio: (parent) => new win.radioWindow(parent, 1, 0, 0, [TEXT, 'b']),
  dropDown: (parent) => new win.dropDownWindow(parent, 1, 0, 0, 0, [TEXT, 'b']),
  number: (parent) => new win.numberWindow(parent),
  slider: (parent) => new win.sliderWindow(parent),
  list: (parent) => made(new win.listWindow(parent), (list) => list.set_items([TEXT, 'b'])),
  checkList: (parent) => new win.checkListWindow(parent, { items: [TEXT, 'b'] }),
  date: (parent) => new win.dateWindow(parent, { value: '2031-01-05' }),
  calendar: (parent) => new win.calendarWindow(parent, { value: '2031-01-05' }),
  form: (parent) => new win.formWindow(parent, { fields: { a: { label: TEXT, value: TEXT } } }),
  emptyList: (parent) => made(new win.listWindow(parent), (list) => list.set_banner(TEXT)),
  tree: (parent) => new win.treeWindow(parent, 1, 0, 0, 0, 0, [{ text: TEXT, children: [{ text: TEXT }] }]),
  table: (parent) =>
    made(new win.tableWindow(parent, 1, 0, 0, 0, 0, [TEXT, 'b']), (table) => table.set_rows([[TEXT, 1]])),
  log: (parent) => made(new win.logWindow(parent), (log) => log.append(TEXT)),
  markdown: (parent) =>
    new win.markdownWindow(parent, 1, 0, 0, 0, 0, `${TEXT}\n- [a](b)\n\n|a|b|\n|-|-|\n\n> ---`),
  tabs: (parent) =>
    made(new win.tabsWindow(parent), (tabs) => [TEXT, 'b'].map((title) => tabs.add_tab(title))),
};
const ALL = {
  ...FOCUSABLE,
  label: (parent) => new win.labelWindow(parent, 1, 0, 0, TEXT),
  text: (parent) => new win.textWindow(parent, 1, 0, 0, 0, 0, TEXT),
  group: (parent) => new win.groupWindow(parent, 1, 0, 0, 0, 0, TEXT),
  splitter: (parent) => new win.splitterWindow(parent),
  scroll: (parent) =>
    made(new win.scrollWindow(parent), (scroll) => new win.labelWindow(scroll, 1, 9, 9, TEXT)),
  progress: (parent) => made(new win.progressWindow(parent), (bar) => bar.set_value(0.5)),
  statusBar: (parent) =>
    made(new win.statusBarWindow(parent, 1, 0, 0, 0, TEXT), (bar) => bar.set_parts([TEXT])),
  menuBar: (parent) =>
    new win.menuBarWindow(parent, 1, 0, 0, 0, [{ title: `&m${TEXT}`, items: [{ title: TEXT, items: [] }] }]),
  sparkline: (parent) => new win.sparklineWindow(parent, 1, 0, 0, 0, 0, [1, 2]),
  barChart: (parent) => new win.barChartWindow(parent, 1, 0, 0, 0, 0, [{ label: TEXT, value: 1 }]),
  lineChart: (parent) => new win.lineChartWindow(parent, 1, 0, 0, 0, 0, [{ name: TEXT, values: [1, 2] }]),
};

/** A control in a group that fills all but the last row, where a button has the focus. */
async function grouped(make, options = {}) {
  let group;
  const mounted = await mount(
    (frame) => {
      group = new win.groupWindow(frame);
      win.set_layout(group, win.column([make(group)]));
      const other = new win.buttonWindow(frame, 2, 0, 0, 'Other');
      win.set_layout(frame, win.column([{ item: group, size: '1fr' }, other]));
      return other;
    },
    { rows: 8, ...options },
  );
  const { ui } = mounted;
  const looks = () =>
    JSON.stringify([1, 2, 3, 4, 5].map((y) => Array.from({ length: 22 }, (_, x) => ui.cell(x + 1, y))));
  return { ...mounted, group, looks };
}

test.each(Object.entries(ALL))('%s stays inside its border, and works at any size', async (_, make) => {
  const { ui, frame } = await grouped(make);
  expect([1, 2, 3, 4, 5].map((y) => ui.cell(0, y).char + ui.cell(23, y).char)).toEqual(Array(5).fill('││'));
  expect(ui.output()).not.toContain('😀\x1b[2J');
  for (const [cols, rows] of [
    [7, 6],
    [4, 4],
    [3, 5],
    [1, 1],
  ]) {
    await ui.resize(cols, rows);
    await ui.click(1, 1);
    await ui.write('\x1b[B\x1b[C\r\x1b[Fa\x1bm\x1b[C\r');
  }
  await ui.resize(60, 8);
  // An error in a handler or in drawing would have put a box up, and disabled the frame.
  expect([frame.is_enabled(), ui.cell(59, 1).char]).toEqual([true, '│']);
});

describe.each([
  ['dark', {}],
  ['NO_COLOR', NO_COLOR],
])('with %s', (_, options) => {
  test.each(Object.entries(FOCUSABLE))('%s shows the focus', async (_, make) => {
    const { ui, looks } = await grouped(make, options);
    const before = looks();
    await ui.press('tab');
    expect(looks()).not.toBe(before);
  });
});

test.each(Object.entries(FOCUSABLE).filter(([name]) => name !== 'emptyList'))(
  '%s is greyed and deaf inside a disabled container',
  async (_, make) => {
    const { ui, group, looks, events, picture } = await grouped(make);
    const before = looks();
    group.enable(false);
    await picture();
    const disabled = looks();
    await ui.click(2, 1);
    await ui.press('tab', 'down', 'right');
    expect(disabled).not.toBe(before);
    expect([looks() === disabled, events]).toEqual([true, []]);
  },
);

test.each(['light', 'classic', 'turbo', 'high-contrast'])(
  'no text has the colour of its background in %s',
  async (theme) => {
    const { ui } = await show(
      (frame) =>
        win.set_layout(
          frame,
          win.grid(
            Object.values(ALL).map((make) => make(frame)),
            { columns: ['1fr', '1fr', '1fr'] },
          ),
        ),
      { theme, cols: 60, rows: 30 },
    );
    const cells = Array.from({ length: 60 * 30 }, (_, at) => ui.cell(at % 60, Math.floor(at / 60))).filter(
      ({ char }) => /\w/.test(char),
    );
    expect(cells.length).toBeGreaterThan(50);
    expect(cells.filter(({ fg, bg }) => fg === bg)).toEqual([]);
  },
);

test('a wrong argument is named, and leaves no window behind', async () => {
  const { frame } = await show(() => {});
  const at = [frame, 1, 0, 0, 0];
  for (const [make, message] of [
    [() => new win.listWindow(), 'listWindow needs a parent window'],
    [() => new win.statusBarWindow(), 'statusBarWindow needs a parent window'],
    [() => new win.radioWindow(frame, 1, 0, 0, 'abc'), 'The items must be an array, not "abc"'],
    [() => new win.dropDownWindow(...at, ['a'], 'a'), 'An index must be a number, not "a"'],
    [() => new win.numberWindow(...at, NaN), 'The value must be a finite number, not NaN'],
    [() => new win.sliderWindow(...at, 0, { min: 5, max: 1 }), 'min (5) must not be above max (1)'],
    [() => new win.sliderWindow(...at, 0, { max: Infinity }), 'max must be a finite number'],
    [() => new win.sliderWindow(...at, 0, { step: 0 }), 'step must be a number above 0'],
    [() => new win.splitterWindow(...at, 0, 'vertical'), "must be 'row' or 'column'"],
    [() => new win.treeWindow(...at, 0, ['a']), 'an object with a text string, not "a"'],
    [() => new win.tableWindow(...at, 0, [{ name: 'a' }]), 'an object with a title'],
    [() => new win.tableWindow(...at, 0, [{ title: 'a', width: '50%' }]), '"50%" is not a track size'],
    [() => new win.logWindow(...at, 0, 'all'), 'max_lines must be a finite number'],
    [() => new win.barChartWindow(...at, 0, [3]), 'an object with a label and a value, not 3'],
    [() => new win.lineChartWindow(...at, 0, [3]), 'an array of values, not 3'],
    [() => new win.menuBarWindow(...at, [{ title: 'a', items: [{ title: 'b' }] }]), 'either run or items'],
  ])
    expect(make).toThrow(message);
  expect(frame.children()).toBe(0);
  expect(() => new win.tableWindow(frame).set_rows(5)).toThrow('their number and a function');
});
