import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as win from 'wintui';
import { fill } from './mount.js';

const names = (from, to) => Array.from({ length: to - from }, (_, at) => `r${from + at}`);
const firstWords = (screen) =>
  screen
    .split('\n')
    .map((line) => /r\d+/.exec(line)?.[0] ?? '')
    .filter(Boolean);

describe('a table with keys', () => {
  const table = (rows, options = {}) =>
    fill(
      (frame) =>
        new win.tableWindow(frame, {
          columns: ['Pod', 'Load'],
          rows,
          row_key: (row) => row[0],
          multi_select: true,
          ...options,
        }),
    );
  const marked = (control) => control.get_marked().map((index) => control.get_row(index)[0]);

  test('keeps the current row and the marks on their records, and says which marks it lost', async () => {
    const { ui, control, picture, events } = await table(
      [
        ['web', 1],
        ['db', 2],
        ['mail', 3],
      ],
      { sort: [2, true] },
    );
    const lost = [];
    control.on('marks_lost', (_, keys) => lost.push(keys));
    await ui.press('space', 'down', 'space');
    events.length = 0;
    control.set_rows([
      ['db', 9],
      ['cache', 5],
      ['web', 7],
    ]);
    expect(await picture()).toMatchInlineSnapshot(`
      Pod        │Load ↓    │
      •db          9
       web         7
       cache       5
    `);
    expect([control.get_row()[0], marked(control), lost, events]).toEqual([
      'db',
      ['db'],
      [['mail']],
      ['selection_change'],
    ]);
    control.set_rows([
      ['web', 7],
      ['mail', 1],
      ['db', 0],
    ]);
    expect([control.get_row()[0], marked(control), events.length]).toEqual(['db', ['db'], 1]);
  });

  test('follows rows that were changed in place, or sorted by the app', async () => {
    const rows = names(0, 4).map((name) => [{ text: name }, 0]);
    const { ui, control } = await table(rows, { sorter: () => rows.reverse() });
    await ui.press('down', 'space');
    rows.unshift([{ text: 'new' }, 0]);
    rows[2] = [{ text: 'r1' }, 1];
    control.set_rows(rows);
    expect([control.get_cur_sel(), control.get_marked()]).toEqual([3, [3]]);
    rows.pop();
    control.set_rows(rows);
    control.sort(1, true);
    expect([control.get_cur_sel(), control.get_marked()]).toEqual([2, [2]]);
  });

  test('shows the same records after rows come and go above them', async () => {
    const rowsOf = (all) => all.map((name) => [name, 0]);
    const { control, picture } = await table(rowsOf(names(10, 60)));
    control.set_scroll_org(0, 20);
    control.set_rows(rowsOf(names(0, 60)));
    expect(firstWords(await picture())).toEqual(names(30, 35));
    control.set_cur_sel(33);
    control.set_rows(rowsOf(names(25, 60)));
    expect([firstWords(await picture()), control.get_row()[0]]).toEqual([names(30, 35), 'r32']);
    control.set_rows(rowsOf(names(25, 60).filter((name) => name !== 'r32')));
    expect(control.get_row()[0]).toBe('r33');
  });

  test('stays at the top while nobody has chosen a row', async () => {
    const rowsOf = (sign) => names(0, 30).map((name, at) => [name, sign * at]);
    const { control, picture } = await table(rowsOf(1), { sort: [2] });
    control.set_rows(rowsOf(-1));
    expect([firstWords(await picture())[0], control.get_row()[0]]).toEqual(['r29', 'r29']);
  });

  test('is unchanged by a refresh whose key throws', async () => {
    const { control } = await table([['a', 1]], { row_key: (row) => row[0].toUpperCase(), selection: [1] });
    expect(() => control.set_rows([['b', 1], []])).toThrow(TypeError);
    expect(marked(control)).toEqual(['a']);
    expect(() => control.set_row_key('id')).toThrow('A row key must be a function, not "id"');
  });

  test('never marks another record, whatever the refreshes and sorts', async () => {
    const { control } = await table([]);
    const rows = fc.uniqueArray(fc.tuple(fc.nat(12), fc.nat(5)), { selector: ([key]) => key, minLength: 1 });
    const property = fc.property(rows, rows, fc.nat(2), fc.boolean(), (before, after, column, descending) => {
      control.set_rows(before);
      control.set_selection([1, 3]);
      control.set_cur_sel(2);
      const wasMarked = marked(control);
      const [current] = control.get_row();
      control.sort(column, descending);
      control.set_rows(after);
      const isLeft = (key) => after.some((row) => row[0] === key);
      expect(marked(control).sort()).toEqual(wasMarked.filter(isLeft).sort());
      control.set_selection(after.map((_, at) => at + 1));
      const inOrder = after.toSorted((a, b) =>
        column ? (a[column - 1] - b[column - 1]) * (descending ? -1 : 1) : 0,
      );
      expect(marked(control)).toEqual(inOrder.map(([key]) => key));
      if (isLeft(current)) expect(control.get_row()[0]).toBe(current);
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
  });

  test('pairs keys that repeat in their order', async () => {
    const { control } = await table(
      [
        ['a', 1],
        ['a', 2],
      ],
      { selection: [2] },
    );
    control.set_rows([
      ['b', 0],
      ['a', 1],
      ['a', 2],
    ]);
    expect(control.get_marked()).toEqual([3]);
  });
});

describe('a list with keys', () => {
  test('keeps its selection and its place through set_items, sort and insertion', async () => {
    const item = (name, load) => ({ text: `${name} ${load}`, data: name });
    const items = names(10, 60).map((name) => item(name, 0));
    const { control, picture } = await fill(
      (frame) => new win.listWindow(frame, { items, row_key: (_, name) => name, cur_sel: 26 }),
    );
    const shown = firstWords(await picture());
    control.set_items(
      names(20, 70)
        .map((name) => item(name, 1))
        .reverse(),
    );
    control.sort();
    control.add_string('first', 'first', 1);
    expect([firstWords(await picture()), control.get_string(), control.get_data()]).toEqual([
      shown,
      'r35 1',
      'r35',
    ]);
    control.set_items([item('r34', 2), item('r36', 2)]);
    expect(control.get_data()).toBe('r36');
  });
});

describe('a tree with keys', () => {
  const pods = (all) => all.map((text) => ({ text, children: [{ text: 'log' }] }));
  const cluster = (web, db = []) => [
    { text: 'db', children: pods(db) },
    { text: 'web', children: pods(web) },
  ];
  const tree = (items) => fill((frame) => new win.treeWindow(frame, { items, row_key: (item) => item.text }));
  const path = (control) =>
    control
      .get_path()
      .map((item) => item.text)
      .join('/');

  test('keeps what is open and selected at any depth, also inside what is closed', async () => {
    const { ui, control, picture, events } = await tree(cluster(['a', 'b']));
    await ui.press('down', 'right', 'end', 'right', 'end');
    events.length = 0;
    const fresh = cluster(['b', 'c']);
    control.set_items(fresh);
    expect(await picture()).toMatchInlineSnapshot(`
      ▸ db
      ▾ web
      │ ▾ b
      │ │   log
      │ ▸ c
    `);
    expect([path(control), events]).toEqual(['web/b/log', []]);
    expect(control.get_selected()).toBe(fresh[1].children[0].children[0]);
    control.collapse(fresh[1]);
    control.set_items(cluster(['z', 'b']));
    await ui.press('right', 'end');
    expect(path(control)).toBe('web/b/log');
  });

  test('passes the selection to a sibling when a record goes, and follows one that moves', async () => {
    const { ui, control } = await tree(cluster(['a', 'b', 'c']));
    await ui.press('right', 'down', 'right', 'down', 'down');
    control.set_items(cluster(['a', 'c']));
    expect(path(control)).toBe('web/c');
    control.set_items(cluster(['a'], ['c']));
    expect(path(control)).toBe('db/c');
  });

  test('shows the same records after others open or come above them', async () => {
    const { control, picture } = await tree(pods(names(10, 60)));
    control.set_scroll_org(0, 20);
    control.set_items(pods(names(0, 60)));
    expect(firstWords(await picture())).toEqual(names(30, 36));
  });

  test('loads open items again, quietly, and lets a slow load end', async () => {
    const answers = [];
    const root = () => [{ text: 'web', children: () => new Promise((done) => answers.push(done)) }];
    const { ui, control, picture } = await tree(root());
    await ui.press('right');
    control.set_items(root());
    control.set_items(root());
    expect(answers).toHaveLength(1);
    answers[0](pods(['a']));
    await ui.wait_for('▸ a');
    expect([answers.length, await picture()]).toEqual([2, expect.not.stringContaining('loading')]);
    answers[1](pods(['b']));
    await ui.wait_for('▸ b');
  });
});

describe('rows with colours', () => {
  const RED = win.rgb(255, 60, 60);
  const red = win.styled({ text: 'down', color: RED });
  const CONTROLS = {
    'a list': (frame) => new win.listWindow(frame, { items: [red, 'up'], cur_sel: 1 }),
    'a check list': (frame) => new win.checkListWindow(frame, { items: [red, 'up'] }),
    'a tree': (frame) => new win.treeWindow(frame, { items: [{ text: red }, { text: 'up' }] }),
    "a tree's item": (frame) =>
      new win.treeWindow(frame, { items: [{ text: 'down', color: RED }, { text: 'up' }] }),
    'a table': (frame) => new win.tableWindow(frame, { columns: ['A'], rows: [[red], ['up']] }),
    "a table's long cell": (frame) =>
      new win.tableWindow(frame, { columns: ['A'], rows: [[{ text: 'down', color: RED }], ['up']] }),
  };
  const cellOf = (ui, text) => ui.cell(ui.find(text).x, ui.find(text).y);

  test.each(Object.entries(CONTROLS))(
    '%s keeps them on the current row, and loses them when disabled',
    async (_, make) => {
      const { ui, control, picture } = await fill(make);
      const current = cellOf(ui, 'down');
      expect(current.bg).not.toEqual(cellOf(ui, 'up').bg);
      await ui.press('down');
      expect(cellOf(ui, 'down').fg).toEqual(current.fg);
      expect(current.fg).not.toEqual(cellOf(ui, 'up').fg);
      control.enable(false);
      await picture();
      expect(cellOf(ui, 'down').fg).toEqual(cellOf(ui, 'up').fg);
    },
  );

  test.each([win.radioWindow, win.dropDownWindow])(
    'a choice shows styled items, and gives plain ones back',
    async (Choice) => {
      const { ui, control } = await fill((frame) => new Choice(frame, { items: [red] }));
      expect([cellOf(ui, 'down').fg, control.get_items(), control.get_string()]).toEqual([
        RED,
        ['down'],
        'down',
      ]);
    },
  );

  test('styled text is sorted, cut, found and read back as its plain text', async () => {
    const long = win.styled([red, ' for a long, long time']);
    const rows = [[{ text: long, sort: 'z' }], [win.styled('\x1b[1mb10')], ['b9']];
    const { ui, control } = await fill(
      (frame) => new win.tableWindow(frame, { columns: [win.styled('\x1b[3mState')], rows, sort: [1] }),
    );
    await ui.type('d');
    expect(ui.screen()).toMatchInlineSnapshot(`
      State ↑               │
       b9
       b10
       down for a long, long…
    `);
    expect(control.get_row()[0].text).toBe('down for a long, long time');
    const list = new win.listWindow(control, { items: ['a', red] });
    expect([list.find('do'), list.get_string(2), list.get_styled_string(2)]).toEqual([2, 'down', red]);
  });
});

test('a table sorts numbers inside text by their value', async () => {
  const order = ['0', 'a', 'a0', 'a1b2', 'A01b10', 'a2', 'á007', 'a10', 'a100x', 'b'];
  const rows = order.toReversed().map((text) => [text]);
  const options = { columns: ['A'], rows, sort: [1], selection: rows.map((_, at) => at + 1) };
  const { control } = await fill((frame) => new win.tableWindow(frame, options));
  expect(control.get_marked().map((index) => control.get_row(index)[0])).toEqual(order);
});

test('a striped table shades every second row', async () => {
  const options = { columns: ['A'], rows: [[1], [2], [3], [4]], striped: true };
  const { ui } = await fill((frame) => new win.tableWindow(frame, options));
  const [second, third, fourth] = [2, 3, 4].map((y) => ui.cell(9, y).bg);
  expect([second === fourth, second === third]).toEqual([true, false]);
});

test('expand_all opens a tree to its leaves, but loads nothing, and ends at a circle', async () => {
  const circle = { text: 'circle', children: [] };
  circle.children.push(circle);
  const items = [
    { text: 'a', children: [{ text: 'b', children: [{ text: 'c' }] }] },
    { text: 'lazy', children: () => [] },
    circle,
  ];
  const { control, picture } = await fill((frame) => new win.treeWindow(frame, { items }));
  control.expand_all();
  expect((await picture()).split('\n')).toEqual([
    '▾ a',
    '│ ▾ b',
    '│ │   c',
    '▸ lazy',
    '▾ circle',
    '│ ▸ circle',
  ]);
});
