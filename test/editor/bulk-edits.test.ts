import { spawnSync } from 'node:child_process';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import * as sci from 'wintui/editor';
import { editorOf, listen, mount, selectionsOf } from './mount.js';

const N = sci.SCINTILLANOTIFICATION;
const all = (count, get) => Array.from({ length: count }, (_, index) => get(index));
const linesOf = (editor) => all(editor.LineCount, (line) => editor.GetLine(line));
const markedLines = (editor) => linesOf(editor).filter((_, line) => editor.MarkerGet(line) !== 0);
const shownLines = (editor) => linesOf(editor).filter((_, line) => editor.LineVisible[line]);

/** Keeps a copy of the text, and a count of its lines, from MODIFIED alone. */
function mirror(editor) {
  const copy = { text: editor.GetText(), lines: editor.LineCount };
  editor.callbackSync(
    ({ modificationType: type, position, length, text, linesAdded }) => {
      const rest = copy.text.slice(type & sci.SC_MOD_DELETETEXT ? position + length : position);
      copy.text = copy.text.slice(0, position) + (type & sci.SC_MOD_INSERTTEXT ? text : '') + rest;
      copy.lines += linesAdded;
    },
    [N.MODIFIED],
  );
  return copy;
}

test('any edits, their undo and their redo agree with a plain string', () => {
  const text = fc.string({ unit: fc.constantFrom('a', ' ', '\n', '\r', '\r\n', '😀'), maxLength: 3 });
  const parts = fc.array(fc.tuple(text, text, text), { minLength: 1, maxLength: 6 });
  fc.assert(
    fc.property(
      parts,
      fc.constantFrom(1, 1, 1, 1, 1, 1200),
      fc.constantFrom(0, 0, 40_000),
      (list, copies, gap) => {
        let before = '';
        let after = '';
        const edits = [];
        for (const [index, [kept, removed, added]] of all(copies, () => list)
          .flat()
          .entries()) {
          const between = index === 1 ? kept + 'x'.repeat(gap) + kept : kept;
          before += between;
          edits.push([before.length, before.length + removed.length, added]);
          before += removed;
          after += between + added;
        }
        const editor = editorOf(`${before}\nend`);
        const copy = mirror(editor);
        editor.MarkerAdd(editor.LineCount - 1, 0);
        editor.markOnly(8, [editor.Length - 2, editor.Length - 1]);
        editor.GotoPos(editor.Length - 1);
        const expectText = (start) => {
          const wanted = `${start}\nend`;
          const lines = wanted.split(/(?<=\n|\r(?!\n))/);
          expect([copy, linesOf(editor).join('|')]).toEqual([
            { text: wanted, lines: lines.length },
            lines.join('|'),
          ]);
          expect([editor.MarkerNext(0, 1), editor.IndicatorEnd(8, 0)]).toEqual([
            lines.length - 1,
            wanted.length - 2,
          ]);
        };
        const count = editor.applyEdits(edits);
        expectText(after);
        expect([editor.CurrentPos, editor.CanUndo()]).toEqual([editor.Length - 1, count > 0]);
        editor.Undo();
        expectText(before);
        expect(editor.Modify).toBe(false);
        editor.Redo();
        expectText(after);
      },
    ),
    { numRuns: 300 },
  );
});

describe.each([2, 1500])('in %i functions, markers and shut folds stay through', (count) => {
  const source = all(count, (index) => `def f${index}():  \n\n    return ${index}\n\n`).join('');
  const selectingAll = (command) => (editor) => (editor.SelectAll(), editor[command]());
  test.each([
    ['trimming', (editor) => editor.rereplace(' +$', '')],
    ['removing empty lines', (editor) => editor.rereplace('^\\n', '')],
    ['doubling line ends', (editor) => editor.replace('\n', '\n\n')],
    ['converting to CR LF', (editor) => editor.ConvertEOLs(sci.SC_EOL_CRLF)],
    ['converting to CR', (editor) => editor.ConvertEOLs(sci.SC_EOL_CR)],
    ['indenting', selectingAll('Tab')],
    ['upper case', selectingAll('UpperCase')],
  ])('%s, and its undo', (_name, change) => {
    const editor = editorOf(source);
    editor.LexerLanguage = 'python';
    editor.AutomaticFold = sci.SC_AUTOMATICFOLD_SHOW | sci.SC_AUTOMATICFOLD_CHANGE;
    editor.FoldAll(sci.SC_FOLDACTION_CONTRACT);
    editor.MarkerAdd(6, 0);
    const words = (lines) => lines.map((line) => line.trim().toLowerCase()).filter((line) => line !== '');
    for (const action of [change, () => editor.Undo()]) {
      action(editor);
      editor.Colourise(0, -1);
      expect(editor.GetText() === source).toBe(action !== change);
      expect(words(markedLines(editor))).toEqual(['return 1']);
      expect(words(shownLines(editor))).toEqual(all(count, (index) => `def f${index}():`));
    }
  });
});

