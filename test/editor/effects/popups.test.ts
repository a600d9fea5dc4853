import { expect } from 'vitest';
import * as win from 'wintui';
import * as sci from 'wintui/editor';
import { editorOf, mount, setCarets } from '../mount.js';
import { blue, BLUE, effect, red, RED, rowsOf } from './effect.js';

effect('AutoCStops AutoCFillUps AutoCTypeSeparator', async () => {
  const { ui, editor } = await mount('');
  editor.AutoCStops('.');
  editor.AutoCFillUps = '(';
  editor.AutoCTypeSeparator = '#'.charCodeAt(0);
  editor.AutoCShow(0, '.a print#1');
  await ui.type('p(');
  expect(editor.GetText()).toBe('print(');
  editor.AutoCShow(0, '.a print#1');
  await ui.type('.');
  expect(editor.AutoCActive()).toBe(false);
});

effect('AutoCCancelAtStart', () => {
  const editor = editorOf('');
  editor.AutoCCancelAtStart = false;
  editor.AddText('pr');
  editor.AutoCShow(2, 'pause print');
  editor.DeleteBack();
  expect(editor.AutoCCurrentText).toBe('pause');
});

effect('AutoCCaseInsensitiveBehaviour', () => {
  const editor = editorOf('');
  editor.AutoCIgnoreCase = true;
  editor.AutoCCaseInsensitiveBehaviour = sci.SC_CASEINSENSITIVEBEHAVIOUR_IGNORECASE;
  editor.AddText('p');
  editor.AutoCShow(1, 'Pause print');
  expect(editor.AutoCCurrentText).toBe('Pause');
});

effect('AutoCMulti', () => {
  const editor = editorOf('p\np');
  setCarets(editor, 1, 3);
  editor.AutoCMulti = sci.SC_MULTIAUTOC_EACH;
  editor.AutoCShow(1, 'print');
  editor.AutoCComplete();
  expect(editor.GetText()).toBe('print\nprint');
});

effect('AutoCMaxHeight AutoCMaxWidth', async () => {
  const { ui, editor, change } = await mount('');
  editor.AutoCMaxHeight = 2;
  editor.AutoCMaxWidth = 3;
  await change(() => editor.AutoCShow(0, 'alpha bravo charlie'));
  expect(rowsOf(ui).slice(1, 4)).toEqual([' alp', ' bra▾', '']);
});

effect('CallTipBack CallTipFore CallTipForeHlt CallTipPosition', async () => {
  const { ui, editor, change } = await mount('\n\n f(');
  editor.CallTipBack = blue;
  editor.CallTipFore = red;
  editor.CallTipForeHlt = '#ffffff';
  editor.CallTipPosition = true;
  await change(() => (editor.CallTipShow(3, 'ab'), editor.CallTipSetHlt(1, 2)));
  expect([ui.cell(1, 1), ui.cell(2, 1)]).toMatchObject([
    { char: 'a', fg: RED, bg: BLUE },
    { char: 'b', fg: win.rgb(255, 255, 255) },
  ]);
});

effect('CallTipUseStyle', async () => {
  const { ui, editor, change } = await mount(' f(');
  editor.StyleFore[sci.STYLE_CALLTIP] = red;
  editor.CallTipUseStyle = 4;
  await change(() => editor.CallTipShow(1, 'a\tb'));
  expect([rowsOf(ui)[1], ui.cell(1, 1).fg]).toEqual([' a   b', RED]);
});
