import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as sci from 'wintui/editor';
import { editorOf } from './mount.js';

const { MODIFIED } = sci.SCINTILLANOTIFICATION;

function asOneStep(editor, edit) {
  editor.BeginUndoAction();
  edit();
  editor.EndUndoAction();
}

/** Counts the changes of the text that MODIFIED reports. */
function counter(editor, options) {
  const heard = { count: 0 };
  editor.ModEventMask = sci.SC_MOD_INSERTTEXT | sci.SC_MOD_DELETETEXT;
  editor.callbackSync(() => heard.count++, [MODIFIED], options);
  return heard;
}

test('a group of very many edits, in any order, is undone and redone exactly', () => {
  const text = fc.string({ unit: fc.constantFrom('a', '\n', '\r', '\r\n', '😀'), maxLength: 3 });
  const edit = fc.tuple(fc.nat(60), fc.nat(4), text, fc.constantFrom('single', 'single', 'bulk'));
  fc.assert(
    fc.property(fc.array(edit, { minLength: 1, maxLength: 40, size: 'max' }), (edits) => {
      const before = `top\n${'ab\r\nc\n\r😀'.repeat(6)}\n\nend`;
      const editor = editorOf(before);
      editor.MarkerAdd(0, 0);
      editor.MarkerAdd(editor.LineCount - 1, 0);
      editor.markOnly(8, [editor.Length - 2, editor.Length - 1]);
      asOneStep(editor, () => {
        for (let count = 0; count < 1000; count++) editor.InsertText(1, '.');
        for (const [place, length, added, way] of edits) {
          const start = Math.min(1004 + place, editor.Length - 5);
          const end = Math.min(start + length, editor.Length - 5);
          if (way === 'bulk') editor.applyEdits([[start, end, added]]);
          else {
            editor.DeleteRange(start, end - start);
            editor.InsertText(start, added);
          }
        }
      });
      const after = editor.GetText();
      for (const [way, wanted] of [
        ['Undo', before],
        ['Redo', after],
        ['Undo', before],
      ]) {
        editor[way]();
        const lines = wanted.split(/\r\n|\r|\n/).length;
        expect([editor.GetText(), editor.LineCount]).toEqual([wanted, lines]);
        expect([editor.MarkerNext(0, 1), editor.MarkerNext(1, 1), editor.IndicatorEnd(8, 0)]).toEqual([
          0,
          lines - 1,
          wanted.length - 2,
        ]);
      }
    }),
    { seed: 1, numRuns: 150 },
  );
});

test.each([
  ['downwards', (index) => index * 2],
  ['upwards', (index) => 4999 - index],
])('lines added %s are undone in few changes, and the markers between them stay', (_, lineOf) => {
  const before = Array.from({ length: 5000 }, (_, line) => `${line}\n`).join('');
  const editor = editorOf(before);
  const heard = counter(editor, { acceptsBulkEdits: true });
  editor.MarkerAdd(2500, 0);
  asOneStep(editor, () => {
    for (let index = 0; index < 5000; index++)
      editor.InsertText(editor.PositionFromLine(lineOf(index)), 'new\n');
  });
  heard.count = 0;
  editor.Undo();
  expect([editor.GetText() === before, editor.MarkerNext(0, 1), heard.count]).toEqual([true, 2500, 1002]);
  editor.Redo();
  expect([editor.MarkerNext(0, 1), editor.LineFromPosition(editor.CurrentPos)]).toEqual([
    5001,
    lineOf(4999) + 1,
  ]);
});

test('a callback that wants each edit hears of each in the undo too', () => {
  const editor = editorOf('');
  const heard = counter(editor);
  asOneStep(editor, () => {
    for (let count = 0; count < 1500; count++) editor.AddText('x');
  });
  editor.Undo();
  expect(heard.count).toBe(3000);
});

test('a save point, a token or loaded text in the middle of a long group keeps its place', () => {
  const editor = editorOf('');
  const loader = editor.CreateLoader(0, 0);
  editor.DocPointer = loader.ConvertToDocument();
  const type = (char) => {
    for (let count = 0; count < 1200; count++) editor.InsertText(0, char);
  };
  asOneStep(editor, () => {
    type('a');
    editor.SetSavePoint();
    type('b');
    editor.AddUndoAction(7, 0);
    type('c');
    loader.AddData('!');
    type('d');
  });
  editor.Undo();
  expect([editor.GetText(), editor.Modify]).toEqual([`${'a'.repeat(1200)}!`, false]);
  editor.Undo();
  expect(editor.GetText()).toBe('!');
});

test('a callback hears only of the kinds of change in its own mask', () => {
  const editor = editorOf('');
  const heard = [];
  editor.callbackSync(({ text }) => heard.push(text), [MODIFIED], { modEventMask: sci.SC_MOD_DELETETEXT });
  const all = counter(editor);
  editor.AddText('ab');
  editor.DeleteBack();
  expect([heard, all.count]).toEqual([['b'], 2]);
});
