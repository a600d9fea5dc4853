// The editing engine. A key is timed from the window's handler to the bytes for the terminal.
import { Editor, SC_WRAP_WORD, SCFIND_REGEXP } from '../../dist/editor.js';
import * as win from '../../dist/index.js';
import { launch } from '../../dist/testing.js';
import { COLS, ROWS, fileLine, range } from '../content.mjs';
import { heldMB, timed, typical } from '../timing.mjs';

const SECOND = { unit: 'ms', base: 1000, baseName: 'the budget' };
const linesOf = (count, length) => range(count, (i) => `${fileLine(i, length)}\n`).join('');

async function withEditor(text, use) {
  let window;
  const main = () => {
    const frame = win.create_app_frame();
    window = new win.editWindow(frame, 1, 0, 0, COLS, ROWS);
    window.set_focus();
    return frame.run_app();
  };
  const ui = await launch(main, { cols: COLS, rows: ROWS });
  const editor = new Editor(window);
  editor.load(text);
  const result = await use(editor, window, ui);
  await ui.close();
  return result;
}

/** In the middle of the text. Only what the key has marked is painted, as it is for a user. */
const keyTime = (text, wrap) =>
  withEditor(text, async (editor, window, ui) => {
    editor.WrapMode = wrap;
    editor.GotoPos(editor.Length >> 1);
    const ms = await typical(
      100,
      () => (window.on_char('x', 120), window.update()),
      () => ui.write(''),
    );
    if (!ui.screen().includes('x'.repeat(20))) throw new Error('the typed keys do not show');
    return ms;
  });

export default async function measure() {
  const rows = [];
  const texts = { '100 MB': linesOf(660_000, 151), 'a 10 MB line': linesOf(1, 10_000_000) };
  for (const wrap of [0, SC_WRAP_WORD]) {
    const base = await keyTime(linesOf(100, 151), wrap);
    for (const [name, text] of Object.entries(texts))
      rows.push({
        name: `A key in ${name}${wrap ? ', wrapped' : ''}`,
        value: await keyTime(text, wrap),
        unit: 'ms',
        base,
        baseName: 'in 100 lines',
      });
  }
  const before = await heldMB();
  await withEditor(linesOf(231_000, 151), async (editor, window) => {
    const framed = (action) => timed(() => (action(), window.update(true)));
    rows.push({ name: '35 MB: jump to the end', value: framed(() => editor.DocumentEnd()), ...SECOND });
    rows.push({
      name: '35 MB: memory',
      value: (await heldMB()) - before,
      unit: 'MB',
      base: editor.Length / 2 ** 20,
      baseName: 'the text',
    });
    rows.push({ name: '35 MB: search it all', value: timed(() => editor.findtext('absent')), ...SECOND });
    rows.push({
      name: '35 MB: the same for a pattern',
      value: timed(() => editor.findtext('z[a-z]+q', SCFIND_REGEXP)),
      ...SECOND,
    });
    rows.push({
      name: '35 MB: 100,000 replacements',
      value: framed(() => editor.replace('line 1', 'row 1')),
      ...SECOND,
    });
    rows.push({ name: '35 MB: undo them', value: framed(() => editor.Undo()), ...SECOND });
  });
  return rows;
}
