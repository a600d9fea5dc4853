/** Help while typing: indentation and word completion. */
import { SCINTILLANOTIFICATION, type Editor } from 'wintui/editor';
import { lineEndOf } from '../model/conventions.js';
import type { Settings } from '../model/settings.js';
import { insertAtCarets } from './carets.js';
import { offerWords, wordBeforeCaret } from './completion.js';

const LETTERS_BEFORE_OFFER = 3;

/** The white space that a line starts with. */
function indentOf(editor: Editor, line: number): string {
  return editor.textrange(editor.PositionFromLine(line), editor.LineIndentPosition[line] ?? 0);
}

/**
 * Gives each new line the indentation of the one above, and one level more after an opening bracket. With
 * `opensPairs`, a closing bracket right after the caret goes on to a line of its own.
 */
function indentNewLines(editor: Editor, opensPairs: boolean): void {
  /** The indentation that new lines are about to get. Where one line had several carets, they follow each other. */
  const added = new Map<number, string>();
  insertAtCarets(editor, (caret) => {
    const line = editor.LineFromPosition(caret);
    if (line === 0 || caret !== editor.PositionFromLine(line)) return ['', ''];
    const end = editor.LineEndPosition[line - 1] ?? 0;
    const openers = editor.language?.name === 'python' ? /[{[(:]/ : /[{[(]/;
    const opens = editor.language !== undefined && openers.test(editor.textrange(Math.max(0, end - 1), end));
    const closes = /[}\])]/.test(editor.textrange(caret, Math.min(editor.Length, caret + 1)));
    const level = editor.UseTabs ? '\t' : ' '.repeat(editor.Indent || editor.TabWidth);
    const indent = (added.get(line - 1) ?? '') + indentOf(editor, line - 1);
    const own = indent + (opens && !closes ? level : '');
    added.set(line, own);
    return opens && closes && opensPairs ? [indent + level, lineEndOf(editor).text + indent] : [own, ''];
  });
}

/** A closing brace alone on its line goes under the line that opened it. */
function alignBrace(editor: Editor): void {
  const brace = editor.CurrentPos - 1;
  const line = editor.LineFromPosition(brace);
  if (!editor.language || editor.Selections > 1 || editor.LineIndentPosition[line] !== brace) return;
  const opener = editor.BraceMatch(brace, 0);
  if (opener >= 0)
    editor.LineIndentation[line] = editor.LineIndentation[editor.LineFromPosition(opener)] ?? 0;
}

export function assistTyping(editor: Editor, settings: Settings): void {
  editor.callbackSync(
    ({ ch }) => {
      const char = String.fromCodePoint(ch);
      if (char === '\n' || char === '\r') {
        if (settings.auto_indent && lineEndOf(editor).text.endsWith(char))
          indentNewLines(editor, settings.close_brackets);
      } else if (char === '}') {
        if (settings.auto_indent) alignBrace(editor);
      } else if (settings.auto_complete && !editor.AutoCActive()) {
        if (wordBeforeCaret(editor).length >= LETTERS_BEFORE_OFFER) offerWords(editor, false);
      }
    },
    [SCINTILLANOTIFICATION.CHARADDED],
  );
}
