/** How every command that may change much of a text does so: in one bulk edit of the engine, which changes nothing until its last step. */
import type { Editor } from 'wintui/editor';
import type { Task } from '../model/work.js';
import { visitingLines, type Lines } from './lines.js';

type Edit = [start: number, end: number, text: string];

/** Notes that `text` is to take the place of a range. Ranges must come in order, in positions of the text as it is. */
export type AddEdit = (start: number, end: number, text?: string) => void;

/** Runs `plan`, and makes the edits that it adds as one undo step. Comes to what `plan` comes to. */
export function* applying<Result>(editor: Editor, plan: (add: AddEdit) => Task<Result>): Task<Result> {
  const added: Edit[] = [];
  let result: Result | undefined;
  const planning = plan(
    (start, end, text = '') => (start < end || text !== '') && added.push([start, end, text]),
  );
  let taken = 0;
  let step: IteratorResult<number, Result | undefined> | undefined;
  // Gives the edits of each step of the plan, and then its progress. A generator would take a tenth of a command's time.
  const edits: IterableIterator<Edit | number> = {
    next() {
      step ??= planning.next();
      if (taken < added.length) return { done: false, value: added[taken++] ?? 0 };
      const ended = step;
      added.length = taken = 0;
      step = undefined;
      if (ended.done) result = ended.value;
      return ended;
    },
    [Symbol.iterator]: () => edits,
  };
  try {
    yield* editor.inSteps.applyEdits(edits);
  } finally {
    planning.return(undefined);
  }
  return result;
}

/**
 * What to leave in place of a range that is emptied. Between a CR and an LF that is a CR, which makes the LF a
 * CR LF. With nothing between them they would be one line end, and a line would be lost.
 */
export function gapFiller(editor: Editor, start: number, end: number): string {
  if (start === 0 || start === end) return '';
  return editor.textrange(start - 1, start) === '\r' && editor.textrange(end, end + 1) === '\n' ? '\r' : '';
}

/** What to put between two texts that are joined: a CR, if the first ends in a CR and the second starts with an LF. */
export function seamFiller(first: string, second: string): string {
  return first.endsWith('\r') && second.startsWith('\n') ? '\r' : '';
}

/** Has `plan` add the edits of each line, and makes them. */
export function editingLines(
  editor: Editor,
  lines: readonly Lines[],
  plan: (add: AddEdit, text: string, start: number, next: number) => void,
): Task {
  return applying(editor, (add) => {
    let lineLength = 0;
    const addInLine: AddEdit = (start, end, text) =>
      add(start, end, text || (end - start === lineLength ? gapFiller(editor, start, end) : ''));
    return visitingLines(editor, lines, (text, start, next) => {
      lineLength = text.length;
      plan(addInLine, text, start, next);
    });
  });
}
