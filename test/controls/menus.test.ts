import { describe, expect, test } from 'vitest';
import * as win from 'wintui';
import { mount, NO_COLOR } from './mount.js';

/** An editor with a menu bar. `ran` collects what was chosen. */
async function editor(options = {}) {
  const ran = [];
  const state = { wrap: true, dirty: false };
  const action = (title) => ({ title, run: () => ran.push(title.replace('&', '')) });
  const mounted = await mount(
    (frame) => {
      frame.add_commands([
        { ...action('&New'), name: 'new', key: 'ctrl+n' },
        { ...action('&Save'), name: 'save', key: 'ctrl+s', enabled: () => state.dirty },
        { name: 'wrap', title: '&Wrap', checked: () => state.wrap, run: () => (state.wrap = !state.wrap) },
      ]);
      new win.menuBarWindow(frame, 1, 0, 0, 0, [
        {
          title: '&File',
          items: ['new', 'save', '-', { title: '&Recent', items: () => [action('a.txt'), action('R&&D')] }],
        },
        { title: '&Tools', items: [], enabled: false },
        { title: '&View', items: ['-', 'wrap', '-', '-', { title: 'Zoom', items: [] }, '-'] },
      ]);
      return new win.inputWindow(frame, 2, 0, 8, 20);
    },
    { cols: 36, rows: 9, ...options },
  );
  return { ...mounted, ran, state };
}
const isOpen = (ui) => ui.screen().includes('╭');

describe('menuBarWindow', () => {
  test('F10 opens it; the arrows skip what is disabled and enter a submenu', async () => {
    const { ui, ran } = await editor();
    await ui.press('f10', 'down', 'right');
    expect(ui.screen()).toMatchInlineSnapshot(`
      File  Tools  View
      ╭──────────────────╮
      │  New      Ctrl+N │
      │  Save     Ctrl+S │
      ├──────────────────┤╭─────────╮
      │  Recent        ▸ ││  a.txt  │
      ╰──────────────────╯│  R&D    │
                          ╰─────────╯
    `);
    await ui.press('enter');
    expect([ran, isOpen(ui)]).toEqual([['a.txt'], false]);
  });

  test('Right skips a disabled menu; idle separators go; an empty menu says so', async () => {
    const { ui } = await editor();
    await ui.press('f10', 'right', 'end', 'enter');
    expect(ui.screen()).toMatchInlineSnapshot(`
      File  Tools  View
                   ╭───────────╮
                   │✓ Wrap     │
      ╭───────────╮├───────────┤
      │  (empty)  ││  Zoom   ▸ │
      ╰───────────╯╰───────────╯
    `);
  });

  test('marked letters open and choose, and are not typed', async () => {
    const { ui, control, state, ran } = await editor();
    await ui.press('alt+v', 'w', 'alt+t', 'alt+f', 's', 'n', 'x');
    expect([state.wrap, ran, control.get_text()]).toEqual([false, ['New'], 'x']);
    expect(ui.cell(1, 0).underline).toBe(true);
  });

  test('Escape closes one level at a time', async () => {
    const { ui } = await editor();
    await ui.press('alt+f', 'r', 'escape');
    expect([ui.find('a.txt'), isOpen(ui)]).toEqual([undefined, true]);
    await ui.press('escape');
    expect(isOpen(ui)).toBe(false);
  });

  test('a key that it shows works while it is open', async () => {
    const { ui, ran } = await editor();
    await ui.press('f10', 'ctrl+s', 'ctrl+n');
    expect([ran, isOpen(ui)]).toEqual([['New'], false]);
  });

  test('clicks choose, except what is disabled; one outside closes', async () => {
    const { ui, ran } = await editor();
    for (const text of ['File', 'Save', 'Recent', 'a.txt', 'View']) await ui.click(text);
    await ui.click(35, 8);
    expect([ran, isOpen(ui)]).toEqual([['a.txt'], false]);
  });

  test('the pointer walks through open menus', async () => {
    const { ui } = await editor();
    await ui.click('View');
    await ui.hover('File');
    await ui.hover('Recent');
    expect(ui.screen()).toContain('R&D');
  });

  test('press, drag and let go chooses', async () => {
    const { ui, ran } = await editor();
    await ui.drag('File', [4, 2]);
    expect(ran).toEqual(['New']);
  });

  test('on a small screen it scrolls both ways', async () => {
    const { ui } = await editor({ cols: 14, rows: 5 });
    await ui.press('alt+v', 'end');
    expect(ui.screen()).toMatchInlineSnapshot(`
      Tools  View
       ╭─────▴─────╮
       ├───────────┤
       │  Zoom   ▸ │
       ╰───────────╯
    `);
  });

  test('a resize closes it', async () => {
    const { ui } = await editor();
    await ui.press('f10');
    await ui.resize(40, 9);
    expect(isOpen(ui)).toBe(false);
  });

  test('without colours the current item is inverse, and a disabled one dim', async () => {
    const { ui } = await editor(NO_COLOR);
    await ui.press('f10');
    expect([ui.cell(4, 2).inverse, ui.cell(4, 3).inverse, ui.cell(4, 3).dim]).toEqual([true, false, true]);
  });
});

