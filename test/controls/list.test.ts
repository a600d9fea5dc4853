import { describe, expect, test } from 'vitest';
import * as win from 'wintui';
import { fill, NO_COLOR } from './mount.js';

const FRUIT = ['apple', 'banana', 'blueberry', 'cherry', 'New Year', 'New York', 'pear'];
const strings = (list) => Array.from({ length: list.count() }, (_, at) => list.get_string(at + 1));

function fruit(items = FRUIT, options = {}) {
  const make = (frame) => {
    const list = new win.listWindow(frame);
    for (const item of items) list.add_string(item, item.length);
    return list;
  };
  return fill(make, { cols: 14, rows: 4, ...options });
}

describe('methods', () => {
  test('add_string inserts at an index, and at the end if that is out of range', async () => {
    const { control: list } = await fruit(['b']);
    list.add_string('a', 'first', 1);
    list.add_string('c', undefined, 99);
    list.add_string('d', null, 0);
    expect(strings(list)).toEqual(['a', 'b', 'c', 'd']);
    expect([1, 2, 3].map((index) => list.get_data(index))).toEqual(['first', 1, undefined]);
  });

  test('items that were just added count for the scroll size and for scrolling, before any paint', async () => {
    const { control: list, picture } = await fruit();
    const add = (count) => Array.from({ length: count }, () => list.add_string(`row ${list.count() + 1}`));
    add(10);
    expect(list.get_scroll_size()).toEqual([0, 17]);
    list.scroll_lines(100);
    expect(list.get_scroll_org()).toEqual([0, 13]);
    add(10);
    list.set_cur_sel(27);
    expect(list.get_scroll_org()).toEqual([0, 23]);
    add(10);
    expect(await picture()).toContain('row 27');
    expect(list.on_scroll_wheel(1, 0, 0)).toBe(true);
  });

  test('the getters and setters take the selected item where no index is given', async () => {
    const { control: list, picture } = await fruit();
    expect([list.get_cur_sel(), list.get_string(), list.get_data()]).toEqual([0, undefined, undefined]);
    expect([list.set_string('x'), list.set_data('x')]).toEqual([false, false]);
    list.set_cur_sel(2);
    expect([list.set_string('kiwi'), list.set_data('green', null)]).toEqual([true, true]);
    expect([list.get_string(), list.get_data(2)]).toEqual(['kiwi', 'green']);
    expect([list.get_string(8), list.get_data(0), list.set_string('x', 8)]).toEqual([
      undefined,
      undefined,
      false,
    ]);
    expect(await picture()).toContain('kiwi');
  });

  test('set_cur_sel clamps, scrolls unless told not to, and tells of a change only', async () => {
    const { control: list, events } = await fruit();
    expect(list.set_cur_sel(99, false)).toBe(true);
    expect([list.get_cur_sel(), list.get_scroll_org()]).toEqual([7, [0, 0]]);
    expect(list.set_cur_sel(7)).toBe(false);
    expect(list.get_scroll_org()).toEqual([0, 3]);
    expect([list.set_cur_sel(), list.get_cur_sel()]).toEqual([true, 0]);
    expect(events).toEqual(['selection_change', 'selection_change']);
  });

  test('ensure_visible scrolls as little as it takes', async () => {
    const { control: list } = await fruit();
    list.set_cur_sel(2);
    list.ensure_visible(6);
    expect(list.get_scroll_org()).toEqual([0, 2]);
    list.ensure_visible();
    expect(list.get_scroll_org()).toEqual([0, 1]);
  });

  test('find searches after an index, by the start or exactly', async () => {
    const { control: list } = await fruit();
    expect([list.find('b'), list.find('b', 2), list.find('b', 3), list.find('B')]).toEqual([2, 3, 0, 0]);
    expect([list.find('pea', 0, true), list.find('pear', null, true)]).toEqual([0, 7]);
  });

  test('the selection stays with its item through inserts, removals and sorts', async () => {
    const { control: list, events } = await fruit(['b', 'ccc', 'a']);
    list.set_cur_sel(2);
    list.add_string('d', 0, 1);
    expect(list.get_string()).toBe('ccc');
    list.sort(true);
    expect([strings(list), list.get_string(), list.get_data()]).toEqual([['d', 'ccc', 'b', 'a'], 'ccc', 3]);
    list.sort();
    expect([list.remove_string(1), list.remove_string(9)]).toEqual([true, false]);
    expect([strings(list), list.get_string()]).toEqual([['b', 'ccc', 'd'], 'ccc']);
    list.remove_string(2);
    expect(list.get_string()).toBe('d');
    list.reset_content();
    expect([list.count(), list.get_cur_sel(), list.has_scroll_bars()]).toEqual([0, 0, [false, false]]);
    expect(events).toEqual(Array(7).fill('selection_change'));
  });

  test('set_colors sets both backgrounds and the selection', async () => {
    const { ui, frame, control: list, picture } = await fruit();
    const [text, back, focus, chosenText, chosenBack] = [1, 2, 3, 4, 5].map((n) => win.rgb(n, n, n));
    list.set_colors(text, back, focus, chosenText, chosenBack);
    await ui.press('down');
    expect(ui.cell(0, 0)).toMatchObject({ fg: chosenText, bg: chosenBack });
    expect(ui.cell(0, 1)).toMatchObject({ fg: text, bg: focus });
    new win.window(frame).set_focus();
    await picture();
    expect(ui.cell(0, 1).bg).toBe(back);
    expect([list.on_focus(), list.on_blur()]).toEqual([false, false]);
  });

  test('a scroll width gives a bar for long items, and keeps the height', async () => {
    const { ui, control: list } = await fruit(['a rather long line', ...FRUIT]);
    list.set_scroll_size(18, 0);
    await ui.press('ctrl+right', 'ctrl+right');
    expect(ui.screen()).toMatchInlineSnapshot(`
      rather long l▴
      ple
      nana         ▾
      ◂ ■■■■■■■■  ▸
    `);
  });

  test('on_touch is a click', async () => {
    const { control: list, events } = await fruit();
    expect([list.on_touch(1, 2), list.get_string()]).toEqual([true, 'blueberry']);
    expect(events).toEqual(['selection_change', 'list_click']);
  });
});

