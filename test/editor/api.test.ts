import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import * as sci from 'wintui/editor';
import { inertMembers } from '../../src/editor/api/inert.js';
import { cases } from '../harness.js';
import { editorOf, listen } from './mount.js';

const N = sci.SCINTILLANOTIFICATION;
const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');

describe('the names', () => {
  const names = JSON.parse(read('../cases/scintilla-names.json'));

  test('all exist', () => {
    // The reference spells one of its 540 in two ways.
    expect(names).toHaveLength(541);
    expect(names.filter((name) => !(name in sci.Editor.prototype))).toEqual([]);
  });

  test('the manual lists exactly those with no effect, and counts them', () => {
    const page = read('../../docs/editor.md');
    const table = page
      .slice(page.indexOf('## What has no effect'))
      .split('\n')
      .filter((line) => line.startsWith('| `'));
    const listed = table.flatMap((row) => row.split('|')[1].match(/\w+/g));
    expect(listed.sort()).toEqual(Object.keys(inertMembers).sort());
    expect(page.replaceAll('\n', ' ')).toContain(`${names.length - listed.length} have their real effect`);
  });

  test('each that has an effect is used by a test, or by a session that was recorded with Scintilla', () => {
    const files = readdirSync(new URL('.', import.meta.url), { recursive: true, encoding: 'utf8' });
    const code = files
      .filter((file) => file.endsWith('.test.ts'))
      .map(read)
      .join('\n')
      .replace(/^\s*(\/\/|\/?\*).*/gm, '');
    const used = new Set([
      ...code.match(/(?<=\b(?:editor|other)\.)\w+/g),
      ...cases('scintilla').flatMap(({ steps }) => steps.map(([, name]) => name)),
    ]);
    expect(names.filter((name) => !used.has(name) && !(name in inertMembers))).toEqual([]);
  });

  test('one with no effect keeps its value, and a pointer call throws', () => {
    const editor = editorOf('');
    editor.Zoom = 3;
    editor.ZoomIn();
    editor.StyleFont[4] = 'Courier';
    editor.StyleSize[4] = 12;
    editor.CaretFore = '#ff0000';
    expect([editor.Zoom, editor.StyleFont[4], editor.StyleSizeFractional[4], editor.CaretFore]).toEqual([
      4,
      'Courier',
      1200,
      0xff,
    ]);
    expect(() => editor.CharacterPointer).toThrow('CharacterPointer is not available');
    expect(() => editor.GetRangePointer(0, 1)).toThrow('Use textrange');
  });
});

test.each([
  [(e) => e.InsertText('0', 'a'), 'Argument 1 of InsertText must be a whole number, not "0"'],
  [(e) => e.AppendText(), 'Argument 1 of AppendText must be a string, not undefined'],
  [(e) => e.GotoPos(NaN), 'must be a whole number, not NaN'],
  [(e) => (e.ReadOnly = 1), 'ReadOnly must be true or false, not 1'],
  [(e) => (e.Length = 1), 'Length can only be read'],
  [(e) => (e.FoldLevel = 1), 'FoldLevel needs an index'],
  [(e) => e.CharAt.first, 'The index of CharAt must be a whole number'],
  [(e) => (e.StyleFore[1] = 'reddish'), 'must be a colour'],
  [(e) => e.callback(() => {}, [1]), 'a list of SCINTILLANOTIFICATION values'],
  [(e) => (e.DocPointer = 1e9), 'There is no document'],
  [() => new sci.Editor({}), 'must be an editWindow'],
])('a wrong argument throws: %s', (call, message) => {
  const editor = editorOf('text');
  expect(() => call(editor)).toThrow(message);
  expect(editor.GetText()).toBe('text');
});

test('a colour has four forms', () => {
  const editor = editorOf('');
  [0x030201, [1, 2, 3], '#010203', 'syntax_error'].forEach(
    (colour, style) => (editor.StyleFore[style] = colour),
  );
  expect([0, 1, 2, 3].map((style) => editor.StyleFore[style])).toEqual([
    0x030201,
    0x030201,
    0x030201,
    'syntax_error',
  ]);
});

