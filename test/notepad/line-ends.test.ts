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

// prettier-ignore
const COMMANDS = [
  'paste', 'copy', 'cut', 'delete', 'cut_line', 'delete_line', 'duplicate_line', 'join_lines', 'trim', 'unindent',
  'NewLine', 'DeleteBack', 'Tab', 'BackTab', 'LineDelete',
];

test('an edit gives the same lines with mixed line ends as with LFs, and so does a paste after it', async () => {
  const { editor, commands } = (await notepad({ a: '' })).model;
  const withLfs = (text) => text.replace(/\r\n?/g, '\n');
  function edited(name, text, clipboard, mode, shape, places) {
    editor.load(text);
    editor.EOLMode = mode;
    editor.CopyText(clipboard);
    const [first, second] = places.map(([wanted, column]) => {
      const line = Math.min(wanted, editor.LineCount - 1);
      return Math.min(editor.PositionFromLine(line) + column, editor.LineEndPosition[line]);
    });
    editor.SetSelection(first, shape === 'range' ? second : first);
    if (shape === 'carets') editor.AddSelection(second, second);
    if (shape === 'rectangle') {
      editor.RectangularSelectionAnchor = first;
      editor.RectangularSelectionCaret = second;
    }
    if (name in editor) editor[name]();
    else commands.start(commands.get(`notepad.${name}`));
    const once = editor.GetText();
    editor.DocumentEnd();
    editor.Paste();
    return [once, editor.GetText()].map(withLfs);
  }
  function check(name, text, clipboard, mode, shape, places) {
    expect(edited(name, text, clipboard, mode, shape, places)).toEqual(
      edited(name, withLfs(text), withLfs(clipboard), 2, shape, places),
    );
  }
  const texts = fc.string({
    unit: fc.constantFrom('a', ' ', '\r', '\n', '\r \n', '\r\n'),
    minLength: 1,
    maxLength: 5,
  });
  const shapes = fc.constantFrom('caret', 'range', 'carets', 'rectangle');
  const place = fc.tuple(fc.nat(4), fc.nat(1));
  const examples = [
    [
      'paste',
      'a\rb',
      '\nc',
      2,
      'caret',
      [
        [1, 0],
        [1, 0],
      ],
    ],
    [
      'paste',
      'a\nb',
      'c\r',
      1,
      'caret',
      [
        [0, 1],
        [0, 1],
      ],
    ],
    [
      'paste',
      '\ra\n',
      'b',
      0,
      'rectangle',
      [
        [1, 1],
        [0, 0],
      ],
    ],
    [
      'copy',
      '\ra\n\n',
      'b',
      0,
      'carets',
      [
        [0, 0],
        [2, 0],
      ],
    ],
    [
      'delete_line',
      '\n\r\r\n\n',
      'b',
      0,
      'carets',
      [
        [4, 0],
        [2, 0],
      ],
    ],
    [
      'join_lines',
      '\r \n\n',
      'b',
      0,
      'caret',
      [
        [1, 0],
        [1, 0],
      ],
    ],
  ];
  fc.assert(
    fc.property(fc.constantFrom(...COMMANDS), texts, texts, fc.nat(2), shapes, fc.tuple(place, place), check),
    { seed: 1, numRuns: 1500, examples },
  );
}, 30_000);

test('a long text that is pasted or duplicated keeps its first and last line ends', async () => {
  const { editor, commands } = (await notepad({ a: 'a\rb\n' })).model;
  const long = 'x'.repeat(5e6);
  const shown = () => editor.GetText().replace(/x+/g, 'x');
  editor.PasteConvertEndings = false;
  editor.CopyText(`\n${long}\r`);
  editor.SetSel(2, 3);
  commands.run('notepad.paste');
  expect([shown(), editor.CurrentPos]).toEqual(['a\r\r\nx\r\n\n', editor.Length - 1]);
  editor.load(`\n${long}\r`);
  editor.SelectAll();
  commands.run('notepad.duplicate_line');
  expect(shown()).toBe('\nx\r\r\nx\r');
});

test('copied bookmarked lines stay apart', async () => {
  const { ui, model } = await notepad({ a: 'a\rb\n\nc' });
  for (const line of [0, 2]) {
    model.editor.GotoLine(line);
    model.commands.run('notepad.toggle_bookmark');
  }
  model.commands.run('notepad.copy_bookmarked_lines');
  await ui.wait_for('Copied 2 lines');
  expect(ui.clipboard()).toBe('a\r\r\n');
});
