import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { expect } from 'vitest';
import * as sci from 'wintui/editor';
import { editorOf, listen, mount, selectionsOf, setCarets } from '../mount.js';
import { effect, rowsOf } from './effect.js';

const N = sci.SCINTILLANOTIFICATION;

effect('CopyRange CopyText LineCopy Copy', async () => {
  const { ui, editor, change } = await mount('one\ntwo\n', (editor) => editor.SetSel(5, 6));
  const copied = async (action) => (await change(action), ui.clipboard());
  expect(await copied(() => editor.CopyRange(1, 3))).toBe('ne');
  expect(await copied(() => editor.CopyText('other'))).toBe('other');
  expect(await copied(() => editor.LineCopy())).toBe('two\n');
  expect(await copied(() => editor.Copy())).toBe('w');
});

effect('CopyAllowLine Paste', async () => {
  const { editor } = await mount('one\ntwo');
  editor.CopyAllowLine();
  editor.GotoPos(6);
  editor.Paste();
  expect(editor.GetText()).toBe('one\none\ntwo');
});

effect('PasteConvertEndings', async () => {
  const { ui, editor } = await mount('');
  editor.CopyText('a\r\n');
  await ui.press('ctrl+v');
  editor.PasteConvertEndings = false;
  await ui.press('ctrl+v');
  expect(editor.GetText()).toBe('a\na\r\n');
});

effect('MultiPaste', async () => {
  const { ui, editor } = await mount('a\nb', (editor) => setCarets(editor, 0, 2));
  editor.MultiPaste = sci.SC_MULTIPASTE_EACH;
  await ui.paste('-');
  expect(editor.GetText()).toBe('-a\n-b');
});

effect('AddUndoAction Identifier ModEventMask', () => {
  const editor = editorOf('');
  const heard = listen(editor, N.MODIFIED);
  editor.Identifier = 7;
  editor.ModEventMask = sci.SC_MOD_CONTAINER;
  editor.AddText('a');
  editor.AddUndoAction(42, sci.UNDO_MAY_COALESCE);
  editor.Undo();
  expect([heard, editor.GetText()]).toMatchObject([[{ token: 42, idFrom: 7 }], '']);
});

effect('AddTabStop GetNextTabStop ClearTabStops', async () => {
  const { ui, editor, change } = await mount('a\tb\na\tb', (editor) => editor.AddTabStop(0, 3));
  expect([...rowsOf(ui).slice(0, 2), editor.GetNextTabStop(0, 1)]).toEqual(['a  b', 'a       b', 3]);
  await change(() => editor.ClearTabStops(0));
  expect(rowsOf(ui)[0]).toBe('a       b');
});

/** Types at the start of a short line, and gives the column that the caret then goes up to. */
async function columnAfterTyping(text, setUp) {
  const { ui } = await mount('abcdefgh\nab', setUp);
  await ui.press('end', 'down');
  await ui.type(text);
  await ui.press('up');
  return ui.cursor().x;
}

effect('CaretSticky', async () => {
  const setUp = (editor) => (editor.CaretSticky = sci.SC_CARETSTICKY_WHITESPACE);
  expect([await columnAfterTyping(' ', setUp), await columnAfterTyping('x', setUp)]).toEqual([8, 3]);
});

effect('ToggleCaretSticky', async () => {
  expect(await columnAfterTyping('x', (editor) => editor.ToggleCaretSticky())).toBe(8);
});

effect('RectangularSelectionModifier', async () => {
  const { ui, editor } = await mount('abc\ndef');
  editor.RectangularSelectionModifier = sci.SCMOD_CTRL;
  await ui.drag([1, 0], [2, 1], { ctrl: true });
  expect(editor.GetSelText()).toBe('b\ne\n');
});

effect('MouseSelectionRectangularSwitch', async () => {
  const { ui, editor } = await mount('abc\ndef');
  editor.MouseSelectionRectangularSwitch = true;
  // A plain press, then a move and a release with Alt.
  await ui.write('\x1b[<0;2;1M\x1b[<40;3;2M\x1b[<8;3;2m');
  expect(editor.GetSelText()).toBe('b\ne\n');
});

