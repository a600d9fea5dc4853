import { describe, expect, test } from 'vitest';
import * as win from 'wintui';
import { fill, mount } from './mount.js';

test('Tab and notifications go through a groupWindow', async () => {
  const { ui, events } = await mount((frame) => {
    const before = new win.buttonWindow(frame, 1, 0, 0, 'Back');
    const group = new win.groupWindow(frame, 2, 0, 1, 16, 3, '配送のオプション');
    new win.checkWindow(group, 3, 2, 1, 'Express');
    return before;
  });
  await ui.press('tab', 'space');
  expect(ui.screen()).toMatchInlineSnapshot(`
    Back
    ┌ 配送のオプ… ─┐
    │ x Express    │
    └──────────────┘
  `);
  expect(events).toEqual(['check_change']);
});

describe('tabsWindow', () => {
  const tabs = (titles = ['One', 'Two', 'Three']) =>
    fill((frame) => {
      const control = new win.tabsWindow(frame);
      for (const title of titles) new win.inputWindow(control.add_tab(title), 1, 1, 1, 16, `In ${title}`);
      return control;
    });

  test('the arrows, a click and the wheel change the page', async () => {
    const { ui, control, events } = await tabs();
    await ui.press('right');
    expect(ui.screen()).toMatchInlineSnapshot(`
      One   Two   Three

       In Two
    `);
    await ui.click('Three');
    await ui.wheel([1, 0], -1);
    await ui.press('home', 'left');
    expect([control.get_string(), events.length]).toEqual(['One', 4]);
  });

  test('Ctrl+PageDown works from inside a page, and takes the focus along', async () => {
    const { ui, control } = await tabs();
    await ui.press('down', 'ctrl+pageup', 'end');
    await ui.type('!');
    expect([control.get_cur_sel(), ui.screen().includes('In Three!')]).toEqual([3, true]);
  });

  test('the close mark, the middle button and Delete ask to close', async () => {
    const { ui, control } = await tabs();
    control.set_closable();
    control.on('tab_close', (_, index) => control.remove_tab(index));
    await ui.click('×');
    expect(ui.screen()).toMatchInlineSnapshot(`
      Two ×   Three ×

       In Two
    `);
    await ui.click('Three', { button: 'middle' });
    await ui.press('delete', 'delete', 'right', 'ctrl+pagedown');
    expect([control.count(), control.get_cur_sel(), ui.screen().trim()]).toEqual([0, 0, '']);
  });

  test('with too many tabs the current one stays in view', async () => {
    const { ui, control } = await tabs(['January', 'February', 'March', 'April', 'May']);
    await ui.press('end');
    expect(ui.screen()).toMatchInlineSnapshot(`
      April   May        ◂ ▸

       In May
    `);
    await ui.click('◂');
    expect(control.get_string()).toBe('April');
  });

  test('tabs are inserted, renamed and moved, and go with their pages', async () => {
    const { control, picture } = await tabs();
    control.add_tab('0', 1);
    control.set_string('1');
    control.get_page(3).set_text('2');
    control.move_tab(1, 9);
    control.get_page(3).destroy_wnd();
    expect((await picture()).split('\n')[0]).toBe(' 1   2 │ 0');
    expect([control.get_cur_sel(), control.remove_tab(4), control.move_tab(4, 1)]).toEqual([1, false, false]);
  });

  test('in a popup it is as large as its largest page', async () => {
    const { frame, picture } = await mount((frame) => new win.window(frame), { rows: 9 });
    const popup = new win.popupFrame(frame);
    const control = new win.tabsWindow(popup);
    for (const items of [['a'], ['a long option', 'b', 'c']]) {
      const page = control.add_tab(`${items.length}`);
      win.set_layout(page, win.column([new win.radioWindow(page, 1, 0, 0, items)]));
    }
    win.set_layout(popup, win.column([control]));
    void popup.do_modal();
    control.set_cur_sel(2);
    expect(await picture()).toMatchInlineSnapshot(`
      ╭─────────────────╮
        │ 1   3           │
        │(•) a long option│
        │( ) b            │
        │( ) c            │
        ╰─────────────────╯
    `);
  });
});

