/** Tab and Shift+Tab. */
import { finishEdit } from '../../document/editing.js';
import {
  indentationOf,
  indentEnd,
  indentSize,
  nextTabStop,
  setIndentation,
} from '../../document/indentation.js';
import { spot, type Range } from '../../document/range.js';
import type { TextView } from '../../document/text-view.js';

/** Gives the new place of the caret. */
function tabForward(view: TextView, range: Range, line: number): number {
  const { doc } = view;
  doc.delete(range.start.pos, range.end.pos);
  const { pos } = range.caret;
  if (doc.tabIndents && pos <= indentEnd(doc.text, line)) {
    return setIndentation(doc, line, nextTabStop(indentationOf(doc, line), indentSize(doc)));
  }
  const column = view.columnOf(pos);
  return pos + doc.insert(pos, doc.useTabs ? '\t' : ' '.repeat(nextTabStop(column, doc.tabWidth) - column));
}

function tabBack(view: TextView, { caret: { pos } }: Range, line: number): number {
  const { doc } = view;
  if (doc.tabIndents && pos <= indentEnd(doc.text, line)) {
    return setIndentation(doc, line, indentationOf(doc, line) - indentSize(doc));
  }
  const stop = Math.max(0, Math.floor((view.columnOf(pos) - 1) / doc.tabWidth) * doc.tabWidth);
  return view.columns.ofLine(line).pointAt(0, stop).pos;
}

/** Afterwards the lines are selected whole. */
function shiftLines({ doc }: TextView, range: Range, direction: number): void {
  const { text } = doc;
  const isDownward = range.anchor.pos < range.caret.pos;
  const first = text.lineOf(range.start.pos);
  const last = text.lineOf(range.end.pos - 1);
  for (let line = last; line >= first; line--) {
    if (direction < 0 || text.lineStart(line) < text.lineEnd(line)) {
      setIndentation(doc, line, indentationOf(doc, line) + direction * indentSize(doc));
    }
  }
  const start = spot(text.lineStart(first));
  const end = spot(text.lineStart(last + 1));
  range.set(isDownward ? end : start, isDownward ? start : end);
}

export function tab(view: TextView, direction: -1 | 1): void {
  const { doc, selection } = view;
  if (!doc.mayEdit()) return;
  doc.group(() => {
    selection.editEach((range) => {
      const line = doc.text.lineOf(range.caret.pos);
      if (line !== doc.text.lineOf(range.anchor.pos)) shiftLines(view, range, direction);
      else if (!view.isProtected(range.start.pos, range.end.pos)) {
        range.set(spot((direction > 0 ? tabForward : tabBack)(view, range, line)));
      }
    });
  });
  finishEdit(view, true);
}
