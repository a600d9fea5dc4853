/** Tab and Shift+Tab. */
import { countLines, prepareEdits, type TextEdits } from '../../document/bulk-edit.js';
import type { Document } from '../../document/document.js';
import { finishEdit } from '../../document/editing.js';
import {
  blanksFor,
  indentationOf,
  indentEnd,
  indentSize,
  nextTabStop,
  setIndentation,
} from '../../document/indentation.js';
import { isLineEndCode } from '../../document/line-ends.js';
import { deleteKeepingApart, gapFiller } from '../../document/line-ends-apart.js';
import { spot, type Range } from '../../document/range.js';
import type { Steps } from '../../text/steps.js';
import type { TextView } from '../../document/text-view.js';

/** Gives the new place of the caret. */
function tabForward(view: TextView, range: Range, line: number): number {
  const { doc } = view;
  deleteKeepingApart(doc, range.start.pos, range.end.pos);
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

/** A selection of several lines. */
interface Block {
  readonly range: Range;
  readonly first: number;
  readonly last: number;
}

/** The edits that indent the lines of some blocks, which are in order, by one level more or less. */
function* shiftEdits(doc: Document, blocks: readonly Block[], direction: number): TextEdits {
  const { text } = doc;
  const blanks: string[] = [];
  let line = 0;
  for (const { first, last } of blocks) {
    // Two blocks may share a line.
    for (line = Math.max(line, first); line <= last; line++) {
      const start = text.lineStart(line);
      const old = indentationOf(doc, line);
      const columns = Math.max(0, old + direction * indentSize(doc));
      if (line % 16_384 === 0) yield start / text.length;
      if (columns === old || start === text.length || isLineEndCode(text.codeAt(start))) continue;
      const end = old === 0 ? start : indentEnd(text, line);
      yield [start, end, (blanks[columns] ??= blanksFor(doc, columns)) || gapFiller(doc, start, end)];
    }
  }
}

/** A selection of several lines is indented, and then covers them whole. Any other gets a tab, or goes back by one. */
export function* tab(view: TextView, direction: -1 | 1): Steps {
  const { doc, selection } = view;
  const { text } = doc;
  if (!doc.mayEdit()) return;
  yield* countLines(text, 0, selection.extent.end.pos);
  if (view.selection !== selection) return;
  const blocks: Block[] = [];
  const others = new Set<Range>();
  for (const range of selection.inOrder()) {
    const first = text.lineOf(range.start.pos);
    if (first === text.lineOf(range.end.pos)) others.add(range);
    else blocks.push({ range, first, last: text.lineOf(range.end.pos - 1) });
  }
  const edits = yield* prepareEdits(doc, shiftEdits(doc, blocks, direction));
  const downward = new Set(blocks.filter(({ range }) => range.anchor.pos < range.caret.pos));
  doc.group(() => {
    edits.apply('upward');
    for (const block of blocks) {
      const start = spot(text.lineStart(block.first));
      const end = spot(text.lineStart(block.last + 1));
      if (downward.has(block)) block.range.set(end, start);
      else block.range.set(start, end);
    }
    if (view.doc !== doc) return;
    selection.editEach((range) => {
      if (!others.has(range) || view.isProtected(range.start.pos, range.end.pos)) return;
      range.set(spot((direction > 0 ? tabForward : tabBack)(view, range, text.lineOf(range.caret.pos))));
    });
  });
  finishEdit(view, true);
}