describe('keys', () => {
  test('the movement keys select, and the cursor follows', async () => {
    const { ui, control: list } = await fruit();
    const after = async (key) => (await ui.press(key), list.get_cur_sel());
    const steps = { down: 1, up: 1, pagedown: 4, end: 7, pageup: 4, home: 1 };
    for (const [key, index] of Object.entries(steps)) expect(await after(key), key).toBe(index);
    await ui.press('end', 'up');
    expect(ui.screen()).toMatchInlineSnapshot(`
      cherry       ▴
      New Year
      New York     █
      pear         ▾
    `);
    expect(ui.cursor()).toMatchObject({ x: 0, y: 2 });
  });

  test('with Ctrl they only scroll', async () => {
    const { ui, control: list, events } = await fruit();
    const steps = { down: 1, up: 0, pagedown: 3, pageup: 0, end: 3, home: 0 };
    for (const [key, top] of Object.entries(steps)) {
      await ui.press(`ctrl+${key}`);
      expect(list.get_scroll_org()[1], key).toBe(top);
    }
    expect(events).toEqual([]);
  });

  test('Enter is a click, and a quick second one a double click', async () => {
    const { ui, frame, events } = await fruit();
    frame.get_theme().double_click = 60;
    await ui.press('enter', 'down', 'enter', 'enter');
    expect(events).toEqual(['selection_change', 'list_click', 'list_double_click']);
  });

  test('typing finds an item, and one letter repeated steps through those that start with it', async () => {
    const { ui, control: list } = await fruit();
    await ui.type('new yo');
    expect(list.get_string()).toBe('New York');
    await ui.press('home');
    await ui.type('bbb');
    expect(list.get_string()).toBe('banana');
  });
});

describe('mouse', () => {
  test('a double click comes after a click, and activates', async () => {
    const { ui, control: list, events } = await fruit();
    await ui.click('banana', { count: 2 });
    expect(events).toEqual(['selection_change', 'list_click', 'list_double_click']);
    const activated = [];
    list.on('item_activate', (_, index) => activated.push(index));
    await ui.click('apple');
    await ui.press('enter');
    await ui.click('cherry', { count: 2 });
    expect(activated).toEqual([1, 4]);
  });

  test('the wheel, the arrows and the thumb scroll without selecting', async () => {
    const { ui, control: list, events } = await fruit();
    await ui.wheel('apple', 1);
    await ui.click('▾');
    expect(list.get_scroll_org()).toEqual([0, 2]);
    await ui.drag('█', [13, 0]);
    expect([list.get_scroll_org(), events]).toEqual([[0, 0], []]);
  });

  test('a click below the last item selects nothing', async () => {
    const { ui, events } = await fruit(['apple']);
    await ui.click(1, 2);
    expect(events).toEqual([]);
  });

  test('the right button selects the item that the context menu is for', async () => {
    const { ui, control: list } = await fruit(FRUIT, { rows: 8 });
    win.set_context_menu(list, () => [{ title: list.get_string().toUpperCase(), run() {} }]);
    await ui.click('banana', { button: 'right' });
    expect(ui.screen()).toContain('BANANA');
  });
});

test('a selection made before the layout, or before a resize, is in view after it', async () => {
  const { ui } = await fill((frame) => {
    const list = new win.listWindow(frame);
    list.set_items(FRUIT);
    list.set_cur_sel(7);
    return list;
  });
  expect(ui.screen()).toContain('pear');
  await ui.resize(24, 2);
  expect(ui.screen()).toContain('pear');
});

test('wide text is cut at the bar, and control characters are symbols', async () => {
  const { ui } = await fruit(['東京都千代田区丸の内', '👩‍👩‍👧 family', 'a\x1b[2Jb\n', 'd', 'e']);
  expect(ui.screen()).toMatchInlineSnapshot(`
    東京都千代田 ▴
    👩‍👩‍👧 family    █
    a␛[2Jb␊
    d            ▾
  `);
});

test('an empty list shows its banner', async () => {
  const { ui, control: list, events } = await fruit([]);
  list.set_banner('No fruit');
  await ui.press('down', 'end', 'enter', 'a');
  expect(ui.screen()).toMatchInlineSnapshot(`No fruit`);
  expect(events).toEqual([]);
});

test('without colours the selection is inverse', async () => {
  const { ui } = await fruit(FRUIT, NO_COLOR);
  await ui.press('down', 'down');
  expect([0, 1].map((y) => ui.cell(0, y).inverse)).toEqual([false, true]);
});
