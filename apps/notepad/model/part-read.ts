/** Which input may go ahead while a file is still being read: that whose effect cannot depend on the rest. */
import * as win from 'wintui';
import type { Current } from './tabs.js';

/** How much of the text some input may look at: what is next to the caret, a page of lines, or any of it. */
export type Reach = 'caret' | 'page' | 'all';

const keys = win.keys;
/** No character is longer than this, with all its marks. Nor is a word that counts. */
const NEAR = 2 ** 12;

const AT_CARET: readonly number[] = [keys.KEY_DELETE, keys.KEY_BACKSPACE, keys.KEY_LEFT, keys.KEY_RIGHT];
/** With Ctrl: Undo, Redo, Close, the next and the previous tab, and the start of the text. */
// prettier-ignore
const WITH_CTRL: readonly number[] = [
  keys.KEY_Z, keys.KEY_Y, keys.KEY_W, keys.KEY_TAB, keys.KEY_PAGEUP, keys.KEY_PAGEDOWN, keys.KEY_HOME,
];

/** For a key in the text. One that is bound to a command may still wait, as the command decides. */
export function reachOfKey(key: number, ctrl: boolean, alt: boolean): Reach {
  if (alt || (key >= keys.KEY_F1 && key <= keys.KEY_F12)) return 'all';
  if (ctrl) return WITH_CTRL.includes(key) ? 'caret' : AT_CARET.includes(key) ? 'page' : 'all';
  return AT_CARET.includes(key) || (key >= keys.KEY_SPACE && key <= keys.KEY_TILDE) ? 'caret' : 'page';
}

/** Whether all that input of this reach may look at has been read. */
export function isRead({ buffer, editor }: Current, reach: Reach): boolean {
  if (reach === 'all' || buffer.isAwaited) return false;
  if (buffer.source !== 'loading') return true;
  const end = editor.SelectionEnd;
  if (editor.Selections > 1 || end + NEAR > editor.Length) return false;
  if (reach === 'caret') return true;
  // The view may have been scrolled away from the caret, and a shut fold makes a page of any length.
  const line = Math.max(editor.LineFromPosition(end), editor.DocLineFromVisible(editor.FirstVisibleLine));
  return editor.AllLinesVisible && line + 2 * editor.LinesOnScreen < editor.LineCount;
}
