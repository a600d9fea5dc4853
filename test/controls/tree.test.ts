import { expect, test } from 'vitest';
import * as win from 'wintui';
import { fill } from './mount.js';

const project = () => [
  { text: 'src', children: [{ text: 'ui', children: [{ text: 'app.ts', data: 7 }] }, { text: 'main.ts' }] },
  { text: 'read me' },
];
const tree = (items = project(), options = {}) =>
  fill((frame) => new win.treeWindow(frame, 1, 0, 0, 0, 0, items), { cols: 30, ...options });
const path = (control) =>
  control
    .get_path()
    .map((item) => item.text)
    .join('/');

/** An item whose loads the test finishes. */
function lazy() {
  const loads = [];
  return {
    loads,
    item: {
      text: 'remote',
      children: () => new Promise((resolve, reject) => loads.push({ resolve, reject })),
    },
  };
}

test('Right opens and goes in; Left goes out and closes', async () => {
  const { ui, control } = await tree();
  await ui.press('right', 'right', 'right', 'right', 'right');
  expect(ui.screen()).toMatchInlineSnapshot(`
    ▾ src
    │ ▾ ui
    │ │   app.ts
    │   main.ts
      read me
  `);
  expect([path(control), control.get_selected().data]).toEqual(['src/ui/app.ts', 7]);
  await ui.press('left', 'left', 'left', 'left');
  expect(ui.screen()).toMatchInlineSnapshot(`
    ▸ src
      read me
  `);
});

test('a click on the arrow opens; a double click and Enter activate', async () => {
  const { ui, events } = await tree();
  await ui.click('▸');
  await ui.click('main.ts', { count: 2 });
  await ui.press('enter');
  expect(events).toEqual(['item_toggle', 'selection_change', 'item_activate', 'item_activate']);
});

test('typing finds an item, and Space then opens it unless it is part of the name', async () => {
  const items = project();
  const { ui, control } = await tree(items);
  await ui.type('read m');
  expect(path(control)).toBe('read me');
  await ui.press('end');
  await ui.type('s ');
  expect(control.is_expanded(items[0])).toBe(true);
});

test('set_selected opens the way to an item, and collapse passes the selection out', async () => {
  const items = project();
  const { control } = await tree(items);
  expect([control.set_selected(items[0].children[0].children[0]), path(control)]).toEqual([
    true,
    'src/ui/app.ts',
  ]);
  control.collapse(items[0]);
  expect([path(control), control.set_selected({ text: 'stranger' })]).toEqual(['src', false]);
});

test('children are loaded once, when first wanted', async () => {
  const { loads, item } = lazy();
  const { ui } = await tree([item]);
  expect(loads).toHaveLength(0);
  await ui.press('right', 'left', 'right');
  expect(ui.screen()).toMatchInlineSnapshot(`▾ remote (loading…)`);
  loads[0].resolve([{ text: 'file' }]);
  await ui.wait_for('file');
  await ui.press('left', 'right');
  expect(loads).toHaveLength(1);
});

test('a failed load says why, and is tried again', async () => {
  const { loads, item } = lazy();
  const { ui } = await tree([item]);
  await ui.press('right');
  loads[0].reject(new Error('no route'));
  await ui.wait_for('▸ remote (no route)');
  await ui.press('right');
  loads[1].resolve([{ text: 'file' }]);
  await ui.wait_for('▾ remote\n│   file');
});

test('a load that a reload has overtaken is dropped', async () => {
  const { loads, item } = lazy();
  const { control, picture } = await tree([item]);
  const both = [control.expand(item), control.reload(item)];
  loads[1].resolve([{ text: 'new' }]);
  loads[0].reject(new Error('old'));
  await Promise.all(both);
  expect(await picture()).toMatchInlineSnapshot(`
    ▾ remote
    │   new
  `);
});

test('reload and set_items keep what is open and selected', async () => {
  const items = project();
  const { control, picture } = await tree(items);
  control.set_selected(items[0].children[0].children[0]);
  items[0].children.pop();
  await control.reload(items[0]);
  control.set_items([{ text: 'docs' }, items[0]]);
  expect(await picture()).toMatchInlineSnapshot(`
    docs
    ▾ src
    │ ▾ ui
    │ │   app.ts
  `);
  expect(path(control)).toBe('src/ui/app.ts');
});

test('what is opened at the bottom scrolls up to show its children', async () => {
  const { ui } = await tree([{ text: 'a' }, { text: 'b' }, { text: 'c' }, project()[0]], { rows: 4 });
  await ui.press('end', 'right');
  expect(ui.screen()).toContain('main.ts');
});

test('an item that holds itself can be searched and opened', async () => {
  const loop = { text: 'loop', children: [] };
  loop.children.push(loop);
  const { ui, control } = await tree([loop]);
  expect(control.set_selected({ text: 'stranger' })).toBe(false);
  await ui.press('right', 'right', 'right', 'right');
  expect(path(control)).toBe('loop/loop/loop');
});
