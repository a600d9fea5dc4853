import { expect } from 'vitest';
import * as win from 'wintui';
import * as sci from 'wintui/editor';
import { mount, setCarets } from '../mount.js';
import { blue, BLUE, effect, red, RED, rowsOf } from './effect.js';

/** A fifth of red over black. */
const FAINT_RED = win.rgb(51, 0, 0);
const onBlack = (editor) => (editor.StyleBack[sci.STYLE_DEFAULT] = '#000000');

/** With this text and these settings, the cells at `x,y` look so. */
const paints = (names, text, setUp, wanted) =>
  effect(names, async () => {
    const { ui } = await mount(text, setUp);
    const cells = Object.keys(wanted).map((place) => [place, ui.cell(...place.split(',').map(Number))]);
    expect(Object.fromEntries(cells)).toMatchObject(wanted);
  });

paints(
  'SetSelFore SetSelBack SelEOLFilled',
  'a\nb',
  (editor) => {
    editor.SetSelFore(true, red);
    editor.SetSelBack(true, blue);
    editor.SelEOLFilled = true;
    editor.SetSel(0, 2);
  },
  { '0,0': { fg: RED, bg: BLUE }, '20,0': { bg: BLUE } },
);

paints(
  'HideSelection',
  'a',
  (editor) => {
    onBlack(editor);
    editor.SetSel(0, 1);
    editor.HideSelection(true);
  },
  { '0,0': { bg: win.rgb(0, 0, 0) } },
);

paints(
  'SelAlpha AdditionalSelAlpha AdditionalSelBack AdditionalSelFore',
  'a b',
  (editor) => {
    onBlack(editor);
    editor.SetSelBack(true, red);
    editor.SelAlpha = 51;
    editor.AdditionalSelAlpha = 102;
    editor.AdditionalSelBack = blue;
    editor.AdditionalSelFore = red;
    editor.SetSelection(1, 0);
    editor.AddSelection(2, 3);
  },
  { '0,0': { fg: RED, bg: win.rgb(0, 0, 102) }, '2,0': { bg: FAINT_RED } },
);

paints(
  'AdditionalCaretFore',
  'ab',
  (editor) => {
    setCarets(editor, 0, 1);
    editor.AdditionalCaretFore = red;
  },
  { '0,0': { fg: RED, inverse: true } },
);

paints(
  'AdditionalCaretsVisible',
  'ab',
  (editor) => {
    setCarets(editor, 0, 1);
    editor.AdditionalCaretsVisible = false;
  },
  { '0,0': { inverse: false } },
);

effect('CaretStyle CaretWidth CaretPeriod', async () => {
  const { ui, editor, change } = await mount('a');
  // The last DECSCUSR that was sent.
  const shapeAfter = async (action) => (
    await change(action),
    ui
      .output()
      .match(/\d(?= q)/g)
      ?.at(-1)
  );
  expect(await shapeAfter(() => (editor.CaretStyle = sci.CARETSTYLE_BLOCK))).toBe('1');
  expect(await shapeAfter(() => (editor.CaretPeriod = 0))).toBe('2');
  expect(await shapeAfter(() => (editor.CaretStyle = sci.CARETSTYLE_LINE))).toBe('6');
  await change(() => (editor.CaretWidth = 0));
  expect(ui.cursor().visible).toBe(false);
});

effect('CaretLineVisibleAlways CaretLineBackAlpha CaretLineFrame', async () => {
  const { ui, editor, change } = await mount('a', onBlack, { rowsBelow: 1 });
  editor.CaretLineVisible = editor.CaretLineVisibleAlways = true;
  editor.CaretLineBack = red;
  editor.CaretLineBackAlpha = 51;
  await ui.click(0, 5);
  expect([editor.Focus, ui.cell(9, 0).bg]).toEqual([false, FAINT_RED]);
  await change(() => (editor.CaretLineFrame = 1));
  expect(ui.cell(9, 0)).toMatchObject({ underline: true, bg: win.rgb(0, 0, 0) });
});

effect(
  'SetHotspotActiveFore GetHotspotActiveFore SetHotspotActiveBack GetHotspotActiveBack HotspotActiveUnderline HotspotSingleLine',
  async () => {
    const { ui, editor } = await mount('ab\ncd', (editor) => {
      editor.StyleHotSpot[1] = true;
      editor.SetStyling(5, 1);
      editor.SetHotspotActiveFore(true, red);
      editor.SetHotspotActiveBack(true, blue);
      editor.HotspotActiveUnderline = editor.HotspotSingleLine = false;
    });
    await ui.hover('b');
    expect(ui.cell(0, 1)).toMatchObject({ fg: RED, bg: BLUE, underline: false });
    expect([editor.GetHotspotActiveFore(), editor.GetHotspotActiveBack()]).toEqual([0x0000ff, 0xff0000]);
  },
);

