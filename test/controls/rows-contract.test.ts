import { expect, test } from 'vitest';
import * as win from 'wintui';
import { Block, gridWindow } from 'wintui/shado';
import { fill, mount } from './mount.js';

const FRUIT = ['apple', 'berry', 'cherry'];
const TREE = [{ text: 'src', children: [{ text: 'a.ts' }, { text: 'b.ts' }] }];
const RANGE = { min: -10, max: 10, step: 2 };
const BARS = [{ label: 'a', value: 1200 }];
const SERIES = [{ name: 'cpu', values: [1, 5, 3] }];
const block = new Block(3, 2);

/** Each control in the positional form, and the options that say the same. */
const FORMS = [
  [win.checkWindow, ['Bold', true], { text: 'Bold', checked: true }],
  [win.radioWindow, [FRUIT, 2], { cur_sel: 2, items: FRUIT }],
  [win.dropDownWindow, [0, FRUIT, 3], { items: FRUIT, cur_sel: 3 }],
  [win.dropDownWindow, [15, FRUIT, 0], { items: FRUIT, width: 15, cur_sel: 0 }],
  [win.numberWindow, [14, 50, RANGE], { value: 50, width: 14, range: RANGE }],
  [win.sliderWindow, [20, undefined, RANGE], { width: 20, range: RANGE }],
  [win.sliderWindow, [20, 200, { max: 400 }], { value: 200, width: 20, range: { max: 400 } }],
  [win.spinnerWindow, ['Wait'], { text: 'Wait' }],
  [win.progressWindow, [12], { width: 12 }],
  [win.treeWindow, [12, 4, TREE], { width: 12, height: 4, items: TREE }],
  [win.tableWindow, [20, 4, ['Name']], { width: 20, height: 4, columns: ['Name'] }],
  [win.sparklineWindow, [9, 0, [1, 2]], { width: 9, values: [1, 2] }],
  [win.barChartWindow, [20, 0, BARS], { width: 20, bars: BARS }],
  [win.lineChartWindow, [20, 4, SERIES], { width: 20, height: 4, series: SERIES }],
  [gridWindow, [3, 2, block], { columns: 3, rows: 2, object: block }],
];

test.each(FORMS.map((form) => [form[0].name, ...form]))(
  'the options of a %s say what its positional form does',
  async (_, Control, args, options) => {
    const outcome = async (make) => {
      const { control, picture, events } = await mount(make);
      return [
        (await picture()).replace(/[⠀-⣿]/, ''),
        control.get_id(),
        control.get_screen_rect(),
        control.on_describe(),
        events,
      ];
    };
    const positional = await outcome((frame) => new Control(frame, 7, 1, 1, ...args));
    expect(await outcome((frame) => new Control(frame, { id: 7, x: 1, y: 1, ...options }))).toEqual(
      positional,
    );
  },
);

test.each(FORMS.map((form) => [form[0].name, ...form]))(
  'the constructor of a %s calls no method of a subclass that is not yet built',
  async (_, Control, args) => {
    const called = [];
    class Subclass extends Control {}
    for (const name of [
      'invalidate',
      'set_text',
      'set_scroll_size',
      'set_cursor_pos',
      'set_want_focus',
      'move',
    ])
      Subclass.prototype[name] = () => called.push(name);
    let duringConstructor;
    await mount((frame) => {
      const control = new Subclass(frame, 7, 1, 1, ...args);
      duringConstructor = [...called];
      return control;
    });
    expect(duringConstructor).toEqual([]);
  },
);

test('a table takes its options in any order, and says its cell with the column', async () => {
  const rows = [
    ['web', 3],
    ['db', 9],
  ];
  const options = { selection: [2], cur_sel: 2, sort: [2, true], rows, columns: ['Name', 'Load'] };
  const { ui, control } = await fill(
    (frame) => new win.tableWindow(frame, { ...options, multi_select: true }),
  );
  await ui.press('right');
  expect(control.on_describe()).toMatchObject({
    role: 'grid',
    value: 'Load: 9',
    detail: 'Name: db',
    state: ['selected'],
    position: { index: 1, count: 2 },
  });
});

test('a list, a tree and a drop-down say their current item, and where it is', async () => {
  const list = await fill((frame) => new win.listWindow(frame, { cur_sel: 2, items: FRUIT }));
  const berry = { value: 'berry', position: { index: 2, count: 3 } };
  expect(list.control.on_describe()).toMatchObject({ role: 'listbox', ...berry });

  const tree = await fill((frame) => new win.treeWindow(frame, { items: TREE }));
  expect(tree.control.on_describe()).toMatchObject({ value: 'src', state: ['collapsed'], level: 1 });
  await tree.ui.press('right', 'end');
  expect(tree.control.on_describe()).toMatchObject({
    value: 'b.ts',
    position: { index: 2, count: 2 },
    level: 2,
  });

  const { ui, control } = await mount((frame) => new win.dropDownWindow(frame, { items: FRUIT }));
  await ui.press('enter', 'down');
  expect(control.on_describe()).toMatchObject({ role: 'combobox', state: ['expanded'], ...berry });
  await ui.click(20, 5);
  expect(control.on_describe()).toMatchObject({ state: ['collapsed'], value: 'apple' });
});

test('charts say their figures', async () => {
  const { control, frame } = await fill((frame) => new win.lineChartWindow(frame, { series: SERIES }));
  expect(control.on_describe().value).toBe('cpu: latest 3, lowest 1, highest 5');
  expect(new win.barChartWindow(frame, { bars: BARS }).on_describe().value).toBe('a 1.2k');
});

test('the keys of a number follow a step that was set later', async () => {
  const { ui, control } = await mount((frame) => new win.numberWindow(frame, { range: { step: 5 } }));
  await ui.press('up');
  expect(control.get_value()).toBe(5);
  expect(win.get_host(control.get_focus()).describe()).toMatchObject({ role: 'spinbutton', value: '5' });
});

test('a list that replaces draw is drawn whole when it scrolls, unless it says otherwise', async () => {
  const items = Array.from({ length: 50 }, (_, at) => `item ${at}`);
  const rowsDrawn = async (List) => {
    const { control, picture } = await fill((frame) => new List(frame, { items, cur_sel: 1 }));
    let drawn = 0;
    control.draw_item = () => drawn++;
    control.scroll_lines(1);
    await picture();
    return drawn;
  };
  class Drawing extends win.listWindow {
    draw(gdi, bounds) {
      super.draw(gdi, bounds);
    }
  }
  class Promising extends Drawing {
    on_scrolled(dx, dy) {
      return super.on_scrolled(dx, dy);
    }
  }
  expect([await rowsDrawn(win.listWindow), await rowsDrawn(Drawing), await rowsDrawn(Promising)]).toEqual([
    1, 6, 1,
  ]);
});
