import * as win from 'wintui';
import type { Page } from '../demo.js';

/** Menu bar: one command serves a menu, a key and Ctrl+P. */
export function menuBar(page: Page): void {
  const { frame, say } = page;
  let wrap = true;
  frame.add_commands([
    {
      name: 'demo.wrap',
      title: '&Wrap Lines',
      key: 'ctrl+w',
      checked: () => wrap,
      run: () => say(`Wrap: ${(wrap = !wrap)}`),
    },
  ]);
  const zoom = {
    title: '&Zoom',
    items: [{ title: '&In', run: () => say('Zoomed') }],
  };
  new win.menuBarWindow(page).set_menus([
    { title: '&View', items: ['demo.wrap', '-', zoom] },
  ]);
  page.on_destroy_wnd = () =>
    frame.remove_command('demo.wrap');
}

/** Context menu: the right button, or Shift+F10. */
export function contextMenu(page: Page): void {
  const list = new win.listWindow(page, {
    items: ['apple', 'pear', 'plum'],
  });
  win.set_context_menu(list, [
    {
      title: '&Eat',
      enabled: () => list.get_cur_sel() > 0,
      run: () => list.remove_string(list.get_cur_sel()),
    },
    { title: '&Buy', run: () => list.add_string('fig') },
  ]);
  win.set_layout(page, win.column([list]));
}

/** WIN's menu: a list that answers with a command's id. */
export function winMenu(page: Page): void {
  const go = new win.buttonWindow(page, {
    x: 1,
    y: 1,
    text: ' Go ',
  });
  go.on('btn_click', () => {
    const menu = new win.menuWindow(page);
    menu.add_string('First', 101);
    menu.add_string('Second', 102);
    menu.on('menu_cmd', (id) => page.say(`Id ${id}`));
    menu.track(1, 2);
  });
}
