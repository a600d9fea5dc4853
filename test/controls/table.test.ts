import { describe, expect, test, vi } from 'vitest';
import * as win from 'wintui';
import { fill } from './mount.js';

const FILES = [
  ['file10', 5],
  ['Élan', 1200],
  ['file2', 30],
  ['東京の地図.png', 7],
];
const COLUMNS = ['Name', { title: 'Size', width: 6, align: 'right' }];

function table(rows = FILES, columns = COLUMNS) {
  return fill(
    (frame) => {
      const control = new win.tableWindow(frame, 1, 0, 0, 0, 0, columns);
      control.set_rows(rows);
      control.set_multi_select();
      return control;
    },
    { cols: 21 },
  );
}

test('columns share the width, and long cells end in an ellipsis', async () => {
  const { ui, control } = await table();
  await ui.press('down');
  expect(ui.screen()).toMatchInlineSnapshot(`
    Name        │  Size│
     file10            5
     Élan           1200
     file2            30
     東京の地図.…      7
  `);
  expect([control.get_cur_sel(), control.get_row(), control.get_row(9)]).toEqual([2, FILES[1], undefined]);
});

test('an auto column fits its cells, and any value can be a cell', async () => {
  const red = win.rgb(255, 0, 0);
  const rows = [[{ text: 'failed', color: red }, null], [true, 12n], [{ text: 'failed', color: red }]];
  const { ui } = await table(rows, [
    { title: 'Is', width: 'auto' },
    { title: 'N', align: 'center' },
  ]);
  expect(ui.screen()).toMatchInlineSnapshot(`
    Is    │     N      │
     failed
     true        12
     failed
  `);
  expect(ui.cell(1, 3).fg).toBe(red);
});

describe('sorting', () => {
  test('a click on a title sorts as people would, and a second turns it round', async () => {
    const { ui, control } = await table();
    await ui.click('Name');
    expect(ui.screen()).toMatchInlineSnapshot(`
      Name ↑      │  Size│
       Élan           1200
       file2            30
       file10            5
       東京の地図.…      7
    `);
    await ui.click('Name');
    expect(control.get_sort()).toEqual([1, true]);
  });

  test('the keys choose a column and sort by it; a chosen row stays current', async () => {
    const { ui, control, events } = await table();
    await ui.press('down', 'right', 'alt+up');
    expect(ui.screen()).toMatchInlineSnapshot(`
      Name        │Size ↑│
       file10            5
       東京の地図.…      7
       file2            30
       Élan           1200
    `);
    expect([control.get_cur_sel(), ui.cursor().y, events]).toEqual([
      2,
      4,
      ['selection_change', 'sort_change'],
    ]);
  });

  test('until a row is chosen, the top one is current', async () => {
    const { control, events } = await table();
    control.sort(2, true);
    expect([control.get_row(), events]).toEqual([FILES[1], ['selection_change', 'sort_change']]);
  });

  test('a cell may sort by a value of its own, and a column may refuse', async () => {
    const rows = [
      [{ text: '1 MB', sort: 1e6 }, 'b'],
      [{ text: '2 kB', sort: 2e3 }, 'a'],
    ];
    const { ui, control } = await table(rows, ['Size', { title: 'Fixed', sortable: false }]);
    await ui.click('Size');
    await ui.click('Fixed');
    expect([control.get_sort(), ui.find('2 kB').y]).toEqual([[1, false], 1]);
  });

  test('with a sorter the app sorts, and no row is read for it', async () => {
    const { ui, control } = await table();
    let descending = false;
    const source = vi.fn((index) => [descending ? 1001 - index : index]);
    control.set_rows(1000, source);
    control.set_sorter((_, down) => (descending = down));
    await ui.press('alt+down');
    expect(ui.find('1000').y).toBe(1);
    expect(source.mock.calls.length).toBeLessThan(20);
  });
});

test('a column is resized by dragging its line, or by keys', async () => {
  const { ui, control } = await table();
  await ui.drag('│', [8, 0]);
  await ui.press('shift+left');
  expect(ui.screen()).toMatchInlineSnapshot(`
    Name  │  Size│
     file10      5
     Élan     1200
     file2      30
     東京…       7
  `);
  expect(control.get_column_width(1)).toBe(6);
});

test('Right scrolls to a column out of view', async () => {
  const { ui } = await table(
    [['a', 'b', 'c']],
    ['A', 'B', 'C'].map((title) => ({ title, width: 12 })),
  );
  await ui.press('right', 'right');
  expect(ui.screen()).toMatchInlineSnapshot(`
    │C
             c



    ◂         ■■■■■■■■■■▸
  `);
});

describe('marks', () => {
  test('Space, Insert, Shift, Ctrl+A and Escape', async () => {
    const { ui, control } = await table();
    expect([control.get_marked(), control.get_selection()]).toEqual([[], [1]]);
    await ui.press('insert', 'down', 'space');
    expect(ui.screen()).toMatchInlineSnapshot(`
      Name        │  Size│
      •file10            5
       Élan           1200
      •file2            30
       東京の地図.…      7
    `);
    await ui.press('escape', 'shift+up', 'shift+up', 'shift+down');
    expect(control.get_selection()).toEqual([2, 3]);
    await ui.press('ctrl+a');
    expect(control.get_marked()).toEqual([1, 2, 3, 4]);
  });

  test('Ctrl+click and Shift+click mark; a plain click clears; the right button keeps', async () => {
    const { ui, control } = await table();
    await ui.click('Élan', { ctrl: true });
    await ui.click('東', { shift: true });
    await ui.click('file2', { button: 'right' });
    expect(control.get_selection()).toEqual([2, 3, 4]);
    await ui.click('file10');
    expect(control.get_marked()).toEqual([]);
  });

  test('Space marks the row that was just typed', async () => {
    const { ui, control } = await table();
    await ui.type('file2 ');
    expect(control.get_marked()).toEqual([3]);
  });

  test('stay on their rows through a sort, and on those that are left', async () => {
    const { control } = await table();
    control.set_selection([2, 4, 99]);
    control.sort(2);
    expect(control.get_marked()).toEqual([4, 2]);
    control.set_rows(FILES.slice(0, 2));
    expect(control.get_marked()).toEqual([2]);
  });
});

test('Enter and a double click give the index in the source', async () => {
  const { ui, control } = await table();
  const activated = [];
  control.on('item_activate', (_, index) => activated.push(index));
  control.sort(2, true);
  await ui.press('enter');
  await ui.click('file10', { count: 2 });
  expect(activated).toEqual([2, 1]);
});

test('of a million rows it reads only those that show', async () => {
  const { ui, control } = await table();
  const source = vi.fn((index) => [`row ${index}`, index % 97]);
  control.set_rows(1_000_000, source);
  await ui.press('end', 'pageup');
  expect(ui.screen()).toMatchInlineSnapshot(`
    Name       │  Size│▴
     row 999996      23
     row 999997      24
     row 999998      25
     row 999999      26 █
     row 1000000     27 ▾
  `);
  expect(source.mock.calls.length).toBeLessThan(30);
});

test('emptied, it keeps its header and shows its banner', async () => {
  const { ui, control } = await table();
  control.set_banner('No files');
  await ui.press('end');
  control.set_rows([]);
  await ui.press('down', 'enter', 'space', 'ctrl+a', 'alt+up');
  expect(ui.screen()).toMatchInlineSnapshot(`
    Name ↑      │  Size│


          No files
  `);
  expect([control.get_cur_sel(), control.get_selection(), control.set_cur_sel(1)]).toEqual([0, [], false]);
});