paints(
  'SetWhitespaceFore SetWhitespaceBack WhitespaceSize TabDrawMode',
  ' \tb',
  (editor) => {
    editor.ViewWS = sci.SCWS_VISIBLEALWAYS;
    editor.SetWhitespaceFore(true, red);
    editor.SetWhitespaceBack(true, blue);
    editor.WhitespaceSize = 2;
    editor.TabDrawMode = sci.SCTD_STRIKEOUT;
  },
  { '0,0': { char: '•', fg: RED, bg: BLUE }, '4,0': { char: '─' } },
);

paints(
  'HighlightGuide',
  '      a',
  (editor) => {
    editor.Indent = 2;
    editor.IndentationGuides = sci.SC_IV_REAL;
    editor.StyleFore[sci.STYLE_BRACELIGHT] = red;
    editor.HighlightGuide = 4;
  },
  { '4,0': { char: '│', fg: RED } },
);

paints(
  'ClearRepresentation ControlCharSymbol',
  'a\x01',
  (editor) => {
    editor.Representation.a = 'A';
    editor.ClearRepresentation('a');
    editor.ControlCharSymbol = '?'.charCodeAt(0);
  },
  { '0,0': { char: 'a' }, '1,0': { char: '?' } },
);

paints(
  'MultiEdgeAddLine MultiEdgeClearAll',
  'a',
  (editor) => {
    onBlack(editor);
    editor.EdgeMode = sci.EDGE_MULTILINE;
    editor.MultiEdgeAddLine(3, red);
    editor.MultiEdgeClearAll();
    editor.MultiEdgeAddLine(5, blue);
  },
  { '3,0': { bg: win.rgb(0, 0, 0) }, '5,0': { bg: BLUE } },
);

effect('BraceHighlightIndicator BraceBadLightIndicator', async () => {
  const { ui, editor, change } = await mount('()(', (editor) => {
    editor.IndicStyle[8] = sci.INDIC_STRIKE;
    editor.BraceHighlightIndicator(true, 8);
    editor.BraceBadLightIndicator(true, 8);
    editor.BraceHighlight(0, 1);
  });
  const struck = () => [0, 1, 2].map((x) => ui.cell(x, 0).strike);
  expect(struck()).toEqual([true, true, false]);
  await change(() => editor.BraceBadLight(2));
  expect(struck()).toEqual([false, false, true]);
});

effect('StyleResetDefault', async () => {
  const { ui, editor, change } = await mount('a');
  const themed = ui.cell(0, 0).bg;
  await change(() => (editor.StyleBack[sci.STYLE_DEFAULT] = red));
  await change(() => editor.StyleResetDefault());
  expect(ui.cell(0, 0).bg).toBe(themed);
});

paints(
  'Margins MarginBackN MarginLeft',
  'a',
  (editor) => {
    editor.Margins = 7;
    editor.MarginTypeN[6] = sci.SC_MARGIN_COLOUR;
    editor.MarginWidthN[6] = 1;
    editor.MarginBackN[6] = red;
    editor.MarginLeft = 3;
  },
  { '0,0': { bg: RED }, '4,0': { char: 'a' } },
);

paints(
  'tintMargins',
  'a',
  (editor) => {
    editor.MarginWidthN[0] = 2;
    editor.tintMargins(red, 255);
  },
  { '0,0': { bg: RED } },
);

/** A fold from line 0 through line 1, and a margin that shows it. */
function withFold(editor) {
  editor.MarginWidthN[2] = 1;
  editor.MarginMaskN[2] = sci.SC_MASK_FOLDERS;
  editor.FoldLevel[0] = sci.SC_FOLDLEVELBASE | sci.SC_FOLDLEVELHEADERFLAG;
  editor.FoldLevel[1] = sci.SC_FOLDLEVELBASE + 1;
}

effect('SetFoldMarginColour SetFoldMarginHiColour', async () => {
  const { ui, editor, change } = await mount('a\nb\nc', withFold);
  await change(() => editor.SetFoldMarginHiColour(true, blue));
  expect(ui.cell(0, 2).bg).toBe(BLUE);
  await change(() => editor.SetFoldMarginColour(true, red));
  expect(ui.cell(0, 2).bg).toBe(RED);
});

