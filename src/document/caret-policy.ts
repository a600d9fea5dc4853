import { clamp } from '../render/rect.js';

/** How a view scrolls, in one direction, to keep the caret in sight. */
export interface CaretPolicy {
  /** The cells at each edge that the caret should stay out of; undefined for no such zone. */
  slop?: number | undefined;
  /** Applies also while the caret is in sight. With no zone, it pins the caret. */
  strict?: boolean;
  /** Scrolls further than needed, so as to scroll less often. */
  jumps?: boolean;
  /** Favours the start of lines and the text below, where by default both edges are alike. */
  uneven?: boolean;
}

/** Where in a view of `size` cells the caret should be, now that it is at `offset`. */
export function placeCaret(policy: CaretPolicy, offset: number, size: number, axis: 'x' | 'y'): number {
  const { slop, strict, jumps, uneven } = policy;
  const last = size - 1;
  if (!strict && offset >= 0 && offset <= last) return offset;
  const half = Math.floor(last / 2);
  const zone = clamp(slop ?? 0, 0, half);
  const kept = strict ? zone : 0;
  const isPinned = strict && (slop === undefined || uneven);
  if (!isPinned && offset >= kept && offset <= last - kept) return offset;
  const gap = slop === undefined ? (strict || jumps ? half : 0) : Math.min(half, jumps ? zone * 3 : zone);
  if (uneven) return axis === 'y' ? (slop === undefined ? 0 : gap) : last - (slop === undefined ? 0 : gap);
  return offset < kept || isPinned ? gap : last - gap;
}
