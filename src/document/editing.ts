/** Typing and deleting at the carets of a view. */
import { applyEdits, type TextEdit } from './bulk-edit.js';
import { clusterAfter, erasedFrom, outsidePair } from './characters.js';
import { indentationOf, indentEnd, indentSize, setIndentation } from './indentation.js';
import { LF } from './line-ends.js';
import { gapFiller, keptApart } from './line-ends-apart.js';
import type { Motion } from './motions.js';
import { spot, type Range, type Spot } from './range.js';
import { complete } from '../text/steps.js';
import type { TextView } from './text-view.js';

/** More text than this is deleted or pasted as a bulk edit, which neither copies it nor reads it again to undo. */
export const LONG_TEXT = 2 ** 22;

/** Turns the virtual space before a place into real blanks. Gives the position after them. */
export function fillVirtualSpace({ doc }: TextView, { pos, virtual }: Spot): number {
  if (virtual === 0) return pos;
  const line = doc.text.lineOf(pos);
  if (indentEnd(doc.text, line) === pos) return setIndentation(doc, line, indentationOf(doc, line) + virtual);
  return pos + doc.insert(pos, ' '.repeat(virtual));
}

/** Whether a position is on a line that copying and deleting leave out. */
export function isSpared(view: TextView, pos: number): boolean {
  return pos < view.doc.text.length && view.shownParts(pos, pos + 1).length === 0;
}

/** Deletes as the user may: nothing that is protected, and without joining a line to one that is spared. */
function remove(view: TextView, from: number, to: number): void {
  if (view.isProtected(from, to)) return;
  const { doc, layout } = view;
  const parts = view.shownParts(from, to);
  const deletions = parts.map(([start, end]): TextEdit => {
    const joins = isSpared(view, end) && layout.at(start).start < start;
    return [start, joins ? outsidePair(doc.text, end - 1, -1) : end, ''];
  });
  if (to - from > LONG_TEXT) complete(applyEdits(doc, deletions));
  else
    doc.group(() => deletions.reverse().forEach(([start, end]) => doc.delete(start, end)), parts.length > 1);
}

/**
 * As `remove`, where nothing will take the place of the text. Under `keepsLineEndsApart`, a CR goes between a CR
 * and an LF that this brings together.
 */
export function erase(view: TextView, from: number, to: number): void {
  const { doc } = view;
  const { text, version } = doc;
  if (gapFiller(doc, from, to) === '') return remove(view, from, to);
  doc.group(() => {
    remove(view, from, to);
    if (doc.version !== version && text.codeAt(from) === LF) doc.insert(from, '\r');
  });
}

/** Puts `text` in place of one range, and leaves its caret after it. */
export function fill(view: TextView, range: Range, text: string): void {
  const { doc } = view;
  const { start, end } = range;
  if (view.isProtected(start.pos, end.pos) || !doc.mayEdit()) return;
  let { pos } = start;
  if (pos < end.pos) remove(view, pos, end.pos);
  else if (start.virtual > 0) pos = fillVirtualSpace(view, start);
  // The deletion may have left the caret before a spared line. The text then gets a line of its own.
  if (isSpared(view, pos) && !/[\r\n]$/.test(text)) doc.insert(pos, keptApart(doc, doc.lineEnd, pos));
  range.set(spot(pos + doc.insert(pos, keptApart(doc, text, pos))));
}

function keepTypingRanges({ selection, options }: TextView): void {
  if (options.typesInAll) selection.mergeOverlaps();
  else selection.keepOnly();
}

/** Whether an edit at the carets is made of several changes. */
function isCompound({ selection }: TextView): boolean {
  return selection.ranges.length > 1 || !selection.isEmpty;
}

/** Ends a command: the caret is shown, and its column remembered unless it is sticky. */
export function finishEdit(view: TextView, isBlank = false): void {
  const { sticky } = view.options;
  view.revealCaret();
  if (sticky === 'off' || (sticky === 'blank' && !isBlank)) view.rememberColumn();
}

export function typeText(view: TextView, text: string): void {
  const { selection, options } = view;
  if (selection.ranges.length > 1) keepTypingRanges(view);
  const isSimple = selection.mode === 'stream' && !options.overtype && !isCompound(view);
  if (isSimple) fill(view, selection.main, text);
  else typeInEach(view, text);
  finishEdit(view, options.sticky === 'blank' && text.trim() === '');
}

function typeInEach(view: TextView, text: string): void {
  const { doc, selection, options } = view;
  doc.group(
    () => {
      selection.editEach((range) => {
        const { pos } = range.caret;
        // A mark that is typed after its letter belongs to that letter, and replaces nothing.
        const overwrites =
          options.overtype && range.isEmpty && !view.isAtLineEnd(pos) && !/^\p{M}/u.test(text);
        if (overwrites) remove(view, pos, clusterAfter(doc.text, pos));
        fill(view, range, text);
      }, selection.inOrder().reverse());
    },
    isCompound(view) || options.overtype,
  );
  view.thinRectangle();
}

