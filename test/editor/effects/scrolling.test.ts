import { expect } from 'vitest';
import * as sci from 'wintui/editor';
import { mount } from '../mount.js';
import { effect, rowsOf } from './effect.js';

/** Forty lines, each its own number in two digits. Six are in sight. */
const NUMBERS = Array.from({ length: 40 }, (_, line) => String(line).padStart(2, '0')).join('\n');
const LONG = '0123456789'.repeat(10);

/** After `action`: the top row on the screen, and the lines of the anchor and the caret. */
async function after(action, startLine = 0) {
  const { ui, editor, change } = await mount(NUMBERS);
  await change(() => editor.GotoLine(startLine));
  await change(() => action(editor));
  return [
    Number(rowsOf(ui)[0]),
    editor.LineFromPosition(editor.Anchor),
    editor.LineFromPosition(editor.CurrentPos),
  ];
}

const scrolls = (names, action, startLine, wanted) =>
  effect(names, async () => expect(await after(action, startLine)).toEqual(wanted));

scrolls('PageDown', (editor) => editor.PageDown(), 1, [5, 6, 6]);
scrolls('PageDownExtend', (editor) => editor.PageDownExtend(), 1, [5, 1, 6]);
scrolls('PageUp', (editor) => editor.PageUp(), 20, [10, 15, 15]);
scrolls('PageUpExtend', (editor) => editor.PageUpExtend(), 20, [10, 20, 15]);
scrolls('StutteredPageDown', (editor) => editor.StutteredPageDown(), 1, [0, 5, 5]);
scrolls('StutteredPageDownExtend', (editor) => editor.StutteredPageDownExtend(), 5, [5, 5, 10]);
scrolls('StutteredPageUp', (editor) => editor.StutteredPageUp(), 18, [13, 13, 13]);
scrolls('StutteredPageUpExtend', (editor) => editor.StutteredPageUpExtend(), 18, [13, 18, 13]);
scrolls('LineScrollDown', (editor) => editor.LineScrollDown(), 0, [1, 1, 1]);
scrolls('LineScrollUp', (editor) => editor.LineScrollUp(), 20, [14, 19, 19]);
scrolls('ScrollToStart', (editor) => editor.ScrollToStart(), 20, [0, 20, 20]);
scrolls('ScrollToEnd', (editor) => editor.ScrollToEnd(), 0, [34, 0, 0]);
scrolls('VerticalCentreCaret', (editor) => editor.VerticalCentreCaret(), 20, [17, 20, 20]);
scrolls('ScrollRange', (editor) => editor.ScrollRange(30, 36), 0, [7, 0, 0]);
scrolls('ScrollCaret', (editor) => (editor.SetEmptySelection(30), editor.ScrollCaret()), 0, [5, 10, 10]);
scrolls(
  'LineScroll MoveCaretInsideView',
  (editor) => (editor.LineScroll(0, 9), editor.MoveCaretInsideView()),
  0,
  [9, 9, 9],
);
scrolls(
  'EndAtLastLine',
  (editor) => ((editor.EndAtLastLine = false), editor.LineScroll(0, 99)),
  0,
  [39, 0, 0],
);
scrolls(
  'SetVisiblePolicy EnsureVisibleEnforcePolicy',
  (editor) => {
    editor.SetVisiblePolicy(sci.VISIBLE_SLOP | sci.VISIBLE_STRICT, 1);
    editor.EnsureVisibleEnforcePolicy(20);
  },
  0,
  [16, 0, 0],
);

effect('PageDownRectExtend PageUpRectExtend', async () => {
  const { editor } = await mount(NUMBERS);
  editor.CharRightRectExtend();
  editor.PageDownRectExtend();
  editor.PageDownRectExtend();
  editor.PageUpRectExtend();
  expect(editor.GetSelText()).toBe('0\n'.repeat(6));
});

effect('XOffset SetXCaretPolicy', async () => {
  const { ui, editor, change } = await mount(LONG, (editor) => (editor.XOffset = 3));
  expect(rowsOf(ui)[0]).toMatch(/^345/);
  editor.SetXCaretPolicy(sci.CARET_STRICT | sci.CARET_EVEN, 0);
  await change(() => editor.GotoPos(50));
  expect(ui.cursor().x).toBe(14);
});

const hasBarAt = (ui, x, y) => ui.cell(x, y).char !== ' ' || ui.cell(x, y).bg !== ui.cell(10, 3).bg;

effect('HScrollBar VScrollBar LinesOnScreen', async () => {
  const { ui, editor, change } = await mount(`${LONG}${'\n'.repeat(40)}`);
  expect([hasBarAt(ui, 29, 2), hasBarAt(ui, 20, 5), editor.LinesOnScreen]).toEqual([true, true, 5]);
  await change(() => (editor.HScrollBar = editor.VScrollBar = false));
  expect([hasBarAt(ui, 29, 2), hasBarAt(ui, 20, 5), editor.LinesOnScreen]).toEqual([false, false, 6]);
});

effect('ScrollWidth ScrollWidthTracking', async () => {
  const { ui, editor, change } = await mount(LONG, (editor) => (editor.ScrollWidth = 10));
  expect(hasBarAt(ui, 20, 5)).toBe(false);
  await change(() => (editor.ScrollWidthTracking = true));
  expect(hasBarAt(ui, 20, 5)).toBe(true);
});

effect('TextWidth TextHeight PointXFromPosition', async () => {
  const { ui, editor } = await mount('漢字x\ny', (editor) => (editor.MarginWidthN[0] = 2));
  const { x } = ui.find('x');
  expect([editor.PointXFromPosition(2), editor.TextWidth(0, '漢字')]).toEqual([x, x - ui.find('漢').x]);
  expect(editor.TextHeight(0)).toBe(ui.find('y').y);
});

effect('PositionFromPointClose CharPositionFromPoint CharPositionFromPointClose', async () => {
  const { editor } = await mount('a\tb');
  // Column 6 is in the tab, and nearer to its end. Column 20 is past the text.
  expect([6, 20].map((x) => editor.PositionFromPointClose(x, 0))).toEqual([2, -1]);
  expect([6, 20].map((x) => editor.CharPositionFromPoint(x, 0))).toEqual([1, 3]);
  expect([6, 20].map((x) => editor.CharPositionFromPointClose(x, 0))).toEqual([1, -1]);
});

effect('WrapVisualFlagsLocation WrapStartIndent MarginRight', async () => {
  const { ui } = await mount('one two three four five six', (editor) => {
    editor.WrapMode = sci.SC_WRAP_WORD;
    editor.WrapVisualFlags = sci.SC_WRAPVISUALFLAG_END;
    editor.WrapVisualFlagsLocation = sci.SC_WRAPVISUALFLAGLOC_END_BY_TEXT;
    editor.WrapStartIndent = 3;
    editor.MarginRight = 10;
  });
  expect(rowsOf(ui).slice(0, 2)).toEqual(['one two three four ↩', '   five six']);
});
