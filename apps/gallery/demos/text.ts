import * as win from 'wintui';
import type { Page } from '../demo.js';

/** Label and text: one row, and a paragraph that wraps. */
export function label(page: Page): void {
  const title = new win.labelWindow(page, {
    text: 'Any script: 日本語, Ελληνικά',
  });
  const text = new win.textWindow(page, {
    text:
      'A paragraph wraps at the width that it gets, ' +
      'and scrolls if it then does not fit.',
  });
  const both = win.column([title, text], { gap: 1 });
  win.set_layout(page, win.row([both], { padding: 1 }));
}

/** Input: one line, which can validate, suggest and mask. */
export function input(page: Page): void {
  const field = (y: number, hint: string) =>
    new win.inputWindow(page, {
      x: 1,
      y,
      width: 36,
      banner: hint,
    });

  const color = field(1, 'A colour, with suggestions');
  color.set_suggestions(Object.keys(win.colors));

  const port = field(3, 'A port, checked');
  port.set_validator(
    (text) => /^\d*$/.test(text) || 'Digits only',
  );

  field(5, 'A password').set_mask_char('•');
}

/** Edit: many lines, with selection, undo and the clipboard. */
export function edit(page: Page): void {
  const notes = new win.editWindow(page, {
    text: 'Type here.\nCtrl+Z undoes.\n',
  });
  notes.on('selection_change', () => {
    const [, caret] = notes.get_sel();
    const [line, at] = notes.line_from_char(caret);
    page.say(`Line ${line + 1}, column ${at + 1}`);
  });
  win.set_layout(page, win.column([notes]));
}

/** Markdown: Left and Right go through the links. */
export function markdown(page: Page): void {
  const view = new win.markdownWindow(page);
  const parts = [
    '# Markdown',
    'With **bold**, *italics* and [links](more.md).',
    '- Lists\n- and `code`',
    '> Quotes too.',
  ];
  view.set_text(parts.join('\n\n'));
  view.on('link_click', (_, href) => page.say(href));
  win.set_layout(page, win.column([view]));
}

/** Log: follows its end until it is scrolled up. */
export function log(page: Page): void {
  const log = new win.logWindow(page);
  let job = 0;
  log.on_timer = () => {
    const state = ++job % 5 ? '32m done' : '91mretry';
    log.add_line(`\x1b[${state}\x1b[0m job ${job}`);
    log.start_timer(0.4);
  };
  log.start_timer(0.01);
  win.set_layout(page, win.column([log]));
}

/** Terminal: a real program. Ctrl+Alt+O takes the focus out. */
export function terminal(page: Page): void {
  const start = new win.buttonWindow(page, {
    text: ' Start a shell ',
  });
  const terminal = new win.terminalWindow(page);
  start.on('btn_click', () => {
    if (!terminal.is_running()) terminal.start();
    terminal.set_focus();
  });
  terminal.on('terminal_exit', (_, code) =>
    page.say(`Exit code ${code}`),
  );
  win.set_layout(page, win.column([start, terminal]));
}
