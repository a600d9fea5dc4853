import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Editor } from 'wintui/editor';
import { notepad } from './notepad.js';

const ENDS = { lf: '\n', cr: '\r', crlf: '\r\n' };
const conversions = Object.keys(ENDS).flatMap((from) =>
  Object.keys(ENDS).flatMap((to) => (from === to ? [] : [[from, to]])),
);

test.each(conversions)(
  'under a filter, %s becomes %s on the lines that show, and only there',
  async (from, to) => {
    const text = (shownEnd) => `one${shownEnd}hidden${ENDS[from]}two${shownEnd}hidden${ENDS[from]}three`;
    const { model } = await notepad({ a: text(ENDS[from]) });
    model.editor.sparesHiddenLines = true;
    model.editor.filterLines(0, 4, (line) => line % 2 === 0);
    model.commands.run(`notepad.line_ends_${to}`);
    expect(model.editor.GetText()).toBe(text(ENDS[to]));
  },
);

test.each([
  ['sort_lines', 'b\ra\n\n\r', 0, ['', '', 'a', 'b', '']],
  ['sort_lines_descending', '\ra\nb', 0, ['b', 'a', '']],
  ['sort_lines_descending', '\r\ra\nb\n', 0, ['b', 'a', '', '', '']],
  ['reverse_lines', 'a\n\rb\nc\n', 0, ['c', 'b', '', 'a', '']],
  ['reverse_lines', '\rb\nc', 0, ['c', 'b', '']],
  ['reverse_lines', 'a\rb\n\nc\n', 0, ['c', '', 'b', 'a', '']],
  ['move_line_down', 'a\rb\n\nc', 2, ['a', '', 'b', 'c']],
  ['move_line_up', 'a\n\nb\rc', 3, ['a', 'b', '', 'c']],
  ['move_line_up', 'a\rb\n\nc', 4, ['a', '', 'b', 'c']],
  ['delete_line', 'a\rb\n\nc', 2, ['a', '', 'c']],
  ['cut', 'a\rb\n\nc', 2, ['a', '', 'c']],
  ['remove_duplicate_lines', 'a\ra\n\nc', 0, ['a', '', 'c']],
  ['trim', 'a\r  \nc', 0, ['a', '', 'c']],
  ['trim_trailing', 'a\r  \nc', 0, ['a', '', 'c']],
  ['unindent', 'a\r\t\nc', 2, ['a', '', 'c']],
])('%s on %j does not make one line end of a CR and an LF', async (name, text, caret, lines) => {
  const { model } = await notepad({ a: text });
  model.editor.GotoPos(caret);
  model.commands.run(`notepad.${name}`);
  expect(model.editor.GetText().split(/\r\n|\r|\n/)).toEqual(lines);
  model.editor.Undo();
  expect(model.editor.GetText()).toBe(text);
});

test('a moved line trades places with its neighbour, whatever the line ends are', () => {
  const texts = fc.string({ unit: fc.constantFrom('a', 'b', '\r', '\n', '\r\n'), maxLength: 9 });
  const linesOf = (text) => text.split(/\r\n|\r|\n/);
  const check = (text, line, command) => {
    const editor = new Editor();
    editor.load(`${text}z`);
    const lines = linesOf(editor.GetText());
    const other = line + (command === 'MoveSelectedLinesDown' ? 1 : -1);
    fc.pre(line < lines.length && other in lines);
    editor.GotoLine(line);
    editor[command]();
    expect(linesOf(editor.GetText())).toEqual(lines.with(line, lines[other]).with(other, lines[line]));
  };
  const commands = fc.constantFrom('MoveSelectedLinesUp', 'MoveSelectedLinesDown', 'LineTranspose');
  fc.assert(fc.property(texts, fc.nat(4), commands, check), { seed: 1, numRuns: 500 });
});

test.each([
  ['replace_all', 'b', 'a\rbb\nc', 'a\r\r\nc'],
  ['replace_next', 'b+', 'a\rbb\nc', 'a\r\r\nc'],
  ['replace_all', '\\r', 'a\r\r\nc', 'a\nc'],
])(
  '%s of %s by nothing keeps an emptied line, unless line ends are what is replaced',
  async (name, text, before, after) => {
    const { model } = await notepad({ a: before });
    model.finder.query = { ...model.finder.query, text, regex: true };
    model.editor.SetSel(2, 4);
    model.commands.run(`notepad.${name}`);
    expect(model.editor.GetText()).toBe(after);
  },
);

test('Cut Line takes the line of each caret', async () => {
  const { ui, model } = await notepad({ a: 'one\ntwo\nthree\nfour\n' });
  model.editor.AddSelection(9, 9);
  await ui.press('ctrl+k');
  expect([model.editor.GetText(), ui.clipboard()]).toEqual(['two\nfour\n', 'one\nthree\n']);
});

test.each([
  [
    ['end', 'backspace'],
    ['a', '', '', 'c'],
  ],
  [['delete'], ['a', '', '', 'c']],
  [
    ['end', 'ctrl+backspace'],
    ['a', '', '', 'c'],
  ],
  [
    ['shift+end', 'delete'],
    ['a', '', '', 'c'],
  ],
  [
    ['shift+end', 'ctrl+x'],
    ['a', '', '', 'c'],
  ],
  [['ctrl+k'], ['a', '', 'c']],
  [['enter'], ['a', '', 'b', '', 'c']],
])('%j does not make one line end of a CR and an LF', async (keys, lines) => {
  const text = 'a\rb\n\nc';
  const { ui, model } = await notepad({ a: text });
  await ui.press('down', ...keys);
  expect(model.editor.GetText().split(/\r\n|\r|\n/)).toEqual(lines);
  await ui.press('ctrl+z');
  expect(model.editor.GetText()).toBe(text);
});
