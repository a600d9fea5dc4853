/** Changing the white space of lines: trimming, indenting and tabs. */
import type { Editor } from 'wintui/editor';
import type { FileStyle } from '../files/editorconfig.js';
import { lineEndOf } from '../model/conventions.js';
import type { Task } from '../model/work.js';
import { editingLines } from './edits.js';
import { allLines, indentLength, selectedLines, selectedOrAllLines, trimmedLength } from './lines.js';

/** The column after `text`, which starts at `column`. A character takes one column. */
function columnAfter(text: string, column: number, tabWidth: number): number {
  for (const char of text) column += char === '\t' ? tabWidth - (column % tabWidth) : 1;
  return column;
}

function tabsFor(columns: number, tabWidth: number): string {
  return '\t'.repeat(Math.floor(columns / tabWidth)) + ' '.repeat(columns % tabWidth);
}

export function trimming(editor: Editor, sides: 'leading' | 'trailing' | 'both'): Task {
  return editingLines(editor, selectedOrAllLines(editor), (add, text, start) => {
    const indent = sides === 'trailing' ? 0 : indentLength(text);
    add(start, start + indent);
    if (sides !== 'leading') add(start + Math.max(indent, trimmedLength(text)), start + text.length);
  });
}

/** Does what `.editorconfig` wants done to a text before it is saved. */
export function* tidying(editor: Editor, { trimsLines, endsWithNewline }: FileStyle): Task {
  if (!trimsLines && !endsWithNewline) return;
  const lineEnd = endsWithNewline ? lineEndOf(editor).text : '';
  yield* editingLines(editor, allLines(editor), (add, text, start, next) => {
    const kept = trimsLines ? trimmedLength(text) : text.length;
    const lacksEnd = next === start + text.length && kept > 0;
    add(start + kept, start + text.length, lacksEnd ? lineEnd : '');
  });
}

/** Takes the selected lines to the next level of indentation, or the one before. Among several, an empty one stays empty. */
export function indenting(editor: Editor, direction: 1 | -1): Task {
  const { TabWidth: tabWidth, UseTabs: usesTabs } = editor;
  const step = editor.Indent || tabWidth;
  const lines = selectedLines(editor);
  const isOneLine = lines.length === 1 && lines[0]?.[0] === lines[0]?.[1];
  const round = direction > 0 ? Math.floor : Math.ceil;
  const shifted = (old: string): string => {
    const columns = Math.max(0, round(columnAfter(old, 0, tabWidth) / step) + direction) * step;
    return usesTabs ? tabsFor(columns, tabWidth) : ' '.repeat(columns);
  };
  // Most lines start as the one before them does.
  let old = '';
  let indent = shifted(old);
  return editingLines(editor, lines, (add, text, start) => {
    if (text === '' && !isOneLine) return;
    const length = indentLength(text);
    if (length !== old.length || !text.startsWith(old)) indent = shifted((old = text.slice(0, length)));
    if (indent !== old) add(start, start + old.length, indent);
  });
}

export function expandingTabs(editor: Editor): Task {
  const tabWidth = editor.TabWidth;
  return editingLines(editor, selectedOrAllLines(editor), (add, text, start) => {
    let column = 0;
    let done = 0;
    for (const { 0: tabs, index } of text.includes('\t') ? text.matchAll(/\t+/g) : []) {
      const before = columnAfter(text.slice(done, index), column, tabWidth);
      column = columnAfter(tabs, before, tabWidth);
      done = index + tabs.length;
      add(start + index, start + done, ' '.repeat(column - before));
    }
  });
}

export function indentingWithTabs(editor: Editor): Task {
  const tabWidth = editor.TabWidth;
  return editingLines(editor, selectedOrAllLines(editor), (add, text, start) => {
    const old = text.slice(0, indentLength(text));
    const indent = tabsFor(columnAfter(old, 0, tabWidth), tabWidth);
    if (indent !== old) add(start, start + old.length, indent);
  });
}
