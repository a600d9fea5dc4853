/** Putting lines in another order. The line ends stay where they are, so a text with no final one gets none. */
import type { Editor } from 'wintui/editor';
import { shownNeighbour } from '../model/ranges.js';
import { part, type Task } from '../model/work.js';
import { applying, gapFiller } from './edits.js';
import { hasLongSelection, linesOf, selectedOrAllLines, visitingLines, type Lines } from './lines.js';
import { ranking } from './ranking.js';

/** So many lines are dealt with between two reports of progress. */
const BATCH = 4096;

/** Comes to the index of the line that goes to each place. */
type Arrange = (texts: readonly string[], starts: readonly number[]) => Task<ArrayLike<number>>;

function* reordering(editor: Editor, lines: readonly Lines[], arrange: Arrange): Task {
  const texts: string[] = [];
  const starts: number[] = [];
  const gather = (text: string, start: number): void => {
    texts.push(text);
    starts.push(start);
  };
  yield* part(0, 0.1, visitingLines(editor, lines, gather));
  const order = (yield* part(0.1, 0.6, arrange(texts, starts))) ?? [];
  const restoreSelection = rememberSelection(editor);
  const placing = applying(editor, function* (add) {
    for (let index = 0; index < texts.length; index++) {
      const start = starts[index] ?? 0;
      const end = start + (texts[index]?.length ?? 0);
      add(start, end, texts[order[index] ?? index] || gapFiller(editor, start, end));
      if (index % BATCH === BATCH - 1) yield index / texts.length;
    }
  });
  yield* part(0.6, 1, placing);
  restoreSelection();
}

/** Gives a function that selects the same stretch again, or the same columns of the same lines. */
function rememberSelection(editor: Editor): () => void {
  const { Anchor: anchor, CurrentPos: caret } = editor;
  if (!editor.SelectionIsRectangle) return () => editor.SetSel(anchor, caret);
  const finderOf = (position: number): (() => number) => {
    const line = editor.LineFromPosition(position);
    const column = editor.Column[position] ?? 0;
    return () => editor.FindColumn(line, column);
  };
  const findAnchor = finderOf(editor.RectangularSelectionAnchor);
  const findCaret = finderOf(editor.RectangularSelectionCaret);
  return () => {
    editor.RectangularSelectionAnchor = findAnchor();
    editor.RectangularSelectionCaret = findCaret();
  };
}

/** With a column selected, gives the part of a line that is in it: to the line's end, if the column has no width. */
function columnPicker(editor: Editor): ((text: string, start: number) => string) | undefined {
  if (!editor.SelectionIsRectangle || editor.Selections < 2) return undefined;
  const hasWidth = !editor.SelectionEmpty;
  const byLineStart = new Map(
    editor
      .selectionRanges()
      .map((range) => [editor.PositionFromLine(editor.LineFromPosition(range[0])), range]),
  );
  return (text, start) => {
    const [from, to] = byLineStart.get(start) ?? [start, start];
    return text.slice(from - start, hasWidth ? to - start : undefined);
  };
}

/** Sorts the selected lines, or all, by what `keyOf` makes of each; with a column selected, of its part in the column. */
export function sorting(editor: Editor, direction: 1 | -1, keyOf: (text: string) => string): Task {
  const pick = columnPicker(editor);
  return reordering(editor, selectedOrAllLines(editor), function* (texts, starts) {
    const keys: string[] = [];
    for (const text of texts)
      if (keys.push(keyOf(pick?.(text, starts[keys.length] ?? 0) ?? text)) % BATCH === 0) yield 0;
    return yield* ranking(keys, direction);
  });
}

/** An arrangement that needs only the number of lines. */
function byIndex(indexAt: (place: number, count: number) => number): Arrange {
  return function* ({ length }) {
    const order = new Uint32Array(length);
    for (let place = 0; place < length; place++) {
      order[place] = indexAt(place, length);
      if (place % BATCH === BATCH - 1) yield place / length;
    }
    return order;
  };
}

export function reversing(editor: Editor): Task {
  return reordering(
    editor,
    selectedOrAllLines(editor),
    byIndex((place, count) => count - 1 - place),
  );
}

/** Moves the selected lines past the one above (-1) or below (1). A closed fold goes with its header. */
export function* movingLines(editor: Editor, direction: 1 | -1): Task {
  const [first, selectedLast] = linesOf(editor, [editor.SelectionStart, editor.SelectionEnd]);
  const last = editor.FoldExpanded[selectedLast] ? selectedLast : editor.GetLastChild(selectedLast, -1);
  const select = (from: number, to: number): void =>
    editor.SetSel(editor.PositionFromLine(from), editor.LineEndPosition[to] ?? 0);
  if (!editor.sparesHiddenLines && !hasLongSelection(editor)) {
    if (last !== selectedLast) select(first, last);
    return direction < 0 ? editor.MoveSelectedLinesUp() : editor.MoveSelectedLinesDown();
  }
  // The lines that show trade places, so any hidden ones between them stay.
  const other = shownNeighbour(editor, direction < 0 ? first : last, direction);
  if (other === undefined) return;
  const span: Lines = direction < 0 ? [other, last] : [first, other];
  yield* reordering(
    editor,
    [span],
    byIndex((place, count) => (place - direction + count) % count),
  );
  if (direction < 0) select(other, shownNeighbour(editor, last, -1) ?? other);
  else select(shownNeighbour(editor, first, 1) ?? other, other);
}
