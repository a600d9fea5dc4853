import { expect, test } from 'vitest';
import { Editor, SC_EOL_CRLF } from 'wintui/editor';

function editorOf(text) {
  const editor = new Editor();
  editor.load(text);
  return editor;
}

test('a guard sees a replacement whole, leaves out what it refuses, and is not asked by undo', () => {
  const editor = editorOf('a a a');
  const asked = [];
  editor.guardEdits((from, to, text) => asked.push([from, to, text]) !== 2);
  editor.replace('a', 'b');
  expect(editor.GetText()).toBe('b a b');
  editor.Undo();
  expect(editor.GetText()).toBe('a a a');
  expect(asked).toEqual([0, 2, 4].map((from) => [from, from + 1, 'b']));

  editor.guardEdits(() => false);
  editor.InsertText(0, 'x');
  editor.DeleteRange(0, 1);
  expect(editor.GetText()).toBe('a a a');
  editor.guardEdits();
  editor.DeleteRange(0, 1);
  expect(editor.GetText()).toBe(' a a');
});

test('a guard is asked only while it is on', () => {
  const editor = editorOf('a\nb\nc');
  let isOn = true;
  editor.guardEdits(
    (from) => from > 1,
    () => isOn,
  );
  editor.ConvertEOLs(SC_EOL_CRLF);
  expect(editor.GetText()).toBe('a\nb\r\nc');
  isOn = false;
  editor.ConvertEOLs(SC_EOL_CRLF);
  editor.InsertText(0, '!');
  editor.applyEdits([[1, 2, 'A']]);
  expect(editor.GetText()).toBe('!A\r\nb\r\nc');
});

test('shownRanges and a duplicate leave out the lines that are spared', () => {
  const editor = editorOf('a\nb\nc\nd');
  editor.filterLines(0, 3, (line) => line % 2 === 0);
  expect(editor.shownRanges(0, 7)).toEqual([[0, 7]]);
  editor.sparesHiddenLines = true;
  expect(editor.shownRanges(0, 7).flat()).toEqual([0, 2, 4, 6]);
  editor.SelectAll();
  editor.SelectionDuplicate();
  expect(editor.GetText()).toBe('a\nb\nc\na\nc\nd');
});
