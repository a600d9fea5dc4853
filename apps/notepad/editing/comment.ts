import type { Editor } from 'wintui/editor';
import { part, type Task } from '../model/work.js';
import { editingLines, type AddEdit } from './edits.js';
import { indentLength, selectedLines, visitingLines } from './lines.js';

/** A batch file's mark is a word, in any letter case. `REMOTE` is no comment. */
const BATCH_MARK = /^(?:@?rem(?=\s|$)|::)/i;

/** Whether each comment that ends in this text has also begun in it. */
function isBalanced(text: string, open: string, close: string): boolean {
  let depth = 0;
  return text
    .split(close)
    .slice(0, -1)
    .every((part) => (depth += part.split(open).length - 2) >= 0);
}

/** The length of the mark with which a line was commented out, or 0. Neither `/// doc` nor code between two comments was. */
function markLength(code: string, open: string, close: string): number {
  if (open === 'REM') return BATCH_MARK.exec(code)?.[0].length ?? 0;
  if (!code.startsWith(open) || code.startsWith('///')) return 0;
  const rest = code.slice(open.length);
  const isWhole = !close || (rest.endsWith(close) && isBalanced(rest.slice(0, -close.length), open, close));
  return isWhole ? open.length : 0;
}

/** Comments the selected lines out, or in if they all are comments. `close` is empty for a comment that ends with its line. */
export function* togglingComment(editor: Editor, open: string, close = ''): Task {
  const lines = selectedLines(editor);
  const isOneLine = lines.length === 1 && lines[0]?.[0] === lines[0]?.[1];
  let areComments = true;
  let column = Infinity;
  const survey = (text: string): void => {
    const indent = indentLength(text);
    const code = text.slice(indent).trimEnd();
    if (code === '' && !isOneLine) return;
    areComments &&= markLength(code, open, close) > 0;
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
      const mark = markLength(code, open, close);
      const inner = code.slice(mark, code.length - close.length);
      add(start, start + mark + Number(inner[0] === ' '));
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
