/** Changing the white space of lines: trimming, indenting, tabs and line ends. */
import type { Editor } from 'wintui/editor';
import type { TextBuffer } from '../model/buffer.js';
import type { LineEnd } from '../model/conventions.js';
import type { Task } from '../model/work.js';
import { editingLines } from './edits.js';
import {
  allLines,
  indentLength,
  selectedLines,
  selectedOrAllLines,
  trimmedLength,
  type Lines,
} from './lines.js';

/** The column after `text`, which starts at `column`. A character takes one column. */
function columnAfter(text: string, column: number, tabWidth: number): number {
  for (const char of text) column += char === '\t' ? tabWidth - (column % tabWidth) : 1;
  return column;
}

function tabsFor(columns: number, tabWidth: number): string {
  return '\t'.repeat(columns / tabWidth) + ' '.repeat(columns % tabWidth);
}

export function trimming(
  editor: Editor,
  sides: 'leading' | 'trailing' | 'both',
  lines: readonly Lines[] = selectedOrAllLines(editor),
): Task {
  return editingLines(editor, lines, (edits, text, start) => {
    const indent = sides === 'trailing' ? 0 : indentLength(text);
    edits.add(start, start + indent);
    if (sides !== 'leading') edits.add(start + Math.max(indent, trimmedLength(text)), start + text.length);
  });
}

/** Takes the selected lines to the next level of indentation, or the one before. Among several, an empty one stays empty. */
export function indenting(editor: Editor, direction: 1 | -1): Task {
  const { TabWidth: tabWidth, UseTabs: usesTabs } = editor;
  const step = editor.Indent || tabWidth;
  const lines = selectedLines(editor);
  const isOneLine = lines.length === 1 && lines[0]?.[0] === lines[0]?.[1];
  const round = direction > 0 ? Math.floor : Math.ceil;
  return editingLines(editor, lines, (edits, text, start) => {
    if (text === '' && !isOneLine) return;
    const old = text.slice(0, indentLength(text));
    const columns = Math.max(0, round(columnAfter(old, 0, tabWidth) / step) + direction) * step;
    const indent = usesTabs ? tabsFor(columns, tabWidth) : ' '.repeat(columns);
    if (indent !== old) edits.add(start, start + old.length, indent);
  });
}

export function expandingTabs(editor: Editor): Task {
  const tabWidth = editor.TabWidth;
  return editingLines(editor, selectedOrAllLines(editor), (edits, text, start) => {
    let column = 0;
    let done = 0;
    for (const { 0: tabs, index } of text.includes('\t') ? text.matchAll(/\t+/g) : []) {
      const before = columnAfter(text.slice(done, index), column, tabWidth);
      column = columnAfter(tabs, before, tabWidth);
      done = index + tabs.length;
      edits.add(start + index, start + done, ' '.repeat(column - before));
    }
  });
}

export function indentingWithTabs(editor: Editor): Task {
  const tabWidth = editor.TabWidth;
  return editingLines(editor, selectedOrAllLines(editor), (edits, text, start) => {
    const old = text.slice(0, indentLength(text));
    const indent = tabsFor(columnAfter(old, 0, tabWidth), tabWidth);
    if (indent !== old) edits.add(start, start + old.length, indent);
  });
}

/** Gives every line, old and new, this ending. `editor` shows the buffer. */
export function convertingLineEnds(
  editor: Editor,
  buffer: TextBuffer,
  { text: wanted, mode }: LineEnd,
): Task {
  const task = editingLines(editor, allLines(editor), (edits, text, start, next) => {
    const end = start + text.length;
    if (next === end || (next - end === wanted.length && editor.CharAt[end] === wanted.charCodeAt(0))) return;
    // Where it can, the edit keeps a part of the line end, so that the line keeps its bookmark and its fold.
    if (next - end === 2 && wanted === '\n') edits.add(end, end + 1);
    else if (next - end === 2) edits.add(end + 1, next);
    else if (wanted === '\r\n' && editor.CharAt[end] === 10) edits.add(end, end, '\r');
    else if (wanted === '\r\n') edits.add(next, next, '\n');
    else edits.add(end, next, wanted);
  });
  return buffer.changingLineEnds(mode, task);
}
