import type { Editor } from 'wintui/editor';
import { selectionsOf } from '../model/ranges.js';
import type { Task } from '../model/work.js';
import { editingLines } from './edits.js';
import { selectedLines } from './lines.js';

/** Puts what is selected through `convert`, and keeps it selected. */
export function* changingCase(editor: Editor, convert: (text: string) => string): Task {
  const ranges = selectionsOf(editor)
    .map(([start, end], index) => ({
      start,
      end,
      index,
      isForward: editor.SelectionNCaret[index] === end,
      growth: 0,
    }))
    .sort((a, b) => a.start - b.start);
  let first = 0;
  yield* editingLines(editor, selectedLines(editor), (edits, text, lineStart) => {
    const lineEnd = lineStart + text.length;
    while ((ranges[first]?.end ?? Infinity) <= lineStart) first++;
    for (let index = first, range; (range = ranges[index]) && range.start < lineEnd; index++) {
      const start = Math.max(range.start, lineStart);
      const old = text.slice(start - lineStart, range.end - lineStart);
      const converted = convert(old);
      if (converted !== old) edits.add(start, start + old.length, converted);
      range.growth += converted.length - old.length;
    }
  });
  if (editor.ReadOnly) return;
  let shift = 0;
  for (const { start, end, index, isForward, growth } of ranges) {
    editor.SelectionNAnchor[index] = isForward ? start + shift : end + shift + growth;
    editor.SelectionNCaret[index] = isForward ? end + shift + growth : start + shift;
    shift += growth;
  }
}
