import { expect, test } from 'vitest';
import * as win from 'wintui';
import { mount } from './mount.js';

const items = ['lint', 'test', 'build', 'deploy'];
const checkedStrings = (list) => list.get_checked().map((index) => list.get_string(index));

test('is checked by Space, a click and Ctrl+A', async () => {
  const { ui, control } = await mount((frame) => new win.checkListWindow(frame, { checked: [4], items }));
  let changes = 0;
  control.on('check_change', () => changes++);
  await ui.press('space');
  await ui.click('build');
  expect(ui.screen()).toMatchInlineSnapshot(`
    [x] lint
    [ ] test
    [x] build
    [x] deploy
  `);
  expect(control.on_describe()).toMatchObject({ value: 'build', state: ['multiselectable', 'checked'] });
  await ui.type('t d ');
  expect(checkedStrings(control)).toEqual(['lint', 'test', 'build']);
  await ui.press('ctrl+a');
  expect(control.get_checked()).toEqual([1, 2, 3, 4]);
  await ui.press('ctrl+a');
  expect([control.get_checked(), changes]).toEqual([[], 6]);
});

test('its checks follow their items, and it tells of those that go', async () => {
  const { control } = await mount((frame) => new win.checkListWindow(frame, { items, checked: [1, 2, 4] }));
  const lost = [];
  control.on('marks_lost', (_, keys) => lost.push(keys));
  control.sort();
  control.add_string('audit', undefined, 1);
  control.remove_string(control.find('test'));
  expect(checkedStrings(control)).toEqual(['deploy', 'lint']);
  control.set_row_key((text) => text);
  control.set_items(['docs', 'lint']);
  expect([checkedStrings(control), lost]).toEqual([['lint'], [['test'], ['deploy']]]);
  control.set_row_key(null);
  control.set_items(['docs', 'lint']);
  expect(control.get_checked()).toEqual([]);
});
