import { describe, expect, test } from 'vitest';
import * as win from 'wintui';
import * as sci from 'wintui/editor';
import { listen, mount } from './mount.js';

const N = sci.SCINTILLANOTIFICATION;
const [RED, BLUE] = [win.rgb(255, 0, 0), win.rgb(0, 0, 255)];

function withMargins(editor) {
  [editor.MarginWidthN[0], editor.MarginWidthN[1], editor.MarginWidthN[2]] = [2, 1, 1];
  editor.MarginMaskN[2] = sci.SC_MASK_FOLDERS;
  editor.MarginSensitiveN[1] = editor.MarginSensitiveN[2] = true;
  editor.AutomaticFold = sci.SC_AUTOMATICFOLD_CLICK;
}

describe('it shows', () => {
  test('styles', async () => {
    const { ui } = await mount('abcd\nef', (editor) => {
      [editor.StyleFore[1], editor.StyleBack[1], editor.StyleBold[1], editor.StyleCase[1]] = [
        '#ff0000',
        '#0000ff',
        true,
        sci.SC_CASE_UPPER,
      ];
      [editor.StyleVisible[2], editor.StyleItalic[3], editor.StyleEOLFilled[1]] = [false, true, true];
      editor.StartStyling(0);
      editor.SetStylingEx('\x01\x02\x03\0\x01');
    });
    expect(ui.screen()).toMatch(/^Acd\nef/);
    expect([ui.cell(0, 0), ui.cell(1, 0), ui.cell(20, 0)]).toMatchObject([
      { fg: RED, bg: BLUE, bold: true },
      { italic: true },
      { bg: BLUE },
    ]);
  });

  test('margins, markers and folds, which a click works', async () => {
    const { ui, editor } = await mount('if a:\n  b\nif c:\n  d\ne', (editor) => {
      withMargins(editor);
      editor.LexerLanguage = 'python';
      editor.FoldDisplayTextStyle = sci.SC_FOLDDISPLAYTEXT_BOXED;
      editor.SetDefaultFoldDisplayText('…');
      editor.MarkerDefine(1, sci.SC_MARK_CHARACTER + 33);
      editor.MarkerAdd(1, 0);
      editor.MarkerAdd(4, 1);
    });
    const clicks = listen(editor, N.MARGINCLICK);
    await ui.wait_for('▾');
    await ui.click(3, 2);
    await ui.click(2, 1);
    await ui.click(0, 1);
    expect(ui.screen()).toMatchInlineSnapshot(`
      1 ▾ if a:
       2●    b
       3 ▸ if c: …
       5!  e
    `);
    expect([clicks, editor.GetSelText()]).toMatchObject([[{ margin: 1, position: 6 }], '  b\n']);
  });

  test('hidden lines, the first too, with their real numbers', async () => {
    const { ui } = await mount('a\nb\nc\nd', (editor) => {
      withMargins(editor);
      editor.HideLines(0, 0);
      editor.HideLines(2, 2);
      editor.GotoLine(1);
    });
    await ui.press('down');
    expect(ui.screen()).toMatchInlineSnapshot(`
      2   b
       4   d
    `);
    expect(ui.cursor()).toMatchObject({ x: 5, y: 1 });
  });

  test('annotations and margin text', async () => {
    const { ui } = await mount('  a\nb', (editor) => {
      [editor.MarginTypeN[3], editor.MarginWidthN[3], editor.MarginText[1]] = [sci.SC_MARGIN_RTEXT, 3, 'me'];
      [editor.AnnotationText[0], editor.AnnotationVisible] = ['too\nshort', sci.ANNOTATION_BOXED];
    });
    await ui.press('down');
    expect(ui.screen()).toMatchInlineSnapshot(`
      a
            │too  │
            │short│
       me b
    `);
    expect(ui.cursor().y).toBe(3);
  });

  test('wrapping, with its marks and indent', async () => {
    const { ui, editor } = await mount(
      '  one two three four five six seven 漢字漢字漢字漢字漢字漢字漢字\nend',
      (editor) => {
        [editor.WrapMode, editor.WrapIndentMode, editor.WrapVisualFlags] = [
          sci.SC_WRAP_WORD,
          sci.SC_WRAPINDENT_SAME,
          sci.SC_WRAPVISUALFLAG_END,
        ];
      },
    );
    expect(ui.screen()).toMatchInlineSnapshot(`
      one two three four five six↩
        seven 漢字漢字漢字漢字漢字 ↩
        漢字漢字
      end
    `);
    expect([
      editor.WrapCount(0),
      editor.VisibleFromDocLine(1),
      editor.PositionFromPoint(2, 1),
      editor.PointYFromPosition(editor.Length),
    ]).toEqual([3, 3, 30, 3]);
  });

  test('white space, guides, line ends and representations', async () => {
    const { ui } = await mount('a b\tc\r\n      d\x1b\u200b\n', (editor) => {
      [editor.ViewWS, editor.ViewEOL, editor.IndentationGuides, editor.Indent] = [
        sci.SCWS_VISIBLEAFTERINDENT,
        true,
        sci.SC_IV_REAL,
        2,
      ];
      editor.Representation['\u200b'] = 'ZWSP';
    });
    expect(ui.screen()).toMatchInlineSnapshot(`
      a·b→    c␍␊
        │ │ d␛ZWSP␊
    `);
  });

  test('indicators: a box blends, a line underlines, and the caret line lies under both', async () => {
    const { ui } = await mount('abcd', (editor) => {
      [editor.CaretLineVisible, editor.CaretLineBack] = [true, '#0000ff'];
      [sci.INDIC_STRAIGHTBOX, sci.INDIC_SQUIGGLE, sci.INDIC_TEXTFORE, sci.INDIC_STRIKE].forEach(
        (style, pos) => {
          [editor.IndicStyle[pos + 8], editor.IndicFore[pos + 8], editor.IndicAlpha[pos + 8]] = [
            style,
            '#ff0000',
            51,
          ];
          editor.markOnly(pos + 8, [pos, pos + 1]);
        },
      );
    });
    expect([0, 1, 2, 3, 25].map((x) => ui.cell(x, 0))).toMatchObject([
      { bg: win.rgb(51, 0, 204) },
      { underline: true, bg: BLUE },
      { fg: RED },
      { strike: true },
      { bg: BLUE },
    ]);
  });

  test('edges and bands past the end of a line, braces, and a marker as a background', async () => {
    const { ui, editor, change } = await mount('(a)\nb', (editor) => {
      [editor.EdgeMode, editor.EdgeColumn, editor.EdgeColour] = [sci.EDGE_LINE, 10, '#ff0000'];
      editor.StyleFore[sci.STYLE_BRACELIGHT] = editor.MarkerBack[0] = '#0000ff';
      editor.BraceHighlight(0, editor.BraceMatch(0, 0));
      editor.MarkerAdd(1, 0);
    });
    const end = editor.tintColumns(12, 13, '#ff0000', 255, 4);
    await ui.write('');
    expect([10, 11, 12, 16].map((x) => ui.cell(x, 0).bg === RED)).toEqual([true, false, true, true]);
    expect([ui.cell(2, 0).fg, ui.cell(25, 1).bg]).toEqual([BLUE, BLUE]);
    await change(end);
    expect(ui.cell(12, 0).bg).not.toBe(RED);
  });

  test('a completion list, which typing narrows and Enter takes', async () => {
    const { ui, editor, change } = await mount('');
    await ui.type('x p');
    await change(() => editor.AutoCShow(1, 'pea peach pear plum'));
    expect(ui.screen()).toMatchInlineSnapshot(`
      x p
        pea
        peach
        pear
        plum
    `);
    await ui.type('eac');
    await ui.press('down', 'enter');
    expect(ui.screen().trim()).toBe('x pear');
  });

  test('a call tip, which Escape closes', async () => {
    const { ui, editor, change } = await mount(' f(');
    const clicks = listen(editor, N.CALLTIPCLICK);
    await change(() => (editor.CallTipShow(1, '\x02f(a, b)'), editor.CallTipSetHlt(3, 4)));
    await ui.click('▾');
    expect([ui.find('▾f(a, b)'), ui.cell(4, 1).bold, clicks[0].position]).toEqual([{ x: 1, y: 1 }, true, 2]);
    await ui.press('escape');
    expect(ui.screen().trim()).toBe('f(');
  });

  test('the selection, also with no colours', async () => {
    const { ui } = await mount('abc', (editor) => editor.SetSel(0, 2), { env: { NO_COLOR: '1' } });
    expect([0, 1, 2].map((x) => ui.cell(x, 0).inverse)).toEqual([true, true, false]);
  });
});