/**
 * Deletes what is selected. With `inAll`, also in the ranges that typing does not reach. A rectangle is always erased,
 * since its rows are found again by their lines, and so no two lines may join even for a moment.
 */
export function deleteSelection(
  view: TextView,
  inAll = false,
  take = view.selection.isRectangular ? erase : remove,
): void {
  const { doc, selection } = view;
  if (!selection.isRectangular && !inAll) keepTypingRanges(view);
  doc.group(() => {
    selection.editEach((range) => {
      if (range.isEmpty || view.isProtected(range.start.pos, range.end.pos)) return;
      take(view, range.start.pos, range.end.pos);
      range.set(range.start);
    });
  });
  view.thinRectangle();
  selection.mergeOverlaps();
}

/** As `deleteSelection`, where nothing will take its place. */
export function eraseSelection(view: TextView): void {
  deleteSelection(view, false, erase);
}

/** Puts `text` in place of the selection, as one undo step. */
export function replaceSelection(view: TextView, text: string): void {
  view.doc.group(() => {
    deleteSelection(view);
    const pos = view.caret;
    view.setCaret(pos + view.doc.insert(pos, text));
  });
  view.rememberColumn();
}

export function deleteForward(view: TextView): void {
  const { doc, selection } = view;
  const isAlone = selection.ranges.length === 1;
  const deleteAt = (range: Range): void => {
    if (view.isProtected(range.caret.pos, range.caret.pos + 1)) return;
    const pos = fillVirtualSpace(view, range.caret);
    range.set(spot(pos));
    // Several carets would each pull up a line, which is rarely meant.
    if (isAlone || !view.isAtLineEnd(pos)) erase(view, pos, clusterAfter(doc.text, pos));
  };
  if (!selection.isEmpty) eraseSelection(view);
  else doc.group(() => selection.editEach(deleteAt), !isAlone || selection.main.caret.virtual > 0);
  finishEdit(view, true);
}

function deleteBefore(view: TextView, range: Range, joinsLines: boolean): void {
  const { doc } = view;
  const { pos, virtual } = range.caret;
  if (virtual > 0) return range.set(spot(pos, virtual - 1));
  const line = doc.text.lineOf(pos);
  const isAtStart = pos === doc.text.lineStart(line);
  if (isAtStart && !joinsLines) return;
  if (!doc.backspaceUnindents || isAtStart || pos > indentEnd(doc.text, line)) {
    return erase(view, erasedFrom(doc.text, pos), pos);
  }
  const columns = indentationOf(doc, line);
  const step = indentSize(doc);
  range.set(spot(setIndentation(doc, line, columns - (columns % step || step))));
}

export function deleteBack(view: TextView, joinsLines = true): void {
  const { doc, selection } = view;
  const { isRectangular } = selection;
  if (!isRectangular) keepTypingRanges(view);
  if (selection.isEmpty) {
    doc.group(() => {
      selection.editEach((range) => deleteBefore(view, range, joinsLines && !isRectangular));
    }, isCompound(view));
    view.thinRectangle();
  } else eraseSelection(view);
  finishEdit(view, true);
}

/** Deletes from each caret to where `motion` would take it. */
export function deleteTo(view: TextView, motion: Motion): void {
  const { doc, selection } = view;
  keepTypingRanges(view);
  doc.group(
    () => {
      selection.editEach((range) => {
        if (motion.direction < 0) range.dropVirtual();
        else range.set(spot(fillVirtualSpace(view, range.caret)));
        const from = range.caret.pos;
        const to = motion.to(view, range.caret, false).pos;
        erase(view, Math.min(from, to), Math.max(from, to));
      });
    },
    selection.ranges.length > 1 || motion.direction > 0,
  );
  view.revealCaret();
  view.rememberColumn();
}

export function newLine(view: TextView): void {
  const { doc, selection } = view;
  if (selection.isRectangular) selection.keepOnly();
  keepTypingRanges(view);
  doc.group(() => {
    if (!selection.isEmpty) deleteSelection(view);
    selection.editEach((range) => {
      const { pos } = range.caret;
      range.set(spot(pos + doc.insert(pos, keptApart(doc, doc.lineEnd, pos))));
    });
  }, isCompound(view));
  view.revealCaret();
  view.rememberColumn();
}

/** Undoes or redoes one step, and puts the caret at it. */
export function undoOrRedo(view: TextView, way: 'undo' | 'redo'): void {
  // Only one caret is left afterwards. Dropping the others first saves moving each of them at every edit.
  if (view.selection.hasMany && view.doc.history[way === 'undo' ? 'canUndo' : 'canRedo'])
    view.setCaret(view.caret);
  const caret = view.doc[way]();
  if (caret === undefined) return;
  view.setCaret(caret);
  view.revealCaret();
  view.rememberColumn();
}
