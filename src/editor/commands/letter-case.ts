import { prepareEdits, type TextEdit, type TextEdits } from '../../document/bulk-edit.js';
import { outsidePair } from '../../document/characters.js';
import { isPair } from '../../document/chunk.js';
import { spot, type Spot } from '../../document/range.js';
import type { Steps } from '../../text/steps.js';
import type { TextStore } from '../../document/text-store.js';
import type { TextView } from '../../document/text-view.js';

/** Text is converted in pieces of at most this many code units. */
const PIECE = 16_384;

/** Where the piece that starts at `from` ends: after a blank, as a Greek sigma depends on the letters around it. */
function pieceEnd(text: TextStore, from: number, to: number): number {
  if (to - from <= PIECE) return to;
  for (let pos = from + PIECE; pos > from + PIECE / 2; pos--) if (text.codeAt(pos - 1) <= 0x20) return pos;
  return outsidePair(text, from + PIECE, -1);
}

/** The edit that turns `old`, at `pos`, into `text`, less what they share at their ends. */
function difference(pos: number, old: string, text: string): TextEdit {
  const shorter = Math.min(old.length, text.length);
  let head = 0;
  while (head < shorter && old[head] === text[head]) head++;
  if (isPair(old.charCodeAt(head - 1), old.charCodeAt(head))) head--;
  let tail = 0;
  while (tail < shorter - head && old[old.length - 1 - tail] === text[text.length - 1 - tail]) tail++;
  return [pos + head, pos + old.length - tail, text.slice(head, text.length - tail)];
}

/** One edit for each line that changes, so that what is on the lines stays with them. */
function* caseEdits(
  text: TextStore,
  ranges: readonly (readonly [number, number])[],
  isUpper: boolean,
): TextEdits {
  for (const [start, end] of ranges) {
    for (let from = start, to: number; from < end; from = to) {
      to = pieceEnd(text, from, end);
      for (const { 0: old, index } of text.slice(from, to).matchAll(/[^\r\n]+/g)) {
        const converted = isUpper ? old.toUpperCase() : old.toLowerCase();
        if (converted !== old) yield difference(from + index, old, converted);
      }
      if (to < end) yield to / text.length;
    }
  }
}

/** Changes the letter case of each selection, and keeps it selected. */
export function* changeCase(view: TextView, wanted: 'upper' | 'lower'): Steps {
  const { doc, selection } = view;
  const ranges = selection.inOrder().filter(({ start, end }) => !view.isProtected(start.pos, end.pos));
  const parts = ranges.flatMap(({ start, end }) => view.shownParts(start.pos, end.pos));
  const edits = yield* prepareEdits(doc, caseEdits(doc.text, parts, wanted === 'upper'));
  const before = ranges.map((range) => ({ range, caret: range.caret, anchor: range.anchor }));
  if (edits.apply() === 0) return;
  const moved = ({ pos, virtual }: Spot): Spot => spot(doc.text.clamp(edits.map(pos)), virtual);
  for (const { range, caret, anchor } of before) {
    range.set(moved(caret), moved(anchor));
  }
}