describe('the user', () => {
  const withCarets = (editor) => {
    editor.MultipleSelection = editor.AdditionalSelectionTyping = true;
    editor.VirtualSpaceOptions = sci.SCVS_RECTANGULARSELECTION;
  };

  test('types into a rectangle, with virtual space, and undoes it in one step', async () => {
    const { ui, editor } = await mount('abcd\na\nabcd', withCarets);
    await ui.drag([3, 0], [3, 2], { alt: true });
    expect(ui.cell(3, 1).inverse).toBe(true);
    await ui.type('XY');
    expect(editor.GetText()).toBe('abcXYd\na  XY\nabcXYd');
    await ui.press('ctrl+z');
    expect(editor.GetText()).toBe('abcd\na\nabcd');
  });

  test('adds a caret by Ctrl and a click, overtypes and indents', async () => {
    const { ui, editor } = await mount('ab\ncd', withCarets);
    await ui.click(0, 1, { ctrl: true });
    await ui.press('insert');
    await ui.type('x');
    await ui.press('escape', 'ctrl+a', 'tab');
    expect(editor.GetText()).toBe('\txb\n\txd');
  });

  test('has the keys that were assigned', async () => {
    const { ui, editor } = await mount('a', (editor) => {
      editor.AssignCmdKey('K'.charCodeAt(0), sci.SCMOD_CTRL, sci.SCI_LINEDUPLICATE);
      editor.ClearCmdKey(sci.SCK_DELETE, 0);
    });
    await ui.press('delete', 'ctrl+k');
    expect(editor.GetText()).toBe('a\na');
  });

  test('points at and clicks hotspots and indicators', async () => {
    const { ui, editor } = await mount('a link', (editor) => {
      [editor.StyleHotSpot[1], editor.MouseDwellTime] = [true, 1];
      editor.StartStyling(2);
      editor.SetStyling(4, 1);
      editor.markOnly(8, [0, 1]);
    });
    const heard = listen(editor, N.HOTSPOTCLICK, N.INDICATORCLICK, N.DOUBLECLICK, N.DWELLSTART);
    await ui.hover('ink');
    await ui.wait_for(() => ui.cell(2, 0).underline && heard.length > 0);
    await ui.click('ink', { count: 2 });
    await ui.click('a');
    expect(heard.map(({ code, position }) => [code, position])).toEqual([
      [N.DWELLSTART, 3],
      [N.HOTSPOTCLICK, 3],
      [N.DOUBLECLICK, 3],
      [N.INDICATORCLICK, 0],
    ]);
  });

  test("has the app's menu on the right button, if it has set one", async () => {
    const { ui, window } = await mount('abc', undefined, { rows: 14 });
    win.set_context_menu(window, [{ title: 'Look up', run() {} }]);
    await ui.click(1, 0, { button: 'right' });
    expect([ui.screen().includes('Look up'), ui.screen().includes('Select All')]).toEqual([true, false]);
  });

  test('has a menu on the right button', async () => {
    const { ui, editor } = await mount('abc', undefined, { rows: 14 });
    await ui.click(1, 0, { button: 'right' });
    await ui.click('Select All');
    expect(editor.GetSelText()).toBe('abc');
  });
});

