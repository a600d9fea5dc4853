/** Help while typing: indentation and word completion. */
import { SCINTILLANOTIFICATION, type Editor } from 'wintui/editor';
import { lineEndOf } from './conventions.js';
import type { Settings } from './settings.js';

/** Words are gathered this far to each side of the caret, so that a huge file costs no more. */
const WORD_REACH = 200_000;
const MAX_WORDS = 200;
const LONGEST_WORD = 100;
const LETTERS_BEFORE_OFFER = 3;
const WORD = /[\p{L}\p{M}\p{N}_$]+/gu;

/** The white space that a line starts with. */
function indentOf(editor: Editor, line: number): string {
  return editor.textrange(editor.PositionFromLine(line), editor.LineIndentPosition[line] ?? 0);
}

/** Gives each new line the indentation of the one above, and one level more after an opening bracket. */
function indentNewLines(editor: Editor): void {
  const target = [editor.TargetStart, editor.TargetEnd] as const;
  for (let index = 0; index < editor.Selections; index++) {
    const caret = editor.SelectionNCaret[index] ?? 0;
    const line = editor.LineFromPosition(caret);
    if (line === 0 || caret !== editor.PositionFromLine(line)) continue;
    const end = editor.LineEndPosition[line - 1] ?? 0;
    const openers = editor.language?.name === 'python' ? /[{[(:]/ : /[{[(]/;
    const opens = editor.language !== undefined && openers.test(editor.textrange(Math.max(0, end - 1), end));
    const closes = /[}\])]/.test(editor.textrange(caret, Math.min(editor.Length, caret + 1)));
    const level = editor.UseTabs ? '\t' : ' '.repeat(editor.Indent || editor.TabWidth);
    const indent = indentOf(editor, line - 1) + (opens && !closes ? level : '');
    if (indent === '') continue;
    // By way of the target, which a macro does not record: played back, Enter indents by itself.
    editor.SetTargetRange(caret, caret);
    editor.ReplaceTarget(indent);
    editor.SelectionNCaret[index] = editor.SelectionNAnchor[index] = caret + indent.length;
  }
  editor.SetTargetRange(...target);
  editor.ChooseCaretX();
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

function wordBeforeCaret(editor: Editor): string {
  const before = editor.textrange(Math.max(0, editor.CurrentPos - LONGEST_WORD), editor.CurrentPos);
  const last = before.match(WORD)?.at(-1) ?? '';
  return before.endsWith(last) ? last : '';
}

/** Lists the words of the text that start as the one at the caret does. Says whether there are any. */
export function offerWords(editor: Editor, takesSingle: boolean): boolean {
  const [start, caret] = [wordBeforeCaret(editor), editor.CurrentPos];
  if (start === '') return false;
  const before = editor.textrange(Math.max(0, caret - WORD_REACH), caret - start.length);
  const after = editor.textrange(caret, Math.min(editor.Length, caret + WORD_REACH));
  const pattern = new RegExp(
    `(?<![\\p{L}\\p{M}\\p{N}_$])${start.replaceAll('$', '\\$')}${WORD.source}`,
    'gu',
  );
  const words = [...new Set([before, after].flatMap((text) => text.match(pattern) ?? []))];
  if (words.length === 0) return false;
  editor.AutoCChooseSingle = takesSingle;
  editor.AutoCShow(
    start.length,
    words.sort().slice(0, MAX_WORDS).join(String.fromCharCode(editor.AutoCSeparator)),
  );
  return true;
}

export function assistTyping(editor: Editor, settings: Settings): void {
  editor.callbackSync(
    ({ ch }) => {
      const char = String.fromCodePoint(ch);
      if (char === '\n' || char === '\r') {
        if (settings.auto_indent && lineEndOf(editor).text.endsWith(char)) indentNewLines(editor);
      } else if (char === '}') {
        if (settings.auto_indent) alignBrace(editor);
      } else if (settings.auto_complete && !editor.AutoCActive()) {
        if (wordBeforeCaret(editor).length >= LETTERS_BEFORE_OFFER) offerWords(editor, false);
      }
    },
    [SCINTILLANOTIFICATION.CHARADDED],
  );
}