describe('beyond ASCII', () => {
  const CLUSTERS = ['e\u0301', '👨‍👩‍👧', '🇩🇪', '漢', '한', 'कि', '\r\n', '👍🏽'];

  test('the caret moves, and Delete deletes, by cluster', () => {
    const editor = editorOf(CLUSTERS.join(''));
    for (const cluster of CLUSTERS) {
      editor.SetEmptySelection(editor.CurrentPos);
      editor.CharRightExtend();
      expect(editor.GetSelText()).toBe(cluster);
    }
    editor.DocumentStart();
    for (let count = 1; count <= CLUSTERS.length; count++) {
      editor.Clear();
      expect(editor.GetText()).toBe(CLUSTERS.slice(count).join(''));
    }
  });

  test('characters are code points, and positions code units', () => {
    const editor = editorOf('a😀b\n😀');
    expect([
      editor.CountCharacters(0, 4),
      editor.CountCodeUnits(0, 4),
      editor.PositionAfter(1),
      editor.PositionRelative(0, 2),
      editor.Column[4],
    ]).toEqual([3, 4, 3, 3, 3]);
    expect(editor.IndexPositionFromLine(1, sci.SC_LINECHARACTERINDEX_UTF32)).toBe(4);
    expect(editor.LineFromIndexPosition(4, sci.SC_LINECHARACTERINDEX_UTF32)).toBe(1);
  });

  test('words, case and search know other scripts', () => {
    const editor = editorOf('Привет, straße ΣΟΦΟΣ naïveté');
    editor.WordRight();
    expect(editor.CurrentPos).toBe(6);
    expect([editor.findtext('привет'), editor.findtext('naïve', sci.SCFIND_WHOLEWORD)]).toEqual([
      [0, 6],
      undefined,
    ]);
    editor.SetSel(8, 14);
    editor.UpperCase();
    expect(editor.GetSelText()).toBe('STRASSE');
  });
});

describe('the helpers', () => {
  const matches = (text, regex, ...rest) => {
    const found = [];
    editorOf(text).research(regex, (match) => found.push(match.group()), ...rest);
    return found;
  };

  test.each([
    ['a A', 'a', ['a']],
    ['a A', '(?i)a', ['a', 'A']],
    ['a A', /a/i, ['a', 'A']],
    ['a\nb', '(?s)a.b', ['a\nb']],
    ['a\nb', '(?-s)a.b', []],
    ['k=v', 'k=\\Kv', ['v']],
    ['a \t\nb', '\\h+', [' \t']],
    ['a\r\nb\rc', '\\R', ['\r\n', '\r']],
    ['a\u200bb', '\\x{200B}', ['\u200b']],
    ['ab\r\ncd\n', '^\\w+$', ['ab', 'cd']],
    ['a\n\nb', 'a\\s+b', ['a\n\nb']],
  ])('research %j for %s', (text, regex, wanted) => expect(matches(text, regex)).toEqual(wanted));

  test('they take flags, a range and a limit, and stop at false', () => {
    expect(matches('a A a A', 'a', 0, 2, 7, 2)).toEqual(['A', 'a']);
    const spans = [];
    editorOf('k1=v1 k2=v2').research('(\\w+)=(\\w+)', (match) => spans.push(match.span(2)) && false);
    expect(spans).toEqual([[3, 5]]);
  });

  test('a match is found across the windows that a long text is searched in', () => {
    const line = `${'x'.repeat(253)}needle\n`;
    expect(matches(line.repeat(9000), 'x{3}nee?dle$')).toHaveLength(9000);
    expect(editorOf(line.repeat(9000)).replace('needle', '')).toBe(9000);
  });

  test('replacing is one step, and a function that throws changes nothing', () => {
    const editor = editorOf('a=1 b=2');
    expect(editor.rereplace('(\\w)=(\\d)', '\\2=$1')).toBe(2);
    expect(editor.rereplace(/\d/, (match) => Number(match.group()) * 2)).toBe(2);
    expect(editor.replace('=', '$1')).toBe(2);
    expect(editor.GetText()).toBe('2$1a 4$1b');
    editor.Undo();
    expect(() => editor.replace('=', (match) => (match.pos > 2 ? match.nope() : ''))).toThrow('nope');
    expect(editor.GetText()).toBe('2=a 4=b');
  });

  test('a pattern that runs away is stopped, and a wrong one named', () => {
    const editor = editorOf(`${'a'.repeat(50)}!`);
    expect(() => editor.rereplace('(a+)+$', '')).toThrow('took too long');
    expect(() => sci.guardRegExp(/(a+)+$/).test(editor.GetText())).toThrow('took too long');
    expect(() => editor.research('(', () => {})).toThrow('not a valid regular expression');
    expect(editor.findtext('!')).toEqual([50, 51]);
  });

  test('lines', () => {
    const editor = editorOf('a\r\nb\nc\nd');
    editor.replaceLine(0, 'A');
    editor.replaceWholeLine(1, 'B');
    editor.forEachLine((text, line) => (text === 'd' ? (editor.deleteLine(line), 1) : undefined));
    expect(editor.GetText()).toBe('A\r\nBc\n');
    expect([editor.getUserCharSelection(), editor.getUserLineSelection()]).toEqual([
      [0, 6],
      [0, 2],
    ]);
  });

  test('match goes on after an edit', () => {
    const editor = editorOf('a a a');
    for (const { pos, len } of editor.match('a')) {
      editor.SetTargetRange(pos, pos + len);
      editor.ReplaceTarget('aa');
    }
    expect(editor.GetText()).toBe('aa aa aa');
  });
});