test('what UPDATEUI paints is in the same frame, and does not send it again', async () => {
  let calls = 0;
  const { ui } = await mount('abc', (editor) => {
    [editor.IndicStyle[8], editor.IndicFore[8]] = [sci.INDIC_TEXTFORE, '#ff0000'];
    editor.callback(
      () => (calls++, editor.markOnly(8, [editor.CurrentPos, editor.CurrentPos + 1])),
      [N.UPDATEUI],
    );
  });
  const [before, frames] = [calls, ui.output().split('\x1b[?2026h').length];
  await ui.press('right');
  expect([ui.cell(1, 0).fg, calls - before, ui.output().split('\x1b[?2026h').length - frames]).toEqual([
    RED,
    1,
    1,
  ]);
});

test("the window's own methods keep their meaning", async () => {
  const { editor, window } = await mount('a\r\nb');
  const events = [];
  window.on('modified', () => events.push('modified'));
  editor.AppendText('c');
  window.set_sel(2, 3);
  expect([window.get_text(), editor.SelectionStart, window.can_undo(), events]).toEqual([
    'a\nbc',
    3,
    true,
    ['modified'],
  ]);
});

test('scrolling follows the policy, and a very long line scrolls sideways', async () => {
  const { ui, editor, change } = await mount(`${'x\n'.repeat(50)}${'y'.repeat(1e6)}END`);
  await change(() => (editor.SetYCaretPolicy(sci.CARET_STRICT | sci.CARET_EVEN, 0), editor.GotoLine(20)));
  expect([editor.FirstVisibleLine, ui.cursor().y]).toEqual([18, 2]);
  await ui.press('ctrl+end');
  expect(ui.screen()).toContain('yyEND');
  expect(editor.visibleRanges().at(-1)[0]).toBeGreaterThan(990_000);
});