test('markLines puts a marker on lines once, and leaves the other markers and their handles', () => {
  const editor = editorOf('a\nb\nc\nd\ne');
  const masks = () => all(editor.LineCount, (line) => editor.MarkerGet(line));
  const handle = editor.MarkerAdd(1, 0);
  editor.markLines(1, [0, 1, 1, 3, 4, 9, -1], true);
  editor.markLines(2, [3], true);
  expect(masks()).toEqual([2, 3, 0, 6, 2]);
  editor.markLines(1, [1, 2, 3], false);
  editor.MarkerDelete(4, 1);
  expect([masks(), editor.MarkerLineFromHandle(handle)]).toEqual([[2, 1, 0, 4, 0], 1]);
  editor.DeleteRange(1, 1);
  expect(masks()).toEqual([3, 0, 4, 0]);
  editor.MarkerDeleteAll(1);
  expect(masks()).toEqual([1, 0, 4, 0]);
  expect(() => editor.markLines(1, ['2'], true)).toThrow('a list of whole numbers');
});

test('markers that lie far apart stay on their lines when many lines go and come back', () => {
  const editor = editorOf(all(40_000, (index) => `${index}\n\n`).join(''));
  const marked = [0, 2047, 2048, 4096, 20_480, 39_999];
  editor.markLines(
    0,
    marked.map((index) => index * 2),
    true,
  );
  for (const action of [() => editor.rereplace('^\\n', ''), () => editor.Undo(), () => editor.Redo()]) {
    action();
    expect(markedLines(editor).map(Number)).toEqual(marked);
  }
});

test('more occurrences are selected beside thousands of selections, which make way for them', () => {
  const editor = editorOf('ab '.repeat(20_000));
  editor.MultipleSelection = true;
  editor.SetSelection(5, 3);
  editor.addSelections([...all(9000, (index) => [index * 6 + 9, index * 6 + 7]), [2, 0]]);
  editor.TargetWholeDocument();
  editor.MultipleSelectAddEach();
  const ranges = editor.selectionRanges().sort((a, b) => a[0] - b[0]);
  expect([ranges.length, ranges.slice(0, 5).flat()]).toEqual([29_000, [0, 2, 3, 5, 6, 8, 8, 9, 9, 11]]);
});

test('a fold whose header is deleted opens', () => {
  const editor = editorOf('a:\n  b\nc');
  editor.LexerLanguage = 'python';
  editor.ToggleFold(0);
  editor.applyEdits([[0, 3, '']]);
  expect(shownLines(editor)).toEqual(['  b\n', 'c']);
});

describe('MODIFIED', () => {
  function reports(count, change, options?) {
    const editor = editorOf('a\n'.repeat(count));
    editor.ModEventMask = sci.SC_MOD_INSERTTEXT | sci.SC_MOD_DELETETEXT;
    let heard = 0;
    editor.callbackSync(() => heard++, [N.MODIFIED], options);
    editor.SelectAll();
    change(editor);
    return heard;
  }
  const replace = (editor) => editor.replace('a', 'bb');

  test.each([
    ['inSteps', (editor) => [...replace(editor.inSteps)], undefined],
    ['a callback that allows it', replace, { acceptsBulkEdits: true }],
  ])('joins many edits, and not a few, for %s', (_name, change, options) => {
    expect([1000, 1001].map((count) => reports(count, change, options))).toEqual([2000, 2]);
  });

  test('else tells of each edit', () => {
    const changes = [
      replace,
      (editor) => editor.replace('\n', '\n\n'),
      (editor) => editor.ConvertEOLs(sci.SC_EOL_CRLF),
      (editor) => editor.Tab(),
    ];
    expect(changes.map((change) => reports(1001, change))).toEqual([2002, 2002, 1001, 1001]);
  });

  test('lets a callback change each insertion', () => {
    const editor = editorOf('a\n'.repeat(1001));
    editor.ModEventMask = sci.SC_MOD_INSERTCHECK;
    editor.callbackSync(({ text }) => editor.ChangeInsertion(text.toUpperCase()), [N.MODIFIED]);
    replace(editor);
    expect(editor.GetText()).toBe('BB\n'.repeat(1001));
  });

  test('told of each line end that is converted, leaves the markers on their lines', () => {
    const editor = editorOf('a\nb\nc\nd');
    listen(editor, N.MODIFIED);
    editor.MarkerAdd(2, 0);
    for (const mode of [sci.SC_EOL_CR, sci.SC_EOL_LF, sci.SC_EOL_CR, sci.SC_EOL_CRLF, sci.SC_EOL_LF]) {
      editor.ConvertEOLs(mode);
      expect(editor.MarkerNext(0, 1)).toBe(2);
    }
  });
});