describe('notifications', () => {
  test('a queued callback runs afterwards and may edit; a synchronous one runs inside', async () => {
    const editor = editorOf('');
    const order = [];
    editor.callback(() => order.push('queued') && editor.AppendText('!'), [N.SAVEPOINTLEFT]);
    editor.callbackSync(() => order.push('sync'), [N.SAVEPOINTLEFT]);
    editor.AddText('a');
    order.push('done');
    await null;
    expect([order, editor.GetText()]).toEqual([['sync', 'done', 'queued'], 'a!']);
  });

  test("MODIFIED has Scintilla's fields, and can change an insertion", () => {
    const editor = editorOf('ab');
    editor.callbackSync(
      ({ modificationType, text }) =>
        modificationType & sci.SC_MOD_INSERTCHECK && editor.ChangeInsertion(text.toUpperCase()),
      [N.MODIFIED],
    );
    const heard = listen(editor, N.MODIFIED);
    editor.InsertText(1, 'x\n');
    expect(heard.at(-1)).toMatchObject({
      position: 1,
      length: 2,
      text: 'X\n',
      linesAdded: 1,
      modificationType: sci.SC_MOD_INSERTTEXT | sci.SC_PERFORMED_USER | sci.SC_STARTACTION,
    });
  });

  test('clearCallbacks has four forms, and reaches only its owner', () => {
    const editor = editorOf('');
    const heard = [];
    const [one, two] = ['one', 'two'].map(
      (name) =>
        ({ code }) =>
          heard.push(`${name} ${code === N.FOCUSIN ? 'in' : 'out'}`),
    );
    const after = (...args) => {
      editor.clearCallbacks();
      for (const callback of [one, two]) editor.callbackSync(callback, [N.FOCUSIN, N.FOCUSOUT]);
      new sci.CallbackOwner().run(() => editor.clearCallbacks());
      editor.clearCallbacks(...args);
      editor.Focus = true;
      editor.Focus = false;
      return heard.splice(0).join();
    };
    expect([after(), after([N.FOCUSIN]), after(one), after(one, [N.FOCUSOUT])]).toEqual([
      '',
      'one out,two out',
      'two in,two out',
      'one in,two in,two out',
    ]);
  });

  test('AUTOCSELECTION can cancel, and MODIFYATTEMPTRO can allow', () => {
    const editor = editorOf('');
    editor.callbackSync(() => editor.AutoCCancel(), [N.AUTOCSELECTION]);
    editor.AutoCShow(0, 'a b');
    editor.AutoCComplete();
    editor.ReadOnly = true;
    editor.callbackSync(() => (editor.ReadOnly = false), [N.MODIFYATTEMPTRO]);
    editor.AddText('x');
    expect(editor.GetText()).toBe('x');
  });

  test('a macro plays what was recorded', () => {
    const editor = editorOf('one\ntwo\n');
    const steps = listen(editor, N.MACRORECORD);
    editor.StartRecord();
    editor.LineEnd();
    editor.ReplaceSel('!');
    editor.SearchAnchor();
    editor.SearchNext(0, 't');
    editor.StopRecord();
    steps.slice(0, 2).forEach((step) => editor.replay(step));
    expect([steps.length, editor.GetText()]).toEqual([4, 'one!\ntwo!\n']);
  });
});

test('two editors of a document share its text, history and marks, and keep their own caret and folds', () => {
  const [one, two] = [editorOf('a\nb\nc'), new sci.Editor()];
  two.DocPointer = one.DocPointer;
  two.GotoLine(2);
  two.HideLines(1, 1);
  one.MarkerAdd(2, 0);
  one.AddText('x\n');
  expect([two.CurrentPos, two.MarkerNext(0, 1), two.LineVisible[2], one.AllLinesVisible]).toEqual([
    6,
    3,
    false,
    true,
  ]);
  two.Undo();
  expect(one.GetText()).toBe('a\nb\nc');
});

describe('hidden lines', () => {
  const shown = (editor) => [0, 1, 2, 3].filter((line) => editor.LineVisible[line]).join('');

  test('and folds do not disturb each other', () => {
    const editor = editorOf('h\n a\n b\nz');
    editor.LexerLanguage = 'python';
    editor.HideLines(0, 1);
    editor.ToggleFold(0);
    editor.ToggleFold(0);
    expect(shown(editor)).toBe('23');
    editor.ToggleFold(0);
    editor.ShowLines(0, 2);
    editor.ShowLines(0, 3);
    expect(shown(editor)).toBe('03');
  });

  test('can be spared by copying and deleting, and are never joined to another', () => {
    const editor = editorOf('one\nhidden\ntwo\n');
    editor.sparesHiddenLines = true;
    editor.filterLines(0, 3, (line) => line !== 1);
    editor.SetSel(1, 13);
    expect(editor.GetSelText()).toBe('ne\ntw');
    editor.Clear();
    editor.Clear();
    editor.GotoLine(2);
    editor.DeleteBack();
    expect([editor.GetText(), shown(editor)]).toEqual(['o\nhidden\no\n', '023']);
  });
});