effect('MarkerEnableHighlight MarkerBackSelected', async () => {
  const { ui, editor } = await mount('a\nb\nc', withFold);
  editor.MarkerBackSelected[sci.SC_MARKNUM_FOLDEROPEN] = red;
  editor.MarkerEnableHighlight(true);
  await ui.press('down');
  expect(ui.cell(0, 0).fg).toBe(RED);
  await ui.press('down');
  expect(ui.cell(0, 0).fg).not.toBe(RED);
});

effect('FoldFlags GetDefaultFoldDisplayText', async () => {
  const { ui, editor } = await mount('a\nb\nc', (editor) => {
    withFold(editor);
    editor.FoldFlags = sci.SC_FOLDFLAG_LINEAFTER_CONTRACTED;
    editor.FoldDisplayTextStyle = sci.SC_FOLDDISPLAYTEXT_STANDARD;
    editor.SetDefaultFoldDisplayText('more');
    editor.ToggleFold(0);
  });
  expect([rowsOf(ui)[0], ui.cell(20, 0).underline]).toEqual([
    `▸ a ${editor.GetDefaultFoldDisplayText()}`,
    true,
  ]);
});

paints(
  'MarginStyles MarginStyleOffset AnnotationStyles AnnotationStyleOffset AllocateExtendedStyles ReleaseAllExtendedStyles',
  'a',
  (editor) => {
    editor.AllocateExtendedStyles(10);
    editor.ReleaseAllExtendedStyles();
    editor.MarginStyleOffset = editor.AnnotationStyleOffset = editor.AllocateExtendedStyles(3);
    editor.StyleFore[257] = red;
    editor.StyleFore[258] = blue;
    editor.MarginTypeN[0] = sci.SC_MARGIN_TEXT;
    editor.MarginWidthN[0] = 2;
    editor.AnnotationVisible = sci.ANNOTATION_STANDARD;
    editor.MarginText[0] = editor.AnnotationText[0] = 'xy';
    editor.MarginStyles[0] = editor.AnnotationStyles[0] = '\x01\x02';
  },
  { '0,0': { fg: RED }, '1,0': { fg: BLUE }, '3,1': { fg: RED }, '4,1': { fg: BLUE } },
);

paints(
  'MarkerFore MarkerAlpha',
  'a',
  (editor) => {
    onBlack(editor);
    editor.MarginWidthN[1] = 1;
    editor.MarkerDefine(0, sci.SC_MARK_CHARACTER + '!'.charCodeAt(0));
    editor.MarkerFore[0] = blue;
    editor.MarkerDefine(1, sci.SC_MARK_BACKGROUND);
    editor.MarkerBack[1] = red;
    editor.MarkerAlpha[1] = 51;
    editor.MarkerAddSet(0, 3);
  },
  { '0,0': { char: '!', fg: BLUE }, '9,0': { bg: FAINT_RED } },
);

paints(
  'IndicUnder IndicFlags',
  'ab',
  (editor) => {
    editor.IndicStyle[8] = sci.INDIC_FULLBOX;
    editor.IndicAlpha[8] = 255;
    editor.IndicUnder[8] = true;
    editor.IndicFlags[8] = sci.SC_INDICFLAG_VALUEFORE;
    editor.IndicatorCurrent = 8;
    editor.IndicatorValue = sci.SC_INDICVALUEBIT | 0x0000ff;
    editor.IndicatorFillRange(0, 2);
    editor.SetSelBack(true, blue);
    editor.SetSel(0, 1);
  },
  { '0,0': { bg: BLUE }, '1,0': { bg: RED } },
);

effect('IndicHoverStyle IndicHoverFore', async () => {
  const { ui } = await mount('ab', (editor) => {
    editor.IndicHoverStyle[8] = sci.INDIC_TEXTFORE;
    editor.IndicHoverFore[8] = red;
    editor.markOnly(8, [0, 2]);
  });
  expect(ui.cell(0, 0).underline).toBe(true);
  await ui.hover('b');
  expect(ui.cell(0, 0)).toMatchObject({ fg: RED, underline: false });
});

effect('FindIndicatorShow FindIndicatorHide FindIndicatorFlash', async () => {
  const { ui, editor, change } = await mount('ab', (editor) => editor.FindIndicatorShow(0, 1));
  const isLit = () => ui.cell(0, 0).bg === win.rgb(255, 215, 0);
  expect(isLit()).toBe(true);
  await change(() => editor.FindIndicatorHide());
  expect(isLit()).toBe(false);
  await change(() => editor.FindIndicatorFlash(0, 1));
  expect(isLit()).toBe(true);
  await ui.wait_for(() => !isLit());
});
