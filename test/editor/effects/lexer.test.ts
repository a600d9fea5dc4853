import { expect } from 'vitest';
import * as sci from 'wintui/editor';
import { editorOf, listen, mount } from '../mount.js';
import { effect } from './effect.js';

const N = sci.SCINTILLANOTIFICATION;

function python(text) {
  const editor = editorOf(text);
  editor.LexerLanguage = 'python';
  return editor;
}

effect('Lexer language Colourise ChangeLexerState', () => {
  const editor = editorOf('# a\n# b\n');
  editor.Lexer = 2;
  editor.Colourise(0, -1);
  expect([editor.language.name, editor.EndStyled]).toEqual(['python', 8]);
  const heard = listen(editor, N.MODIFIED);
  editor.ChangeLexerState(4, 8);
  expect([editor.EndStyled, heard[0].modificationType & sci.SC_MOD_LEXERSTATE]).toEqual([
    4,
    sci.SC_MOD_LEXERSTATE,
  ]);
});

effect('IdleStyling', async () => {
  const { ui, editor, change } = await mount(
    'x = 1\n'.repeat(100),
    (editor) => (editor.LexerLanguage = 'python'),
  );
  await ui.wait_for(() => editor.EndStyled > 0);
  expect(editor.EndStyled).toBeLessThan(100);
  await change(() => (editor.IdleStyling = sci.SC_IDLESTYLING_ALL));
  for (let turn = 0; turn < 200; turn++) await new Promise((resolve) => setImmediate(resolve));
  expect(editor.EndStyled).toBe(600);
});

effect('Property PropertyNames PropertyType DescribeProperty', () => {
  const editor = python('if a:\n  b\n');
  const name = editor.PropertyNames();
  expect([name, editor.PropertyType(name)]).toEqual(['fold', sci.SC_TYPE_BOOLEAN]);
  expect(editor.DescribeProperty(name)).toContain('fold levels');
  editor.Property[name] = '0';
  expect([editor.FoldParent[1], python('if a:\n  b\n').FoldParent[1]]).toEqual([-1, 0]);
});

effect('PropertyExpanded GetPropertyInt', () => {
  const editor = python('');
  editor.Property.one = '1';
  editor.Property.twelve = '$(one)2';
  expect(editor.PropertyExpanded.twelve).toBe('12');
  expect([editor.GetPropertyInt('twelve', 5), editor.GetPropertyInt('none', 5)]).toEqual([12, 5]);
});

effect('DescribeKeyWordSets NamedStyles TagsOfStyle DescriptionOfStyle', () => {
  const editor = python('Point');
  editor.KeyWords[editor.DescribeKeyWordSets().split('\n').indexOf('Types')] = 'Point';
  const style = editor.StyleAt[0];
  expect([editor.TagsOfStyle(style), editor.DescriptionOfStyle(style)]).toEqual([
    'identifier type',
    'The name of a type',
  ]);
  expect([editor.NameOfStyle(editor.NamedStyles - 1), editor.NameOfStyle(editor.NamedStyles)]).toEqual([
    'error',
    '',
  ]);
});

effect(
  'SubStyleBases AllocateSubStyles SubStylesStart SubStylesLength Identifiers StyleFromSubStyle FreeSubStyles',
  () => {
    const editor = python('mine');
    const base = editor.SubStyleBases.charCodeAt(0);
    const first = editor.AllocateSubStyles(base, 2);
    editor.Identifiers[first + 1] = 'mine';
    expect([editor.SubStylesStart[base], editor.SubStylesLength[base]]).toEqual([first, 2]);
    expect([editor.StyleAt[0], editor.StyleFromSubStyle[first + 1]]).toEqual([first + 1, base]);
    editor.FreeSubStyles();
    expect(editor.StyleAt[0]).toBe(base);
  },
);

effect('MaxLineState', () => {
  const editor = editorOf('a\nb\nc');
  editor.LineState[1] = 5;
  editor.InsertText(0, '\n');
  expect(editor.MaxLineState).toBe(3);
});
