/** How every command that may change much of a text does so: it works out all its edits, and then applies them at once. */
import type { Editor } from 'wintui/editor';
import { part, type Task } from '../model/work.js';
import { visitingLines, type Lines } from './lines.js';

/** Changes to a text, in order and in the positions of the text as it is. */
export class Edits {
  readonly #list: [start: number, end: number, text: string][] = [];

  get isEmpty(): boolean {
    return this.#list.length === 0;
  }

  add(start: number, end: number, text = ''): void {
    if (start < end || text !== '') this.#list.push([start, end, text]);
  }

  /** Makes them as one undo step. */
  *applying(editor: Editor): Task {
    editor.BeginUndoAction();
    for (const [start, end, text] of this.#list.toReversed()) {
      editor.SetTargetRange(start, end);
      editor.ReplaceTarget(text);
    }
    editor.EndUndoAction();
    yield 1;
  }
}

/** Has `plan` add the edits of each line, and applies them. */
export function* editingLines(
  editor: Editor,
  lines: readonly Lines[],
  plan: (edits: Edits, text: string, start: number, next: number) => void,
): Task {
  const edits = new Edits();
  yield* part(
    0,
    0.5,
    visitingLines(editor, lines, (text, start, next) => plan(edits, text, start, next)),
  );
  yield* part(0.5, 1, edits.applying(editor));
}
