/** The places that a caret can go to along the text. */
import { clusterAfter, clusterBefore } from './characters.js';
import { indentEnd } from './indentation.js';
import { spot, type Spot } from './range.js';
import type { TextView } from './text-view.js';

export interface Motion {
  readonly direction: -1 | 1;
  /** Where a caret at `from` goes. `virtual` allows it past the end of a line. */
  to(view: TextView, from: Spot, virtual: boolean): Spot;
  /** Whether, from a selection, it only goes to that end of it. */
  readonly stopsAtSelection?: boolean;
  /** Whether it moves on from the corner when it ends a rectangular selection. */
  readonly leavesRectangle?: boolean;
}

export function motion(direction: -1 | 1, to: (view: TextView, pos: number) => number): Motion {
  return { direction, to: (view, from) => spot(to(view, from.pos)) };
}

export const charLeft: Motion = {
  direction: -1,
  stopsAtSelection: true,
  to(view, from) {
    if (from.virtual > 0) return spot(from.pos, from.virtual - 1);
    if (view.options.stopsAtLineStart && view.layout.at(from.pos).start === from.pos) return from;
    return spot(clusterBefore(view.doc.text, from.pos));
  },
};

export const charRight: Motion = {
  direction: 1,
  stopsAtSelection: true,
  to: (view, { pos, virtual }, mayPassEnd) =>
    mayPassEnd && view.isAtLineEnd(pos) ? spot(pos, virtual + 1) : spot(clusterAfter(view.doc.text, pos)),
};

export const wordLeft = motion(-1, (view, pos) => view.doc.words.nextStart(pos, -1));
export const wordRight = motion(1, (view, pos) => view.doc.words.nextStart(pos, 1));
export const wordLeftEnd = motion(-1, (view, pos) => view.doc.words.nextEnd(pos, -1));
export const wordRightEnd = motion(1, (view, pos) => view.doc.words.nextEnd(pos, 1));

export const lineStart = { ...motion(-1, (view, pos) => view.layout.at(pos).start), leavesRectangle: true };
export const lineEnd = { ...motion(1, (view, pos) => view.layout.at(pos).end), leavesRectangle: true };

/** After the indentation; from there, the start of the line. */
export function textHome({ doc: { text } }: TextView, pos: number): number {
  const line = text.lineOf(pos);
  const end = indentEnd(text, line);
  return end === pos ? text.lineStart(line) : end;
}

export const textStart = { ...motion(-1, textHome), leavesRectangle: true };
