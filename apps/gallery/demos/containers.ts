import * as win from 'wintui';
import type { Page } from '../demo.js';

/** Layout: a form with no coordinates. Resize the window. */
export function layout(page: Page): void {
  const cells = ['Name', 'Street'].flatMap((text) => [
    new win.labelWindow(page, { text }),
    new win.inputWindow(page),
  ]);
  const ok = new win.buttonWindow(page, { text: ' Ok ' });
  const form = win.grid([...cells, null, ok], {
    columns: ['auto', '1fr'],
    gap: 1,
    padding: 1,
  });
  win.set_layout(page, form);
}

/** Group: a border and a title around other controls. */
export function group(page: Page): void {
  const box = new win.groupWindow(page, {
    x: 1,
    y: 1,
    width: 24,
    height: 5,
    text: 'Line ends',
  });
  const ends = ['LF', 'CR LF', 'CR'];
  new win.radioWindow(box, {
    x: 2,
    y: 1,
    items: ends,
    cur_sel: 1,
  });
}

/** Collapsible: a click, Enter or Space opens it. */
export function collapsible(page: Page): void {
  const folds = ['Input', 'Output'].map((text) => {
    const fold = new win.collapsibleWindow(page, {
      text,
    });
    const check = new win.checkWindow(fold.body, {
      text,
    });
    win.set_layout(fold.body, win.column([check]));
    return fold;
  });
  win.set_layout(page, win.column(folds, { padding: 1 }));
}

/** Panes: the group that has the focus shows it. */
export function panes(page: Page): void {
  const panes = ['Left', 'Right'].map((text) => {
    const pane = new win.groupWindow(page, { text });
    const edit = new win.editWindow(pane);
    pane.set_show_focus();
    win.set_layout(pane, win.column([edit]));
    return pane;
  });
  win.set_layout(page, win.row(panes));
}

/** Footer: the keys of the frame's commands. Try g g. */
export function footer(page: Page): void {
  const run = (): void => page.say('To the top');
  page.frame.add_commands([
    { name: 'demo.top', title: 'Top', key: 'g g', run },
  ]);
  const commands = ['demo.top', 'palette', 'quit'];
  const footer = new win.footerWindow(page, { commands });
  win.set_layout(page, win.column([null, footer]));
}

/** Tabs: Ctrl+PageUp and Ctrl+PageDown change the page. */
export function tabs(page: Page): void {
  const tabs = new win.tabsWindow(page);
  for (const name of ['One', 'Two', 'Three']) {
    const tab = tabs.add_tab(name);
    new win.checkWindow(tab, {
      x: 1,
      y: 1,
      text: `Option ${name}`,
    });
  }
  tabs.set_closable();
  tabs.on('tab_close', (_, at) => tabs.remove_tab(at));
  win.set_layout(page, win.column([tabs]));
}

/** Splitter: drag the line, or Tab to it and use the arrows. */
export function splitter(page: Page): void {
  const split = new win.splitterWindow(page);
  for (const pane of [split.first, split.second]) {
    const text = new win.editWindow(pane, {
      accessible_name: 'Pane',
      text: 'A pane',
    });
    win.set_layout(pane, win.column([text]));
  }
  win.set_layout(page, win.column([split]));
}

/** Scrolling: the control with the focus is kept in view. */
export function scrolling(page: Page): void {
  const area = new win.scrollWindow(page);
  for (let y = 0; y < 80; y++) {
    new win.checkWindow(area, {
      x: 1,
      y,
      text: `Item ${y + 1}`,
    });
  }
  win.set_layout(page, win.column([area]));
}

/** Popup: a dialog of your own, which fits its layout. */
export function popup(page: Page): void {
  const go = new win.buttonWindow(page, {
    x: 1,
    y: 1,
    text: ' Go ',
  });
  go.on('btn_click', async () => {
    const popup = new win.popupFrame(page.frame);
    popup.dress('Drag me');
    const ok = new win.buttonWindow(popup, {
      text: ' Ok ',
    });
    ok.on('btn_click', () => popup.close('ok'));
    ok.set_focus();
    const content = win.row([ok], { padding: [1, 8] });
    win.set_layout(popup, content);
    page.say(`It gave ${await popup.do_modal()}`);
  });
}

/** Overlay: it floats over all, and can take the keys. */
export function overlay(page: Page): void {
  const go = new win.buttonWindow(page, {
    x: 1,
    y: 1,
    text: ' Go ',
  });
  go.on('btn_click', () => {
    const note = new win.overlayWindow(go);
    const text = 'Any key closes this';
    new win.labelWindow(note, { x: 1, y: 1, text });
    note.place_near(go.get_screen_rect(), 'below', {
      width: 21,
      height: 3,
    });
    note.grab_keys();
    note.on_key = () => note.destroy_wnd();
  });
}

/** Own drawing: any window can paint itself. */
export function drawing(page: Page): void {
  const canvas = new win.window(page, {
    want_focus: false,
  });
  canvas.draw = (gdi) => {
    const { width, height } = canvas;
    for (let y = 0; y < height; y++) {
      for (let x = 0; x < width; x++) {
        const red = Math.floor((255 * x) / width);
        const green = Math.floor((255 * y) / height);
        gdi.set_pixel(x, y, win.rgb(red, green, 160));
      }
    }
  };
  win.set_layout(page, win.column([canvas]));
}
