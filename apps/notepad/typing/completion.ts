/** Completing a word from the other words of the text. */
import type { Editor } from 'wintui/editor';

/** Words are gathered this far to each side of the caret, so that a huge file costs no more. */
const WORD_REACH = 200_000;
const MAX_WORDS = 200;
const LONGEST_WORD = 100;
/** A string, as the pattern is slow to build and is not needed at the start. */
const WORD_CHAR = '[\\p{L}\\p{M}\\p{N}_$]';

export function wordBeforeCaret(editor: Editor): string {
  const before = editor.textrange(Math.max(0, editor.CurrentPos - LONGEST_WORD), editor.CurrentPos);
  const last = before.match(new RegExp(`${WORD_CHAR}+`, 'gu'))?.at(-1) ?? '';
  return before.endsWith(last) ? last : '';
}

/** Lists the words of the text that start as the one at the caret does. Says whether there are any. */
export function offerWords(editor: Editor, takesSingle: boolean): boolean {
  const start = wordBeforeCaret(editor);
  const caret = editor.CurrentPos;
  if (start === '') return false;
  const before = editor.textrange(Math.max(0, caret - WORD_REACH), caret - start.length);
  const after = editor.textrange(caret, Math.min(editor.Length, caret + WORD_REACH));
  const pattern = new RegExp(`(?<!${WORD_CHAR})${start.replaceAll('$', '\\$')}${WORD_CHAR}+`, 'gu');
  const words = [...new Set([before, after].flatMap((text) => text.match(pattern) ?? []))];
  if (words.length === 0) return false;
  editor.AutoCChooseSingle = takesSingle;
  editor.AutoCShow(
    start.length,
    words.sort().slice(0, MAX_WORDS).join(String.fromCharCode(editor.AutoCSeparator)),
  );
  return true;
}
