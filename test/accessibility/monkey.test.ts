import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as win from 'wintui';
import { Editor } from 'wintui/editor';
import { event } from '../fuzz/monkey.js';
import { folder, show } from '../harness.js';
import { LINEAR } from './listen.js';

test('random input gives no error, and nothing but plain lines that hold no password', async () => {
  const WIN_HOME = folder({
    'win.ini': '[keys]\nquit = none\nclose = none\npalette = none\nmenu = none\nstart_menu = none',
  });
  const build = (frame) => {
    const items = ['apple', '漢字', '😀 berry'];
    const edit = new win.editWindow(frame, {
      text: 'function f(a) {\n\treturn [a, "漢😀é"];\r\n}\n'.repeat(9),
    });
    new Editor(edit).LexerLanguage = 'javascript';
    const controls = [
      new win.inputWindow(frame, { text: 'ΨΨΨΨΨΨΨΨ', mask_char: '*' }),
      new win.inputWindow(frame, { suggestions: items, validator: (text) => text.length < 3 }),
      edit,
      new win.dropDownWindow(frame, { items }),
      new win.treeWindow(frame, { items: items.map((text) => ({ text, children: [{ text }] })) }),
      new win.tableWindow(frame, { columns: ['A', 'B'], rows: [items, items] }),
      new win.markdownWindow(frame, { text: '# Title\n\n| a | b |\n|-|-|\n| 1 | 2 |\n\n---\n'.repeat(5) }),
      new win.numberWindow(frame),
    ];
    win.set_layout(frame, win.column(controls));
  };
  const { ui } = await show(build, {
    cols: 100,
    rows: 30,
    env: { ...LINEAR, WIN_HOME },
    fail_on_error: true,
  });
  for (const each of fc.sample(event, {
    seed: Number(process.env.SEED ?? 1),
    numRuns: Number(process.env.EVENTS ?? 500),
  }))
    await (typeof each === 'string' ? ui.write(each) : ui.resize(...each));
  const written = ui.output().replace(/\x1b\[\?2004h|\x1b\]52;[^\x07]*\x07|\r\n|\x08 \x08/g, '');
  expect(written.match(/.{0,30}([\p{Cc}Ψ]|undefined|NaN).{0,30}/gu)).toBeNull();
  expect(ui.said().length).toBeGreaterThan(50);
});
