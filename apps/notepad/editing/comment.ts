import type { Editor } from 'wintui/editor';
import { part, type Task } from '../model/work.js';
import { editingLines, type AddEdit } from './edits.js';
import { indentLength, selectedLines, visitingLines } from './lines.js';

/** Comments the selected lines out, or in if they all are comments. `close` is empty for a comment that ends with its line. */
export function* togglingComment(editor: Editor, open: string, close = ''): Task {
  const lines = selectedLines(editor);
  const isOneLine = lines.length === 1 && lines[0]?.[0] === lines[0]?.[1];
  // Neither `/// doc` nor `/* a */ b /* c */` is code that was commented out.
  const isComment = (code: string): boolean =>
    code.startsWith(open) &&
    (close ? code.indexOf(close, open.length) === code.length - close.length : !code.startsWith('///'));
  let areComments = true;
  let column = Infinity;
  const survey = (text: string): void => {
    const indent = indentLength(text);
    const code = text.slice(indent).trimEnd();
    if (code === '' && !isOneLine) return;
    areComments &&= isComment(code);
    column = Math.min(column, indent);
  };
  yield* part(0, 0.2, visitingLines(editor, lines, survey));

  const toggle = (add: AddEdit, text: string, lineStart: number): void => {
    const indent = indentLength(text);
    const code = text.slice(indent).trimEnd();
    if (code === '' && !isOneLine) return;
    const start = lineStart + indent;
    const end = start + code.length;
    if (areComments) {
      const inner = code.slice(open.length, code.length - close.length);
      add(start, start + open.length + Number(inner[0] === ' '));
      if (close) add(end - close.length - Number(/. $/s.test(inner)), end);
    } else {
      add(lineStart + column, lineStart + column, `${open} `);
      if (close) add(end, end, ` ${close}`);
    }
  };
  const caret = editor.CurrentPos;
  const isBeforeCode =
    editor.Selections === 1 &&
    editor.SelectionEmpty &&
    caret === editor.LineIndentPosition[editor.LineFromPosition(caret)];
  yield* part(0.2, 1, editingLines(editor, lines, toggle));
  if (isBeforeCode && !areComments && !editor.ReadOnly) editor.SetEmptySelection(caret + open.length + 1);
}