describe('context menus', () => {
  test('open by the right button or Shift+F10, inside the screen', async () => {
    const { ui, frame, ran } = await editor();
    win.set_context_menu(frame, ['new', 'wrap']);
    await ui.click(34, 7, { button: 'right' });
    expect(ui.screen()).toMatchInlineSnapshot(`
      File  Tools  View


                        ╭────────────────╮
                        │  New    Ctrl+N │
                        │✓ Wrap          │
                        ╰────────────────╯
    `);
    await ui.press('escape', 'shift+f10', 'enter');
    expect(ran).toEqual(['New']);
    win.set_context_menu(frame);
    await ui.press('shift+f10');
    expect(isOpen(ui)).toBe(false);
  });

  test('show_menu opens under a window, and names a command that is missing', async () => {
    const { frame, picture } = await editor();
    const button = new win.buttonWindow(frame, 3, 4, 2, 'More');
    expect(() => win.show_menu(button, ['nwe'])).toThrow('"nwe"');
    win.show_menu(button, ['wrap']);
    expect(await picture()).toMatchInlineSnapshot(`
      File  Tools  View

          More
          ╭────────╮
          │✓ Wrap  │
          ╰────────╯
    `);
  });
});

describe('menuWindow', () => {
  async function tracked(x = 1, y = 1) {
    const mounted = await mount((frame) => new win.inputWindow(frame, 1, 0, 0, 10), { cols: 16, rows: 7 });
    const told = [];
    mounted.frame.on_event = (...event) => void told.push([...event, menu.get_parent()]);
    const menu = new win.menuWindow(mounted.frame);
    for (const [text, id] of [['-'], ['Cut', 11], ['paste?', 0], ['Paste', 13]]) menu.add_string(text, id);
    menu.add_string('Copy', 12, 3);
    expect(menu.is_shown()).toBe(false);
    menu.track(x, y);
    await mounted.picture();
    return { ...mounted, menu, told };
  }

  test('track sizes it, fits it in, and takes the focus and the mouse', async () => {
    const { ui, menu } = await tracked(99, 99);
    expect(ui.screen()).toMatchInlineSnapshot(`
      ────────
               Cut
               Copy
              ────────
               Paste
    `);
    expect(menu).toBeInstanceOf(win.listWindow);
    expect([menu.get_string(), menu.get_focus() === menu, menu.captured_mouse() === menu]).toEqual([
      'Cut',
      true,
      true,
    ]);
  });

  test('the keys skip separators and do not wrap', async () => {
    const { ui, menu } = await tracked();
    for (const [key, index] of [
      ['up', 2],
      ['down', 3],
      ['down', 5],
      ['down', 5],
      ['home', 2],
      ['end', 5],
      ['c', 2],
      ['p', 5],
    ]) {
      await ui.press(key);
      expect(menu.get_cur_sel(), key).toBe(index);
    }
    expect([menu.next_valid_item(3), menu.next_valid_item(5)]).toEqual([5, 0]);
    expect([menu.prior_valid_item(5), menu.prior_valid_item(2)]).toEqual([3, 0]);
  });

  test('Enter destroys it, sends menu_cmd alone, and gives the focus back', async () => {
    const { ui, control, told } = await tracked();
    await ui.press('down', 'enter');
    expect(told).toEqual([['menu_cmd', 12, undefined]]);
    expect(control.get_focus() === control).toBe(true);
  });

  test('a click chooses, but not on a separator', async () => {
    const { ui, told } = await tracked();
    await ui.click('─');
    await ui.click('Paste');
    expect(told).toEqual([['menu_cmd', 13, undefined]]);
  });

  test.each([
    ['Escape', (ui) => ui.press('escape')],
    ['a blur', (ui) => ui.press('tab')],
    ['a click outside', (ui) => ui.click(15, 6)],
    ['a right click outside', (ui) => ui.click(15, 6, { button: 'right' })],
  ])('%s dismisses it', async (_, act) => {
    const { ui, menu, told } = await tracked();
    await act(ui);
    expect([ui.find('Cut'), told, menu.captured_mouse()]).toEqual([undefined, [], undefined]);
  });
});
