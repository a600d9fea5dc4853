import { describe, expect, test, vi } from 'vitest';
import * as win from 'wintui';
import { fill, mount } from './mount.js';

describe('buttonWindow', () => {
  test('a click, Enter and Space each send btn_click', async () => {
    const { ui, control, events } = await mount((frame) => new win.buttonWindow(frame, 1, 2, 1, ' 保存 '));
    await ui.click('保');
    await ui.press('enter', 'space', 'ctrl+enter', 'x');
    expect(events).toEqual(['btn_click', 'btn_click', 'btn_click']);
    expect(control.width).toBe(6);
    expect(ui.screen()).toMatchInlineSnapshot(`保存`);
  });

  test('the space that presses it is not typed where the focus goes', async () => {
    const { ui, frame, control } = await mount((frame) => new win.buttonWindow(frame, 1, 0, 0, 'Edit'));
    const input = new win.inputWindow(frame, 2, 0, 1, 10);
    control.on('btn_click', () => input.set_focus());
    await ui.type(' a');
    expect(input.get_text()).toBe('a');
  });

  test('set_colors sets the text and both backgrounds', async () => {
    const { ui, frame, control } = await mount((frame) => new win.buttonWindow(frame, 1, 0, 0, 'Ok'));
    const [text, back, focus] = [1, 2, 3].map((n) => win.rgb(n, n, n));
    new win.buttonWindow(frame, 2, 5, 0, 'No');
    control.set_colors(text, back, focus);
    await ui.press('tab');
    expect(ui.cell(0, 0)).toMatchObject({ fg: text, bg: back });
    await ui.press('tab');
    expect(ui.cell(0, 0)).toMatchObject({ fg: text, bg: focus });
  });
});

test('a closeButtonWindow asks its frame to close', async () => {
  const { ui, frame, control } = await mount((frame) => new win.closeButtonWindow(frame, 3, 0));
  frame.on_frame_close = vi.fn(() => true);
  await ui.click('x');
  expect(control.get_id()).toBe(win.ID_CLOSE);
  expect(frame.on_frame_close).toHaveBeenCalledOnce();
});

describe('checkWindow', () => {
  test('a click, Enter and Space toggle it', async () => {
    const { ui, control, events } = await mount((frame) => new win.checkWindow(frame, 1, 0, 0, 'Wrap'));
    await ui.click('Wrap');
    await ui.press('enter', 'space');
    expect(ui.screen()).toMatchInlineSnapshot(`x Wrap`);
    expect([control.get_checked(), control.width, events.length]).toEqual([true, 6, 3]);
  });

  test('set_checked checks by default, and tells of a change only', async () => {
    const { control, events } = await mount((frame) => new win.checkWindow(frame, 1, 0, 0, 'Wrap', true));
    control.set_checked();
    control.set_checked(false);
    expect([control.get_checked(), events]).toEqual([false, ['check_change']]);
  });

  test('set_colors sets the label and the box', async () => {
    const { ui, control, picture } = await mount(
      (frame) => new win.checkWindow(frame, 1, 0, 0, 'Wrap', true),
    );
    const given = [1, 2, 3, 4, 5, 6].map((n) => win.rgb(n, n, n));
    control.set_colors(...given);
    await picture();
    expect(ui.cell(2, 0)).toMatchObject({ fg: given[0], bg: given[2] });
    expect(ui.cell(0, 0)).toMatchObject({ fg: given[3], bg: given[5] });
  });
});

describe('radioWindow', () => {
  const sizes = (frame) => new win.radioWindow(frame, 1, 0, 0, ['Small', 'Medium', 'Large']);

  test('the arrows, a click and a letter choose', async () => {
    const { ui, control, events } = await mount(sizes);
    await ui.press('down');
    expect(ui.screen()).toMatchInlineSnapshot(`
      ( ) Small
      (•) Medium
      ( ) Large
    `);
    await ui.click('Large');
    await ui.press('right');
    expect(control.get_cur_sel()).toBe(3);
    await ui.type('s');
    expect([control.get_string(), events.length]).toEqual(['Small', 3]);
  });

  test('with none chosen, Space takes the first', async () => {
    const { ui, control } = await mount(sizes);
    control.set_cur_sel(0);
    await ui.press('space');
    expect(control.get_cur_sel()).toBe(1);
  });

  test('it grows with its items', async () => {
    const { control, events, picture } = await mount(sizes);
    control.set_items(['S', 'M', 'L', 'Extra large'], 4);
    expect(await picture()).toMatchInlineSnapshot(`
      ( ) S
      ( ) M
      ( ) L
      (•) Extra large
    `);
    expect([control.count(), events]).toEqual([4, ['selection_change']]);
  });

  test('cut short by a layout, it still shows the choice', async () => {
    const { ui } = await fill(sizes, { rows: 2 });
    await ui.press('end');
    expect(ui.screen()).toMatchInlineSnapshot(`
      ( ) Medium
      (•) Large
    `);
  });
});
