import type { Editor } from 'wintui/editor';
import type { Task } from '../model/work.js';
import { applying, seamFiller } from './edits.js';
import { hasLongSelection } from './lines.js';

const SLICE = 2 ** 19;

/** Repeats the selection, or the caret's line if there is none. */
export function* duplicating(editor: Editor): Task {
  if (!hasLongSelection(editor) || editor.Selections > 1 || editor.sparesHiddenLines)
    return editor.SelectionDuplicate();
  const { SelectionStart: start, SelectionEnd: end, Anchor: anchor, CurrentPos: caret } = editor;
  yield* applying(editor, function* (add) {
    add(end, end, seamFiller(editor.textrange(end - 1, end), editor.textrange(start, start + 1)));
    for (let from = start, to: number; from < end; from = to) {
      to = Math.min(end, editor.PositionAfter(Math.min(end, from + SLICE)));
      add(end, end, editor.textrange(from, to));
      yield (to - start) / (end - start);
    }
  });
  editor.SetSelection(caret, anchor);
}