effect('MouseDownCaptures', async () => {
  const { ui, editor } = await mount('a\nb\nc\nd', undefined, { rowsBelow: 3 });
  editor.MouseDownCaptures = false;
  await ui.write('\x1b[<0;1;1M\x1b[<32;1;2M\x1b[<32;1;5M\x1b[<0;1;5m');
  expect(editor.GetSelText()).toBe('a\n');
});

effect('LinesSplit', () => {
  const editor = editorOf('one two three four');
  editor.TargetWholeDocument();
  editor.LinesSplit(10);
  expect(editor.GetText()).toBe('one two \nthree four');
});

effect('GrabFocus', async () => {
  const { ui, editor } = await mount('', undefined, { rowsBelow: 1 });
  await ui.click(0, 5);
  editor.GrabFocus();
  await ui.type('x');
  expect(editor.GetText()).toBe('x');
});

effect('ClearAllCmdKeys', async () => {
  const { ui, editor } = await mount('', (editor) => editor.ClearAllCmdKeys());
  await ui.type('ab');
  await ui.press('backspace', 'left');
  expect([editor.GetText(), editor.CurrentPos]).toEqual(['ab', 2]);
});

effect('Null', async () => {
  const { ui, editor } = await mount('a', (editor) => editor.AssignCmdKey(sci.SCK_DELETE, 0, sci.SCI_NULL));
  await ui.press('delete');
  editor.AutoCShow(0, 'x y');
  editor.Null();
  expect([editor.GetText(), editor.AutoCActive()]).toEqual(['a', false]);
});

effect('UsePopUp', async () => {
  const { ui } = await mount('a', (editor) => editor.UsePopUp(sci.SC_POPUP_NEVER), { rows: 14 });
  await ui.click(1, 0, { button: 'right' });
  expect(ui.screen()).not.toContain('Select All');
});

effect('MarginOptions', async () => {
  const { ui, editor } = await mount('word '.repeat(8), (editor) => {
    editor.MarginWidthN[0] = 2;
    editor.WrapMode = sci.SC_WRAP_WORD;
    editor.MarginOptions = sci.SC_MARGINOPTION_SUBLINESELECT;
  });
  await ui.click(0, 0);
  expect(selectionsOf(editor)).toEqual([[0, 25]]);
});

effect('CreateDocument DocumentOptions', () => {
  const editor = editorOf('first');
  editor.DocPointer = editor.CreateDocument(0, sci.SC_DOCUMENTOPTION_STYLES_NONE);
  editor.AddText('1');
  editor.LexerLanguage = 'c';
  expect([editor.GetText(), editor.StyleAt[0], editor.DocumentOptions]).toEqual(['1', 0, 1]);
});

effect('CreateLoader', () => {
  const editor = editorOf('');
  const loader = editor.CreateLoader(0, 0);
  loader.AddData('one ');
  editor.DocPointer = loader.ConvertToDocument();
  loader.AddData('two');
  expect([editor.GetText(), editor.Modify]).toEqual(['one two', false]);
});

effect('AddRefDocument ReleaseDocument', async () => {
  setFlagsFromString('--expose-gc');
  const collectGarbage = async () => {
    await new Promise((resolve) => setTimeout(resolve));
    runInNewContext('gc')();
  };
  const editor = editorOf('');
  editor.DocPointer = 0;
  editor.AddText('kept');
  const number = editor.DocPointer;
  editor.AddRefDocument(number);
  editor.DocPointer = 0;
  await collectGarbage();
  editor.DocPointer = number;
  expect(editor.GetText()).toBe('kept');
  editor.DocPointer = 0;
  editor.ReleaseDocument(number);
  await collectGarbage();
  expect(() => (editor.DocPointer = number)).toThrow('There is no document');
});

effect('setModified pieces findLines moveCaretToShownLine', () => {
  const editor = editorOf('a a\nb\na');
  editor.setModified();
  editor.HideLines(0, 0);
  editor.moveCaretToShownLine();
  expect([editor.Modify, editor.CurrentPos, [...editor.pieces()].join('')]).toEqual([true, 4, 'a a\nb\na']);
  expect(editor.findLines('a', 0, 0, editor.Length)).toEqual([0, 2]);
});