test.each([
  [
    [
      [2, 3, 'x'],
      [0, 1, 'y'],
    ],
    'The edit from 0 to 1 starts before 3',
  ],
  [
    [
      [0, 1, 'x'],
      [2, 9, ''],
    ],
    'is outside the text, whose length is 4',
  ],
  [[[2, 1, '']], 'ends before it starts'],
  [
    [
      [0, 1, 'x'],
      [1, 2],
    ],
    'each edit must be [start, end, text]',
  ],
  ['text', 'must be a list of edits'],
])('the edits %j are refused, and change nothing', (edits, message) => {
  const editor = editorOf('abcd');
  expect(() => editor.applyEdits(edits)).toThrow(message);
  expect(editor.GetText()).toBe('abcd');
});

test('a read-only text, and what a guard refuses, stay as they are', () => {
  const editor = editorOf('a'.repeat(3000));
  editor.ReadOnly = true;
  expect(editor.applyEdits([[0, 1, 'b']])).toBe(0);
  editor.ReadOnly = false;
  editor.guardEdits((start) => start >= 1000);
  expect([editor.replace('a', 'b'), editor.GetText()]).toEqual([2000, 'a'.repeat(1000) + 'b'.repeat(2000)]);
});

test('undo does not damage a text that was edited behind its back', () => {
  const editor = editorOf('a'.repeat(3000));
  editor.replace('a', 'b');
  editor.UndoCollection = false;
  editor.InsertText(5, '!');
  editor.UndoCollection = true;
  const text = editor.GetText();
  editor.Undo();
  expect([editor.GetText(), editor.Modify]).toEqual([text, true]);
});

