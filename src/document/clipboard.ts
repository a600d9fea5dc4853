/** Cut, copy and paste. */
import { prepareEdits, type TextEdits } from './bulk-edit.js';
import { isPair, textOf, type Chunk } from './chunk.js';
import {
  deleteSelection,
  erase,
  eraseSelection,
  fill,
  finishEdit,
  isSpared,
  fillVirtualSpace,
  LONG_TEXT,
} from './editing.js';
import { splitLines, withLineEnds } from './line-ends.js';
import { keptApart } from './line-ends-apart.js';
import { spot } from './range.js';
import type { Steps } from '../text/steps.js';
import type { TextView } from './text-view.js';

/** How copied text is pasted: in place of the selection, as a column, or above the caret's line. */
export type Shape = 'stream' | 'rectangle' | 'line';

const PASTED_PIECE = 2 ** 19;
const UNPACKED_CHUNKS = 32;

/** A clipboard holds only text. A paste of the very text that was copied last takes that copy's shape. */
let lastCopy: { text: string; shape: Shape } | undefined;
/** The last copy, if it was one long range. It is pasted from these chunks, since reading `text` would make V8 join them all in one go. */
let longCopy: { text: string; chunks: readonly Chunk[] } | undefined;

export function copyText(view: TextView, text: string, shape: Shape = 'stream'): void {
  lastCopy = shape === 'stream' ? undefined : { text, shape };
  longCopy = undefined;
  view.host.clipboard.write(text);
}

function copyStream(view: TextView): void {
  const { ranges, main } = view.selection;
  const parts = ranges.length === 1 ? view.shownParts(main.start.pos, main.end.pos) : [];
  const [from, to] = parts[0] ?? [0, 0];
  if (parts.length > 1 || to - from <= LONG_TEXT) return copyText(view, selectedText(view));
  const chunks = view.doc.text.chunksIn(from, to);
  const text = textOf(chunks);
  copyText(view, text);
  longCopy = { text, chunks };
}

/** A text in pieces, none of which ends within a CR LF or a surrogate pair. */
function* piecesOf(text: string): Generator<string> {
  if (longCopy?.text === text) {
    for (const chunk of longCopy.chunks) yield chunk.text;
    return;
  }
  for (let from = 0, to: number; from < text.length; from = to) {
    to = Math.min(text.length, from + PASTED_PIECE);
    if (isPair(text.charCodeAt(to - 1), text.charCodeAt(to))) to++;
    yield text.slice(from, to);
  }
}

/** The text of all ranges. Each row of a rectangle ends with a line end. */
export function selectedText(view: TextView): string {
  const { doc, selection } = view;
  const isRectangle = selection.mode === 'rectangle';
  if (selection.isEmpty) return '';
  return (isRectangle ? selection.inOrder() : selection.ranges).reduce(
    (text, { start, end }) => text + view.shownText(start.pos, end.pos) + (isRectangle ? doc.lineEnd : ''),
    '',
  );
}

/** Decodes the selected text a little at a time, so that copying it afterwards takes no time. */
export function* unpackSelection({ doc, selection }: TextView): Steps {
  const chunks = selection.ranges.flatMap(({ start, end }) => doc.text.chunksIn(start.pos, end.pos));
  const packed = chunks.filter(({ isPacked }) => isPacked);
  for (const [index, chunk] of packed.entries()) {
    if (index % UNPACKED_CHUNKS === UNPACKED_CHUNKS - 1) yield index / packed.length;
    chunk.unpack();
  }
}

export function copy(view: TextView): void {
  const { isEmpty, isRectangular, mode } = view.selection;
  if (isEmpty) return;
  if (mode === 'lines') copyText(view, selectedText(view) + view.doc.lineEnd, 'line');
  else if (isRectangular) copyText(view, selectedText(view), 'rectangle');
  else copyStream(view);
}

export function isSelectionProtected(view: TextView): boolean {
  return view.selection.ranges.some(({ start, end }) => view.isProtected(start.pos, end.pos));
}

export function cut(view: TextView): void {
  if (!view.doc.mayEdit() || isSelectionProtected(view)) return;
  copy(view);
  eraseSelection(view);
  finishEdit(view);
}

function pasteColumn(view: TextView, rows: string[]): void {
  const { doc, layout, selection } = view;
  const corner = selection.isRectangular ? selection.extent.start : selection.main.start;
  const x = layout.xOf(corner);
  const first = doc.text.lineOf(corner.pos);
  while (rows.at(-1) === '') rows.pop();
  let line = first;
  for (const row of rows) {
    while (doc.text.hasLine(line) && isSpared(view, doc.text.lineStart(line))) line++;
    if (!doc.text.hasLine(line)) doc.insert(doc.text.length, keptApart(doc, doc.lineEnd, doc.text.length));
    if (row !== '') doc.insert(fillVirtualSpace(view, layout.ofLine(line).spotAt(0, x)), row);
    line++;
  }
  view.setCaret(layout.ofLine(first).spotAt(0, x).pos);
}

/** Pastes `text`, or else what the clipboard holds, as one undo step. */
export function paste(view: TextView, text = view.host.clipboard.read()): void {
  const { doc, selection, options } = view;
  if (!text || !doc.mayEdit() || isSelectionProtected(view)) return;
  const shape = lastCopy?.text === text ? lastCopy.shape : 'stream';
  const converted = options.convertsPaste ? withLineEnds(text, doc.lineEnd) : text;
  doc.group(() => {
    if (shape === 'line' && selection.isEmpty) {
      const { start } = view.layout.at(view.caret);
      const length = doc.insert(start, keptApart(doc, converted, start));
      if (view.caret === start) view.setCaret(start + length);
      return;
    }
    deleteSelection(view, options.pastesInAll, shape === 'rectangle' ? erase : undefined);
    if (shape === 'rectangle') return pasteColumn(view, splitLines(text));
    if (!options.pastesInAll)
      selection.reset(selection.isRectangular ? selection.extent.start : selection.main.start);
    selection.editEach((range) => fill(view, range, converted));
    if (selection.isRectangular) selection.mode = 'stream';
    selection.corners.set(spot(0));
  });
  finishEdit(view);
}

/** As `paste`. A long text that goes to one place takes several steps, of which only the last changes the document. */
export function* pasteInSteps(view: TextView): Steps {
  const { doc, selection, options } = view;
  const text = view.host.clipboard.read() ?? '';
  const { start, end } = selection.main;
  const isPlain =
    selection.ranges.length === 1 &&
    lastCopy?.text !== text &&
    start.virtual === 0 &&
    view.shownParts(0, doc.text.length).length <= 1 &&
    !isSpared(view, start.pos) &&
    !isSpared(view, end.pos);
  if (text.length <= LONG_TEXT || !isPlain || doc.readOnly || isSelectionProtected(view))
    return paste(view, text);
  let caret = start.pos;
  function* edits(): TextEdits {
    let done = 0;
    for (const piece of piecesOf(text)) {
      const converted = options.convertsPaste ? withLineEnds(piece, doc.lineEnd) : piece;
      const isFirst = done === 0;
      done += piece.length;
      // Only the first piece meets the text before the selection, and only the last the text after it.
      const added = keptApart(
        doc,
        converted,
        isFirst ? start.pos : 0,
        done === text.length ? end.pos : doc.text.length,
      );
      caret += added.length;
      yield [isFirst ? start.pos : end.pos, end.pos, added];
      yield done / text.length;
    }
  }
  (yield* prepareEdits(doc, edits())).apply();
  view.setCaret(caret);
  finishEdit(view);
}