describe('splitterWindow', () => {
  const split = (direction) =>
    fill(
      (frame) => {
        const control = new win.splitterWindow(frame, 1, 0, 0, 0, 0, direction);
        for (const pane of ['first', 'second'])
          win.set_layout(control[pane], win.column([new win.labelWindow(control[pane], 1, 0, 0, pane)]));
        return control;
      },
      { cols: 21, rows: 5 },
    );

  test('its line is dragged, and keeps its share through a resize', async () => {
    const { ui, control, events } = await split('row');
    await ui.drag('┃', [5, 2]);
    expect(ui.screen()).toMatchInlineSnapshot(`
      first┃second
           ┃
           ┃
           ┃
           ┃
    `);
    await ui.resize(41, 5);
    expect([control.get_value(), control.first.width, events]).toEqual([0.25, 10, ['value_change']]);
  });

  test('the keys move it, as far as the least sizes allow', async () => {
    const { ui, control } = await split('column');
    await ui.press('down');
    expect(ui.screen()).toMatchInlineSnapshot(`
      first


      ━━━━━━━━━━━━━━━━━━━━━
      second
    `);
    control.set_min_sizes(2);
    await ui.press('home');
    expect([control.first.height, control.second.height]).toEqual([2, 2]);
  });

  test('a hidden pane leaves all the room to the other', async () => {
    const { control, picture } = await split('row');
    control.first.show(false);
    expect([(await picture()).trim(), control.second.width]).toEqual(['second', 21]);
  });
});

describe('scrollWindow', () => {
  const scrolling = (child) =>
    fill(
      (frame) => {
        const control = new win.scrollWindow(frame);
        win.set_layout(
          control,
          win.column(Array.from({ length: 12 }, (_, at) => new child(control, 1, 0, 0, `Row ${at + 1}`))),
        );
        return control;
      },
      { cols: 12, rows: 4 },
    );

  test('keeps the focus in view', async () => {
    const { ui } = await scrolling(win.checkWindow);
    await ui.press('shift+tab', 'space');
    expect(ui.screen()).toMatchInlineSnapshot(`
      Row 9    ▴
        Row 10
        Row 11   █
      x Row 12   ▾
    `);
  });

  test('scrolls by the wheel over a child and by keys that the child leaves; clicks find what shows', async () => {
    const { ui, control } = await scrolling(win.checkWindow);
    await ui.wheel('Row 2', 1);
    await ui.press('pagedown', 'down');
    await ui.click('Row 7');
    expect([control.get_scroll_org(), control.get_child(7).get_checked()]).toEqual([[0, 5], true]);
  });

  test('with nothing inside to focus, it takes the keys itself', async () => {
    const { ui, control, picture } = await scrolling(win.labelWindow);
    await ui.press('end');
    expect(ui.screen()).toContain('Row 12');
    control.ensure_visible(control.get_child(2));
    expect(await picture()).toMatch(/^Row 2/);
  });

  test('children with positions of their own scroll both ways', async () => {
    const { ui } = await fill((frame) => {
      const control = new win.scrollWindow(frame);
      new win.buttonWindow(control, 1, 0, 0, 'Near');
      new win.buttonWindow(control, 2, 50, 20, 'Far');
      return control;
    });
    await ui.press('tab');
    expect(ui.screen()).toMatchInlineSnapshot(`
      ▴


                             █
                          Far▾
      ◂            ■■■■■■■■■▸
    `);
  });
});

test('tabs, groups, collapsibles, status bars and toasts show styled text', async () => {
  const red = (text) => win.styled({ text, color: win.rgb(255, 0, 0) });
  const {
    ui,
    frame,
    control: bar,
  } = await mount(
    (frame) => {
      const tabs = new win.tabsWindow(frame, { height: 1 });
      for (const title of ['First', red('Tab')]) tabs.add_tab(title);
      const group = new win.groupWindow(frame, { text: red('Group'), height: 2 });
      const fold = new win.collapsibleWindow(frame, { text: red('Fold') });
      const bar = new win.statusBarWindow(frame, { text: red('Message'), parts: [red('Part')] });
      win.set_layout(frame, win.column([tabs, group, fold, bar]));
      return bar;
    },
    { cols: 40, rows: 12, env: { COLORTERM: 'truecolor' } },
  );
  frame.toast(red('Toast\there'));
  await ui.wait_for('Toast here');
  const colorOf = (text) => ui.cell(ui.find(text).x, ui.find(text).y).fg;
  expect(new Set(['Tab', 'Group', 'Fold', 'Message', 'Part', 'Toast'].map(colorOf))).toEqual(
    new Set([win.rgb(255, 0, 0)]),
  );
  expect([bar.get_text(), bar.get_parts()]).toEqual(['Message', ['Part']]);
});
