/** Stretches of a text: those that are selected, those that show, and those that an indicator is on. */
import type { Editor } from 'wintui/editor';

export type Range = readonly [start: number, end: number];

/** The parts of `ranges` that lie between two positions. */
export function within(ranges: readonly Range[], from: number, to: number): Range[] {
  return ranges.flatMap(([start, end]) =>
    start <= to && end >= from ? [[Math.max(start, from), Math.min(end, to)]] : [],
  );
}

/** Whether a filter hides a line. A line in a closed fold does not count, and neither does the empty one after a final line end. */
export function isFilteredOut(editor: Editor, line: number): boolean {
  if (!editor.sparesHiddenLines || editor.LineVisible[line]) return false;
  const start = editor.PositionFromLine(line);
  return start >= 0 && start < editor.Length && editor.shownRanges(start, start + 1).length === 0;
}

/** The next line above (-1) or below (1) that no filter hides. Undefined if there is none. */
export function shownNeighbour(editor: Editor, line: number, direction: 1 | -1): number | undefined {
  const count = editor.LineCount;
  do line += direction;
  while (line >= 0 && line < count && isFilteredOut(editor, line));
  const isHiddenEnd = line === count - 1 && editor.sparesHiddenLines && !editor.LineVisible[line];
  return line < 0 || line >= count || isHiddenEnd ? undefined : line;
}

export function paint(editor: Editor, indicator: number, ranges: readonly Range[]): void {
  editor.IndicatorCurrent = indicator;
  editor.IndicatorValue = 1;
  for (const [start, end] of ranges) editor.IndicatorFillRange(start, end - start);
}

export function unpaint(editor: Editor, indicator: number): void {
  editor.IndicatorCurrent = indicator;
  editor.IndicatorClearRange(0, editor.Length);
}

export function painted(editor: Editor, indicator: number): Range[] {
  const ranges: Range[] = [];
  for (let start = 0, end: number; (end = editor.IndicatorEnd(indicator, start)) > start; start = end)
    if (editor.IndicatorValueAt(indicator, start)) ranges.push([start, end]);
  return ranges;
}
