import { expect, test } from 'vitest';
import * as sci from 'wintui/editor';
import { editorOf, mount } from './mount.js';

const styleOf = (editor, text) => editor.NameOfStyle(editor.StyleAt[editor.GetText().indexOf(text)]);

test.each(sci.languages.filter(({ comment }) => comment.length > 0))(
  '$title knows its comments',
  ({ name, comment: [open, close = ''] }) => {
    const editor = editorOf(`${open} remark ${close}\n`);
    editor.LexerLanguage = name;
    expect(styleOf(editor, 'remark')).toBe('comment');
  },
);

test.each([
  ['a/B.PY', '', 'python'],
  ['Dockerfile', '', 'dockerfile'],
  ['run', '#!/usr/bin/env -S node', 'javascript'],
  ['notes.txt', '', undefined],
])('the language of %s', (path, firstLine, name) => expect(sci.languageOf(path, firstLine)?.name).toBe(name));

test('an edit restyles what follows it, and a script can add words', () => {
  const editor = editorOf('let a = "s";\nif (b) {\n  c(1);\n}\n');
  editor.LexerLanguage = 'JavaScript';
  editor.KeyWords[0] = 'b';
  expect(['let', '"s"', '1', 'b'].map((text) => styleOf(editor, text))).toEqual([
    'keyword',
    'string',
    'number',
    'keyword',
  ]);
  expect([editor.GetLastChild(1, -1), editor.FoldParent[2]]).toEqual([3, 1]);
  editor.InsertText(0, '/*');
  expect(styleOf(editor, '1')).toBe('comment');
});

test('colours arrive after the first frame, also far down', async () => {
  const { ui } = await mount(
    `${'x = 1\n'.repeat(20_000)}def last`,
    (editor) => (editor.LexerLanguage = 'python'),
  );
  await ui.press('ctrl+end');
  const { x, y } = ui.find('def');
  await ui.wait_for(() => ui.cell(x, y).fg !== ui.cell(0, 0).fg);
});

test('a script can be the lexer, and is asked only for what is in sight', async () => {
  const { ui, editor } = await mount('ab\n'.repeat(100), (editor) => {
    editor.StyleBold[1] = true;
    editor.callback(
      ({ position }) => {
        editor.StartStyling(0);
        editor.SetStylingEx(editor.textrange(0, position).replace(/[^b]/g, '\0').replaceAll('b', '\x01'));
      },
      [sci.SCINTILLANOTIFICATION.STYLENEEDED],
    );
  });
  expect([ui.cell(0, 5).bold, ui.cell(1, 5).bold, editor.EndStyled]).toEqual([false, true, 18]);
});
