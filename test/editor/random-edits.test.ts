import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as sci from 'wintui/editor';
import { COMMANDS } from '../../src/editor/commands/table.js';
import { editorOf } from './mount.js';

const textOf = (...units) => fc.string({ unit: fc.constantFrom(...units), maxLength: 12 });
const anyText = textOf('a', 'B', ' ', '\t', '\n', '\r', '\r\n', '😀', 'e\u0301', '漢');
const all = (count, get) => Array.from({ length: count }, (_, index) => get(index));
const stepsOf = (kinds, text) =>
  fc.array(fc.tuple(fc.constantFrom(...kinds), fc.nat(), fc.nat(6), text), { maxLength: 40, size: 'max' });

test('edits, undo and redo agree with a plain string', () => {
  fc.assert(
    fc.property(anyText, stepsOf(['edit', 'edit', 'undo', 'redo'], anyText), (start, steps) => {
      const editor = editorOf(start);
      const versions = [start];
      let at = 0;
      for (const [kind, place, length, text] of steps) {
        const old = versions[at];
        const from = place % (old.length + 1);
        const to = Math.min(old.length, from + length);
        if (kind === 'edit' && (to > from || text !== '')) {
          editor.SetTargetRange(from, to);
          editor.ReplaceTarget(text);
          versions.splice(++at, Infinity, old.slice(0, from) + text + old.slice(to));
        } else if (kind !== 'edit') {
          editor[kind === 'undo' ? 'Undo' : 'Redo']();
          at = Math.max(0, Math.min(versions.length - 1, at + (kind === 'undo' ? -1 : 1)));
        }
        const lines = versions[at].split(/(?<=\n|\r(?!\n))/).concat(/[\r\n]$/.test(versions[at]) ? [''] : []);
        expect(all(editor.LineCount, (line) => editor.GetLine(line))).toEqual(lines);
        expect(editor.Modify).toBe(at > 0);
      }
    }),
  );
});

test('markers, indicators and fold levels stay with their text', () => {
  const lineText = textOf('a', ' ', '\n');
  fc.assert(
    fc.property(
      lineText,
      stepsOf(['insert', 'insert', 'delete', 'mark', 'paint', 'level'], lineText),
      (start, steps) => {
        const editor = editorOf(start);
        let text = start;
        const painted = all(text.length, () => 0);
        const lines = all(text.split('\n').length, () => ({ markers: 0, level: sci.SC_FOLDLEVELBASE }));
        const lineOf = (pos) => text.slice(0, pos).split('\n').length - 1;
        for (const [kind, place, number, added] of steps) {
          const from = place % (text.length + 1);
          const [to, line] = [Math.min(text.length, from + number), lineOf(from)];
          if (kind === 'mark') {
            editor.MarkerAdd(line, number);
            lines[line].markers |= 1 << number;
          } else if (kind === 'level')
            editor.FoldLevel[line] = lines[line].level = sci.SC_FOLDLEVELBASE + number;
          else if (kind === 'paint') {
            editor[place % 3 ? 'IndicatorFillRange' : 'IndicatorClearRange'](from, to - from);
            painted.fill(place % 3 ? 1 : 0, from, to);
          } else if (kind === 'insert') {
            editor.InsertText(from, added);
            const index = from === 0 || text[from - 1] === '\n' ? line : line + 1;
            lines.splice(
              index,
              0,
              ...all(added.split('\n').length - 1, () => ({ markers: 0, level: lines[index]?.level })),
            );
            painted.splice(from, 0, ...all(added.length, () => (painted[from - 1] && painted[from]) || 0));
            text = text.slice(0, from) + added + text.slice(from);
          } else if (to - from < text.length) {
            editor.remove(from, to);
            for (const gone of lines.splice(line + 1, lineOf(to) - line)) lines[line].markers |= gone.markers;
            painted.splice(from, to - from);
            text = text.slice(0, from) + text.slice(to);
          }
          expect(all(text.length, (pos) => editor.IndicatorValueAt(0, pos))).toEqual(painted);
          expect(
            all(editor.LineCount, (each) => ({
              markers: editor.MarkerGet(each),
              level: editor.FoldLevel[each],
            })),
          ).toEqual(lines.map(({ markers, level = sci.SC_FOLDLEVELBASE }) => ({ markers, level })));
        }
      },
    ),
  );
});

test('after any edits, styles and folds are those of the text lexed afresh', () => {
  const code = textOf(
    'if',
    ' ',
    '  ',
    'x',
    '"',
    '/*',
    '*/',
    '{',
    '}',
    '\n',
    '\n',
    '#',
    ':',
    '<a>',
    '</a>',
    '<script>',
    '</script>',
    '```js',
    '<?php ',
    '?>',
  );
  const lexed = (editor) => {
    editor.FoldAll(sci.SC_FOLDACTION_CONTRACT);
    editor.FoldAll(sci.SC_FOLDACTION_EXPAND);
    return [
      all(editor.Length, (pos) => editor.StyleAt[pos]),
      all(editor.LineCount, (line) => editor.FoldLevel[line]),
    ];
  };
  fc.assert(
    fc.property(
      fc.constantFrom('c', 'python', 'javascript', 'tsx', 'html', 'markdown', 'php', 'makefile', 'dotenv'),
      stepsOf(['edit', 'edit', 'look'], code),
      (language, steps) => {
        const editor = editorOf('');
        editor.LexerLanguage = language;
        for (const [kind, place, length, text] of steps) {
          const from = place % (editor.Length + 1);
          editor.SetTargetRange(from, Math.min(editor.Length, from + (length >> 1)));
          if (kind === 'edit') editor.ReplaceTarget(text);
          else void editor.StyleAt[from];
        }
        const fresh = editorOf(editor.GetText());
        fresh.LexerLanguage = language;
        expect(lexed(editor)).toEqual(lexed(fresh));
      },
    ),
  );
});

test('any commands, on any selections, can all be undone and redone', () => {
  const commands = Object.keys(COMMANDS).filter((name) => name !== 'Undo' && name !== 'Redo');
  const kinds = [...commands, ...Array(8).fill(['add', 'type', 'hide', 'fold', 'wrap']).flat()];
  fc.assert(
    fc.property(fc.array(anyText, { minLength: 3 }), stepsOf(kinds, anyText), (pieces, steps) => {
      const editor = editorOf(pieces.join(''));
      editor.MultipleSelection = editor.AdditionalSelectionTyping = true;
      editor.VirtualSpaceOptions = sci.SCVS_RECTANGULARSELECTION;
      editor.LexerLanguage = 'python';
      for (const [kind, place, length, text] of steps) {
        const pos = editor.PositionAfter(place % (editor.Length + 1));
        if (kind === 'add') editor.AddSelection(pos, editor.PositionAfter(pos + length));
        else if (kind === 'type') editor.ReplaceSel(text);
        else if (kind === 'hide') editor.HideLines(length, length);
        else if (kind === 'fold') editor.ToggleFold(length);
        else if (kind === 'wrap') editor.WrapMode = length % 3;
        else editor[kind]();
        for (let index = 0; index < editor.Selections; index++)
          expect(editor.SelectionNEnd[index]).toBeLessThanOrEqual(editor.Length);
      }
      const edited = editor.GetText();
      while (editor.CanUndo()) editor.Undo();
      expect(editor.GetText()).toBe(pieces.join(''));
      while (editor.CanRedo()) editor.Redo();
      expect(editor.GetText()).toBe(edited);
    }),
  );
});
