import * as win from 'wintui';
import type { Page } from '../demo.js';

/** Progress: for work of known and of unknown length. */
export function progress(page: Page): void {
  const bar = new win.progressWindow(page, {
    x: 1,
    y: 1,
    width: 40,
  });
  let done = 30;
  bar.on_timer = () => {
    bar.set_value((++done % 101) / 100);
    bar.start_timer(0.1);
  };
  bar.start_timer(0.01);

  new win.progressWindow(page, {
    x: 1,
    y: 3,
    width: 40,
  }).set_value();
  new win.spinnerWindow(page, {
    x: 1,
    y: 5,
    text: 'Working',
  });
}

/** Status bar: a message, and parts that can be clicked. */
export function statusBar(page: Page): void {
  const bar = new win.statusBarWindow(page, {
    text: 'Ready',
    parts: ['Line 1', 'UTF-8', 'LF'],
  });
  bar.on('status_click', (_, part) =>
    bar.set_text(`Part ${part} was clicked`),
  );
  win.set_layout(page, win.column([null, bar]));
}

/** Toast: a message that goes by itself, and takes no focus. */
export function toast(page: Page): void {
  const go = new win.buttonWindow(page, {
    x: 1,
    y: 1,
    text: ' Go ',
  });
  go.on('btn_click', () => page.frame.toast('Done'));
}

/** Tooltip: rest the pointer on the button, or Tab to it. */
export function tooltip(page: Page): void {
  const ask = new win.buttonWindow(page, {
    x: 1,
    y: 1,
    text: ' ? ',
    accessible_name: 'Help',
  });
  win.set_tooltip(ask, 'Any window can have a hint');
}

/** Dialogs: each is awaited, and blocks only its own app. */
export function dialogs(page: Page): void {
  const { frame, say } = page;
  const buttons = Object.entries({
    Message: () => frame.msgbox('Hello', 'A message.'),
    Confirm: () =>
      win.cmndlg.confirm(frame, 'Sure?', 'Go?'),
    Input: () => win.cmndlg.input(frame, 'Name', 'Who?'),
    File: () => win.cmndlg.open_file(frame),
    Colour: () => win.cmndlg.color(frame),
  }).map(([name, ask]) => {
    const button = new win.buttonWindow(page, {
      text: ` ${name} `,
    });
    button.on('btn_click', async () =>
      say(`It gave ${await ask()}`),
    );
    return button;
  });
  const spacing = { gap: 1, padding: 1 };
  win.set_layout(page, win.row(buttons, spacing));
}
