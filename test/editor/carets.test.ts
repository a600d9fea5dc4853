import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as win from 'wintui';
import { COMMANDS } from '../../src/editor/commands/table.js';
import { show } from '../harness.js';
import { editorOf, mount, selectionsOf, setCarets } from './mount.js';

describe('selections that come to overlap are merged', () => {
  test('by Shift+Down, so that no text is copied twice', async () => {
    const { ui, editor } = await mount('one\ntwo\nthree\nfour', (editor) => setCarets(editor, 0, 4));
    await ui.press('shift+down');
    expect(selectionsOf(editor)).toEqual([
      [0, 4],
      [4, 8],
    ]);
    await ui.press('shift+down', 'ctrl+c');
    expect([selectionsOf(editor), ui.clipboard()]).toEqual([[[0, 14]], 'one\ntwo\nthree\n']);
  });

  test.each([
    ['LineUpExtend', [11, 0]],
    ['HomeExtend', [11, 8]],
    ['LineEndExtend', [9, 13]],
    ['DocumentStartExtend', [11, 0]],
  ])('by %s, and keep their direction', (command, merged) => {
    const editor = editorOf('one\ntwo\nthree\nfour');
    setCarets(editor, 9, 11);
    editor[command]();
    editor[command]();
    expect(selectionsOf(editor)).toEqual([merged]);
  });

  test('by any command, and by any edit', () => {
    const step = fc.constantFrom(...Object.keys(COMMANDS), ...Array<string>(10).fill('remove'));
    const carets = fc.uniqueArray(fc.nat(20), { minLength: 2, maxLength: 5 });
    fc.assert(
      fc.property(carets, fc.array(step, { size: 'medium' }), (places, steps) => {
        const editor = editorOf('ab cd\n\n  ef\ng\nhij kl\n');
        setCarets(editor, ...places);
        for (const name of steps) {
          editor[name](1, 5);
          const ranges = selectionsOf(editor)
            .map((ends) => ends.toSorted((a, b) => a - b))
            .sort((a, b) => a[0] - b[0] || a[1] - b[1]);
          const overlapping = ranges.filter(
            ([start, end], index) =>
              index > 0 && (start < ranges[index - 1][1] || end === ranges[index - 1][0]),
          );
          if (editor.SelectionMode === 0) expect(overlapping, name).toEqual([]);
        }
      }),
      { numRuns: 500 },
    );
  });
});

describe('Backspace', () => {
  test.each([
    ['Thai', 'ที่', 'ที'],
    ['Thai with SARA AM', 'น้ำ', 'น้'],
    ['Devanagari', 'कि', 'क'],
    ['a conjunct', 'क्ष', 'क्'],
    ['Tamil', 'நி', 'ந'],
    ['Arabic', 'بَ', 'ب'],
    ['Hebrew', 'ש\u05b8\u05c1', 'ש\u05b8'],
    ['Brahmi, beyond 16 bits', '\u{11013}\u{11038}', '\u{11013}'],
  ])('takes one mark in %s', (_script, text, left) => {
    const editor = editorOf(text);
    editor.DocumentEnd();
    editor.DeleteBack();
    expect(editor.GetText()).toBe(left);
  });

  // prettier-ignore
  test.each([
    '👨‍👩‍👧', '👍🏽', '🇩🇪', '❤\ufe0f', '1\ufe0f\u20e3', '🏴󠁧󠁢󠁳󠁣󠁴󠁿', '葛\u{e0100}', '\r\n',
    'é'.normalize('NFD'), 'й'.normalize('NFD'), 'が'.normalize('NFD'), '한'.normalize('NFD'),
  ])('takes all of %j', (cluster) => {
    const editor = editorOf(`a${cluster}`);
    editor.DocumentEnd();
    editor.DeleteBack();
    expect(editor.GetText()).toBe('a');
  });

  test.each(['inputWindow', 'editWindow'])('does the same in an %s', async (kind) => {
    const { ui, made: field } = await show((frame) => {
      const field = new win[kind](frame, 0, 0, 0, 20);
      win.set_layout(frame, win.column([field]));
      field.set_focus();
      return field;
    });
    await ui.type('ที่👍🏽');
    await ui.press('backspace', 'backspace');
    expect([field.get_text(), ui.screen().trim()]).toEqual(['ที', 'ที']);
  });
});