describe('in steps', () => {
  const source = '\tOne two\n'.repeat(9000) + '\n'.repeat(120_000);

  test.each([
    ['applyEdits', [all(9000, (line) => [line * 9, line * 9 + 1, ''])]],
    ['replace', ['two', '2']],
    ['rereplace', ['(\\w+) (\\w+)', '$2 $1']],
    ['ConvertEOLs', [sci.SC_EOL_CRLF]],
    ['Tab', []],
    ['BackTab', []],
    ['UpperCase', []],
    ['LowerCase', []],
  ])('%s changes nothing until its last step, and then does as the method does', (name, args) => {
    const [editor, atOnce] = all(2, () => editorOf(source));
    editor.SelectAll();
    atOnce.SelectAll();
    const progress = [];
    const steps = editor.inSteps[name](...args);
    let step;
    while (!(step = steps.next()).done) progress.push(editor.CanUndo() ? 'changed' : step.value);
    expect(progress.length).toBeGreaterThan(3);
    expect(progress).toEqual(progress.filter((part) => part >= 0 && part <= 1).sort((a, b) => a - b));
    expect(step.value).toBe(atOnce[name](...args));
    expect([editor.GetText(), selectionsOf(editor)]).toEqual([atOnce.GetText(), selectionsOf(atOnce)]);
    editor.Undo();
    expect(editor.GetText()).toBe(source);
  });

  test('a search that finds nothing, and one huge edit, have steps too', () => {
    const editor = editorOf('a'.repeat(9e6));
    expect([...editor.inSteps.replace('b', '')].length).toBeGreaterThan(8);
    expect([...editor.inSteps.applyEdits([[0, 9e6, 'b'.repeat(9e6)]])].length).toBeGreaterThan(7);
    expect(editor.textrange(9e6 - 1, -1)).toBe('b');
  });

  test.each([
    ['search', 'two\n\tOne'],
    ['research', 'two\\s+One'],
  ])('%s visits each match, and goes on after an edit between two steps', (name, pattern) => {
    const editor = editorOf(source);
    let count = 0;
    const steps = editor.inSteps[name](pattern, () => count++);
    for (let step = 0; step < 3; step++) steps.next();
    expect(count).toBeLessThan(1000);
    editor.InsertText(0, 'some more');
    expect([[...steps].at(-1), count]).toEqual([1, 8999]);
  });

  test('FoldAll lexes a little at a time', () => {
    const editor = editorOf('if a:\n  b\n'.repeat(30_000));
    editor.LexerLanguage = 'python';
    expect([...editor.inSteps.FoldAll(sci.SC_FOLDACTION_CONTRACT)].length).toBeGreaterThan(1);
    expect([editor.LineVisible[59_998], editor.LineVisible[59_999]]).toEqual([true, false]);
  });

  test('FoldAll shuts no fold before its last step', () => {
    const editor = editorOf('if a:\n  b\n'.repeat(30_000));
    editor.LexerLanguage = 'python';
    const shown = Array.from(
      editor.inSteps.FoldAll(sci.SC_FOLDACTION_CONTRACT),
      () => editor.AllLinesVisible,
    );
    expect([shown.length > 2, shown.every(Boolean), editor.AllLinesVisible]).toEqual([true, true, false]);
  });

  test.each(['FoldLine', 'FoldChildren'])(
    '%s lexes a long fold a little at a time, and not what follows it',
    (name) => {
      const editor = editorOf(`if a:\n${'  b\n'.repeat(3000)}${'c\n'.repeat(3000)}`);
      editor.LexerLanguage = 'python';
      let now = 0;
      const clock = vi.spyOn(performance, 'now').mockImplementation(() => now++);
      const shown = Array.from(
        editor.inSteps[name](0, sci.SC_FOLDACTION_CONTRACT),
        () => editor.AllLinesVisible,
      );
      clock.mockRestore();
      expect([shown.length > 10, shown.every(Boolean)]).toEqual([true, true]);
      expect([0, 1, 3000, 3001].map((line) => editor.LineVisible[line])).toEqual([true, false, false, true]);
      expect(editor.LineFromPosition(editor.EndStyled)).toBeLessThan(4000);
    },
  );

  test('an edit between two steps ends the work, and is kept', () => {
    const editor = editorOf(source);
    const steps = editor.inSteps.replace('two', '2');
    steps.next();
    editor.AddText('!');
    expect(() => [...steps]).toThrow('The text was edited');
    expect(editor.GetText()).toBe(`!${source}`);
  });
});

test('the screen stays at its lines, and shows the new text', async () => {
  const { ui, editor, change } = await mount(all(3000, (line) => `${line}\n\n`).join(''));
  await change(() => (editor.FirstVisibleLine = 4000));
  await change(() => editor.rereplace('(\\d)\\n\\n', '$1;\n'));
  expect(ui.screen()).toMatch(/^2000;.*\n2001;/);
});

test('work that would use up the memory is refused, with the text as it was', () => {
  const program = `
    const { Editor } = await import(${JSON.stringify(new URL('../../dist/editor.js', import.meta.url))});
    const editor = new Editor();
    editor.load('a'.repeat(9999).concat('\\n').repeat(1000));
    try {
      for (;;) [...editor.inSteps.replace('\\n', ' \\n')];
    } catch (error) {
      console.log(error.message, editor.Length % 1000);
    }`;
  const args = ['--max-old-space-size=128', '--input-type=module', '-e', program];
  expect(spawnSync(process.execPath, args, { encoding: 'utf8' }).stdout).toMatch(
    /not enough memory to go on.* 0\n/,
  );
});

test('the limit of length holds for the result of some edits, and not for the text between them', () => {
  const editor = new sci.Editor();
  // The pieces share their memory.
  const piece = 'a'.repeat(2 ** 20);
  editor.load(all(511, () => piece));
  const insertion = [0, 0, piece + piece];
  expect(() => editor.applyEdits([insertion])).toThrow('would make the text longer');
  editor.applyEdits([insertion, [1, editor.Length, '']]);
  expect(editor.Length).toBe(2 ** 21 + 1);
});
