import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Editor } from 'wintui/editor';

test.each([
  ['a\r\nb\r\n\r\nc', String.raw`\R{2,}`, '-', 'a\r\nb-c'],
  ['café_ naïve', String.raw`[\W_]+`, '-', 'café-naïve'],
  ['é1 b', String.raw`[^\W\d]`, '-', '-1 -'],
  ['abcdefghij', '(.)'.repeat(10), '$10$11', 'ja1'],
])('in %j, %s is replaced by %s', (text, pattern, by, wanted) => {
  const editor = new Editor();
  editor.load(text);
  editor.rereplace(pattern, by);
  expect(editor.GetText()).toBe(wanted);
});

test('forEachLine ends although the last, empty line cannot be deleted', () => {
  const editor = new Editor();
  editor.load('a\n\nb\n');
  editor.forEachLine((text, line) => (text.trim() === '' ? (editor.deleteLine(line), 0) : 1));
  expect(editor.GetText()).toBe('a\nb\n');
});

test('many carets edit as a few do', () => {
  const commands = fc.array(
    fc.constantFrom('DeleteBack', 'Clear', 'NewLine', 'DelWordLeft', 'DelWordRight', 'CharRightExtend'),
    { maxLength: 2 },
  );
  const play = (copies, carets, names) => {
    const [editor, block] = [new Editor(), '#\n#\n#\nab cd ef\n#\n#\n#\n'];
    editor.load(block.repeat(copies));
    editor.MultipleSelection = editor.AdditionalSelectionTyping = true;
    const places = Array.from({ length: copies }, (_, copy) =>
      carets.map((at) => copy * block.length + 6 + at),
    ).flat();
    editor.SetEmptySelection(places[0]);
    editor.addSelections(places.map((at) => [at, at]));
    for (const name of [...names, 'NewLine']) editor[name]();
    return editor.GetText();
  };
  fc.assert(
    fc.property(fc.uniqueArray(fc.nat(8), { minLength: 1 }), commands, (carets, names) => {
      carets.sort((a, b) => a - b);
      expect(play(110, carets, names)).toBe(play(2, carets, names).repeat(55));
    }),
    { numRuns: 40 },
  );
});
