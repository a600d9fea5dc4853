import * as win from 'wintui';
import type { Page } from '../demo.js';

/** Styled text: from chalk's output, or from spans. */
export function styled(page: Page): void {
  const ansi = new win.labelWindow(page, {
    text: win.styled('\x1b[1;32mPassed\x1b[m in 2 s'),
  });
  const spans = new win.textWindow(page, {
    text: win.styled([
      { text: 'Theme colours', color: 'frame_accent' },
      ' and ',
      { text: 'links', link: 'https://example.com' },
      '. Drag over this text to copy it.',
    ]),
  });
  const both = win.column([ansi, spans], { gap: 1 });
  win.set_layout(page, win.row([both], { padding: 1 }));
}

/** Streaming: Markdown that comes bit by bit. */
export function streaming(page: Page): void {
  const view = new win.markdownWindow(page);
  const text =
    '## More\nIt is **cut** anywhere.\n' +
    '```js\nconst answer = 42; // Even here\n```\n';
  let sent = 0;
  view.on_timer = () => {
    view.append(text.charAt(sent++ % text.length));
    view.start_timer(0.03);
  };
  view.start_timer(0.01);
  win.set_layout(page, win.column([view]));
}

/** Prompt: it grows as you type. Enter adds a message. */
export function prompt(page: Page): void {
  const transcript = new win.scrollWindow(page, {
    accessible_name: 'Messages',
    follow: true,
  });
  const messages = win.column([]);
  win.set_layout(transcript, messages);
  const edit = new win.editWindow(page, {
    wrap: true,
    enter_submits: true,
    banner: 'Alt+Enter starts a new line',
  });
  edit.on('edit_submit', () => {
    const text = edit.get_text();
    messages.add(
      new win.textWindow(transcript, { text }),
    );
    edit.set_text('');
  });
  const rows = [transcript, { item: edit, max: 4 }];
  win.set_layout(page, win.column(rows));
}

/** Searching: a log that wraps. Ctrl+F finds. */
export function searching(page: Page): void {
  const log = new win.logWindow(page, { wrap: true });
  for (let job = 1; job <= 99; job++) {
    const end = job % 7 ? 'done' : 'failed '.repeat(9);
    log.add_line(`Job ${job} ${end}`);
  }
  log.find('failed');
  win.set_layout(page, win.column([log]));
}

/** Diff: Left and Right go from change to change. */
export function diff(page: Page): void {
  const check = new win.checkWindow(page, {
    text: 'Side by side',
  });
  const view = new win.diffWindow(page, {
    accessible_name: 'Changes',
    texts: [
      'let tries = 3;\nconnect(tries);\nlog();\n',
      'let tries = 5;\nconnect(tries);\n',
    ],
    language: 'js',
  });
  check.on('check_change', () =>
    view.set_side_by_side(check.get_checked()),
  );
  win.set_layout(page, win.column([check, view]));
}
