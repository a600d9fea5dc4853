/** Stepping through a store by code point and by grapheme cluster. */
import { clusterEnd, clusterStart, erasedLength } from '../text/clusters.js';
import { isPair } from './chunk.js';
import type { TextStore } from './text-store.js';

/** Enough context for the longest cluster, and for a run of flags. */
const AHEAD = 130;
const BEHIND = 1024;

/** `pos` in the text, moved in `direction` if it lies inside a CR LF or a surrogate pair. */
export function outsidePair(text: TextStore, pos: number, direction: number): number {
  pos = text.clamp(pos);
  return isPair(text.codeAt(pos - 1), text.codeAt(pos)) ? pos + (direction > 0 ? 1 : -1) : pos;
}

/** The code point that the unit at `pos` is part of. A lone surrogate stands for itself. */
export function codePointAround(text: TextStore, pos: number): number {
  const code = text.codeAt(pos);
  if (code >> 11 !== 0x1b) return code;
  const start = outsidePair(text, pos, -1);
  return text.slice(start, start + 2).codePointAt(0) ?? code;
}

export function clusterAfter(text: TextStore, pos: number): number {
  if (pos >= text.length) return text.length;
  if ((text.codeAt(pos) | text.codeAt(pos + 1)) < 0x80) return outsidePair(text, pos + 1, 1);
  return pos + clusterEnd(text.slice(pos, pos + AHEAD), 0);
}

export function clusterBefore(text: TextStore, pos: number): number {
  if (pos <= 0) return 0;
  if ((text.codeAt(pos - 2) | text.codeAt(pos - 1)) < 0x80) return outsidePair(text, pos - 1, -1);
  const from = Math.max(0, pos - BEHIND);
  return from + clusterStart(text.slice(from, pos + 1), pos - from);
}

/** The start of what Backspace erases at `pos`. */
export function erasedFrom(text: TextStore, pos: number): number {
  return pos - erasedLength(text.slice(clusterBefore(text, pos), pos));
}

/** `pos` in the text, moved in `direction` if it lies inside a cluster. */
export function outsideCluster(text: TextStore, pos: number, direction: number): number {
  if (pos <= 0 || pos >= text.length) return text.clamp(pos);
  const start = clusterBefore(text, pos + 1);
  return start === pos || direction <= 0 ? start : Math.max(pos, clusterAfter(text, start));
}
