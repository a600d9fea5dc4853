import type { Editor } from 'wintui/editor';
import { inOneStep, selectedLines } from './lines.js';

interface Line {
  /** Where its text starts, behind the indentation. */
  start: number;
  indent: number;
  text: string;
}

function linesWithText(editor: Editor): Line[] {
  const all = selectedLines(editor).map((line) => {
    const [start = 0, end = 0] = [editor.LineIndentPosition[line], editor.LineEndPosition[line]];
    return {
      start,
      indent: start - editor.PositionFromLine(line),
      text: editor.textrange(start, end).trimEnd(),
    };
  });
  return all.length > 1 ? all.filter(({ text }) => text !== '') : all;
}

/** Comments the selected lines out, or in if they all are comments. False if the language has none. */
export function toggleComment(editor: Editor): boolean {
  const [open, close = ''] = editor.language?.comment ?? [];
  if (!open) return false;
  const lines = linesWithText(editor);
  // Neither `/// doc` nor `/* a */ b /* c */` is code that was commented out.
  const isComment = ({ text }: Line): boolean =>
    text.startsWith(open) &&
    (close ? text.indexOf(close, open.length) === text.length - close.length : !text.startsWith('///'));
  const areComments = lines.every(isComment);
  const column = lines.reduce((least, { indent }) => Math.min(least, indent), Infinity);
  const isAtStart = editor.Selections === 1 && editor.SelectionEmpty && editor.CurrentPos === lines[0]?.start;
  inOneStep(editor, () => {
    for (const { start, indent, text } of lines.toReversed()) {
      const end = start + text.length;
      if (areComments) {
        const inner = text.slice(open.length, text.length - close.length);
        const [head, tail] = [
          open.length + Number(inner[0] === ' '),
          close && close.length + Number(/. $/s.test(inner)),
        ];
        if (tail) editor.DeleteRange(end - tail, tail);
        editor.DeleteRange(start, head);
      } else {
        if (close) editor.InsertText(end, ` ${close}`);
        editor.InsertText(start - indent + column, `${open} `);
      }
    }
  });
  if (isAtStart && !areComments) editor.SetEmptySelection(editor.CurrentPos + open.length + 1);
  return true;
}
