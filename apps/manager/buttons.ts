import * as win from 'wintui';

export function addButton(parent: win.window, label: string, action: () => unknown): win.buttonWindow {
  const button = new win.buttonWindow(parent, { text: ` ${label} ` });
  button.on('btn_click', action);
  return button;
}

/** A page's layout: a line that says what it is for, its content, and a row of buttons. */
export function layOutPage(
  page: win.window,
  about: string,
  content: win.LayoutItem,
  buttons: win.window[],
): void {
  const text = new win.textWindow(page, { text: about });
  win.set_layout(page, win.column([text, content, win.row(buttons, { gap: 1 })], { gap: 1, padding: 1 }));
}
